package cairn.pipeline.model;

import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Ranking;
import cairn.pipeline.spark.Rdds;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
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
    JavaRDD<VertexBlock> vertices = Rdds.compute(ranking.inBlocks(blocks).map(VertexBlock::of));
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

  /** Returns the edges as links that have no cells yet. */
  public List<Link> links() {
    return IntStream.range(0, edges.size())
        .mapToObj(
            edge ->
                Link.of(
                    edges,
                    edge,
                    junctions.get(edges.junction(edge, 0)),
                    Link.NO_CELL,
                    junctions.get(edges.junction(edge, 1)),
                    Link.NO_CELL))
        .toList();
  }
}
