package cairn;

import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.matrix.Labels;
import cairn.matrix.MatrixSearch;
import cairn.search.Outcome;
import cairn.search.Strategy;
import cairn.snap.SnapCandidates;
import cairn.trip.Searches;
import java.io.Closeable;
import java.io.IOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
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
  private static final Statistics NO_WORK = new Statistics(0, 0, 0);

  private final MapReader map;
  private final List<Place> targets;
  private final RouteOptions options;

  /** Null if the query was cancelled while the targets were being placed. */
  private final @Nullable MatrixSearch search;

  private final int size;
  private @Nullable OpenMap open;

  Matrix(OpenMap open, MapReader map, List<Place> targets, RouteOptions options)
      throws IOException {
    this.map = map;
    this.targets = new ArrayList<>(targets);
    this.options = options;
    size = targets.size();
    Strategy strategy = options.strategy(map);
    List<@Nullable SnapCandidates> located = new ArrayList<>(size);
    for (Place target : targets) {
      if (strategy.stop().getAsBoolean()) {
        break;
      }
      located.add(target.locate(map, strategy.overrides(), options, SnapCandidates.Role.END));
    }
    Searches searches = Searches.of(map);
    search =
        located.size() < size
            ? null
            : new MatrixSearch(
                map, located, strategy, searches.newPathSearch(), searches::newOneToMany);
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
      Strategy strategy = options.strategy(map);
      SnapCandidates start =
          source.locate(map, strategy.overrides(), options, SnapCandidates.Role.START);
      if (start == null || search == null) {
        return Collections.nCopies(
            size,
            search == null
                ? new Route(Route.Status.CANCELLED, NO_WORK, null)
                : failure(Route.Status.NO_ROAD, 0, source));
      }
      @Nullable Outcome[] outcomes = new Outcome[size];
      Labels row = search.row(start, strategy, outcomes);
      return new AbstractList<>() {
        @Override
        public Route get(int target) {
          Outcome outcome = outcomes[target];
          return outcome == Outcome.FOUND
              ? entry(row, target)
              : failure(
                  outcome == null ? Route.Status.NO_ROAD : Route.status(outcome),
                  1,
                  source,
                  targets.get(target));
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

  private Route entry(Labels row, int target) {
    Weighting weighting = map.summary().weighting();
    return new Route(
        RouteResult.totals(
            map,
            row.cost(target, weighting),
            row.weight(target, weighting),
            row.centiseconds[target],
            row.centimetres[target],
            row.concessions[target]),
        NO_WORK,
        Collections.emptyList());
  }

  private Route failure(Route.Status status, int place, Place... leg) {
    return new Route(status, NO_WORK, new Diagnosis.Failure(place, Arrays.asList(leg), options));
  }
}
