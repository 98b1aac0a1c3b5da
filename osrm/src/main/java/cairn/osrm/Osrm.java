package cairn.osrm;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import com.fasterxml.jackson.core.util.ByteArrayBuilder;
import java.io.IOException;
import java.io.OutputStream;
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
    ByteArrayBuilder body = new ByteArrayBuilder();
    int status = answer(map, url, options, body);
    return new Reply(status, body.toByteArray());
  }

  /**
   * Answers a request into a stream, which is left open, so that a large answer is never whole in
   * memory.
   *
   * @return the HTTP status, as {@link Reply#status} gives it
   * @throws IOException if the map cannot be read, or the stream written
   */
  public static int answer(CairnMap map, String url, RouteOptions options, OutputStream body)
      throws IOException {
    try {
      Request request = new Request(url);
      if (!map.info().hasCoordinates()) {
        throw new Refusal("NoSegment", "The map has no coordinates.");
      }
      // A service refuses, if it does, before it writes anything.
      switch (request.service()) {
        case ROUTE -> RouteService.answer(map, request, options, body);
        case NEAREST -> NearestService.answer(map, request, options, body);
        case TABLE -> TableService.answer(map, request, options, body);
      }
      return 200;
    } catch (Refusal e) {
      return e.write(body);
    } catch (IllegalArgumentException e) { // The map lacks what an option needs.
      return new Refusal("InvalidOptions", String.valueOf(e.getMessage())).write(body);
    }
  }

  /**
   * Writes a route of this map and its alternatives, with their whole lines and any steps, as the
   * route service would.
   */
  public static Reply reply(CairnMap map, Route route) throws IOException {
    ByteArrayBuilder body = new ByteArrayBuilder();
    if (route.status() != Route.Status.OK) {
      int status = Refusal.of(map, route).write(body);
      return new Reply(status, body.toByteArray());
    }
    RouteWriter.Wanted wanted =
        new RouteWriter.Wanted(
            true, RouteWriter.Overview.FULL, Geometry.POLYLINE, Collections.emptyList());
    RouteService.write(map.info(), route, wanted, new Waypoints(true, true), body);
    return new Reply(200, body.toByteArray());
  }
}
