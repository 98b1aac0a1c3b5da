package cairn.pipeline.spark;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;
import scala.reflect.ClassTag;

/** Operations on data sets that have exactly one element in each partition. */
public final class Rdds {
  private static final String KEPT = "kept by Cairn";

  /** A task is worth starting for one in so many of the items that it could take. */
  private static final int SMALLEST_SHARE = 64;

  private Rdds() {}

  /** Makes a data set with one partition for each element. */
  public static <T> JavaRDD<T> of(JavaSparkContext spark, List<T> elements) {
    return elements.isEmpty() ? spark.emptyRDD() : of(spark, elements, elements.size());
  }

  /** Makes a data set whose elements share so many partitions. */
  public static <T> JavaRDD<T> of(JavaSparkContext spark, List<T> elements, int partitions) {
    return spark
        .parallelize(elements.stream().map(Parcel::new).toList(), partitions)
        .map(Parcel::value);
  }

  /**
   * Makes a partition for each element, which is fetched by broadcast. A partition's own data would
   * go with every later task, and a file's carries all of Hadoop's settings.
   */
  public static <T> JavaRDD<T> ofShared(JavaSparkContext spark, List<T> elements) {
    Shared<List<T>> shared = Shared.of(spark, List.copyOf(elements));
    return numbered(spark, elements.size()).map(number -> shared.value().get(number));
  }

  /**
   * Cuts a list into stretches, a partition each: of up to so many items, or shorter ones if cores
   * would be idle. Their number depends on the cluster, so no result may depend on where they end.
   */
  public static <T> JavaRDD<List<T>> spread(JavaSparkContext spark, List<T> items, int most) {
    long size = items.size();
    long worthwhile = Math.min(size, 1 + size * SMALLEST_SHARE / most);
    int count =
        (int) Math.max((size + most - 1) / most, Math.min(worthwhile, spark.defaultParallelism()));
    return of(
        spark,
        IntStream.range(0, count)
            .<List<T>>mapToObj(
                i ->
                    new ArrayList<>(
                        items.subList((int) (i * size / count), (int) ((i + 1) * size / count))))
            .toList());
  }

  /** Makes a data set whose every partition holds its own number. */
  public static JavaRDD<Integer> numbered(JavaSparkContext spark, int count) {
    return of(spark, IntStream.range(0, count).boxed().toList());
  }

  /** Transforms each element, given the number of its partition. */
  public static <A, R> JavaRDD<R> map(JavaRDD<A> data, Function2<Integer, A, R> function) {
    return data.mapPartitionsWithIndex(
        (number, elements) -> List.of(function.call(number, elements.next())).iterator(), false);
  }

  /** Combines the elements that have the same partition number. */
  public static <A, B, R> JavaRDD<R> zip(
      JavaRDD<A> left, JavaRDD<B> right, Function2<A, B, R> function) {
    return left.zipPartitions(
        right, (a, b) -> List.of(function.call(a.next(), b.next())).iterator());
  }

  /** Pairs the elements that have the same partition number. */
  public static <A, B> JavaRDD<Tuple2<A, B>> pair(JavaRDD<A> left, JavaRDD<B> right) {
    return zip(left, right, Tuple2::new);
  }

  /** Returns a data set that stays, in memory or on disk, once it has been computed. */
  public static <T> JavaRDD<T> keep(JavaRDD<T> data) {
    return KEPT.equals(data.name())
        ? data
        : data.map(Parcel::new)
            .persist(StorageLevel.MEMORY_AND_DISK())
            .map(Parcel::value)
            .setName(KEPT);
  }

  /** Computes a data set now, and returns it kept. */
  public static <T> JavaRDD<T> compute(JavaRDD<T> data) {
    JavaRDD<T> kept = keep(data);
    kept.count();
    return kept;
  }

  /** Frees what {@link #keep} returned. Any other data set has nothing to free. */
  public static void release(JavaRDD<?> data) {
    if (KEPT.equals(data.name())) {
      data.rdd().firstParent(ClassTag.apply(Parcel.class)).unpersist(false);
    }
  }

  /** Gathers the elements of any data set into lists of up to a given size. */
  public static <T> JavaRDD<List<T>> batched(JavaRDD<T> data, int size) {
    return data.mapPartitions(
        rest ->
            new Iterator<List<T>>() {
              @Override
              public boolean hasNext() {
                return rest.hasNext();
              }

              @Override
              public List<T> next() {
                List<T> batch = new ArrayList<>();
                while (batch.size() < size && rest.hasNext()) {
                  batch.add(rest.next());
                }
                return batch;
              }
            });
  }

  /** Returns where each partition's share starts in a common numbering, and then the total. */
  public static int[] offsets(List<Integer> counts) {
    int[] first = new int[counts.size() + 1];
    for (int i = 0; i < counts.size(); i++) {
      first[i + 1] = Math.addExact(first[i], counts.get(i));
    }
    return first;
  }

  public static JavaSparkContext context(JavaRDD<?> data) {
    return JavaSparkContext.fromSparkContext(data.context());
  }
}
