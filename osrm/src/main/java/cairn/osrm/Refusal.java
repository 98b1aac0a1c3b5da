package cairn.osrm;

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

  static Refusal of(Route.Status status) {
    return switch (status) {
      case NO_ROAD -> new Refusal("NoSegment", "A coordinate has no road near it.");
      case LIMIT -> new Refusal("TooBig", "The search needs more memory than it may have.");
      case CANCELLED -> new Refusal(TIMEOUT, "The request took longer than it may.");
      default -> new Refusal("NoRoute", "No route leads from each coordinate to the next.");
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
