package cairn.server.view;

import cairn.map.MapReader;
import cairn.map.geo.Box;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Way;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the first view of a map: where nearly all of its roads are. The map's bounds also hold its
 * ferries and any far outpost, and so may be mostly sea.
 */
final class Home {
  private static final int MOST_CELLS = 200;
  private static final int MOST_POINTS_PER_CELL = 500;

  /** The bulk of the points is all but one in so many at each end. */
  private static final int OUTLIERS = 100;

  private final Box bounds;
  private final LongStream.Builder latitudes = LongStream.builder();

  /** From the western bound, so that they are in order across 180 degrees. */
  private final LongStream.Builder eastings = LongStream.builder();

  private Home(Box bounds) {
    this.bounds = bounds;
  }

  static Box of(MapReader map) throws IOException {
    Home home = new Home(map.spatialIndex().bounds());
    for (int cell : sample(map.cellCount(), MOST_CELLS)) {
      if (map.hasRoads()) {
        EdgeShapes edges = map.roads().edges(cell);
        for (int edge : sample(edges.size(), MOST_POINTS_PER_CELL / 3)) {
          if (!edges.way(edge).is(Way.Flag.FERRY)) {
            home.add(edges.line(edge), 3);
          }
        }
      } else {
        home.add(map.roads().coordinates(cell), MOST_POINTS_PER_CELL);
      }
    }
    return home.box();
  }

  private void add(Line line, int most) {
    for (int i : sample(line.size(), most)) {
      latitudes.add(line.latitude()[i]);
      eastings.add(Math.floorMod((long) line.longitude()[i] - bounds.west(), 2L * Globe.HALF_TURN));
    }
  }

  private Box box() {
    long[] north = withoutOutliers(latitudes.build().sorted().toArray());
    long[] east = withoutOutliers(eastings.build().sorted().toArray());
    return north.length == 0
        ? bounds
        : new Box(
            (int) north[0],
            (int) north[north.length - 1],
            Globe.east(0, bounds.west() + east[0]),
            east[east.length - 1] - east[0]);
  }

  /** Keeps the bulk, and what lies within a quarter of its span of it. */
  private static long[] withoutOutliers(long[] sorted) {
    if (sorted.length == 0) {
      return sorted;
    }
    long low = sorted[sorted.length / OUTLIERS];
    long high = sorted[sorted.length - 1 - sorted.length / OUTLIERS];
    long margin = (high - low) / 4;
    return Arrays.stream(sorted).filter(at -> at >= low - margin && at <= high + margin).toArray();
  }

  /** Returns evenly spaced indices below a count, with the first and the last. */
  private static int[] sample(int count, int most) {
    return IntStream.range(0, Math.min(count, most))
        .map(i -> count <= most ? i : (int) ((count - 1L) * i / (most - 1)))
        .toArray();
  }
}
