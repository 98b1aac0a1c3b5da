package cairn.query.matrix;

import cairn.map.MapReader;
import cairn.map.Overlay;
import cairn.map.Weighting;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.query.search.Dijkstra;
import cairn.query.search.Outcome;
import cairn.query.search.Strategy;
import cairn.query.snap.Concessions;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.PathEdges;
import cairn.query.snap.VirtualArc;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One to many by Dijkstra's algorithm on the overlay, with the targets' cells open. That holds with
 * any overrides, and in format 1.
 */
public final class OverlayTree implements OneToMany {
  private final MapReader map;
  private final Weighting weighting;
  private final long lastResort;
  private final Overlay overlay;
  private final Dijkstra dijkstra;
  private final List<List<VirtualArc>> targets;
  private final Terminals sources = new Terminals();
  private final Terminals allTargets = new Terminals();
  private final Labels known = new Labels(0);
  private final Deque<Integer> unknown = new ArrayDeque<>();
  private final VertexPath arc = new VertexPath();
  private final List<EdgeSlice> slices = new ArrayList<>();

  public OverlayTree(MapReader map, List<List<VirtualArc>> targets) {
    this.map = map;
    this.targets = targets;
    weighting = map.summary().weighting();
    lastResort = map.summary().zoneWeight();
    overlay = map.metric().newOverlay();
    dijkstra = new Dijkstra(overlay, true, (node, vertex, distance) -> 0);
    targets.forEach(target -> target.forEach(last -> allTargets.add(last.vertex(), 0)));
  }

  @Override
  public boolean seesRoads() {
    return true;
  }

  @Override
  public Outcome run(List<VirtualArc> leaving, Strategy strategy, Labels reached)
      throws IOException {
    overlay.open(
        VirtualArc.terminals(leaving, weighting, sources), allTargets, strategy.overrides(), true);
    dijkstra.clear();
    dijkstra.seed(sources);
    for (int target = 0; target < targets.size(); target++) {
      while (!isSettled(target) && dijkstra.nodeCount() <= strategy.maxNodes()) {
        if (strategy.stop().getAsBoolean()) {
          return Outcome.STOPPED;
        }
        for (int scans = 0;
            scans < Dijkstra.SCANS_BETWEEN_STOPS && !dijkstra.isExhausted();
            scans++) {
          dijkstra.scan(dijkstra.settle());
        }
      }
    }
    known.reset(dijkstra.nodeCount());
    for (int target = 0; target < targets.size(); target++) {
      VirtualArc last = best(target);
      if (last != null && map.hasRoads()) {
        reached.copy(target, known, measure(dijkstra.node(last.vertex()), leaving, strategy));
        addEnd(reached, target, last.slice(), strategy);
      }
      reached.length[target] = isSettled(target) ? length(last) : Labels.GIVEN_UP;
    }
    return Outcome.FOUND;
  }

  /** A search's keys are twice its distances. */
  private boolean isSettled(int target) {
    return targets.get(target).isEmpty()
        || dijkstra.isExhausted()
        || 2 * length(best(target)) <= dijkstra.minKey();
  }

  private @Nullable VirtualArc best(int target) {
    VirtualArc best = null;
    for (VirtualArc last : targets.get(target)) {
      best = length(last) < length(best) ? last : best;
    }
    return best;
  }

  private long length(@Nullable VirtualArc last) {
    return last == null
        ? Distance.UNREACHABLE
        : dijkstra.distanceOf(last.vertex()) + last.length(weighting);
  }

  /**
   * Adds up the edges on the way to a node, from where its path leaves those that are known.
   * Returns the node.
   */
  private int measure(int end, List<VirtualArc> leaving, Strategy strategy) throws IOException {
    unknown.clear();
    for (int node = end;
        node >= 0 && known.length[node] == Distance.UNREACHABLE;
        node = dijkstra.parent(node)) {
      unknown.push(node);
    }
    for (int node : unknown) {
      int parent = dijkstra.parent(node);
      if (parent < 0) {
        known.start(node, 0);
        addEnd(
            known, node, VirtualArc.shortest(leaving, dijkstra.vertex(node), weighting), strategy);
        continue;
      }
      arc.clear();
      arc.add(dijkstra.vertex(parent));
      arc.add(dijkstra.vertex(node));
      slices.clear();
      VertexPath path = overlay.unpack(arc);
      Arc turn = PathEdges.read(map, strategy.overrides(), path, false, slices);
      known.copy(node, known, parent);
      for (EdgeSlice slice : slices) {
        known.add(node, slice, weighting);
      }
      known.concede(node, Concessions.kinds(strategy.overrides(), slices));
      known.add(node, turn == null ? 0 : turn.turnCentiseconds(), 0);
      long weight = (dijkstra.distance(node) - dijkstra.distance(parent)) >> weighting.shift;
      if (lastResort > 0 && weight >= lastResort) {
        known.concede(node, Concessions.along(map, strategy.overrides(), path));
      }
    }
    return end;
  }

  private void addEnd(Labels labels, int at, @Nullable EdgeSlice end, Strategy strategy)
      throws IOException {
    labels.add(at, end, weighting);
    labels.concede(at, end == null ? 0 : Concessions.at(map.summary(), strategy.overrides(), end));
  }
}
