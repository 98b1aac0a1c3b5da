package cairn.matrix;

import cairn.graph.Distance;
import cairn.graph.Vertex;
import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Part;
import cairn.map.Totals;
import cairn.snap.VirtualArc;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * The arcs of a hierarchy on which some path leads down to a target. Nodes are in an order in which
 * every arc leads forward, and the targets are the last. It is no larger than the hierarchy, and a
 * few arcs for each target.
 */
final class DownwardGraph {
  static final int NONE = -1;

  /**
   * For each part that has any, the node of each rank, or {@link #NONE}. A core vertex has its
   * parent's.
   */
  final NavigableMap<Integer, int[]> nodes = new TreeMap<>();

  /** The arcs into each node. */
  int[] firstIn = new int[1];

  int[] tail = new int[0];
  final Labels arcs = new Labels(0);
  int size;

  private final Hierarchy hierarchy;
  private int arcCount;

  DownwardGraph(MapReader map, Hierarchy hierarchy, List<List<VirtualArc>> targets)
      throws IOException {
    this.hierarchy = hierarchy;
    for (List<VirtualArc> target : targets) {
      for (VirtualArc last : target) {
        int cell = Vertex.cell(last.vertex());
        Part part = hierarchy.part(hierarchy.parentOf(cell));
        int[] marks = marks(hierarchy.parentOf(cell), part);
        for (int slot = part.firstSlotOf(cell), end = slot + part.slotsOf(cell);
            slot < end;
            slot++) {
          marks[part.rankOfSlot()[slot]] = 0;
        }
      }
    }
    for (Integer number = nodes.ceilingKey(0); number != null; number = nodes.higherKey(number)) {
      markAbove(number);
    }
    for (int number : nodes.descendingKeySet()) {
      addNodes(number);
    }
    AscentLabels reverse = new AscentLabels(map, hierarchy, false);
    for (List<VirtualArc> target : targets) {
      addTarget(target, reverse);
    }
  }

  private int[] marks(int number, Part part) {
    int[] marks = nodes.get(number);
    if (marks == null) {
      marks = new int[part.size()];
      Arrays.fill(marks, NONE);
      nodes.put(number, marks);
    }
    return marks;
  }

  /** Marks all that leads down to a marked rank, in this part and in its parent's slots. */
  private void markAbove(int number) throws IOException {
    Part part = hierarchy.part(number);
    int[] marks = marks(number, part);
    for (int rank = 0; rank < part.contracted(); rank++) {
      for (int arc = part.down().first()[rank];
          arc < part.down().first()[rank + 1] && marks[rank] != NONE;
          arc++) {
        marks[part.down().other()[arc]] = 0;
      }
    }
    if (part.parent() != Part.NONE) {
      Part parent = hierarchy.part(part.parent());
      int[] above = marks(part.parent(), parent);
      int slot = parent.firstSlotOf(~number);
      for (int rank = part.contracted(); rank < part.size(); rank++) {
        above[parent.rankOfSlot()[slot++]] = marks[rank];
      }
    }
  }

  private void addNodes(int number) throws IOException {
    Part part = hierarchy.part(number);
    int[] node = marks(number, part);
    if (part.parent() != Part.NONE) {
      Part parent = hierarchy.part(part.parent());
      int[] above = marks(part.parent(), parent);
      int slot = parent.firstSlotOf(~number);
      for (int rank = part.contracted(); rank < part.size(); rank++) {
        node[rank] = above[parent.rankOfSlot()[slot++]];
      }
    }
    Totals sum = new Totals();
    for (int rank = part.contracted() - 1; rank >= 0; rank--) {
      if (node[rank] != NONE) {
        for (int arc = part.down().first()[rank]; arc < part.down().first()[rank + 1]; arc++) {
          int added = addArc(node[part.down().other()[arc]]);
          sum.clear();
          part.measure(part.down().other()[arc], rank, sum);
          arcs.start(added, part.down().length()[arc]);
          arcs.add(added, sum.centiseconds(), sum.centimetres());
        }
        node[rank] = endNode();
      }
    }
  }

  /** Joins a target to the borders of its cells. */
  private void addTarget(List<VirtualArc> target, AscentLabels reverse) throws IOException {
    reverse.run(target, false);
    for (int frame = 0; frame < reverse.ascent.frameCount(); frame++) {
      int cell = reverse.ascent.node(frame);
      Part part = hierarchy.part(hierarchy.parentOf(cell));
      int[] node = marks(hierarchy.parentOf(cell), part);
      int slot = part.firstSlotOf(cell);
      for (int local = 0, border = part.slotsOf(cell); local < border; local++) {
        int entry = reverse.ascent.firstEntry(frame) + local;
        if (reverse.ascent.distance(entry) < Distance.LIMIT) {
          reverse.copy(entry, arcs, addArc(node[part.rankOfSlot()[slot + local]]));
        }
      }
    }
    endNode();
  }

  private int addArc(int from) {
    arcs.reserve(arcCount + 1);
    tail = tail.length > arcCount ? tail : Arrays.copyOf(tail, arcs.length.length);
    tail[arcCount] = from;
    return arcCount++;
  }

  private int endNode() {
    firstIn = firstIn.length > size + 1 ? firstIn : Arrays.copyOf(firstIn, 2 * size + 2);
    firstIn[size + 1] = arcCount;
    return size++;
  }
}
