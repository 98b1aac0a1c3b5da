package cairn.query.reach;

import cairn.map.MapReader;
import cairn.map.Overlay;
import cairn.map.Weighting;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.query.search.Dijkstra;
import cairn.query.search.Outcome;
import cairn.query.search.Strategy;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.PathEdges;
import cairn.query.snap.Snap;
import cairn.query.snap.VirtualArc;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;

/**
 * The best routes from a place, or to it, with their costs, as far as a limit on those.
 *
 * <p>A best route is the lightest, and need not be the cheapest, so a search cannot simply stop at
 * the limit: a vertex that it reaches cheaply, say through a private road, may have a lighter route
 * that is over the limit. So a second search goes on from where the first stopped, across the rest
 * of the map by its shortcuts, and comes back in only where it is the lighter.
 */
public final class CostTree {
  /** The cost of any route that is over the limit. */
  private static final long OVER = Distance.UNREACHABLE;

  final Snap place;
  final boolean forward;
  final long limit;
  final WeightOverrides overrides;
  final BitSet cells = new BitSet();

  List<VirtualArc> virtualArcs = Collections.emptyList();

  private final MapReader map;
  private final Weighting weighting;
  private final Strategy strategy;
  private final Overlay overlay;
  private final Dijkstra dijkstra;
  private final Dijkstra beyond;
  private long[] cost = new long[0];

  /** No route within the limit is longer than this, nor is any of its next arcs. */
  private long horizon;

  public CostTree(MapReader map, Snap place, boolean forward, long limit, Strategy strategy) {
    this.map = map;
    this.place = place;
    this.forward = forward;
    this.limit = limit;
    this.strategy = strategy;
    overrides = strategy.overrides();
    weighting = map.summary().weighting();
    overlay = map.metric().newOverlay();
    dijkstra = new Dijkstra(overlay, forward, (node, vertex, distance) -> 0);
    beyond =
        new Dijkstra(
            overlay,
            forward,
            (node, vertex, distance) ->
                distance > horizon
                        || (distance >= dijkstra.distanceOf(vertex) && costOf(vertex) <= limit)
                    ? Dijkstra.Visitor.SKIP
                    : 0);
  }

  public Outcome grow() throws IOException {
    virtualArcs = forward ? place.leaving(map, overrides) : place.arriving(map, overrides);
    Terminals seeds = VirtualArc.terminals(virtualArcs, weighting, new Terminals());
    overlay.open(seeds, seeds, overrides, false);
    Outcome outcome = growToLimit(seeds);
    Terminals frontier = new Terminals();
    for (int node = 0; node < dijkstra.nodeCount() && outcome == Outcome.FOUND; node++) {
      cells.set(Vertex.cell(dijkstra.vertex(node)));
      horizon = Math.max(horizon, dijkstra.distance(node));
      if (cost[node] > limit) {
        frontier.add(dijkstra.vertex(node), dijkstra.distance(node));
      }
    }
    if (outcome != Outcome.FOUND || costIsLength()) {
      return outcome;
    }
    Terminals open = new Terminals();
    cells.stream().forEach(cell -> open.add(Vertex.of(cell, 0), 0));
    overlay.open(seeds, open, overrides, true);
    return beyond.exhaust(frontier, strategy.maxNodes() - dijkstra.nodeCount(), strategy.stop());
  }

  /** Returns the cost of a vertex's route, or more than the limit. */
  long costOf(int vertex) {
    int node = dijkstra.node(vertex);
    return node < 0 || beyond.node(vertex) >= 0 ? OVER : cost[node];
  }

  long lengthOf(int vertex) {
    return Math.min(dijkstra.distanceOf(vertex), beyond.distanceOf(vertex));
  }

  /** Returns what a turn adds to the cost. */
  long costOfTurn(long centiseconds) {
    return weighting.cost(0, centiseconds, 0);
  }

  private Outcome growToLimit(Terminals seeds) throws IOException {
    dijkstra.seed(seeds);
    while (!dijkstra.isExhausted()) {
      if (dijkstra.nodeCount() > strategy.maxNodes()) {
        return Outcome.LIMIT;
      } else if (dijkstra.scanned() % Dijkstra.SCANS_BETWEEN_STOPS == 0
          && strategy.stop().getAsBoolean()) {
        return Outcome.STOPPED;
      }
      cost =
          cost.length >= dijkstra.nodeCount()
              ? cost
              : Arrays.copyOf(cost, 2 * dijkstra.nodeCount());
      int node = dijkstra.settle();
      cost[node] = costTo(node);
      if (cost[node] <= limit) {
        dijkstra.scan(node);
      }
    }
    return Outcome.FOUND;
  }

  private long costTo(int node) throws IOException {
    int parent = dijkstra.parent(node);
    int vertex = dijkstra.vertex(node);
    if (costIsLength()) {
      return dijkstra.distance(node);
    } else if (parent < 0) {
      EdgeSlice first = VirtualArc.shortest(virtualArcs, vertex, weighting);
      return first == null ? 0 : first.cost() + costOfTurn(first.turnCentiseconds());
    }
    int tail = forward ? dijkstra.vertex(parent) : vertex;
    int head = forward ? vertex : dijkstra.vertex(parent);
    if (overrides.changesCell(Vertex.cell(tail))) {
      Arc step = PathEdges.between(map, overrides, tail, head, VertexPath.PLAIN).arc();
      return cost[parent] + step.cost() + costOfTurn(step.turnCentiseconds());
    }
    return cost[parent] + map.metric().cost(tail, head);
  }

  /** Format 1 has penalties in the lengths of its roads. */
  private boolean costIsLength() {
    return !map.hasRoads() || weighting == Weighting.OWN_COST;
  }
}
