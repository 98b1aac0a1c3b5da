package cairn.pipeline.ingest.ways;

import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.pipeline.ingest.profile.WayUse;
import java.io.Serializable;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Which way round the roundabouts of one square of the globe run. That shows the side on which
 * traffic keeps, which no tag on most roads does.
 *
 * @param square as {@link #squareOf} numbers it
 * @param degrees by which they curve in all, positive to the right
 */
record Circulation(long square, long degrees) implements Serializable {
  /** A fiftieth of a degree, which is about two kilometres. */
  private static final int SQUARE_UNITS = Globe.UNITS_PER_DEGREE / 50;

  /** A square with less shows too little of a roundabout. */
  private static final int LEAST_DEGREES = 90;

  static long squareOf(int latitude, int longitude) {
    return ((long) Math.floorDiv(latitude, SQUARE_UNITS) << Integer.SIZE)
        | Integer.toUnsignedLong(Math.floorDiv(longitude, SQUARE_UNITS));
  }

  /** Returns the latitude of a square's middle. */
  static int latitudeOf(long square) {
    return (int) (square >> Integer.SIZE) * SQUARE_UNITS + SQUARE_UNITS / 2;
  }

  static int longitudeOf(long square) {
    return (int) square * SQUARE_UNITS + SQUARE_UNITS / 2;
  }

  /** Returns the degrees in each square, of one partition's ways. */
  static Map<Long, Long> of(PlacedWays placed) {
    Map<Long, Long> degrees = new HashMap<>();
    for (int number : placed.ways().where(WayList.Kind.ROUNDABOUT)) {
      WayUse use = placed.ways().get(number).use();
      // A walker may go round either way, and the traffic runs as the way is drawn.
      boolean reversed = use.backward().isOpen() && !use.forward().isOpen();
      Line line = placed.line(number);
      for (int i = 2; i < line.size(); i++) {
        long turn = Math.round(Globe.turn(bearing(line, i - 2), bearing(line, i - 1)));
        degrees.merge(
            squareOf(line.latitude()[0], line.longitude()[0]), reversed ? -turn : turn, Long::sum);
      }
    }
    return degrees;
  }

  /** Adds up the partitions' degrees, and returns the squares that show a side, in order. */
  static List<Circulation> joined(Collection<Map<Long, Long>> parts) {
    Map<Long, Long> all = new TreeMap<>();
    parts.forEach(own -> own.forEach((square, degrees) -> all.merge(square, degrees, Long::sum)));
    return all.entrySet().stream()
        .filter(square -> Math.abs(square.getValue()) >= LEAST_DEGREES)
        .map(square -> new Circulation(square.getKey(), square.getValue()))
        .toList();
  }

  boolean isClockwise() {
    return degrees > 0;
  }

  private static double bearing(Line line, int point) {
    return line.part(point, point + 1).bearing(false, 1);
  }
}
