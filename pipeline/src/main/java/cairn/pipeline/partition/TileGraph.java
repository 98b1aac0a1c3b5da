package cairn.pipeline.partition;

import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * A tile's vertices, in order of index, and every arc that touches one.
 *
 * @param index each vertex's index in the network
 * @param vertices their ids and coordinates
 * @param arcs between places in this tile; an end in another tile is the complement of its index
 */
public record TileGraph(int[] index, VertexBlock vertices, Arcs arcs) implements Serializable {
  private static final int VERTEX_ROW = 5;

  /** Brings each tile's vertices and arcs together. An arc between two tiles goes to both. */
  static JavaRDD<TileGraph> gather(Network network, DistributedArray tiling, int tiles) {
    Blocks blocks = network.blocks();

    JavaRDD<int[]> tileOf = tiling.values();
    JavaRDD<Outbox> vertices =
        Rdds.map(
            Rdds.pair(network.vertices(), tileOf),
            (block, own) -> sendVertices(blocks.start(block), own._1(), own._2(), tiles));
    JavaRDD<Outbox> arcs =
        Rdds.zip(
            Rdds.pair(network.arcs(), tileOf),
            tiling.lookUp(network.arcs().map(own -> own.foreignHeads(blocks))),
            (own, tileOfHead) -> sendArcs(blocks, own._1(), own._2(), tileOfHead, tiles));
    return Rdds.zip(Exchange.rows(vertices, tiles), Exchange.rows(arcs, tiles), TileGraph::of);
  }

  /** Returns the place of a vertex index, or a negative number if it lies in another tile. */
  public int placeOf(int vertex) {
    return Arrays.binarySearch(index, vertex);
  }

  public int size() {
    return index.length;
  }

  /** Returns the indexes of the arcs' ends that lie in other tiles. */
  public int[] foreignEnds() {
    return IntStream.range(0, arcs.count())
        .map(arc -> Math.min(arcs.tail(arc), arcs.head(arc)))
        .filter(end -> end < 0)
        .map(end -> ~end)
        .toArray();
  }

  private static Outbox sendVertices(int start, VertexBlock block, int[] tileOf, int tiles) {
    Outbox outbox = new Outbox(tiles);
    for (int v = 0; v < tileOf.length; v++) {
      outbox.add(tileOf[v], start + v, block.latitude()[v], block.longitude()[v]);
      Outbox.addLong(outbox.to(tileOf[v]), block.ids()[v]);
    }
    return outbox;
  }

  private static Outbox sendArcs(
      Blocks blocks, Arcs arcs, int[] tileOf, Int2IntOpenHashMap tileOfForeign, int tiles) {
    Outbox outbox = new Outbox(tiles);
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = tileOf[blocks.place(arcs.tail(arc))];
      int to =
          arcs.leavesBlock(arc, blocks)
              ? tileOfForeign.get(arcs.head(arc))
              : tileOf[blocks.place(arcs.head(arc))];
      outbox.add(from, arcs.tail(arc), arcs.head(arc), arcs.length(arc));
      if (to != from) {
        outbox.add(to, arcs.tail(arc), arcs.head(arc), arcs.length(arc));
      }
    }
    return outbox;
  }

  private static TileGraph of(int[] vertexRows, int[] arcRows) {
    int size = vertexRows.length / VERTEX_ROW;
    int[] index = new int[size];
    VertexBlock vertices = new VertexBlock(new long[size], new int[size], new int[size]);
    Int2IntOpenHashMap placeOf = new Int2IntOpenHashMap(size);
    for (int v = 0; v < size; v++) {
      int at = VERTEX_ROW * v;
      index[v] = vertexRows[at];
      vertices.latitude()[v] = vertexRows[at + 1];
      vertices.longitude()[v] = vertexRows[at + 2];
      vertices.ids()[v] = Outbox.longAt(vertexRows, at + 3);
      placeOf.put(index[v], v);
    }
    int last = 0;
    for (int at = 0; at < arcRows.length; at += 3) {
      for (int end = at; end < at + 2; end++) {
        // Neighbours often have close indexes, and then their places are as far apart.
        int guess = last + arcRows[end] - index[last];
        arcRows[end] =
            guess >= 0 && guess < size && index[guess] == arcRows[end]
                ? guess
                : placeOf.getOrDefault(arcRows[end], ~arcRows[end]);
        last = arcRows[end] >= 0 ? arcRows[end] : last;
      }
    }
    return new TileGraph(index, vertices, new Arcs(arcRows));
  }
}
