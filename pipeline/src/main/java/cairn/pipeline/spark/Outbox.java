package cairn.pipeline.spark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Rows of numbers on their way to partitions, for {@link Exchange#rows}. */
public final class Outbox {
  private final @Nullable IntArrayList[] rows;

  public Outbox(int partitions) {
    rows = new IntArrayList[partitions];
  }

  /** Addresses each entry of a {@link DistributedArray} to the block of its index. */
  public static Outbox ofEntries(Blocks blocks, int[] indexes, int[] entries) {
    Outbox outbox = new Outbox(blocks.count());
    for (int i = 0; i < indexes.length; i++) {
      outbox.add(blocks.of(indexes[i]), indexes[i], entries[i]);
    }
    return outbox;
  }

  /** Returns the list to which rows for a partition are appended. */
  public IntArrayList to(int partition) {
    IntArrayList list = rows[partition];
    if (list == null) {
      list = new IntArrayList();
      rows[partition] = list;
    }
    return list;
  }

  public void add(int partition, int first, int second) {
    IntArrayList list = to(partition);
    list.add(first);
    list.add(second);
  }

  public void add(int partition, int first, int second, int third) {
    add(partition, first, second);
    to(partition).add(third);
  }

  /** Appends a long as two numbers of a row. */
  public static void addLong(IntArrayList row, long value) {
    row.add((int) (value >> 32));
    row.add((int) value);
  }

  public static long longAt(int[] rows, int at) {
    return ((long) rows[at] << 32) | Integer.toUnsignedLong(rows[at + 1]);
  }

  Iterator<Tuple2<Integer, int[]>> messages() {
    return IntStream.range(0, rows.length)
        .filter(partition -> rows[partition] != null)
        .mapToObj(partition -> new Tuple2<>(partition, to(partition).toIntArray()))
        .iterator();
  }
}
