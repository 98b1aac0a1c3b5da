package cairn.osrm;

import cairn.Segment;
import java.io.IOException;
import java.util.Locale;

/** What a leg can say of each segment of its line. */
enum Annotation {
  DISTANCE,
  DURATION,
  WEIGHT,
  SPEED,
  DATASOURCES,
  /** One for each point. A map keeps the ids of junctions alone, and other points have 0. */
  NODES;

  void write(Output out, LegLine leg) throws IOException {
    out.json.writeArrayFieldStart(name().toLowerCase(Locale.ROOT));
    for (Segment segment : leg.pieces()) {
      if (segment == null) {
        out.number(0);
        continue;
      }
      double seconds = segment.seconds().orElse(segment.weight());
      switch (this) {
        case DISTANCE -> out.number(segment.metres());
        case DURATION -> out.number(seconds);
        case WEIGHT -> out.number(segment.weight());
        case SPEED ->
            out.number(seconds == 0 ? 0 : Math.rint(10 * segment.metres() / seconds) / 10);
        case DATASOURCES -> out.number(0);
        case NODES -> out.json.writeNumber(segment.startNode().orElse(0));
      }
    }
    if (this == NODES) {
      out.number(0);
    }
    out.json.writeEndArray();
  }
}
