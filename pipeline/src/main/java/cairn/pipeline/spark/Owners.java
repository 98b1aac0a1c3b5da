package cairn.pipeline.spark;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Says which partition settles each id. In a sorted file every part holds a range of ids, and owns
 * it, so that only strays have to travel. Other files are spread by a hash.
 *
 * @param count how many partitions there are
 * @param firstIds where each range starts, ascending; none if ids are hashed
 * @param partitions the owner of each range
 */
public record Owners(int count, long[] firstIds, int[] partitions) implements Serializable {
  /**
   * The ids of one kind in a part of a file.
   *
   * @param count how many
   * @param least the least
   * @param most the greatest
   */
  public record Span(long count, long least, long most) implements Serializable {
    public static final Span EMPTY = new Span(0, Long.MAX_VALUE, Long.MIN_VALUE);

    public static Span of(LongSummaryStatistics ids) {
      return new Span(ids.getCount(), ids.getMin(), ids.getMax());
    }

    public Span and(Span other) {
      return new Span(
          count + other.count, Math.min(least, other.least), Math.max(most, other.most));
    }
  }

  /** Parts a batch among its owners. */
  public interface Parting<T> extends Serializable {
    Map<Integer, T> of(T batch, Owners owners);
  }

  /** Takes each part's span, and how many elements suit a task. */
  public static Owners of(List<Span> spans, int share) {
    TreeMap<Long, Integer> homes = new TreeMap<>();
    long atHome = 0;
    for (int part :
        IntStream.range(0, spans.size())
            .boxed()
            .sorted(Comparator.comparingLong(part -> -spans.get(part).count))
            .toList()) {
      Span span = spans.get(part);
      Map.Entry<Long, Integer> before = homes.floorEntry(span.most);
      if (span.count > 0
          && span.count <= 4L * share
          && (before == null || spans.get(before.getValue()).most < span.least)) {
        homes.put(span.least, part);
        atHome += span.count;
      }
    }
    long total = spans.stream().mapToLong(Span::count).sum();
    if (homes.isEmpty() || total - atHome > Math.max(share, total / 4)) {
      return hashed((int) (total / share + 1));
    }
    return new Owners(
        spans.size(),
        homes.keySet().stream().mapToLong(id -> id).toArray(),
        homes.values().stream().mapToInt(part -> part).toArray());
  }

  public static Owners hashed(int count) {
    return new Owners(count, new long[0], new int[0]);
  }

  public static int hash(long id, int count) {
    return Math.floorMod(HashCommon.mix(id), count);
  }

  public int of(long id) {
    if (firstIds.length == 0) {
      return hash(id, count);
    }
    int place = Arrays.binarySearch(firstIds, id);
    return partitions[place >= 0 ? place : Math.max(0, -place - 2)];
  }

  /** Returns the one owner of all of a span, or -1. */
  public int ofAll(Span span) {
    return firstIds.length > 0 && of(span.least) == of(span.most) ? of(span.least) : -1;
  }

  /** Brings batches to their owners. */
  public <T> JavaRDD<List<T>> gather(JavaRDD<T> batches, Parting<T> parting) {
    boolean inPlace = firstIds.length > 0;
    JavaRDD<Tuple2<Integer, T>> parts =
        batches.flatMap(
            batch ->
                parting.of(batch, this).entrySet().stream()
                    .map(part -> new Tuple2<>(part.getKey(), part.getValue()))
                    .iterator());
    if (!inPlace) {
      return Exchange.deliver(JavaPairRDD.fromJavaRDD(parts), count);
    }
    JavaRDD<Tuple2<Integer, T>> leaving =
        parts.mapPartitionsWithIndex(
            (here, own) -> select(own, owner -> owner != here).iterator(), false);
    JavaRDD<List<T>> staying =
        parts.mapPartitionsWithIndex(
            (here, own) ->
                List.of(select(own, owner -> owner == here).stream().map(Tuple2::_2).toList())
                    .iterator(),
            false);
    return Rdds.zip(
        staying,
        Exchange.deliver(JavaPairRDD.fromJavaRDD(leaving), count),
        (own, others) -> Stream.concat(own.stream(), others.stream()).toList());
  }

  private static <T> List<Tuple2<Integer, T>> select(
      Iterator<Tuple2<Integer, T>> parts, IntPredicate owners) {
    List<Tuple2<Integer, T>> selected = new ArrayList<>();
    parts.forEachRemaining(
        part -> {
          if (owners.test(part._1())) {
            selected.add(part);
          }
        });
    return selected;
  }
}
