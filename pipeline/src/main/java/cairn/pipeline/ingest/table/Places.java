package cairn.pipeline.ingest.table;

import cairn.map.geo.Line;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Outbox;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Where vertices lie: as the table of vertices says, or else where most of their edges' lines end.
 */
final class Places {
  /** The latitude of a vertex that no row places. */
  static final int NOWHERE = Integer.MIN_VALUE;

  /** An index, whether it comes from a line's end, a latitude and a longitude. */
  private static final int ROW = 4;

  private Places() {}

  /** Sends what a bucket knows to the blocks of its vertices. */
  static Outbox send(Bucket bucket, int[] index, Blocks blocks) {
    Outbox outbox = new Outbox(blocks.count());
    int ends = 2 * bucket.edges().size();
    for (int i = 0; i < index.length; i++) {
      Line line =
          (i < ends ? bucket.edges().get(i / 2).shape() : bucket.nodes().get(i - ends).shape())
              .line();
      if (line != null) {
        int point = i % 2 == 0 ? 0 : line.size() - 1;
        outbox.add(blocks.of(index[i]), blocks.place(index[i]), i < ends ? 1 : 0);
        outbox.add(blocks.of(index[i]), line.latitude()[point], line.longitude()[point]);
      }
    }
    return outbox;
  }

  static VertexBlock settle(long[] ids, int[] rows) {
    VertexBlock block = new VertexBlock(ids, new int[ids.length], new int[ids.length]);
    Arrays.fill(block.latitude(), NOWHERE);
    IntComparator byRow = (a, b) -> Arrays.compare(rows, a, a + ROW, rows, b, b + ROW);
    int[] order = IntStream.range(0, rows.length / ROW).map(row -> ROW * row).toArray();
    IntArrays.quickSort(order, byRow);
    int[] mostVotes = new int[ids.length];
    int alike = 0;
    for (int i = 0; i < order.length; i++) {
      int at = order[i];
      alike = i > 0 && byRow.compare(order[i - 1], at) == 0 ? alike + 1 : 1;
      int votes = rows[at + 1] == 0 ? Integer.MAX_VALUE : alike;
      if (votes > mostVotes[rows[at]]) {
        mostVotes[rows[at]] = votes;
        block.latitude()[rows[at]] = rows[at + 2];
        block.longitude()[rows[at]] = rows[at + 3];
      }
    }
    return block;
  }
}
