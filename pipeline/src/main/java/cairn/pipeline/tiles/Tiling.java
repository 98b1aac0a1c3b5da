package cairn.pipeline.tiles;

import cairn.graph.ArcList;
import cairn.pipeline.blocks.Blocks;
import cairn.pipeline.blocks.Exchange;
import cairn.pipeline.blocks.Outbox;
import cairn.pipeline.blocks.Partitions;
import cairn.pipeline.blocks.Results;
import cairn.pipeline.blocks.Table;
import cairn.pipeline.cluster.ClusterGraph;
import cairn.pipeline.cluster.Grouping;
import cairn.pipeline.cluster.Merging;
import cairn.pipeline.network.Arcs;
import cairn.pipeline.network.Network;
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
 * <p>Neighbours merge in rounds, each of which leaves well under half as many clusters, until the
 * graph of clusters is no bigger than a tile. Tiles are then grown on that. This needs neither
 * coordinates nor any order in the input's ids.
 *
 * @param tileOf the tile of each vertex index
 * @param count how many tiles there are
 */
public record Tiling(Table tileOf, int count) implements Serializable {
  public static Tiling of(Network network) {
    Blocks blocks = network.blocks();
    if (blocks.count() == 1) {
      return new Tiling(
          new Table(blocks, network.vertices().map(all -> new int[all.ids().length])), 1);
    }
    Deque<Table> renamings = new ArrayDeque<>();
    JavaRDD<Layer> layer =
        Partitions.map(network.arcs(), (block, arcs) -> Layer.ofVertices(blocks, block, arcs));
    long clusters = blocks.total();
    while (clusters > blocks.size()) {
      int round = renamings.size();
      Table names = new Table(blocks, Partitions.keep(layer.map(part -> part.chooseNames(round))));
      JavaRDD<Layer> next = Partitions.keep(contract(layer, names, round == 0));
      clusters = next.map(Layer::clusterCount).reduce(Long::sum);
      Partitions.release(layer);
      layer = next;
      renamings.push(names);
    }
    Tiling coarse =
        grow(Partitions.context(layer), blocks, Results.collect(layer.map(Layer::rows)));
    Table tileOf = coarse.tileOf;
    for (Table names : renamings) {
      tileOf = names.then(tileOf);
    }
    tileOf = tileOf.computed();
    Partitions.release(layer);
    renamings.forEach(names -> Partitions.release(names.values()));
    return new Tiling(tileOf, coarse.count);
  }

  private static JavaRDD<Layer> contract(JavaRDD<Layer> layer, Table names, boolean mirror) {
    Blocks blocks = names.blocks();
    JavaRDD<Outbox> renamed =
        Partitions.zip(
            Partitions.pair(layer, names.values()),
            names.lookUp(layer.map(part -> part.ties().heads())),
            (own, ofHead) -> own._1().contract(blocks, own._2(), ofHead, mirror));
    return Partitions.map(
        Exchange.rows(renamed, blocks.count()), (block, rows) -> Layer.ofRows(blocks, block, rows));
  }

  /** Grows tiles from the last layer's clusters, and returns the tile of each cluster's name. */
  private static Tiling grow(JavaSparkContext spark, Blocks blocks, List<Arcs> layer) {
    IntArrayList names = new IntArrayList();
    ClusterGraph graph = clusterGraph(layer, names);
    Grouping grown = Merging.grow(graph, blocks.size());
    ClusterGraph pieces = graph.contract(grown);
    Grouping ordered = grown.then(Grouping.ranking(pieces.localOrder(blocks.size())));
    Grouping tiles = ordered.then(graph.contract(ordered).pool(blocks.size(), piece -> true));
    JavaRDD<Outbox> entries =
        Partitions.of(spark, List.of(new Tuple2<>(names.toIntArray(), tiles.groupOf())))
            .map(all -> Outbox.ofEntries(blocks, all._1(), all._2()));
    return new Tiling(Table.of(blocks, entries), tiles.count());
  }

  private static ClusterGraph clusterGraph(List<Arcs> layer, IntArrayList names) {
    IntArrayList sizes = new IntArrayList();
    Int2IntOpenHashMap nodeOfName = new Int2IntOpenHashMap();
    for (Arcs rows : layer) {
      for (int i = 0; i < rows.count(); i++) {
        if (rows.tail(i) == rows.head(i)) {
          nodeOfName.put(rows.tail(i), names.size());
          names.add(rows.tail(i));
          sizes.add(rows.length(i));
        }
      }
    }
    ArcList ties = new ArcList(0);
    for (Arcs rows : layer) {
      for (int i = 0; i < rows.count(); i++) {
        if (rows.tail(i) != rows.head(i)) {
          ties.add(nodeOfName.get(rows.tail(i)), nodeOfName.get(rows.head(i)), rows.length(i));
        }
      }
    }
    return new ClusterGraph(sizes.toIntArray(), ties.byTail(sizes.size()));
  }
}
