package cairn.query.trip;

import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.query.matrix.Labels;
import cairn.query.matrix.MatrixSearch;
import cairn.query.search.Outcome;
import cairn.query.search.Strategy;
import cairn.query.snap.SnapCandidates;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The searches from one source after another to the same targets. For one thread at a time. */
public final class MatrixRows {
  private final MapReader map;
  private final List<PlaceQuery> targets;
  private final TripOptions options;

  /** Null if the query was cancelled while the targets were being placed. */
  private final @Nullable MatrixSearch search;

  public MatrixRows(MapReader map, List<PlaceQuery> targets, TripOptions options)
      throws IOException {
    this.map = map;
    this.targets = targets;
    this.options = options;
    Strategy strategy = options.strategy(map);
    List<@Nullable SnapCandidates> located = new ArrayList<>(targets.size());
    for (PlaceQuery target : targets) {
      if (strategy.stop().getAsBoolean()) {
        break;
      }
      located.add(target.locate(map, strategy.overrides(), options, SnapCandidates.Role.END));
    }
    Searches searches = Searches.of(map);
    search =
        located.size() < targets.size()
            ? null
            : new MatrixSearch(
                map, located, strategy, searches.newPathSearch(), searches::newOneToMany);
  }

  /** Searches from a source, and returns what makes the result for each target. */
  public IntFunction<TripResult> from(PlaceQuery source) throws IOException {
    Strategy strategy = options.strategy(map);
    SnapCandidates start =
        source.locate(map, strategy.overrides(), options, SnapCandidates.Role.START);
    if (search == null) {
      return target -> TripResult.failed(Outcome.STOPPED, Work.NONE, null);
    } else if (start == null) {
      return target -> failure(Outcome.NO_ROAD, source);
    }
    Outcome[] outcomes = new Outcome[targets.size()];
    Labels row = search.row(start, strategy, outcomes);
    return target ->
        outcomes[target] == Outcome.FOUND
            ? TripResult.found(entry(row, target), Work.NONE)
            : failure(outcomes[target], source, targets.get(target));
  }

  private RouteResult entry(Labels row, int target) {
    Weighting weighting = map.summary().weighting();
    return new RouteResult(
        row.cost(target, weighting),
        row.weight(target, weighting),
        row.centiseconds[target],
        row.centimetres[target],
        row.concessions[target],
        RoutePath.NONE,
        0,
        0);
  }

  /** Takes the source, and then the target unless the source itself is at fault. */
  private TripResult failure(Outcome outcome, PlaceQuery... leg) {
    return TripResult.failed(
        outcome, Work.NONE, new Diagnosis.Failure(leg.length - 1, Arrays.asList(leg), options));
  }
}
