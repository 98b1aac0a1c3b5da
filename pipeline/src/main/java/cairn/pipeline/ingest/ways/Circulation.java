package cairn.pipeline.ingest.ways;

import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.pipeline.ingest.profile.WayUse;
import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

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

  /** Returns the degrees in each square, of some of a partition's ways. */
  static Map<Long, Long> of(PlacedWays placed, LongPredicate wanted) {
    Map<Long, Long> degrees = new HashMap<>();
    for (int number : placed.ways().where(WayList.Kind.ROUNDABOUT)) {
      if (!wanted.test(placed.ways().ids()[number])) {
        continue;
      }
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

  /** Returns the squares that show a side, in order. */
  static List<Circulation> showingSides(Map<Long, Long> degrees) {
    return new TreeMap<>(degrees)
        .entrySet().stream()
            .filter(square -> Math.abs(square.getValue()) >= LEAST_DEGREES)
            .map(square -> new Circulation(square.getKey(), square.getValue()))
            .toList();
  }

  /** Returns the squares that are up to so many rows and columns away. */
  LongStream around(int reach) {
    return LongStream.rangeClosed(-reach, reach)
        .flatMap(
            row ->
                IntStream.rangeClosed(-reach, reach)
                    .mapToLong(
                        column ->
                            (((square >> Integer.SIZE) + row) << Integer.SIZE)
                                | Integer.toUnsignedLong((int) square + column)));
  }

  boolean isClockwise() {
    return degrees > 0;
  }

  private static double bearing(Line line, int point) {
    return line.part(point, point + 1).bearing(false, 1);
  }
}
