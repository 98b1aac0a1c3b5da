package cairn.pipeline.model;

import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Ranking;
import cairn.road.Arc;
import cairn.road.Edge;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * Some of an importer's roads.
 *
 * @param junctions the vertices that they use; other batches may name the same ones
 * @param roads whose arcs run between places in that list
 */
public record RoadBatch(List<Junction> junctions, List<Edge> roads) implements Serializable {
  /** Gives the vertices their indexes, and makes a network that does not depend on the batching. */
  public static Network assemble(
      JavaRDD<RoadBatch> loose, PartitionSizes sizes, Metadata metadata) {
    JavaRDD<RoadBatch> batches = Partitions.keep(loose);
    Ranking<Junction> ranking = Ranking.of(batches.map(RoadBatch::junctions));
    Blocks blocks = sizes.blocksOf(Network.checkSize(ranking.count()));
    JavaRDD<VertexBlock> vertices =
        Partitions.compute(ranking.inBlocks(blocks).map(RoadBatch::vertices));
    JavaRDD<List<Edge>> roads =
        Partitions.keep(
            Partitions.zip(
                batches,
                ranking.ranks(),
                (batch, index) ->
                    batch.roads.stream().map(road -> road.renumbered(v -> index[v])).toList()));
    Network network =
        Network.gather(blocks, vertices, roads.map(RoadBatch::arcs), roads, null, metadata);
    Partitions.release(batches);
    ranking.release();

    return network;
  }

  private static VertexBlock vertices(List<Junction> junctions) {
    return new VertexBlock(
        junctions.stream().mapToLong(Junction::id).toArray(),
        junctions.stream().mapToInt(Junction::latitude).toArray(),
        junctions.stream().mapToInt(Junction::longitude).toArray());
  }

  private static Arcs arcs(List<Edge> roads) {
    IntArrayList rows = new IntArrayList();
    for (Edge road : roads) {
      for (Arc arc : road.arcs()) {
        rows.add(arc.tail());
        rows.add(arc.head());
        rows.add(Math.toIntExact(arc.length()));
      }
    }
    return new Arcs(rows.toIntArray());
  }
}
