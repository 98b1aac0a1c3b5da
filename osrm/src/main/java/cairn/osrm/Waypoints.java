package cairn.osrm;

import cairn.Waypoint;
import java.io.IOException;
import java.util.List;

/**
 * How a response lists its waypoints.
 *
 * @param listed whether it does
 * @param hints whether each has a hint, which is always empty
 */
record Waypoints(boolean listed, boolean hints) {
  static Waypoints of(Request request) throws Refusal {
    return new Waypoints(
        !request.flag("skip_waypoints", false), request.flag("generate_hints", true));
  }

  void write(Output out, String field, List<Waypoint> all) throws IOException {
    if (!listed) {
      return;
    }
    out.json.writeArrayFieldStart(field);
    for (Waypoint waypoint : all) {
      out.json.writeStartObject();
      if (hints) {
        out.text("hint", "");
      }
      out.text("name", waypoint.name())
          .number("distance", waypoint.snapMetres())
          .location(waypoint.point());
      out.json.writeEndObject();
    }
    out.json.writeEndArray();
  }
}
