package cairn.matrix;

import cairn.graph.Distance;
import cairn.graph.Vertex;
import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.search.Ascent;
import cairn.search.Outcome;
import cairn.search.Strategy;
import cairn.snap.VirtualArc;
import java.io.IOException;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One to many on the hierarchy, as in Delling, Goldberg and Werneck's RPHAST: a source ascends, and
 * one pass over the {@link DownwardGraph} then labels every target.
 */
final class Sweep implements OneToMany {
  private final Weighting weighting;
  private final List<List<VirtualArc>> targets;
  private final DownwardGraph down;
  private final AscentLabels forward;
  private final Labels labels;

  /** For each node, its entry in the ascent, if it has one. */
  private final int[] entryOf;

  private final Map<Integer, List<Integer>> targetsByCell = new HashMap<>();

  Sweep(MapReader map, Hierarchy hierarchy, List<List<VirtualArc>> targets) throws IOException {
    this.targets = targets;
    weighting = map.summary().weighting();
    down = new DownwardGraph(map, hierarchy, targets);
    forward = new AscentLabels(map, hierarchy, true);
    labels = new Labels(down.size);
    entryOf = new int[down.size];
    for (int target = 0; target < targets.size(); target++) {
      for (VirtualArc last : targets.get(target)) {
        MatrixSearch.index(targetsByCell, Vertex.cell(last.vertex()), target);
      }
    }
  }

  @Override
  public Outcome run(List<VirtualArc> leaving, Strategy strategy, Labels reached)
      throws IOException {
    forward.run(leaving, true);
    Ascent ascent = forward.ascent;
    labels.reset(down.size);
    for (int frame = 0; frame < ascent.frameCount(); frame++) {
      int[] nodes = down.nodes.get(~ascent.node(frame));
      for (int rank = 0; nodes != null && rank < nodes.length; rank++) {
        int entry = ascent.firstEntry(frame) + rank;
        if (nodes[rank] != DownwardGraph.NONE
            && ascent.distance(entry) < labels.length[nodes[rank]]) {
          labels.length[nodes[rank]] = ascent.distance(entry);
          entryOf[nodes[rank]] = entry;
        }
      }
    }
    sweep();
    for (int target = 0; target < targets.size(); target++) {
      reached.copy(target, labels, down.size - targets.size() + target);
    }
    for (int frame = 0; frame < ascent.frameCount(); frame++) {
      for (int target : targetsByCell.getOrDefault(ascent.node(frame), Collections.emptyList())) {
        withinCell(frame, target, reached);
      }
    }
    ascent.forget();
    return Outcome.FOUND;
  }

  private void sweep() throws IOException {
    int[] firstIn = down.firstIn;
    int[] tail = down.tail;
    long[] arcLength = down.arcs.length;
    long[] length = labels.length;
    for (int node = 0; node < down.size; node++) {
      long least = length[node];
      int best = -1;
      for (int arc = firstIn[node]; arc < firstIn[node + 1]; arc++) {
        long through = length[tail[arc]] + arcLength[arc];
        best = through < least ? arc : best;
        least = Math.min(least, through);
      }
      length[node] = least;
      if (best >= 0) {
        labels.centiseconds[node] = labels.centiseconds[tail[best]] + down.arcs.centiseconds[best];
        labels.centimetres[node] = labels.centimetres[tail[best]] + down.arcs.centimetres[best];
      } else if (least < Distance.LIMIT) {
        forward.copy(entryOf[node], labels, node);
      }
    }
  }

  private void withinCell(int frame, int target, Labels reached) throws IOException {
    for (VirtualArc last : targets.get(target)) {
      int entry = forward.ascent.firstEntry(frame) + Vertex.local(last.vertex());
      if (Vertex.cell(last.vertex()) == forward.ascent.node(frame)
          && forward.ascent.distance(entry) + last.length(weighting) < reached.length[target]) {
        forward.copy(entry, reached, target);
        reached.length[target] += last.length(weighting);
        reached.add(target, last.slice());
      }
    }
  }
}
