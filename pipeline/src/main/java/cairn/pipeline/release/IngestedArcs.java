package cairn.pipeline.release;

import cairn.graph.Distance;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * The arcs that were ingested out of some of the map's vertices.
 *
 * @param byVertex what the input says of each
 */
record IngestedArcs(Map<Integer, Exits> byVertex) {
  /**
   * One vertex as the input has it.
   *
   * @param id its id
   * @param heads where its arcs lead
   * @param lengths their lengths
   */
  record Exits(long id, IntArrayList heads, IntArrayList lengths) implements Serializable {}

  static IngestedArcs gather(Network network, DistributedArray vertexOf, IntOpenHashSet wanted) {
    Blocks blocks = network.blocks();
    JavaRDD<Map<Integer, Exits>> found =
        Partitions.keep(
            Partitions.zip(
                Partitions.pair(network.vertices(), network.arcs()),
                vertexOf.values(),
                (own, vertices) -> exits(blocks, own._1(), own._2(), vertices, wanted)));
    JavaRDD<int[]> heads =
        found.map(
            own ->
                own.values().stream().flatMapToInt(exits -> exits.heads().intStream()).toArray());
    Int2IntOpenHashMap vertexOfHead = new Int2IntOpenHashMap();
    Results.collect(vertexOf.lookUp(heads)).forEach(vertexOfHead::putAll);
    Map<Integer, Exits> all = new HashMap<>();
    Results.collect(found).forEach(all::putAll);
    Partitions.release(found);
    all.replaceAll(
        (vertex, exits) ->
            new Exits(
                exits.id(),
                IntArrayList.toList(exits.heads().intStream().map(vertexOfHead::get)),
                exits.lengths()));
    return new IngestedArcs(all);
  }

  Exits of(int vertex) {
    return byVertex.getOrDefault(
        vertex, new Exits(Long.MIN_VALUE, new IntArrayList(), new IntArrayList()));
  }

  /** Returns the cost of a path by the ingested arcs; past the limit if one does not exist. */
  long cost(int[] path) {
    long cost = 0;
    for (int i = 1; i < path.length && cost < Distance.LIMIT; i++) {
      Exits exits = of(path[i - 1]);
      int head = path[i];
      cost +=
          IntStream.range(0, exits.heads().size())
              .filter(arc -> exits.heads().getInt(arc) == head)
              .mapToLong(exits.lengths()::getInt)
              .min()
              .orElse(Distance.LIMIT);
    }
    return cost;
  }

  private static Map<Integer, Exits> exits(
      Blocks blocks, VertexBlock block, Arcs arcs, int[] vertexOf, IntOpenHashSet wanted) {
    Map<Integer, Exits> found = new HashMap<>();
    for (int place = 0; place < vertexOf.length; place++) {
      if (wanted.contains(vertexOf[place])) {
        found.put(
            vertexOf[place], new Exits(block.ids()[place], new IntArrayList(), new IntArrayList()));
      }
    }
    for (int arc = 0; arc < arcs.count(); arc++) {
      Exits exits = found.get(vertexOf[blocks.place(arcs.tail(arc))]);
      if (exits != null) {
        exits.heads().add(arcs.head(arc));
        exits.lengths().add(arcs.length(arc));
      }
    }
    return found;
  }
}
