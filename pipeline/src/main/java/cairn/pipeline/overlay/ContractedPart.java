package cairn.pipeline.overlay;

import cairn.format.v2.PartPage;
import cairn.format.v2.PartPaths;
import cairn.format.v2.ShortcutPaths;
import cairn.map.Child;
import cairn.map.Part;
import cairn.map.Totals;
import cairn.map.Weighting;
import cairn.map.graph.MeasuredArcs;
import cairn.pipeline.cells.Core;
import cairn.pipeline.graph.Contraction;
import cairn.pipeline.graph.PathPacking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A part of the partition, contracted and encoded.
 *
 * @param number its number in the map
 * @param core what it hands up
 * @param page its hierarchy
 * @param pathsPage what its core's shortcuts stand for
 */
public record ContractedPart(int number, Core core, byte[] page, byte[] pathsPage)
    implements Serializable {
  /**
   * How a part was contracted last night, by tonight's vertices.
   *
   * @param contracted in order
   * @param core the rest
   */
  record Order(int[] contracted, int[] core) {
    static final Order NONE = new Order(new int[0], new int[0]);
  }

  /** An earlier order is followed if it knows this share of the vertices. */
  private static final double LEAST_KNOWN = 0.75;

  /**
   * Contracts a part.
   *
   * @param children each a {@link Child}, with its core
   */
  static ContractedPart of(
      int number,
      int parent,
      NavigableMap<Integer, Core> children,
      Order earlier,
      Weighting weighting) {
    BaseGraph base = new BaseGraph(children);
    int[] vertices = base.vertices();
    boolean symmetric = base.isSymmetric();
    Contraction contraction = new Contraction(base.border, symmetric);
    for (int arc = 0; arc < base.inner.size(); arc++) {
      contraction.addArc(
          base.slotOf(base.inner.tail(arc)),
          base.slotOf(base.inner.head(arc)),
          base.inner.length(arc));
    }
    int[] first = base.slotsOf(earlier.contracted);
    int[] last = base.slotsOf(earlier.core);
    int[] order =
        first.length + last.length > LEAST_KNOWN * vertices.length
            ? contraction.follow(first, last, parent == Part.NONE)
            : contraction.run(parent == Part.NONE);

    MeasuredArcs stored = new MeasuredArcs();
    MeasuredArcs handed = new MeasuredArcs();
    IntStream.range(0, base.inner.size()).forEach(arc -> stored.add(base.inner, arc));
    for (int arc = 0; arc < base.outer.size(); arc++) {
      stored.add(base.outer, arc);
      handed.add(base.outer, arc);
    }
    int[] core =
        IntStream.range(0, vertices.length)
            .filter(slot -> !contraction.isContracted(slot))
            .toArray();
    ShortcutPaths paths =
        PathPacking.pack(shortcuts(contraction, core, base.inner, handed), new int[0]);
    PartPage.Contracted whole =
        new PartPage.Contracted(
            parent,
            base.children,
            base.firstSlot,
            vertices,
            stored,
            order,
            byVia(contraction, order, vertices.length, symmetric),
            symmetric);
    return new ContractedPart(
        number,
        new Core(Arrays.stream(core).map(slot -> vertices[slot]).toArray(), handed.trim()),
        PartPage.write(whole, base::slotOf, weighting),
        new PartPaths(paths, Arrays.stream(paths.vertices()).map(base::childOf).toArray())
            .toPage());
  }

  /**
   * Adds the arcs that are left among the core, and returns their paths; of two that are each
   * other's reverse, one.
   */
  private static List<int[]> shortcuts(
      Contraction contraction, int[] core, MeasuredArcs base, MeasuredArcs into) {
    List<int[]> paths = new ArrayList<>();
    Set<IntArrayList> known = new HashSet<>();
    for (int slot : core) {
      for (int shortcut : contraction.arcsFrom(slot)) {
        IntArrayList arcs = new IntArrayList();
        contraction.unpack(shortcut, arcs);
        IntArrayList path = IntArrayList.of(base.tail(arcs.getInt(0)));
        Totals sum = new Totals();
        long length = 0;
        for (int arc : arcs.toIntArray()) {
          length += base.length(arc);
          sum.add(base.centiseconds(arc), base.centimetres(arc));
          int again = path.indexOf(base.head(arc)); // Only over arcs of no length.
          path.size(again < 0 ? path.size() : again);
          path.add(base.head(arc));
        }
        into.add(
            path.getInt(0),
            path.topInt(),
            length,
            Core.stored(sum.centiseconds()),
            Core.stored(sum.centimetres()));
        if (!known.contains(IntArrayList.wrap(IntArrays.reverse(path.toIntArray())))) {
          known.add(path);
          paths.add(path.toIntArray());
        }
      }
    }
    return paths;
  }

  private static List<int[]> byVia(
      Contraction contraction, int[] order, int slots, boolean symmetric) {
    IntArrayList[] ends =
        Stream.generate(IntArrayList::new).limit(slots).toArray(IntArrayList[]::new);
    for (int shortcut : contraction.upwardShortcuts()) {
      if (!symmetric || contraction.tail(shortcut) < contraction.head(shortcut)) {
        ends[contraction.via(shortcut)].add(contraction.tail(shortcut));
        ends[contraction.via(shortcut)].add(contraction.head(shortcut));
      }
    }
    return Arrays.stream(order).mapToObj(slot -> ends[slot].toIntArray()).toList();
  }
}
