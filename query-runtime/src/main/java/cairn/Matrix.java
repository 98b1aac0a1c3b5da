package cairn;

import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.query.trip.MatrixRows;
import cairn.query.trip.OpenMap;
import cairn.query.trip.TripResult;
import java.io.Closeable;
import java.io.IOException;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Best routes from one source after another to the same targets, far faster than pair by pair. It
 * keeps what it has worked out about the targets, and nothing of past rows. For one thread at a
 * time.
 *
 * <pre>{@code
 * try (Matrix matrix = map.matrix(customers, RouteOptions.defaults())) {
 *   for (Place depot : depots) {
 *     List<Route> row = matrix.from(depot);
 *   }
 * }
 * }</pre>
 */
public final class Matrix implements Closeable {
  private final MapReader map;
  private final MatrixRows rows;
  private final int size;
  private @Nullable OpenMap open;

  Matrix(OpenMap open, MapReader map, List<Place> targets, RouteOptions options)
      throws IOException {
    this.map = map;
    rows = new MatrixRows(map, Route.each(targets, place -> place.query), options.trip);
    size = targets.size();
    this.open = open.retain();
  }

  /**
   * Returns a route to each target, in order, with the status, cost, weight, distance, duration,
   * unavoided kinds and last resort that {@link CairnMap#route} would give. All else about it is
   * empty or zero. On a map from an edge table, two best routes may differ in distance and
   * duration, and this may be the other one. A timeout holds for each row, and once for placing the
   * targets.
   */
  public List<Route> from(Place source) throws IOException {
    if (open == null) {
      throw new IllegalStateException("the matrix is closed");
    }
    try {
      IntFunction<TripResult> row = rows.from(source.query);
      Summary summary = map.summary();
      boolean measured = map.hasRoads();
      return new AbstractList<>() {
        @Override
        public Route get(int target) {
          if (target < 0 || target >= size) {
            throw new IndexOutOfBoundsException("index " + target + " of " + size);
          }
          return new Route(summary, measured, row.apply(target));
        }

        @Override
        public int size() {
          return size;
        }
      };
    } catch (IndexOutOfBoundsException e) {
      throw map.inconsistent(e);
    }
  }

  /**
   * Lets go of the map. Until then, a matrix stays on the map that it was made from, reloaded or
   * closed.
   */
  @Override
  public void close() throws IOException {
    OpenMap old = open;
    open = null;
    if (old != null) {
      old.release();
    }
  }
}
