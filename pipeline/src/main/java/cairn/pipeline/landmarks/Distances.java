package cairn.pipeline.landmarks;

import cairn.map.graph.Vertex;
import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.Tree;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * The landmark distances of one tile's part of the overlay graph.
 *
 * @param trees for each tree of the {@link Roots}, the distance of each node
 */
public record Distances(List<long[]> trees) implements Serializable {
  /** Grows each tree within one task, on the whole overlay graph. */
  static JavaRDD<Distances> byBroadcast(
      JavaSparkContext spark, int[] firstCell, Shared<Digraph> graph, int[] vertices, Roots roots) {
    int[] firstNode =
        Arrays.stream(firstCell)
            .map(cell -> Arrays.binarySearch(vertices, Vertex.of(cell, 0)))
            .map(found -> found < 0 ? ~found : found)
            .toArray();
    List<Tuple2<Integer, int[]>> trees =
        IntStream.range(0, 2 * roots.count())
            .mapToObj(
                tree ->
                    new Tuple2<>(
                        tree,
                        Arrays.stream(roots.ofTree(tree))
                            .map(v -> Arrays.binarySearch(vertices, v))
                            .toArray()))
            .toList();

    JavaPairRDD<Integer, long[]> slices =
        Rdds.of(spark, trees, Math.max(1, Math.min(trees.size(), SparkWorkers.mostTasks(spark))))
            .flatMapToPair(
                tree ->
                    slices(
                        Tree.byLength(
                                tree._1() % 2 == 0 ? graph.value().out() : graph.value().in(),
                                tree._2())
                            .distance(),
                        firstNode));
    return Exchange.deliver(slices, firstCell.length - 1).map(Distances::new);
  }

  private static Iterator<Tuple2<Integer, long[]>> slices(long[] distance, int[] firstNode) {
    return IntStream.range(0, firstNode.length - 1)
        .mapToObj(
            tile ->
                new Tuple2<>(
                    tile, Arrays.copyOfRange(distance, firstNode[tile], firstNode[tile + 1])))
        .iterator();
  }
}
