package cairn.matrix;

import cairn.graph.Distance;
import cairn.graph.Terminals;
import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.map.Overlay;
import cairn.map.Weighting;
import cairn.road.Arc;
import cairn.search.Outcome;
import cairn.search.Strategy;
import cairn.search.Walk;
import cairn.snap.EdgeSlice;
import cairn.snap.PathEdges;
import cairn.snap.VirtualArc;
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
final class TreeWalk implements OneToMany {
  private final MapReader map;
  private final Weighting weighting;
  private final Overlay overlay;
  private final Walk walk;
  private final List<List<VirtualArc>> targets;
  private final Terminals sources = new Terminals();
  private final Terminals allTargets = new Terminals();
  private final Labels known = new Labels(0);
  private final Deque<Integer> unknown = new ArrayDeque<>();
  private final VertexPath arc = new VertexPath();
  private final List<EdgeSlice> slices = new ArrayList<>();

  TreeWalk(MapReader map, List<List<VirtualArc>> targets) {
    this.map = map;
    this.targets = targets;
    weighting = map.summary().weighting();
    overlay = map.newOverlay();
    walk = new Walk(overlay, true, (node, vertex, distance) -> 0);
    targets.forEach(target -> target.forEach(last -> allTargets.add(last.vertex(), 0)));
  }

  @Override
  public Outcome run(List<VirtualArc> leaving, Strategy strategy, Labels reached)
      throws IOException {
    overlay.open(
        VirtualArc.terminals(leaving, weighting, sources), allTargets, strategy.overrides(), true);
    walk.clear();
    walk.seed(sources);
    for (int target = 0; target < targets.size(); target++) {
      while (!isSettled(target) && walk.nodeCount() <= strategy.maxNodes()) {
        if (strategy.stop().getAsBoolean()) {
          return Outcome.STOPPED;
        }
        for (int scans = 0; scans < Walk.SCANS_BETWEEN_STOPS && !walk.isExhausted(); scans++) {
          walk.scan(walk.settle());
        }
      }
    }
    known.reset(walk.nodeCount());
    for (int target = 0; target < targets.size(); target++) {
      VirtualArc last = best(target);
      if (last != null && map.hasRoads()) {
        reached.copy(target, known, measure(walk.node(last.vertex()), leaving, strategy));
        reached.add(target, last.slice(), weighting);
      }
      reached.length[target] = isSettled(target) ? length(last) : Labels.GIVEN_UP;
    }
    return Outcome.FOUND;
  }

  /** A walk's keys are twice its distances. */
  private boolean isSettled(int target) {
    return targets.get(target).isEmpty()
        || walk.isExhausted()
        || 2 * length(best(target)) <= walk.minKey();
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
        : walk.distanceOf(last.vertex()) + last.length(weighting);
  }

  /**
   * Adds up the edges on the way to a node, from where its path leaves those that are known.
   * Returns the node.
   */
  private int measure(int end, List<VirtualArc> leaving, Strategy strategy) throws IOException {
    unknown.clear();
    for (int node = end;
        node >= 0 && known.length[node] == Distance.UNREACHABLE;
        node = walk.parent(node)) {
      unknown.push(node);
    }
    for (int node : unknown) {
      int parent = walk.parent(node);
      if (parent < 0) {
        known.start(node, 0);
        known.add(node, VirtualArc.shortest(leaving, walk.vertex(node), weighting), weighting);
        continue;
      }
      arc.clear();
      arc.add(walk.vertex(parent));
      arc.add(walk.vertex(node));
      slices.clear();
      Arc turn = PathEdges.read(map, strategy.overrides(), overlay.unpack(arc), false, slices);
      known.copy(node, known, parent);
      slices.forEach(slice -> known.add(node, slice, weighting));
      known.add(node, turn == null ? 0 : turn.turnCentiseconds(), 0);
    }
    return end;
  }
}
