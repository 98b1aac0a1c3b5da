package cairn.pipeline.partition;

import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Every edge that touches a tile.
 *
 * @param edges between vertex indexes
 * @param otherTile for each edge, the tile at its other end; this one, for most
 */
public record TileRoads(EdgeBatch edges, int[] otherTile) implements Serializable {
  /** Brings each tile's edges together. An edge between two tiles goes to both. */
  static JavaRDD<TileRoads> gather(JavaRDD<EdgeBatch> roads, DistributedArray tileOf, int tiles) {
    JavaPairRDD<Integer, TileRoads> sent =
        Rdds.zip(roads, tileOf.lookUp(roads.map(EdgeBatch::junctions)), TileRoads::byTile)
            .flatMapToPair(List::iterator);
    return Exchange.deliver(sent, tiles)
        .map(
            parts ->
                new TileRoads(
                    EdgeBatch.joined(parts.stream().map(TileRoads::edges).toList()),
                    parts.stream().flatMapToInt(part -> Arrays.stream(part.otherTile)).toArray()));
  }

  /** Returns, for both ends of each edge, its place in the tile, or a negative number. */
  public int[] places(TileGraph graph) {
    Int2IntOpenHashMap placeOf =
        new Int2IntOpenHashMap(graph.index(), IntStream.range(0, graph.size()).toArray());
    return Arrays.stream(edges.junctions()).map(index -> placeOf.getOrDefault(index, -1)).toArray();
  }

  private static List<Tuple2<Integer, TileRoads>> byTile(
      EdgeBatch batch, Int2IntOpenHashMap tileOf) {
    Int2ObjectOpenHashMap<Tuple2<EdgeBatch.Builder, IntArrayList>> tiles =
        new Int2ObjectOpenHashMap<>();
    for (int edge = 0; edge < batch.size(); edge++) {
      int[] at = {tileOf.get(batch.junction(edge, 0)), tileOf.get(batch.junction(edge, 1))};
      for (int end = 0; end < (at[0] == at[1] ? 1 : 2); end++) {
        Tuple2<EdgeBatch.Builder, IntArrayList> own =
            tiles.computeIfAbsent(
                at[end], absent -> new Tuple2<>(new EdgeBatch.Builder(), new IntArrayList()));
        own._1().add(batch, edge);
        own._2().add(at[1 - end]);
      }
    }
    return tiles.int2ObjectEntrySet().stream()
        .map(
            tile ->
                new Tuple2<>(
                    tile.getIntKey(),
                    new TileRoads(tile.getValue()._1().build(), tile.getValue()._2().toIntArray())))
        .toList();
  }
}
