package cairn.pipeline.components;

import cairn.map.LandmarkDistances;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.lib.ConnectedComponents;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;
import scala.reflect.ClassTag;

/**
 * The components that get landmarks of their own, numbered from one, the largest first. No route
 * leads from one to another, and a search in any other component is short because that is small.
 *
 * @param ofCell the island of each cell, or {@link LandmarkDistances#NO_ISLAND}
 * @param count how many islands there are
 * @param vastCount how many of them, the first, are so large that the borders of their larger parts
 *     are enough to choose landmarks from
 */
public record Islands(int[] ofCell, int count, int vastCount) implements Serializable {
  /** A component is an island if it has as many vertices as so many full cells. */
  public static final int LEAST_CELLS = 4;

  private static final int TILES_PER_GRAPHX_PARTITION = 256;

  public static Islands find(Cells cells, PartitionSizes sizes) {
    JavaRDD<Fragments> fragments = Rdds.keep(cells.tiles().map(Fragments::of));
    Map<Long, Long> componentOfPiece =
        cells.partition().tileCount() == 1 ? Map.of() : connect(fragments);
    List<int[][]> tiles =
        Results.collect(fragments.map(own -> new int[][] {own.pieceOfCell(), own.cellSizes()}));
    int[] component =
        tiles.stream()
            .flatMapToInt(own -> Arrays.stream(own[0]))
            .map(piece -> componentOfPiece.getOrDefault((long) piece, (long) piece).intValue())
            .toArray();
    int[] cellSizes = tiles.stream().flatMapToInt(own -> Arrays.stream(own[1])).toArray();
    Rdds.release(fragments);
    return number(component, cellSizes, cells.cellSize(), sizes);
  }

  /** Tells whether every border vertex of a cell may become a landmark. */
  public boolean isDetailed(int cell) {
    return ofCell[cell] > vastCount;
  }

  /** Joins the pieces of different tiles. A superstep crosses a whole tile, so few are needed. */
  private static Map<Long, Long> connect(JavaRDD<Fragments> fragments) {
    int partitions = 1 + fragments.getNumPartitions() / TILES_PER_GRAPHX_PARTITION;
    JavaRDD<Edge<Boolean>> edges =
        fragments
            .flatMap(tile -> tile.crossings().entrySet().iterator())
            .mapToPair(crossing -> new Tuple2<>(crossing.getKey(), crossing.getValue()))
            .groupByKey(partitions)
            .values()
            .map(Iterable::iterator)
            .map(sides -> new Edge<>(sides.next(), sides.next(), true));
    ClassTag<Boolean> tag = ClassTag.apply(Boolean.class);
    StorageLevel level = StorageLevel.MEMORY_AND_DISK();
    Graph<Boolean, Boolean> graph = Graph.fromEdges(edges.rdd(), true, level, level, tag, tag);
    Graph<Object, Boolean> components = ConnectedComponents.run(graph, tag, tag);
    Map<Long, Long> componentOfPiece = new HashMap<>();
    for (Tuple2<Object, Object> vertex : Results.collect(components.vertices().toJavaRDD())) {
      componentOfPiece.put((Long) vertex._1(), (Long) vertex._2());
    }
    components.unpersist(false);
    graph.unpersist(false);
    return componentOfPiece;
  }

  private static Islands number(
      int[] component, int[] cellSizes, int cellSize, PartitionSizes sizes) {
    int[] size = new int[component.length];
    for (int cell = 0; cell < component.length; cell++) {
      size[component[cell]] += cellSizes[cell];
    }
    // A component of one cell has no border, and so no place for a landmark.
    int[] ranked = IntStream.range(0, size.length).filter(c -> size[c] > cellSizes[c]).toArray();
    IntArrays.stableSort(ranked, (a, b) -> Integer.compare(size[b], size[a]));
    int[] islandOf = new int[size.length];
    int count = 0;
    while (count < ranked.length && (count == 0 || size[ranked[count]] >= LEAST_CELLS * cellSize)) {
      islandOf[ranked[count]] = count + 1;
      count++;
    }
    int vast = (int) Arrays.stream(ranked).filter(c -> size[c] >= sizes.vastSize()).count();
    return new Islands(Arrays.stream(component).map(c -> islandOf[c]).toArray(), count, vast);
  }
}
