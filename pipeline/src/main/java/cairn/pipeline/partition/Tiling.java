package cairn.pipeline.partition;

import cairn.map.graph.ArcList;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.graph.Subgraph;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.Network;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * Which tile each vertex lies in.
 *
 * <p>Neighbours merge in rounds, until the graph of clusters is no bigger than a tile. That is then
 * cut by flow, down to tiles. This needs neither coordinates nor any order in the input's ids.
 *
 * @param tileOf the tile of each vertex index
 * @param parentOfTile the part above each tile, numbered among those above the tiles; -1 for a lone
 *     tile
 * @param parentOfPart likewise, for each of those parts
 */
public record Tiling(DistributedArray tileOf, int[] parentOfTile, int[] parentOfPart)
    implements Serializable {
  /** The parts above the tiles have long borders, and so few children. */
  private static final int LEVEL_BITS = 2;

  public int count() {
    return parentOfTile.length;
  }

  public static Tiling of(Network network) {
    Blocks blocks = network.blocks();
    if (blocks.count() == 1) {
      return new Tiling(
          new DistributedArray(blocks, network.vertices().map(all -> new int[all.ids().length])),
          new int[] {-1},
          new int[0]);
    }
    Deque<DistributedArray> renamings = new ArrayDeque<>();
    JavaRDD<CoarseBlock> coarseGraph =
        Rdds.map(network.arcs(), (block, arcs) -> CoarseBlock.ofVertices(blocks, block, arcs));
    long clusters = blocks.total();
    int meanSize = 2 * blocks.count();
    while (clusters > blocks.size()) {
      int round = renamings.size();
      DistributedArray names =
          new DistributedArray(
              blocks, Rdds.keep(coarseGraph.map(part -> part.chooseNames(round, meanSize))));
      JavaRDD<CoarseBlock> next = Rdds.keep(contract(coarseGraph, names, round == 0));
      clusters = next.map(CoarseBlock::clusterCount).reduce(Long::sum);
      Rdds.release(coarseGraph);
      coarseGraph = next;
      renamings.push(names);
    }
    Tiling coarse =
        cutClusters(
            Rdds.context(coarseGraph), blocks, Results.collect(coarseGraph.map(CoarseBlock::rows)));
    DistributedArray tileOf = coarse.tileOf;
    for (DistributedArray names : renamings) {
      tileOf = names.then(tileOf);
    }
    tileOf = tileOf.computed();
    Rdds.release(coarseGraph);
    renamings.forEach(names -> Rdds.release(names.values()));
    return new Tiling(tileOf, coarse.parentOfTile, coarse.parentOfPart);
  }

  private static JavaRDD<CoarseBlock> contract(
      JavaRDD<CoarseBlock> coarseGraph, DistributedArray names, boolean mirror) {
    Blocks blocks = names.blocks();
    JavaRDD<Outbox> renamed =
        Rdds.zip(
            Rdds.pair(coarseGraph, names.values()),
            names.lookUp(coarseGraph.map(part -> part.edges().heads())),
            (own, ofHead) -> own._1().contract(blocks, own._2(), ofHead, mirror));
    return Rdds.map(
        Exchange.rows(renamed, blocks.count()),
        (block, rows) -> CoarseBlock.ofRows(blocks, block, rows));
  }

  /** Cuts the graph of the last round's clusters, and returns the tile of each cluster's name. */
  private static Tiling cutClusters(JavaSparkContext spark, Blocks blocks, List<Arcs> coarseGraph) {
    IntArrayList names = new IntArrayList();
    NestedPartition tiles =
        NestedPartition.of(
            clusterGraph(coarseGraph, names), Subgraph::totalLoad, blocks.size(), LEVEL_BITS);
    JavaRDD<Outbox> entries =
        Rdds.of(spark, List.of(new Tuple2<>(names.toIntArray(), tiles.leafOf())))
            .map(all -> Outbox.ofEntries(blocks, all._1(), all._2()));
    return new Tiling(
        DistributedArray.of(blocks, entries), tiles.parentOfLeaf(), tiles.parentOfPart());
  }

  private static Subgraph clusterGraph(List<Arcs> coarseGraph, IntArrayList names) {
    IntArrayList sizes = new IntArrayList();
    Int2IntOpenHashMap nodeOfName = new Int2IntOpenHashMap();
    for (Arcs rows : coarseGraph) {
      for (int i = 0; i < rows.count(); i++) {
        if (rows.tail(i) == rows.head(i)) {
          nodeOfName.put(rows.tail(i), names.size());
          names.add(rows.tail(i));
          sizes.add(rows.length(i));
        }
      }
    }
    ArcList edges = new ArcList(0);
    for (Arcs rows : coarseGraph) {
      for (int i = 0; i < rows.count(); i++) {
        if (rows.tail(i) != rows.head(i)) {
          edges.add(nodeOfName.get(rows.tail(i)), nodeOfName.get(rows.head(i)), rows.length(i));
        }
      }
    }
    return Subgraph.of(sizes.toIntArray(), edges.byTail(sizes.size()), new int[0], new int[0]);
  }
}
