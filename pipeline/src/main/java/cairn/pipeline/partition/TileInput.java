package cairn.pipeline.partition;

import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * All of the network that one task needs.
 *
 * @param graph its vertices and arcs
 * @param roads its edges, if the network has any
 */
public record TileInput(TileGraph graph, @Nullable TileRoads roads) implements Serializable {
  public static JavaRDD<TileInput> gather(Network network, DistributedArray tileOf, int tiles) {
    JavaRDD<TileGraph> graphs = TileGraph.gather(network, tileOf, tiles);
    return network.roads() == null
        ? graphs.map(graph -> new TileInput(graph, null))
        : Rdds.zip(graphs, TileRoads.gather(network.roads(), tileOf, tiles), TileInput::new);
  }

  /** Makes a tile of some junctions, in their order, and of all links that touch them. */
  static TileInput of(List<Junction> junctions, List<Link> links) {
    Object2IntOpenHashMap<Junction> placeOf = new Object2IntOpenHashMap<>();
    junctions.forEach(junction -> placeOf.put(junction, placeOf.size()));
    int outside = junctions.size();
    EdgeBatch.Builder builder = new EdgeBatch.Builder();
    links.forEach(
        link ->
            builder.add(
                link.edge(),
                placeOf.getOrDefault(link.start(), outside),
                placeOf.getOrDefault(link.end(), outside)));
    EdgeBatch edges = builder.build();
    return new TileInput(
        new TileGraph(
            IntStream.range(0, outside).toArray(),
            VertexBlock.of(junctions),
            edges.renumbered(place -> place == outside ? ~outside : place).arcs()),
        new TileRoads(edges, new int[edges.size()]));
  }
}
