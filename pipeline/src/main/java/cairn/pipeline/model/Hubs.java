package cairn.pipeline.model;

import cairn.io.Limits;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** Finds a vertex with more arcs than a limit allows. */
public final class Hubs {
  private static final int COUNTER_BITS = 19;

  private Hubs() {}

  /** Returns the index of the first such vertex. */
  public static OptionalInt overLimit(JavaRDD<Arcs> arcs, Limits limit) {
    // A vertex that is over the limit in all is over this share of it in some partition.
    int share = limit.most / arcs.getNumPartitions();
    int[] suspects =
        Results.collect(arcs.map(own -> suspects(own, share))).stream()
            .flatMapToInt(Arrays::stream)
            .distinct()
            .sorted()
            .toArray();
    if (suspects.length == 0) {
      return OptionalInt.empty();
    }
    long[] degrees = new long[2 * suspects.length];
    for (int[] own : Results.inTurn(arcs.map(own -> degrees(own, suspects)))) {
      Arrays.setAll(degrees, i -> degrees[i] + own[i]);
    }
    return IntStream.range(0, degrees.length)
        .filter(i -> degrees[i] > limit.most)
        .map(i -> suspects[i / 2])
        .findFirst();
  }

  /** Returns the id of a vertex index. */
  public static long idOf(Network network, int index) {
    Blocks blocks = network.blocks();
    return Results.collect(
            Partitions.map(
                network.vertices(),
                (block, own) -> block == blocks.of(index) ? own.ids()[blocks.place(index)] : 0))
        .get(blocks.of(index));
  }

  /** Vertices share counters, so some that are named are innocent. */
  private static int[] suspects(Arcs arcs, int share) {
    if (arcs.count() <= share) {
      return new int[0];
    }
    int[] counts = new int[2 << COUNTER_BITS];
    IntOpenHashSet suspects = new IntOpenHashSet();
    for (int arc = 0; arc < arcs.count(); arc++) {
      for (int end = 0; end <= 1; end++) {
        int vertex = end == 0 ? arcs.tail(arc) : arcs.head(arc);
        if (++counts[(2 * vertex + end) & (counts.length - 1)] > share) {
          suspects.add(vertex);
        }
      }
    }
    return suspects.toIntArray();
  }

  /** Returns the arcs out of each vertex, and then those into it. */
  private static int[] degrees(Arcs arcs, int[] vertices) {
    int[] degrees = new int[2 * vertices.length];
    for (int arc = 0; arc < arcs.count(); arc++) {
      for (int end = 0; end <= 1; end++) {
        int place = Arrays.binarySearch(vertices, end == 0 ? arcs.tail(arc) : arcs.head(arc));
        if (place >= 0) {
          degrees[2 * place + end]++;
        }
      }
    }
    return degrees;
  }
}
