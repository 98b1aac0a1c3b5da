package cairn.pipeline.spark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Sorts keys that are spread over partitions, and numbers the distinct ones from zero.
 *
 * @param <K> the keys
 */
public final class Ranking<K extends Comparable<K> & Serializable> {
  private static final int SAMPLES_PER_PARTITION = 64;

  /** One partition's keys in one range, with their places in that partition. */
  private record Request<K>(int asker, List<K> keys, int[] places) implements Serializable {}

  /** The distinct keys of one range, and the requests that they came in. */
  private record Range<K>(List<K> keys, List<Request<K>> requests) implements Serializable {}

  private record Slice<K>(int block, List<K> keys) implements Serializable {}

  private final JavaRDD<Range<K>> ranges;
  private final int[] firstRank;

  private Ranking(JavaRDD<Range<K>> ranges) {
    this.ranges = Partitions.keep(ranges);
    firstRank = Partitions.offsets(Results.collect(this.ranges.map(range -> range.keys().size())));
  }

  public static <K extends Comparable<K> & Serializable> Ranking<K> of(JavaRDD<List<K>> keys) {
    int count = keys.getNumPartitions();
    List<K> sample =
        Results.collect(keys.flatMap(own -> evenly(own, SAMPLES_PER_PARTITION).iterator()));
    List<K> splitters =
        evenly(sample.stream().sorted().toList(), count).stream().skip(1).distinct().toList();
    JavaPairRDD<Integer, Request<K>> requests =
        Partitions.map(keys, (asker, own) -> requests(asker, own, splitters))
            .flatMapToPair(List::iterator);
    return new Ranking<>(Exchange.deliver(requests, count).map(arrived -> range(arrived)));
  }

  public int count() {
    return firstRank[firstRank.length - 1];
  }

  /** Returns, in each partition, the rank of each key that it gave. */
  public JavaRDD<int[]> ranks() {
    int[] first = firstRank;
    int askers = ranges.getNumPartitions();
    JavaRDD<Outbox> answers =
        Partitions.map(
            ranges,
            (number, range) -> {
              Outbox outbox = new Outbox(askers);
              for (Request<K> request : range.requests()) {
                for (int i = 0; i < request.places().length; i++) {
                  int rank =
                      first[number] + Collections.binarySearch(range.keys(), request.keys().get(i));
                  outbox.add(request.asker(), request.places()[i], rank);
                }
              }
              return outbox;
            });
    return Exchange.rows(answers, askers)
        .map(
            rows -> {
              int[] rank = new int[rows.length / 2];
              for (int i = 0; i < rows.length; i += 2) {
                rank[rows[i]] = rows[i + 1];
              }
              return rank;
            });
  }

  /** Returns the distinct keys in order, a block of ranks to a partition. */
  public JavaRDD<List<K>> inBlocks(Blocks blocks) {
    int[] first = firstRank;
    JavaRDD<List<Slice<K>>> slices =
        Partitions.map(ranges, (number, range) -> slices(range.keys(), first[number], blocks));
    return Exchange.items(slices, blocks.count(), slice -> slice.block())
        .map(own -> own.stream().flatMap(slice -> slice.keys().stream()).toList());
  }

  public void release() {
    Partitions.release(ranges);
  }

  private static <K> List<K> evenly(List<K> keys, int most) {
    int count = Math.min(most, keys.size());
    return IntStream.range(0, count)
        .mapToObj(i -> keys.get((int) ((long) i * keys.size() / count)))
        .toList();
  }

  private static <K extends Comparable<K>> List<Tuple2<Integer, Request<K>>> requests(
      int asker, List<K> keys, List<K> splitters) {
    Map<Integer, IntArrayList> places = new TreeMap<>();
    for (int i = 0; i < keys.size(); i++) {
      int range = Math.abs(Collections.binarySearch(splitters, keys.get(i)) + 1);
      places.computeIfAbsent(range, absent -> new IntArrayList()).add(i);
    }
    List<Tuple2<Integer, Request<K>>> requests = new ArrayList<>();
    places.forEach(
        (range, own) ->
            requests.add(
                new Tuple2<>(
                    range,
                    new Request<>(
                        asker, own.intStream().mapToObj(keys::get).toList(), own.toIntArray()))));
    return requests;
  }

  private static <K extends Comparable<K>> Range<K> range(List<Request<K>> requests) {
    List<K> distinct = new ArrayList<>();
    for (K key : requests.stream().flatMap(request -> request.keys().stream()).sorted().toList()) {
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1).compareTo(key) != 0) {
        distinct.add(key);
      }
    }
    return new Range<>(distinct, requests);
  }

  private static <K> List<Slice<K>> slices(List<K> keys, int firstRank, Blocks blocks) {
    List<Slice<K>> slices = new ArrayList<>();
    for (int from = 0; from < keys.size(); ) {
      int to = Math.min(keys.size(), from + blocks.size() - blocks.place(firstRank + from));
      slices.add(new Slice<>(blocks.of(firstRank + from), new ArrayList<>(keys.subList(from, to))));
      from = to;
    }
    return slices;
  }
}
