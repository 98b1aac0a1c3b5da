package cairn.pipeline.model;

import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Ranking;
import cairn.pipeline.spark.Rdds;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * Some of an importer's roads.
 *
 * @param junctions the vertices that they use; other batches may name the same ones
 * @param edges whose ends are places in that list
 */
public record RoadBatch(List<Junction> junctions, EdgeBatch edges) implements Serializable {
  /** Gives the vertices their indexes, and makes a network that does not depend on the batching. */
  public static Network assemble(
      JavaRDD<RoadBatch> loose, PartitionSizes sizes, Metadata metadata) {
    JavaRDD<RoadBatch> batches = Rdds.keep(loose);
    Ranking<Junction> ranking =
        Ranking.of(batches.map(RoadBatch::junctions), Junction.PACKING::pack);
    Blocks blocks = sizes.blocksOf(Network.checkSize(ranking.count()));
    JavaRDD<VertexBlock> vertices = Rdds.compute(ranking.inBlocks(blocks).map(RoadBatch::vertices));
    JavaRDD<EdgeBatch> roads =
        Rdds.keep(
            Rdds.zip(
                batches, ranking.ranks(), (batch, index) -> batch.edges.renumbered(v -> index[v])));
    Network network =
        Network.gather(blocks, vertices, roads.map(EdgeBatch::arcs), roads, null, metadata);
    Rdds.release(batches);
    ranking.release();

    return network;
  }

  private static VertexBlock vertices(List<Junction> junctions) {
    return new VertexBlock(
        junctions.stream().mapToLong(Junction::id).toArray(),
        junctions.stream().mapToInt(Junction::latitude).toArray(),
        junctions.stream().mapToInt(Junction::longitude).toArray());
  }
}
