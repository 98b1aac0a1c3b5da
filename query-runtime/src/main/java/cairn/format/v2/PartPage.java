package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.Child;
import cairn.map.Part;
import cairn.map.Weighting;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** The layout of a {@link Part}. */
public final class PartPage {
  /**
   * A part as the build has contracted it.
   *
   * @param parent the part above, or {@link Part#NONE}
   * @param children each a {@link Child}
   * @param firstSlot of each child, and then the number of slots
   * @param vertices at each slot
   * @param arcs the base arcs, and those that leave or enter the part
   * @param order the slots that are contracted, in turn
   * @param shortcuts for each of those, the tail and the head slots of the shortcuts through it,
   *     except those within the core
   * @param symmetric whether every base arc has an equal twin, so that one of each two shortcuts is
   *     listed
   */
  public record Contracted(
      int parent,
      int[] children,
      int[] firstSlot,
      int[] vertices,
      MeasuredArcs arcs,
      int[] order,
      List<int[]> shortcuts,
      boolean symmetric) {}

  /** What both readings of the page start with. */
  private record Start(
      int parent, int[] children, int[] firstSlot, int[] vertices, BaseArcs base) {}

  private PartPage() {}

  public static byte[] write(Contracted part, IntUnaryOperator slotOf, Weighting weighting) {
    int slots = part.vertices.length;
    int nearCell = slots == 0 ? 0 : Vertex.cell(part.vertices[0]);
    PageWriter page = new PageWriter().column(part.parent, nearCell);
    page.zigzagDeltas(Arrays.stream(part.children).asLongStream().toArray())
        .offsets(part.firstSlot);
    VertexColumns.write(page, part.vertices, nearCell);
    BaseArcs base = BaseArcs.of(part.arcs, slotOf);
    if (base.isSymmetric() != part.symmetric) {
      throw new IllegalArgumentException("a reader would pair the part's shortcuts otherwise");
    }
    base.write(page, slots, nearCell, weighting);
    int[] rank = ranks(part.order, slots);
    int most =
        base.innerCount() + part.shortcuts.stream().mapToInt(pairs -> pairs.length / 2).sum();
    Replay replay = new Replay(base, rank, part.order.length, most, most);
    Numbers counts = new Numbers();
    Numbers gaps = new Numbers();
    for (int r = 0; r < part.order.length; r++) {
      replay.finish(r);
      int[] ends = part.shortcuts.get(r);
      long[] pairs = new long[ends.length / 2];
      for (int i = 0; i < pairs.length; i++) {
        pairs[i] = replay.pair(rank[ends[2 * i]], r, rank[ends[2 * i + 1]]);
      }
      Arrays.sort(pairs);
      for (int i = pairs.length - 1; i > 0; i--) {
        pairs[i] -= pairs[i - 1] + 1;
      }
      replay.join(r, pairs, 0, pairs.length);
      counts.add(pairs.length);
      Arrays.stream(pairs).forEach(gaps::add);
    }
    int end = part.order.length;
    return page.ints(part.order)
        .column(counts)
        .column(gaps)
        .column(replay.up().first()[end], replay.down().first()[end])
        .toBytes();
  }

  static Part read(PageReader page, int number, int cellCount, Weighting weighting) {
    Start start = start(page, number, cellCount, weighting);
    int slots = start.vertices.length;
    int[] order = page.ints(slots);
    int[] firstGap = page.offsets(order.length);
    long[] gaps = page.column(firstGap[order.length]);
    int[] sizes = page.ints(2, start.base.innerCount() + gaps.length + 1);
    int[] rank = ranks(order, slots);
    Replay replay = new Replay(start.base, rank, order.length, sizes[0], sizes[1]);
    for (int r = 0; r < order.length; r++) {
      replay.finish(r);
      replay.join(r, gaps, firstGap[r], firstGap[r + 1]);
    }
    int[] vertex = new int[slots];
    int[] childOf = new int[slots];
    for (int child = 0; child < start.children.length; child++) {
      for (int slot = start.firstSlot[child]; slot < start.firstSlot[child + 1]; slot++) {
        vertex[rank[slot]] = start.vertices[slot];
        childOf[rank[slot]] = child;
      }
    }
    return new Part(
        start.parent,
        start.children,
        start.firstSlot,
        rank,
        vertex,
        childOf,
        replay.up(),
        replay.down(),
        start.base.centiseconds(),
        start.base.centimetres());
  }

  /** Reads what a part was made from, and its order, for the next build. It lists no shortcuts. */
  public static Contracted readContracted(
      PageReader page, int number, int cellCount, Weighting weighting) {
    Start start = start(page, number, cellCount, weighting);
    return new Contracted(
        start.parent,
        start.children,
        start.firstSlot,
        start.vertices,
        start.base.single(start.vertices),
        page.ints(start.vertices.length),
        Collections.emptyList(),
        start.base.isSymmetric());
  }

  /** Reads the base arcs alone, for a search that has opened the part. */
  static OpenPart readOpen(PageReader page, int number, int cellCount, Weighting weighting) {
    Start start = start(page, number, cellCount, weighting);
    return OpenPart.of(start.children, start.firstSlot, start.vertices, start.base);
  }

  private static Start start(PageReader page, int number, int cellCount, Weighting weighting) {
    long[] numbers = page.column(2);
    MalformedPageException.check(
        numbers[0] == Part.NONE || (numbers[0] > number && numbers[0] < Integer.MAX_VALUE),
        "a part lies within itself");
    int nearCell = PageReader.below(numbers[1], cellCount);
    long[] stored = page.zigzagDeltas();
    int[] children = new int[stored.length];
    Arrays.setAll(
        children,
        i ->
            stored[i] < 0
                ? Child.ofPart(PageReader.below(~stored[i], number))
                : PageReader.below(stored[i], cellCount));
    int[] firstSlot = page.offsets(children.length);
    int[] vertices = VertexColumns.read(page, nearCell, cellCount);
    MalformedPageException.check(
        vertices.length == firstSlot[children.length], "a slot has no vertex");
    return new Start(
        (int) numbers[0],
        children,
        firstSlot,
        vertices,
        BaseArcs.read(page, vertices.length, nearCell, cellCount, weighting));
  }

  private static int[] ranks(int[] order, int slots) {
    int[] rank = new int[slots];
    Arrays.fill(rank, -1);
    int next = 0;
    for (int slot : order) {
      MalformedPageException.check(rank[slot] < 0, "a vertex is contracted twice");
      rank[slot] = next++;
    }
    for (int slot = 0; slot < slots; slot++) {
      rank[slot] = rank[slot] < 0 ? next++ : rank[slot];
    }
    return rank;
  }
}
