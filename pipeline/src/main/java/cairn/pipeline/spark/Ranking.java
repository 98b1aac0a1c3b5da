package cairn.pipeline.spark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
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

  /** Copies keys into the kind of list in which they are kept and sent. */
  public interface Packer<K> extends Serializable {
    List<K> pack(List<K> keys);
  }

  /** One partition's keys in one range, with their places in that partition. */
  private record Request<K>(int asker, List<K> keys, int[] places) implements Serializable {}

  /**
   * The distinct keys of one range, and for each key that was sent: its sender, its place there,
   * and its rank here.
   */
  private record Range<K>(List<K> keys, int[] answers) implements Serializable {}

  private record Slice<K>(int block, List<K> keys) implements Serializable {}

  private final JavaRDD<Range<K>> ranges;
  private final int[] firstRank;

  private final Packer<K> packer;

  private Ranking(JavaRDD<Range<K>> ranges, Packer<K> packer) {
    this.packer = packer;
    this.ranges = Rdds.keep(ranges);
    firstRank = Rdds.offsets(Results.collect(this.ranges.map(range -> range.keys().size())));
  }

  public static <K extends Comparable<K> & Serializable> Ranking<K> of(JavaRDD<List<K>> keys) {
    return of(keys, ArrayList::new);
  }

  public static <K extends Comparable<K> & Serializable> Ranking<K> of(
      JavaRDD<List<K>> keys, Packer<K> packer) {
    int count = keys.getNumPartitions();
    List<K> sample =
        Results.collect(keys.flatMap(own -> evenly(own, SAMPLES_PER_PARTITION).iterator()));
    List<K> splitters =
        evenly(sample.stream().sorted().toList(), count).stream().skip(1).distinct().toList();
    JavaPairRDD<Integer, Request<K>> requests =
        Rdds.map(keys, (asker, own) -> requests(asker, own, splitters, packer))
            .flatMapToPair(List::iterator);
    return new Ranking<>(
        Exchange.deliver(requests, count).map(arrived -> range(arrived, packer)), packer);
  }

  public int count() {
    return firstRank[firstRank.length - 1];
  }

  /** Returns, in each partition, the rank of each key that it gave. */
  public JavaRDD<int[]> ranks() {
    int[] first = firstRank;
    int askers = ranges.getNumPartitions();
    JavaRDD<Outbox> answers =
        Rdds.map(
            ranges,
            (number, range) -> {
              Outbox outbox = new Outbox(askers);
              int[] rows = range.answers();
              for (int at = 0; at < rows.length; at += 3) {
                outbox.add(rows[at], rows[at + 1], first[number] + rows[at + 2]);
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
    Packer<K> pack = packer;
    JavaRDD<List<Slice<K>>> slices =
        Rdds.map(ranges, (number, range) -> slices(range.keys(), first[number], blocks, pack));
    return Exchange.items(slices, blocks.count(), slice -> slice.block())
        .map(own -> own.stream().flatMap(slice -> slice.keys().stream()).toList());
  }

  public void release() {
    Rdds.release(ranges);
  }

  private static <K> List<K> evenly(List<K> keys, int most) {
    int count = Math.min(most, keys.size());
    return IntStream.range(0, count)
        .mapToObj(i -> keys.get((int) ((long) i * keys.size() / count)))
        .toList();
  }

  private static <K extends Comparable<K>> List<Tuple2<Integer, Request<K>>> requests(
      int asker, List<K> keys, List<K> splitters, Packer<K> packer) {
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
                        asker,
                        packer.pack(own.intStream().mapToObj(keys::get).toList()),
                        own.toIntArray()))));
    return requests;
  }

  private static <K extends Comparable<K>> Range<K> range(
      List<Request<K>> requests, Packer<K> packer) {
    List<K> all = new ArrayList<>();
    IntArrayList answers = new IntArrayList();
    for (Request<K> request : requests) {
      all.addAll(request.keys());
      for (int place : request.places()) {
        answers.add(request.asker());
        answers.add(place);
        answers.add(0);
      }
    }
    int[] order = IntStream.range(0, all.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> all.get(a).compareTo(all.get(b)));
    List<K> distinct = new ArrayList<>();
    for (int i : order) {
      if (distinct.isEmpty() || distinct.get(distinct.size() - 1).compareTo(all.get(i)) != 0) {
        distinct.add(all.get(i));
      }
      answers.set(3 * i + 2, distinct.size() - 1);
    }
    return new Range<>(packer.pack(distinct), answers.toIntArray());
  }

  private static <K> List<Slice<K>> slices(
      List<K> keys, int firstRank, Blocks blocks, Packer<K> packer) {
    List<Slice<K>> slices = new ArrayList<>();
    for (int from = 0; from < keys.size(); ) {
      int to = Math.min(keys.size(), from + blocks.size() - blocks.place(firstRank + from));
      slices.add(new Slice<>(blocks.of(firstRank + from), packer.pack(keys.subList(from, to))));
      from = to;
    }
    return slices;
  }
}
