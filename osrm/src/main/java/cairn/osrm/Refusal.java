package cairn.osrm;

import cairn.CairnMap;
import cairn.Route;
import java.io.IOException;
import java.io.OutputStream;

/** One of OSRM's errors. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;
  private static final String TIMEOUT = "Timeout";

  private final String code;

  Refusal(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  /** Says why a query of a map has no route. */
  static Refusal of(CairnMap map, Route failed) throws IOException {
    int place = failed.failedPlace().orElse(0);
    return switch (failed.status()) {
      case NO_ROAD -> noSegment(place);
      case LIMIT -> new Refusal("TooBig", "The search needs more memory than it may have.");
      case CANCELLED -> new Refusal(TIMEOUT, "The request took longer than it may.");
      default ->
          new Refusal(
              "NoRoute",
              "No route leads from coordinate "
                  + (place - 1)
                  + " to coordinate "
                  + place
                  + ": "
                  + map.explain(failed).description()
                  + ".");
    };
  }

  static Refusal noSegment(int coordinate) {
    return new Refusal(
        "NoSegment",
        "Could not find a matching segment for coordinate "
            + coordinate
            + " within its radius and bearing. Coordinates are LON,LAT.");
  }

  /** Writes it, and returns its HTTP status. */
  int write(OutputStream body) throws IOException {
    new Output(body, code).text("message", String.valueOf(getMessage())).finish();
    return code.equals(TIMEOUT) ? 503 : 400;
  }
}
