package cairn.query.matrix;

import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.map.graph.Distance;
import cairn.query.search.Outcome;
import cairn.query.search.PathSearch;
import cairn.query.search.Strategy;
import cairn.query.snap.Concessions;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.Snap;
import cairn.query.snap.SnapCandidates;
import cairn.query.snap.SnappedSearch;
import cairn.query.snap.VirtualArc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a matrix, one at a time. An entry comes from the same snaps as a single route's, so
 * each snap that a target may move to is a column of its own. For one thread.
 */
public final class MatrixSearch {
  private final MapReader map;
  private final List<@Nullable SnapCandidates> targets;
  private final int[] firstColumn;
  private final List<Snap> columns = new ArrayList<>();

  /** A trip may stay on one edge, and pass no vertex. */
  private final Map<Integer, List<Integer>> columnsByEdge = new HashMap<>();

  private final OneToMany search;
  private final SnappedSearch single;
  private final Weighting weighting;
  private final long lastResort;

  /** For each snap of the source that has been needed, the label of each column. */
  private final List<Labels> searched = new ArrayList<>();

  private int searchedCount;

  /**
   * Takes null for a target that is not on the map.
   *
   * @param pathSearch for the few entries that have to be found as single routes
   * @param plain makes the search for a strategy with no overrides
   */
  public MatrixSearch(
      MapReader map,
      List<@Nullable SnapCandidates> targets,
      Strategy strategy,
      PathSearch pathSearch,
      OneToMany.Factory plain)
      throws IOException {
    this.map = map;
    this.targets = targets;
    single = new SnappedSearch(map, pathSearch);
    weighting = map.summary().weighting();
    lastResort = map.summary().zoneWeight();
    firstColumn = new int[targets.size()];
    List<List<VirtualArc>> arriving = new ArrayList<>();
    for (int target = 0; target < targets.size(); target++) {
      firstColumn[target] = columns.size();
      SnapCandidates snaps = targets.get(target);
      for (int i = 0; snaps != null && i < snaps.count(); i++) {
        snaps.get(i).anchors().forEach(anchor -> index(columnsByEdge, key(anchor), columns.size()));
        columns.add(snaps.get(i));
        arriving.add(snaps.get(i).arriving(map, strategy.overrides()));
      }
    }
    search = strategy.overrides().isEmpty() ? plain.to(arriving) : new OverlayTree(map, arriving);
  }

  /** Returns a label for each target, and fills in how its search ended. */
  public Labels row(SnapCandidates source, Strategy strategy, Outcome[] outcomes)
      throws IOException {
    Labels row = new Labels(targets.size());
    searchedCount = 0;
    for (int target = 0; target < targets.size(); target++) {
      SnapCandidates end = targets.get(target);
      outcomes[target] = end == null ? Outcome.NO_ROAD : entry(source, end, target, strategy, row);
    }
    return row;
  }

  /** Tries the snaps of both ends in the order in which a single route would. */
  private Outcome entry(
      SnapCandidates source, SnapCandidates end, int target, Strategy strategy, Labels row)
      throws IOException {
    int from = 0;
    int to = 0;
    while (true) {
      if (from == searchedCount) {
        if (search(source.get(from), from, strategy) == Outcome.STOPPED) {
          return Outcome.STOPPED;
        }
        searchedCount++;
      }
      int column = firstColumn[target] + to;
      long length = searched.get(from).length[column];
      if (length < Distance.LIMIT) {
        row.copy(target, searched.get(from), column);
        if (length == Labels.GIVEN_UP) {
          return Outcome.LIMIT;
        }
        return !search.seesRoads() && isHeavy(row, target)
            ? findLastResort(source.get(from), end.get(to), target, strategy, row)
            : Outcome.FOUND;
      } else if (source.movesBefore(from, end, to)) {
        from++;
      } else if (end.hasAfter(to)) {
        to++;
      } else {
        return Outcome.NO_ROUTE;
      }
    }
  }

  private boolean isHeavy(Labels row, int target) {
    return Concessions.areLikely(
        lastResort, row.weight(target, weighting), row.cost(target, weighting));
  }

  /** Most such entries end in a zone. The rest are looked for as single routes. */
  private Outcome findLastResort(Snap from, Snap to, int target, Strategy strategy, Labels row)
      throws IOException {
    Concessions.Verdict verdict =
        Concessions.judge(
            map.summary(),
            row.weight(target, weighting),
            row.cost(target, weighting),
            to.isInZone() && !from.isInZone());
    if (verdict != Concessions.Verdict.IN_DOUBT) {
      row.concede(target, verdict == Concessions.Verdict.TAKEN ? Concessions.LAST_RESORT : 0);
      return Outcome.FOUND;
    }
    Outcome outcome = single.between(from, to, strategy);
    if (outcome == Outcome.FOUND) {
      single.read(SnappedSearch.Detail.TOTALS);
      row.concede(target, single.concessions());
    }
    single.forget();
    return outcome;
  }

  /** Adds a number to a list of rising ones, once. */
  static void index(Map<Integer, List<Integer>> lists, int key, int number) {
    List<Integer> list = lists.computeIfAbsent(key, absent -> new ArrayList<>());
    if (list.isEmpty() || list.get(list.size() - 1) != number) {
      list.add(number);
    }
  }

  private Outcome search(Snap source, int place, Strategy strategy) throws IOException {
    if (place == searched.size()) {
      searched.add(new Labels(columns.size()));
    }
    Labels reached = searched.get(place);
    List<VirtualArc> leaving = source.leaving(map, strategy.overrides());
    if (strategy.stop().getAsBoolean()
        || search.run(leaving, strategy, reached) == Outcome.STOPPED) {
      return Outcome.STOPPED;
    }
    for (Snap.Anchor anchor : source.anchors()) {
      for (int column : columnsByEdge.getOrDefault(key(anchor), Collections.emptyList())) {
        EdgeSlice along = VirtualArc.along(leaving, columns.get(column), weighting);
        if (along != null && along.length(weighting) <= reached.length[column]) {
          reached.start(column, along.length(weighting));
          reached.add(column, along, weighting);
          reached.concede(column, Concessions.at(map.summary(), strategy.overrides(), along));
        }
      }
    }
    return Outcome.FOUND;
  }

  private static int key(Snap.Anchor anchor) {
    return Arrays.hashCode(anchor.edge().line().latitude()) ^ anchor.edge().line().longitude()[0];
  }
}
