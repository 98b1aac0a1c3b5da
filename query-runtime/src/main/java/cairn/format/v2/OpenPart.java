package cairn.format.v2;

import cairn.map.Child;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import java.util.Arrays;

/**
 * A part as an ordinary graph: its children's shortcuts, and all their cut arcs.
 *
 * @param graph the arcs of each slot, which lead to vertices of the map
 * @param slots each vertex above its slot, in rising order
 * @param childOf for each slot, the {@link Child} that it lies in
 */
record OpenPart(CellGraph graph, long[] slots, int[] childOf) {
  static OpenPart of(int[] children, int[] firstSlot, int[] vertices, BaseArcs base) {
    ArcList out = new ArcList(2 * base.owner().length);
    ArcList in = new ArcList(2 * base.owner().length);
    for (int i = 0; i < base.owner().length; i++) {
      int owner = base.owner()[i];
      boolean inner = i < base.innerCount();
      for (int kind = BaseArcs.OUT; kind <= BaseArcs.IN; kind++) {
        if (base.kind()[i] == kind || base.kind()[i] == BaseArcs.BOTH) {
          (kind == BaseArcs.OUT ? out : in)
              .add(owner, inner ? vertices[base.other()[i]] : base.other()[i], base.length()[i]);
          if (inner) {
            (kind == BaseArcs.OUT ? in : out)
                .add(base.other()[i], vertices[owner], base.length()[i]);
          }
        }
      }
    }
    long[] slots = new long[vertices.length];
    Arrays.setAll(slots, slot -> ((long) vertices[slot] << 32) | slot);
    Arrays.sort(slots);
    int[] childOf = new int[vertices.length];
    for (int child = 0; child < children.length; child++) {
      Arrays.fill(childOf, firstSlot[child], firstSlot[child + 1], children[child]);
    }
    return new OpenPart(
        new CellGraph(-1, out.byTail(vertices.length), in.byTail(vertices.length)), slots, childOf);
  }

  /** Returns a vertex's slot, or -1. */
  int slotOf(int vertex) {
    int found = Arrays.binarySearch(slots, (long) vertex << 32);
    int place = found < 0 ? ~found : found;
    return place < slots.length && slots[place] >> 32 == vertex ? (int) slots[place] : -1;
  }

  int bytes() {
    return 64 + graph.bytes() + 12 * slots.length;
  }
}
