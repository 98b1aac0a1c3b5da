package cairn.snap;

import cairn.graph.Terminals;
import cairn.graph.Vertex;
import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.road.Arc;
import cairn.road.Edge;
import cairn.search.AltSearch;
import cairn.search.Strategy;
import cairn.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches between two ends, and reads the result as pieces of road. Reusable, by one thread. */
public final class SnappedSearch {
  private final MapReader map;
  private final AltSearch search;
  private final Terminals sources = new Terminals();
  private final Terminals targets = new Terminals();
  private final List<EdgeSlice> slices = new ArrayList<>();
  private final VertexPath noPath = new VertexPath();
  private VertexPath path = noPath;
  private long cost;

  public SnappedSearch(MapReader map, AltSearch search) {
    this.map = map;
    this.search = search;
  }

  public AltSearch.Outcome between(int source, int target, Strategy strategy) throws IOException {
    slices.clear();
    AltSearch.Outcome outcome =
        search.run(sources.clear().add(source, 0), targets.clear().add(target, 0), strategy);
    if (outcome == AltSearch.Outcome.FOUND) {
      readPath(strategy.overrides());
      cost = search.cost() - penalties();
    }
    return outcome;
  }

  public AltSearch.Outcome between(Snap from, Snap to, Strategy strategy) throws IOException {
    slices.clear();
    List<VirtualArc> leaving = from.virtualArcs(map, strategy.overrides(), true);
    List<VirtualArc> arriving = to.virtualArcs(map, strategy.overrides(), false);
    EdgeSlice direct = direct(leaving, to);
    AltSearch.Outcome outcome =
        search.run(terminals(sources, leaving), terminals(targets, arriving), strategy);
    boolean found = outcome == AltSearch.Outcome.FOUND;
    if (direct != null
        && (found ? direct.cost() <= search.cost() : outcome == AltSearch.Outcome.NO_ROUTE)) {
      path = noPath;
      slices.add(direct);
      cost = direct.cost();
      return AltSearch.Outcome.FOUND;
    }
    if (found) {
      readPath(strategy.overrides());
      VirtualArc first = shortest(leaving, path.get(0));
      VirtualArc last = shortest(arriving, path.get(path.size() - 1));
      cost = search.cost() - penalties() - first.penalty() - last.penalty();
      if (first.slice() != null) {
        slices.add(0, first.slice());
      }
      if (last.slice() != null) {
        slices.add(last.slice());
      }
    }
    return outcome;
  }

  /** Lets go of the last route's roads and closures, which no budget covers. */
  public void forget() {
    slices.clear();
    search.forget();
  }

  /** Returns the cost of the route that was found, without penalties. */
  public long cost() {
    return cost;
  }

  public VertexPath path() {
    return path;
  }

  /** Returns the route as roads; nothing in a map without them. */
  public List<EdgeSlice> slices() {
    return slices;
  }

  private static Terminals terminals(Terminals into, List<VirtualArc> virtualArcs) {
    into.clear();
    virtualArcs.forEach(virtual -> into.add(virtual.vertex(), virtual.length()));
    return into;
  }

  private static VirtualArc shortest(List<VirtualArc> virtualArcs, int vertex) {
    return virtualArcs.stream()
        .filter(virtual -> virtual.vertex() == vertex)
        .min(Comparator.comparingLong(VirtualArc::length))
        .orElseThrow(IllegalStateException::new);
  }

  /** Returns the best way that stays on one road, where the target lies ahead on it. */
  private static @Nullable EdgeSlice direct(List<VirtualArc> leaving, Snap to) {
    EdgeSlice best = null;
    for (VirtualArc virtual : leaving) {
      EdgeSlice out = virtual.slice();
      for (Snap.Anchor anchor : to.anchors()) {
        if (out != null && out.isOn(anchor.edge()) && out.passes(anchor.position())) {
          EdgeSlice slice = new EdgeSlice(out.edge(), out.arc(), out.from(), anchor.position());
          best = best == null || slice.cost() < best.cost() ? slice : best;
        }
      }
    }
    return best;
  }

  private void readPath(WeightOverrides overrides) throws IOException {
    path = search.path();
    if (map.hasRoads()) {
      for (int i = 1; i < path.size(); i++) {
        slices.add(edgeBetween(path.get(i - 1), path.get(i), overrides));
      }
    }
  }

  private long penalties() {
    long sum = 0;
    for (int i = 0; i < slices.size(); i++) {
      sum += slices.get(i).arc().penalty();
    }
    return sum;
  }

  private EdgeSlice edgeBetween(int tail, int head, WeightOverrides overrides) throws IOException {
    EdgeSlice best = null;
    for (Edge edge : map.edges(Vertex.cell(tail))) {
      for (int i = 0; i < edge.arcs().size(); i++) {
        Arc stored = edge.arcs().get(i);
        Arc arc =
            stored.tail() == tail && stored.head() == head
                ? overrides.arc(map, edge, stored)
                : null;
        if (arc != null && (best == null || arc.length() < best.arc().length())) {
          best = EdgeSlice.whole(edge, arc);
        }
      }
    }
    if (best == null) {
      throw map.inconsistent(new IllegalStateException("an arc has no edge"));
    }
    return best;
  }
}
