package cairn.pipeline.spark;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/** Delivers messages to partitions by number, in an order that does not depend on timing. */
public final class Exchange {
  /** Says which partition an item goes to. */
  public interface Address<T> extends Serializable {
    int of(T item);
  }

  private record Letter<T>(int sender, int sequence, T body) implements Serializable {}

  private Exchange() {}

  /** Returns, in each partition, the messages addressed to it, in the order of their senders. */
  public static <T> JavaRDD<List<T>> deliver(JavaPairRDD<Integer, T> messages, int partitions) {
    if (partitions == 1 && messages.getNumPartitions() == 1) {
      return Rdds.keep(messages.values().glom());
    }
    JavaRDD<Tuple2<Integer, Parcel<Letter<T>>>> letters =
        messages.mapPartitionsWithIndex(Exchange::stamped, false);
    return JavaPairRDD.fromJavaRDD(letters)
        .partitionBy(new HashPartitioner(partitions))
        .values()
        .map(Parcel::value)
        .mapPartitions(arrived -> List.of(opened(arrived)).iterator());
  }

  /** Delivers the rows of each {@link Outbox}, and joins those for one partition end to end. */
  public static JavaRDD<int[]> rows(JavaRDD<Outbox> outboxes, int partitions) {
    return deliver(outboxes.flatMapToPair(Outbox::messages), partitions).map(Exchange::joined);
  }

  /** Delivers each item of each list to the partition that the address gives it. */
  public static <T> JavaRDD<List<T>> items(
      JavaRDD<List<T>> lists, int partitions, Address<T> address) {
    JavaPairRDD<Integer, List<T>> parcels =
        lists.flatMapToPair(
            list ->
                list.stream().collect(Collectors.groupingBy(address::of)).entrySet().stream()
                    .map(parcel -> new Tuple2<>(parcel.getKey(), parcel.getValue()))
                    .iterator());
    return deliver(parcels, partitions)
        .map(arrived -> arrived.stream().flatMap(List::stream).toList());
  }

  private static <T> Iterator<Tuple2<Integer, Parcel<Letter<T>>>> stamped(
      int sender, Iterator<Tuple2<Integer, T>> messages) {
    return new Iterator<>() {
      private int sequence;

      @Override
      public boolean hasNext() {
        return messages.hasNext();
      }

      @Override
      public Tuple2<Integer, Parcel<Letter<T>>> next() {
        Tuple2<Integer, T> message = messages.next();
        return new Tuple2<>(
            message._1(), new Parcel<>(new Letter<>(sender, sequence++, message._2())));
      }
    };
  }

  private static <T> List<T> opened(Iterator<Letter<T>> arrived) {
    List<Letter<T>> letters = new ArrayList<>();
    arrived.forEachRemaining(letters::add);
    letters.sort(
        Comparator.<Letter<T>>comparingInt(Letter::sender).thenComparingInt(Letter::sequence));
    return letters.stream().map(Letter::body).toList();
  }

  private static int[] joined(List<int[]> parts) {
    IntArrayList all = new IntArrayList(parts.stream().mapToInt(part -> part.length).sum());
    parts.forEach(part -> all.addElements(all.size(), part));
    return all.toIntArray();
  }
}
