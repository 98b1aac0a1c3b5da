package cairn.pipeline.spark;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * An array of numbers that is spread over partitions, so that no machine holds all of it.
 *
 * @param blocks how it is cut
 * @param values the entries of each block
 */
public record DistributedArray(Blocks blocks, JavaRDD<int[]> values) implements Serializable {
  /** Gathers rows of an index and its entry, each sent to the block of its index. */
  public static DistributedArray of(Blocks blocks, JavaRDD<Outbox> entries) {
    JavaRDD<int[]> values =
        Rdds.map(
            Exchange.rows(entries, blocks.count()),
            (block, rows) -> {
              int[] entry = new int[blocks.length(block)];
              for (int i = 0; i < rows.length; i += 2) {
                entry[blocks.place(rows[i])] = rows[i + 1];
              }
              return entry;
            });
    return new DistributedArray(blocks, values);
  }

  /** Returns the same table, computed and kept. */
  public DistributedArray computed() {
    return new DistributedArray(blocks, Rdds.compute(values));
  }

  /** Answers each partition's indexes, which may repeat, with their entries. */
  public JavaRDD<Int2IntOpenHashMap> lookUp(JavaRDD<int[]> indexes) {
    Blocks cut = blocks;
    int askers = indexes.getNumPartitions();
    JavaRDD<Outbox> questions = Rdds.map(indexes, (asker, wanted) -> ask(cut, asker, wanted));
    JavaRDD<Outbox> answers =
        Rdds.zip(
            Exchange.rows(questions, cut.count()),
            values,
            (rows, entry) -> {
              Outbox outbox = new Outbox(askers);
              for (int i = 0; i < rows.length; i += 2) {
                outbox.add(rows[i], rows[i + 1], entry[cut.place(rows[i + 1])]);
              }
              return outbox;
            });
    return Exchange.rows(answers, askers).map(DistributedArray::asMap);
  }

  /**
   * Takes this table's entries as indexes into another, and returns the table of what they find.
   */
  public DistributedArray then(DistributedArray next) {
    return new DistributedArray(
        blocks,
        Rdds.zip(
            values,
            next.lookUp(values),
            (own, found) -> Arrays.stream(own).map(found::get).toArray()));
  }

  /** Sends each entry to the partition that another table names for it, in order of index. */
  public JavaRDD<int[]> sendTo(DistributedArray partitionOf, int partitions) {
    JavaRDD<Outbox> outboxes =
        Rdds.zip(
            values,
            partitionOf.values,
            (own, partition) -> {
              Outbox outbox = new Outbox(partitions);
              IntStream.range(0, own.length).forEach(i -> outbox.to(partition[i]).add(own[i]));
              return outbox;
            });
    return Exchange.rows(outboxes, partitions);
  }

  /** Addresses a row of the asker and an index to the block of each distinct index. */
  public static Outbox ask(Blocks blocks, int asker, int[] wanted) {
    Outbox outbox = new Outbox(blocks.count());
    IntOpenHashSet asked = new IntOpenHashSet(wanted.length / 2);
    for (int index : wanted) {
      if (asked.add(index)) {
        outbox.add(blocks.of(index), asker, index);
      }
    }
    return outbox;
  }

  private static Int2IntOpenHashMap asMap(int[] rows) {
    Int2IntOpenHashMap map = new Int2IntOpenHashMap(rows.length / 2);
    for (int i = 0; i < rows.length; i += 2) {
      map.put(rows[i], rows[i + 1]);
    }
    return map;
  }
}
