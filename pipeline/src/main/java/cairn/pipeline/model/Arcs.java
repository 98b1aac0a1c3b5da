package cairn.pipeline.model;

import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Outbox;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Arcs between vertex indexes, packed three numbers to an arc.
 *
 * @param rows tail, head and length of each
 */
public record Arcs(int[] rows) implements Serializable {
  public int count() {
    return rows.length / 3;
  }

  public int tail(int arc) {
    return rows[3 * arc];
  }

  public int head(int arc) {
    return rows[3 * arc + 1];
  }

  public int length(int arc) {
    return rows[3 * arc + 2];
  }

  public int[] heads() {
    return IntStream.range(0, count()).map(this::head).toArray();
  }

  /** Returns the heads that lie in another block than their tails. */
  public int[] foreignHeads(Blocks blocks) {
    return IntStream.range(0, count())
        .filter(arc -> leavesBlock(arc, blocks))
        .map(this::head)
        .toArray();
  }

  public boolean leavesBlock(int arc, Blocks blocks) {
    return blocks.of(head(arc)) != blocks.of(tail(arc));
  }

  /** Addresses each arc to the block of its tail. */
  public Outbox byTail(Blocks blocks) {
    Outbox outbox = new Outbox(blocks.count());
    for (int arc = 0; arc < count(); arc++) {
      outbox.add(blocks.of(tail(arc)), tail(arc), head(arc), length(arc));
    }
    return outbox;
  }

  /** Returns the arcs in an order that does not depend on how they came. */
  public Arcs sorted() {
    int[] order = IntStream.range(0, count()).toArray();
    IntArrays.quickSort(
        order, (a, b) -> Arrays.compare(rows, 3 * a, 3 * a + 3, rows, 3 * b, 3 * b + 3));
    int[] sorted = new int[rows.length];
    for (int arc = 0; arc < order.length; arc++) {
      System.arraycopy(rows, 3 * order[arc], sorted, 3 * arc, 3);
    }
    return new Arcs(sorted);
  }
}
