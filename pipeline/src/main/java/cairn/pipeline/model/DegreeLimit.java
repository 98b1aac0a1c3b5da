package cairn.pipeline.model;

import cairn.io.Limits;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.spark.api.java.JavaRDD;

/** Finds a vertex with more arcs than a limit allows. */
public final class DegreeLimit {

  private static final int NONE = Integer.MAX_VALUE;

  private DegreeLimit() {}

  /** Returns the index of the first such vertex, given the arcs of each block of tails. */
  public static OptionalInt overLimit(JavaRDD<Arcs> arcs, Blocks blocks, Limits limit) {
    JavaRDD<int[]> entering =
        Exchange.rows(
            arcs.map(
                own -> {
                  Outbox heads = new Outbox(blocks.count());
                  Arrays.stream(own.foreignHeads(blocks))
                      .forEach(head -> heads.to(blocks.of(head)).add(head));
                  return heads;
                }),
            blocks.count());
    return Results.collect(
            Rdds.zip(arcs, entering, (own, heads) -> first(own, heads, blocks, limit.most)))
        .stream()
        .mapToInt(index -> index)
        .filter(index -> index != NONE)
        .findFirst();
  }

  /** Returns the id of a vertex index. */
  public static long idOf(Network network, int index) {
    Blocks blocks = network.blocks();
    return Results.collect(
            Rdds.map(
                network.vertices(),
                (block, own) -> block == blocks.of(index) ? own.ids()[blocks.place(index)] : 0))
        .get(blocks.of(index));
  }

  /** Takes a block's own arcs, and the heads of those that enter it. */
  private static int first(Arcs arcs, int[] entering, Blocks blocks, int most) {
    int[] out = new int[blocks.size()];
    int[] in = new int[blocks.size()];
    int first = NONE;
    for (int arc = 0; arc < arcs.count(); arc++) {
      if (++out[blocks.place(arcs.tail(arc))] > most) {
        first = Math.min(first, arcs.tail(arc));
      }
      if (!arcs.leavesBlock(arc, blocks) && ++in[blocks.place(arcs.head(arc))] > most) {
        first = Math.min(first, arcs.head(arc));
      }
    }
    for (int head : entering) {
      if (++in[blocks.place(head)] > most) {
        first = Math.min(first, head);
      }
    }
    return first;
  }
}
