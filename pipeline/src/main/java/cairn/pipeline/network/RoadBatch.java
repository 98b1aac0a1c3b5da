package cairn.pipeline.network;

import cairn.format.Passage;
import cairn.format.Road;
import cairn.pipeline.blocks.Blocks;
import cairn.pipeline.blocks.Partitions;
import cairn.pipeline.blocks.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * Some of an importer's roads.
 *
 * @param junctions the vertices that they use; other batches may name the same ones
 * @param roads whose passages run between places in that list
 */
public record RoadBatch(List<Junction> junctions, List<Road> roads) implements Serializable {
  /** Gives the vertices their indexes, and makes a network that does not depend on the batching. */
  public static Network assemble(JavaRDD<RoadBatch> loose, Grain grain, Legend legend) {
    JavaRDD<RoadBatch> batches = Partitions.keep(loose);
    Ranking<Junction> ranking = Ranking.of(batches.map(RoadBatch::junctions));
    Blocks blocks = grain.blocksOf(Network.checkSize(ranking.count()));
    JavaRDD<VertexBlock> vertices =
        Partitions.compute(ranking.inBlocks(blocks).map(RoadBatch::vertices));
    JavaRDD<List<Road>> roads =
        Partitions.keep(
            Partitions.zip(
                batches,
                ranking.ranks(),
                (batch, index) ->
                    batch.roads.stream().map(road -> road.renumbered(v -> index[v])).toList()));
    Network network =
        Network.gather(blocks, vertices, roads.map(RoadBatch::arcs), roads, null, legend);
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

  private static Arcs arcs(List<Road> roads) {
    IntArrayList rows = new IntArrayList();
    for (Road road : roads) {
      for (Passage passage : road.passages()) {
        rows.add(passage.tail());
        rows.add(passage.head());
        rows.add(Math.toIntExact(passage.length()));
      }
    }
    return new Arcs(rows.toIntArray());
  }
}
