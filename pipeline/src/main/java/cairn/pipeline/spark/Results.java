package cairn.pipeline.spark;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;

/**
 * Brings data sets to the driver within the limits of a caller's Spark: its {@code maxResultSize}
 * for a job, and Kryo's buffer for a task. What does not fit one job comes in several.
 */
public final class Results {
  private static final int PARTITIONS_PER_TURN = 8;

  private Results() {}

  /** Returns all elements, in order. */
  public static <T> List<T> collect(JavaRDD<T> data) {
    return collect(data, IntStream.range(0, data.getNumPartitions()).toArray());
  }

  /** Returns all elements, in order, holding a few partitions at a time. */
  public static <T> Iterable<T> inTurn(JavaRDD<T> data) {
    Blocks turns = new Blocks(data.getNumPartitions(), PARTITIONS_PER_TURN);
    return () ->
        IntStream.range(0, turns.count())
            .mapToObj(
                turn ->
                    IntStream.range(0, turns.length(turn))
                        .map(i -> turns.start(turn) + i)
                        .toArray())
            .flatMap(partitions -> collect(data, partitions).stream())
            .iterator();
  }

  private static <T> List<T> collect(JavaRDD<T> data, int[] partitions) {
    SparkConf conf = data.context().getConf();
    long share = Math.min(taskBytes(conf), jobBytes(conf) / Math.max(1, partitions.length));
    JavaRDD<byte[]> packed = data.mapPartitions(Results::pack);
    List<byte[]>[] small =
        packed.filter(bytes -> bytes.length <= share).collectPartitions(partitions);
    int[] large =
        IntStream.range(0, partitions.length)
            .filter(i -> small[i].isEmpty())
            .map(i -> partitions[i])
            .toArray();
    Iterator<byte[]> rest = inSlices(packed, large, taskBytes(conf)).iterator();
    List<T> all = new ArrayList<>();
    for (List<byte[]> own : small) {
      all.addAll(Parcel.<List<T>>unpack(own.isEmpty() ? rest.next() : own.get(0)).value());
    }
    return all;
  }

  /** The slices are cut from a cached copy, since packing again may give other bytes. */
  private static List<byte[]> inSlices(JavaRDD<byte[]> packed, int[] partitions, int most) {
    List<byte[]> whole = new ArrayList<>();
    if (partitions.length == 0) {
      return whole;
    }
    packed.persist(StorageLevel.MEMORY_AND_DISK());
    List<int[]>[] sums =
        packed
            .map(bytes -> new int[] {bytes.length, Arrays.hashCode(bytes)})
            .collectPartitions(partitions);
    for (int i = 0; i < partitions.length; i++) {
      ByteBuffer joined = ByteBuffer.allocate(sums[i].get(0)[0]);
      while (joined.hasRemaining()) {
        int from = joined.position();
        int to = from + Math.min(most, joined.remaining());
        joined.put(
            packed
                .map(bytes -> Arrays.copyOfRange(bytes, from, to))
                .collectPartitions(new int[] {partitions[i]})[0]
                .get(0));
      }
      if (Arrays.hashCode(joined.array()) != sums[i].get(0)[1]) {
        throw new IllegalStateException("a task's result was lost while it was being fetched");
      }
      whole.add(joined.array());
    }
    packed.unpersist(false);
    return whole;
  }

  private static <T> Iterator<byte[]> pack(Iterator<T> elements) {
    List<T> list = new ArrayList<>();
    elements.forEachRemaining(list::add);
    return List.of(Parcel.pack(list)).iterator();
  }

  /** Half of each limit is left for what Spark sends along. */
  private static long jobBytes(SparkConf conf) {
    long limit = conf.getSizeAsBytes("spark.driver.maxResultSize", "1g");
    return limit == 0 ? Long.MAX_VALUE : limit / 2;
  }

  private static int taskBytes(SparkConf conf) {
    long buffer =
        conf.get("spark.serializer", "").contains("Kryo")
            ? conf.getSizeAsMb("spark.kryoserializer.buffer.max", "64m") << 19
            : Integer.MAX_VALUE;
    return (int) Math.min(buffer, jobBytes(conf));
  }
}
