package cairn.osrm;

import cairn.Point;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/** The ways to write a line. */
enum Geometry {
  POLYLINE,
  POLYLINE6,
  GEOJSON;

  /** A line needs two points, also where it has no length. */
  void write(Output out, List<Point> points) throws IOException {
    List<Point> line = points.size() == 1 ? Collections.nCopies(2, points.get(0)) : points;
    if (this != GEOJSON) {
      out.text("geometry", Polyline.encode(line, this == POLYLINE ? 1e5 : 1e6));
      return;
    }
    out.json.writeObjectFieldStart("geometry");
    out.text("type", "LineString");
    out.json.writeArrayFieldStart("coordinates");
    for (Point point : line) {
      out.point(point);
    }
    out.json.writeEndArray();
    out.json.writeEndObject();
  }
}
