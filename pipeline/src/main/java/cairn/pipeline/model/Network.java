package cairn.pipeline.model;

import cairn.io.BadInputException;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Rdds;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * A directed graph, spread over partitions. A vertex's <em>index</em> is its rank by input id.
 *
 * @param blocks how the indexes are cut into partitions
 * @param vertices the vertices of each block
 * @param arcs the arcs whose tails lie in each block
 * @param arcCount how many arcs there are in all
 * @param roads the edges that the arcs run along, between vertex indexes, if the input has any
 * @param idTexts for each block, its ids where those are texts; a vertex's index is then its id
 * @param metadata what the numbers mean
 */
public record Network(
    Blocks blocks,
    JavaRDD<VertexBlock> vertices,
    JavaRDD<Arcs> arcs,
    long arcCount,
    @Nullable JavaRDD<EdgeBatch> roads,
    @Nullable JavaRDD<List<String>> idTexts,
    Metadata metadata)
    implements Serializable {
  /** Leaves room for cells that are half empty. */
  public static final int MAX_VERTICES = 1 << 30;

  /** Refuses more vertices than a map can hold. */
  public static int checkSize(int vertexCount) {
    if (vertexCount > MAX_VERTICES) {
      throw new BadInputException(
          "the network has over " + MAX_VERTICES + " vertices; build it as several maps");
    }
    return vertexCount;
  }

  /**
   * Sends arcs to their blocks, in an order that does not depend on how they came, and counts them.
   */
  public static Network gather(
      Blocks blocks,
      JavaRDD<VertexBlock> vertices,
      JavaRDD<Arcs> loose,
      @Nullable JavaRDD<EdgeBatch> roads,
      @Nullable JavaRDD<List<String>> idTexts,
      Metadata metadata) {
    JavaRDD<Arcs> arcs =
        Rdds.keep(
            Exchange.rows(loose.map(own -> own.byTail(blocks)), blocks.count())
                .map(rows -> new Arcs(rows).sorted()));
    return new Network(
        blocks,
        vertices,
        arcs,
        arcs.map(own -> (long) own.count()).reduce(Long::sum),
        roads,
        idTexts,
        metadata);
  }

  /**
   * Returns about how many vertices the searched graph has: where turns count, one for each arc.
   */
  public long searchedVertices() {
    return metadata.weighting().hasTurns() ? arcCount : vertexCount();
  }

  public int vertexCount() {
    return blocks.total();
  }

  public NetworkSummary summary() {
    return new NetworkSummary(vertexCount(), arcCount, metadata);
  }
}
