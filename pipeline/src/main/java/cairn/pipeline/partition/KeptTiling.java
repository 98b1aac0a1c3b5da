package cairn.pipeline.partition;

import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.Network;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** The previous map's tiles, so that every cell keeps its number. */
public final class KeptTiling {
  private static final int SPREADING_ROUNDS = 2;

  private KeptTiling() {}

  /** A new vertex joins a neighbour's tile; those far from any old vertex go to the last. */
  public static Tiling of(Network network, Previous previous) {
    Blocks blocks = network.blocks();
    int[] firstCell = previous.partition().firstCell();
    int tiles = previous.partition().tileCount();
    JavaRDD<int[]> tileOf =
        previous
            .cellOf()
            .values()
            .map(
                cells ->
                    Arrays.stream(cells)
                        .map(cell -> cell < 0 ? -1 : Partition.runOf(firstCell, cell))
                        .toArray());
    for (int round = 0; round < SPREADING_ROUNDS && previous.added() > 0 && tiles > 1; round++) {
      JavaRDD<Arcs> loose =
          Rdds.zip(network.arcs(), tileOf, (arcs, own) -> fromUnplaced(blocks, arcs, own));
      tileOf =
          Rdds.zip(
              Rdds.pair(loose, tileOf),
              new DistributedArray(blocks, tileOf).lookUp(loose.map(Arcs::heads)),
              (own, tileOfHead) -> adopt(blocks, own._1(), own._2(), tileOfHead));
    }
    JavaRDD<int[]> all =
        tileOf.map(own -> Arrays.stream(own).map(tile -> tile < 0 ? tiles - 1 : tile).toArray());
    return previous.partition().above(new DistributedArray(blocks, Rdds.keep(all)));
  }

  private static Arcs fromUnplaced(Blocks blocks, Arcs arcs, int[] tileOf) {
    return new Arcs(
        IntStream.range(0, arcs.count())
            .filter(arc -> tileOf[blocks.place(arcs.tail(arc))] < 0)
            .flatMap(arc -> IntStream.of(arcs.tail(arc), arcs.head(arc), 0))
            .toArray());
  }

  private static int[] adopt(
      Blocks blocks, Arcs loose, int[] before, Int2IntOpenHashMap tileOfHead) {
    int[] tileOf = before.clone();
    for (int arc = 0; arc < loose.count(); arc++) {
      int place = blocks.place(loose.tail(arc));
      tileOf[place] = Math.max(tileOf[place], tileOfHead.get(loose.head(arc)));
    }
    return tileOf;
  }
}
