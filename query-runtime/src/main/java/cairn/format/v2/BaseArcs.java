package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.Weighting;
import cairn.map.graph.MeasuredArcs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * The arcs of a part that its children hand up, in the order in which they are stored: first those
 * between its slots, and then those that leave it or enter it.
 *
 * @param innerCount how many lie between slots
 * @param owner each one's slot; of two, the lower
 * @param other the other slot, or the vertex outside
 * @param kind {@link #BOTH}, {@link #OUT} or {@link #IN}, as its owner sees it
 * @param length of each
 * @param centiseconds of each, if the map knows
 * @param centimetres likewise
 */
record BaseArcs(
    int innerCount,
    int[] owner,
    int[] other,
    int[] kind,
    long[] length,
    int[] centiseconds,
    int[] centimetres) {
  static final int BOTH = 0;
  static final int OUT = 1;
  static final int IN = 2;

  private record Entry(
      boolean outer,
      int owner,
      int other,
      int kind,
      long length,
      int centiseconds,
      int centimetres) {
    static final Comparator<Entry> ORDER =
        (a, b) ->
            a.outer != b.outer
                ? Boolean.compare(a.outer, b.outer)
                : a.owner != b.owner
                    ? a.owner - b.owner
                    : a.other != b.other ? a.other - b.other : a.kind - b.kind;

    Entry as(int newKind) {
      return new Entry(outer, owner, other, newKind, length, centiseconds, centimetres);
    }
  }

  /**
   * Takes arcs of which no two have the same tail and head, and pairs up those that are opposite
   * and alike.
   */
  static BaseArcs of(MeasuredArcs arcs, IntUnaryOperator slotOf) {
    List<Entry> single = new ArrayList<>();
    for (int arc = 0; arc < arcs.size(); arc++) {
      int tail = slotOf.applyAsInt(arcs.tail(arc));
      int head = slotOf.applyAsInt(arcs.head(arc));
      boolean out = head < 0 || (tail >= 0 && tail < head);
      int other = head < 0 ? arcs.head(arc) : tail < 0 ? arcs.tail(arc) : Math.max(tail, head);
      single.add(
          new Entry(
              tail < 0 || head < 0,
              out ? tail : head,
              other,
              out ? OUT : IN,
              arcs.length(arc),
              arcs.centiseconds(arc),
              arcs.centimetres(arc)));
    }
    single.sort(Entry.ORDER);
    List<Entry> all = new ArrayList<>();
    for (Entry entry : single) {
      if (entry.kind == IN && !all.isEmpty() && all.get(all.size() - 1).equals(entry.as(OUT))) {
        all.set(all.size() - 1, entry.as(BOTH));
      } else {
        all.add(entry);
      }
    }
    return new BaseArcs(
        (int) all.stream().filter(entry -> !entry.outer).count(),
        all.stream().mapToInt(Entry::owner).toArray(),
        all.stream().mapToInt(Entry::other).toArray(),
        all.stream().mapToInt(Entry::kind).toArray(),
        all.stream().mapToLong(Entry::length).toArray(),
        all.stream().mapToInt(Entry::centiseconds).toArray(),
        all.stream().mapToInt(Entry::centimetres).toArray());
  }

  void write(PageWriter page, int slots, int nearCell, Weighting weighting) {
    int[] innerOf = new int[slots];
    int[] outerOf = new int[slots];
    Numbers spans = new Numbers();

    for (int i = 0; i < owner.length; i++) {
      (i < innerCount ? innerOf : outerOf)[owner[i]]++;
      if (i < innerCount) {
        spans.add(other[i] - (i > 0 && owner[i - 1] == owner[i] ? other[i - 1] : owner[i]));
      }
    }
    page.ints(innerOf).ints(outerOf).column(spans);
    VertexColumns.write(page, Arrays.copyOfRange(other, innerCount, other.length), nearCell);
    page.ints(kind);
    new ArcMeasures(this, slots, weighting).write(page);
  }

  static BaseArcs read(
      PageReader page, int slots, int nearCell, int cellCount, Weighting weighting) {
    int[] firstInner = page.offsets(slots);
    int[] firstOuter = page.offsets(slots);
    long[] spans = page.column(firstInner[slots]);
    int[] outside = VertexColumns.read(page, nearCell, cellCount);
    MalformedPageException.check(
        outside.length == firstOuter[slots], "an arc that leaves a part has no end");
    int count = spans.length + outside.length;
    int[] owner = new int[count];
    int[] other = new int[count];
    for (int slot = 0; slot < slots; slot++) {
      int at = slot;
      for (int i = firstInner[slot]; i < firstInner[slot + 1]; i++) {
        at = PageReader.below(at + spans[i], slots);
        owner[i] = slot;
        other[i] = at;
      }
      Arrays.fill(
          owner, spans.length + firstOuter[slot], spans.length + firstOuter[slot + 1], slot);
    }
    System.arraycopy(outside, 0, other, spans.length, outside.length);
    int[] kind = page.ints(count, IN + 1);
    boolean measured = weighting != Weighting.BARE;
    BaseArcs arcs =
        new BaseArcs(
            spans.length,
            owner,
            other,
            kind,
            new long[count],
            new int[measured ? count : 0],
            new int[measured ? count : 0]);
    new ArcMeasures(arcs, slots, weighting).read(page);
    return arcs;
  }

  /** The inverse of {@link #of}, given the vertex in each slot. */
  MeasuredArcs single(int[] vertices) {
    MeasuredArcs arcs = new MeasuredArcs();
    for (int i = 0; i < owner.length; i++) {
      int far = i < innerCount ? vertices[other[i]] : other[i];
      int time = centiseconds.length == 0 ? 0 : centiseconds[i];
      int distance = centimetres.length == 0 ? 0 : centimetres[i];
      if (kind[i] != IN) {
        arcs.add(vertices[owner[i]], far, length[i], time, distance);
      }
      if (kind[i] != OUT) {
        arcs.add(far, vertices[owner[i]], length[i], time, distance);
      }
    }
    return arcs;
  }

  /** Tells whether every arc between slots has an equal twin. */
  boolean isSymmetric() {
    for (int i = 0; i < innerCount; i++) {
      if (kind[i] != BOTH) {
        return false;
      }
    }
    return true;
  }
}
