package cairn.snap;

import cairn.graph.Terminals;
import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.map.Totals;
import cairn.map.Weighting;
import cairn.road.Arc;
import cairn.road.Traversal;
import cairn.search.Outcome;
import cairn.search.PathSearch;
import cairn.search.Strategy;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Searches between two ends, and reads the result as slices of edges. Reusable, by one thread. */
public final class SnappedSearch {
  private final MapReader map;
  private final PathSearch search;
  private final Weighting weighting;
  private final Terminals sources = new Terminals();
  private final Terminals targets = new Terminals();
  private final List<EdgeSlice> slices = new ArrayList<>();
  private final Totals totals = new Totals();
  private WeightOverrides overrides = WeightOverrides.NONE;
  private @Nullable EdgeSlice first;
  private @Nullable EdgeSlice last;

  /** Whether the route is the first slice alone, and passes no vertex. */
  private boolean direct;

  private long length;
  private long cost;

  public SnappedSearch(MapReader map, PathSearch search) {
    this.map = map;
    this.search = search;
    weighting = map.summary().weighting();
  }

  public Outcome between(int source, int target, Strategy strategy) throws IOException {
    begin(strategy);
    Outcome outcome =
        search.run(sources.clear().add(source, 0), targets.clear().add(target, 0), strategy);
    length = outcome == Outcome.FOUND ? search.length() : 0;
    return outcome;
  }

  public Outcome between(Snap from, Snap to, Strategy strategy) throws IOException {
    begin(strategy);
    List<VirtualArc> leaving = from.virtualArcs(map, overrides, true);
    List<VirtualArc> arriving = to.virtualArcs(map, overrides, false);
    if (weighting.hasTurns()) {
      leaving = VirtualArc.startingInside(leaving);
    }
    EdgeSlice along = along(leaving, to);
    if (weighting.hasTurns()) {
      // A trip from a junction has come from nowhere, and so by no edge that ends there.
      leaving.removeIf(arc -> arc.slice() != null && arc.slice().isEmpty());
    }
    Outcome outcome =
        search.run(terminals(sources, leaving), terminals(targets, arriving), strategy);
    boolean found = outcome == Outcome.FOUND;
    if (along != null
        && (found ? along.length(weighting) <= search.length() : outcome == Outcome.NO_ROUTE)) {
      direct = true;
      first = along;
      length = along.length(weighting);
      return Outcome.FOUND;
    }
    if (found) {
      first = shortest(leaving, search.terminal(true));
      last = shortest(arriving, search.terminal(false));
      length = search.length();
    }
    return outcome;
  }

  /** Adds up the route that was found. Without its path, nothing is unpacked that need not be. */
  public void read(boolean withPath) throws IOException {
    totals.clear();
    if (first != null) {
      slices.add(first);
    }
    Arc turn = null;
    if (map.hasRoads() && !direct && (withPath || !search.measure(totals))) {
      turn = readEdges(search.path());
    }
    if (last != null) {
      slices.add(turn == null ? last : last.after(turn));
    }
    long penalties = 0;
    long ownCosts = weighting.cost(0, 0, totals.centimetres());
    for (int i = 0; i < slices.size(); i++) {
      totals.add(slices.get(i).centiseconds(), slices.get(i).centimetres());
      penalties += slices.get(i).turnWeight();
      ownCosts += slices.get(i).cost();
    }
    cost = weighting.cost(length - penalties, totals.centiseconds(), ownCosts);
  }

  /** Lets go of the last route's roads and closures, which no budget covers. */
  public void forget() {
    slices.clear();
    first = null;
    last = null;
    overrides = WeightOverrides.NONE;
    search.forget();
  }

  /** Returns the cost of the route that was read, without preferences and penalties. */
  public long cost() {
    return cost;
  }

  public long weight() {
    return weighting.weight(length, totals.centiseconds(), totals.centimetres());
  }

  public Totals totals() {
    return totals;
  }

  /** Returns the vertices of the route, in a map without roads. */
  public VertexPath path() throws IOException {
    return search.path();
  }

  /** Returns the route that was read with its path; nothing in a map without roads. */
  public List<EdgeSlice> slices() {
    return slices;
  }

  private void begin(Strategy strategy) {
    slices.clear();
    first = null;
    last = null;
    direct = false;
    overrides = strategy.overrides();
  }

  private Terminals terminals(Terminals into, List<VirtualArc> arcs) {
    into.clear();
    arcs.forEach(arc -> into.add(arc.vertex(), arc.length(weighting)));
    return into;
  }

  private @Nullable EdgeSlice shortest(List<VirtualArc> arcs, int vertex) {
    VirtualArc best = null;
    for (VirtualArc arc : arcs) {
      if (arc.vertex() == vertex
          && (best == null || arc.length(weighting) < best.length(weighting))) {
        best = arc;
      }
    }
    return Objects.requireNonNull(best).slice();
  }

  /** Returns the best way that stays on one edge, where the target lies ahead on it. */
  private @Nullable EdgeSlice along(List<VirtualArc> leaving, Snap to) {
    EdgeSlice best = null;
    for (VirtualArc arc : leaving) {
      EdgeSlice out = arc.slice();
      for (Snap.Anchor anchor : to.anchors()) {
        if (out != null && out.isOn(anchor.edge()) && out.passes(anchor.position())) {
          EdgeSlice slice = out.upTo(anchor);
          best = best == null || slice.length(weighting) < best.length(weighting) ? slice : best;
        }
      }
    }
    return best;
  }

  /** Adds a slice for each edge of a path, and returns the turn that it ends with, if it does. */
  private @Nullable Arc readEdges(VertexPath path) throws IOException {
    Arc turn = null;
    for (int i = 1; i < path.size(); i++) {
      Traversal step = shortestBetween(path.get(i - 1), path.get(i), path.label(i));
      if (step.edge() != null) {
        EdgeSlice slice = EdgeSlice.whole(step.edge(), step.arc());
        slices.add(turn == null ? slice : slice.after(turn));
      }
      turn = step.edge() == null ? step.arc() : null;
    }
    return turn;
  }

  private Traversal shortestBetween(int tail, int head, long label) throws IOException {
    Traversal best = null;
    long least = Long.MAX_VALUE;
    for (Traversal stored : map.between(tail, head, label)) {
      if (stored.edge() == null || label != VertexPath.PLAIN) {
        return stored;
      }
      Arc arc = overrides.arc(map, stored.edge(), stored.arc());
      if (arc != null && weighting.length(stored.edge(), arc) < least) {
        least = weighting.length(stored.edge(), arc);
        best = new Traversal(stored.edge(), arc);
      }
    }
    if (best == null) {
      throw map.inconsistent(new IllegalStateException("an arc has no edge"));
    }
    return best;
  }
}
