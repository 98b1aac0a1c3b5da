package cairn.matrix;

import cairn.graph.Distance;
import cairn.graph.Terminals;
import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Totals;
import cairn.map.Weighting;
import cairn.search.Ascent;
import cairn.snap.VirtualArc;
import java.io.IOException;
import java.util.Collections;
import java.util.List;

/**
 * An ascent from one end, which adds up the time and the distance to an entry only when it is
 * asked.
 */
final class AscentLabels {
  final Ascent ascent;
  private final Weighting weighting;
  private final Terminals terminals = new Terminals();
  private final Labels known = new Labels(0);
  private final Totals arc = new Totals();
  private List<VirtualArc> end = Collections.emptyList();

  AscentLabels(MapReader map, Hierarchy hierarchy, boolean forward) {
    ascent = new Ascent(map, hierarchy, forward);
    weighting = map.summary().weighting();
  }

  /** Searches the end's own cells; and then, if asked, up to the top. */
  void run(List<VirtualArc> newEnd, boolean toTheTop) throws IOException {
    end = newEnd;
    VirtualArc.terminals(end, weighting, terminals);
    if (toTheTop) {
      ascent.ascend(terminals, Distance.LIMIT);
    } else {
      ascent.start(terminals);
    }
    known.reset(ascent.firstEntry(ascent.frameCount()));
  }

  /** Copies the label of an entry that has been reached. */
  void copy(int entry, Labels into, int at) throws IOException {
    if (weighting == Weighting.BARE) {
      into.length[at] = ascent.distance(entry);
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
      known.add(entry, VirtualArc.shortest(end, ascent.terminal(entry), weighting));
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
