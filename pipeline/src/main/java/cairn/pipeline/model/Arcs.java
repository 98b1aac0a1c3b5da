package cairn.pipeline.model;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Outbox;
import java.io.Serializable;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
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

  /**
   * Returns the arcs, whose tails lie in one block, in an order that does not depend on how they
   * came.
   */
  public Arcs sorted() {
    IntSummaryStatistics tails = IntStream.range(0, count()).map(this::tail).summaryStatistics();
    int least = tails.getMin();
    ArcList arcs = new ArcList(count());
    for (int arc = 0; arc < count(); arc++) {
      // The head goes above the length, so that one sort orders both.
      arcs.add(tail(arc) - least, 0, ((long) head(arc) << 32) | length(arc));
    }
    Adjacency byTail = arcs.byTail(count() == 0 ? 0 : tails.getMax() - least + 1);
    int[] sorted = new int[rows.length];
    for (int v = 0, arc = 0; v < byTail.vertexCount(); v++) {
      Arrays.sort(byTail.length(), arc, byTail.firstOut()[v + 1]);
      for (; arc < byTail.firstOut()[v + 1]; arc++) {
        sorted[3 * arc] = least + v;
        sorted[3 * arc + 1] = (int) (byTail.length()[arc] >> 32);
        sorted[3 * arc + 2] = (int) byTail.length()[arc];
      }
    }
    return new Arcs(sorted);
  }
}
