package cairn.query.matrix;

import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Part;
import cairn.map.Totals;
import cairn.map.Weighting;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.query.search.Ascent;
import cairn.query.snap.VirtualArc;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/**
 * The hubs of one end: the vertices that it ascends to by a shortest path. Every best route has one
 * hub of both its ends, as in Abraham, Delling, Goldberg and Werneck's hub labels. The time and the
 * distance to one are added up only when they are asked for.
 */
final class Hubs {
  /** Takes a hub, by its part and rank, and by its entry in the ascent. */
  interface Sink {
    void accept(int part, int rank, int entry) throws IOException;
  }

  final Ascent ascent;
  private final Weighting weighting;
  private final Terminals terminals = new Terminals();
  private final Labels known = new Labels(0);
  private final Totals arc = new Totals();
  private List<VirtualArc> end = Collections.emptyList();
  private long[] upward = new long[0];

  Hubs(MapReader map, Hierarchy hierarchy, boolean forward) {
    ascent = new Ascent(map.metric(), hierarchy, forward);
    weighting = map.summary().weighting();
  }

  /** Ascends, and descends again to see which of those distances are the true ones. */
  void find(List<VirtualArc> newEnd, Sink sink) throws IOException {
    end = newEnd;
    ascent.ascend(VirtualArc.terminals(end, weighting, terminals), Distance.LIMIT);
    int entries = ascent.firstEntry(ascent.frameCount());
    known.reset(entries);
    upward = upward.length < entries ? new long[known.length.length] : upward;
    for (int entry = 0; entry < entries; entry++) {
      upward[entry] = ascent.distance(entry);
    }
    for (int part = ascent.partBefore(Integer.MAX_VALUE);
        part != Part.NONE;
        part = ascent.partBefore(part)) {
      int frame = ascent.descend(part);
      for (int rank = ascent.part(frame).contracted() - 1; rank >= 0; rank--) {
        int entry = ascent.firstEntry(frame) + rank;
        if (upward[entry] == ascent.distance(entry) && upward[entry] < Distance.LIMIT) {
          sink.accept(part, rank, entry);
        }
      }
    }
  }

  /** Copies the label of a hub, or of a vertex in the end's own cells. */
  void copy(int entry, Labels into, int at) throws IOException {
    if (weighting == Weighting.BARE) {
      into.start(at, ascent.distance(entry));
    } else {
      measure(entry);
      into.copy(at, known, entry);
    }
  }

  private void measure(int entry) throws IOException {
    if (known.length[entry] != Distance.UNREACHABLE) {
      return;
    }
    int parent = ascent.parent(entry);
    if (parent == Ascent.NONE) {
      known.start(entry, 0);
      known.add(entry, VirtualArc.shortest(end, ascent.terminal(entry), weighting), weighting);
    } else {
      measure(parent);
      arc.clear();
      ascent.measure(entry, arc);
      known.copy(entry, known, parent);
      known.add(entry, arc.centiseconds(), arc.centimetres());
    }
    known.length[entry] = ascent.distance(entry);
  }
}
