package cairn.osrm;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import java.io.IOException;
import java.util.Collections;

/**
 * Answers requests of OSRM's HTTP API from a map, as {@code cairn serve} does.
 *
 * <pre>{@code
 * Osrm.Reply reply = Osrm.answer(map, "/route/v1/car/14.51,35.89;14.24,36.04?steps=true", RouteOptions.defaults());
 * }</pre>
 */
public final class Osrm {
  /** What a server would send. */
  public static final class Reply {
    private final int status;
    private final byte[] json;

    private Reply(int status, byte[] json) {
      this.status = status;
      this.json = json;
    }

    /**
     * Returns the HTTP status: 200, 400 for one of OSRM's errors, or 503 for a query that was
     * cancelled.
     */
    public int status() {
      return status;
    }

    /** Returns the body, in UTF-8. The array is the caller's to keep. */
    public byte[] json() {
      return json;
    }
  }

  private Osrm() {}

  /**
   * Answers a request. The profile that it names is not looked at.
   *
   * @param url its path and query, percent-encoded or not
   * @param options what the request does not say, such as traffic and a timeout
   * @throws IOException only if the map cannot be read
   */
  public static Reply answer(CairnMap map, String url, RouteOptions options) throws IOException {
    try {
      Request request = new Request(url);
      if (!map.info().hasCoordinates()) {
        throw new Refusal("NoSegment", "The map has no coordinates.");
      }
      return new Reply(
          200,
          switch (request.service()) {
            case ROUTE -> RouteService.answer(map, request, options);
            case NEAREST -> NearestService.answer(map, request, options);
            case TABLE -> TableService.answer(map, request, options);
          });
    } catch (Refusal e) {
      return new Reply(e.status(), e.json());
    } catch (IllegalArgumentException e) { // The map lacks what an option needs.
      return new Reply(400, new Refusal("InvalidOptions", String.valueOf(e.getMessage())).json());
    }
  }

  /**
   * Writes a route of this map and its alternatives, with their whole lines and any steps, as the
   * route service would.
   */
  public static Reply reply(CairnMap map, Route route) throws IOException {
    if (route.status() != Route.Status.OK) {
      Refusal refusal = Refusal.of(route.status());
      return new Reply(refusal.status(), refusal.json());
    }
    RouteWriter.Wanted wanted =
        new RouteWriter.Wanted(
            true, RouteWriter.Overview.FULL, Geometry.POLYLINE, Collections.emptyList());
    return new Reply(200, RouteService.json(map.info(), route, wanted, new Waypoints(true, true)));
  }
}
