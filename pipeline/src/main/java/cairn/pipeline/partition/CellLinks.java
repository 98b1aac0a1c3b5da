package cairn.pipeline.partition;

import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Network;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;

/** Lists a whole network as the {@link Link}s of each cell, which is how a night keeps it. */
public final class CellLinks {
  /** An index, a cell, a latitude, a longitude, and an id in two halves. */
  private static final int ROW = 6;

  private final TileInput tile;
  private final int[] cellOf;
  private final int[] foreign;
  private final Int2IntOpenHashMap rowOf = new Int2IntOpenHashMap();
  private final Map<Integer, List<Link>> links = new TreeMap<>();
  private final BitSet linked = new BitSet();

  private CellLinks(TileInput tile, int[] cellOf, int[] foreign) {
    this.tile = tile;
    this.cellOf = cellOf;
    this.foreign = foreign;
    for (int at = 0; at < foreign.length; at += ROW) {
      rowOf.put(foreign[at], at);
    }
  }

  /** Returns, for each tile, the encoded links of those of its cells that have any. */
  public static JavaRDD<Map<Integer, byte[]>> of(
      Network network, JavaRDD<TileInput> tiles, DistributedArray tileOf, DistributedArray cellOf) {
    return Rdds.zip(
        Rdds.pair(tiles, cellOf.sendTo(tileOf, tiles.getNumPartitions())),
        foreignEnds(network, tiles, cellOf),
        (own, foreign) -> new CellLinks(own._1(), own._2(), foreign).encoded());
  }

  private static JavaRDD<int[]> foreignEnds(
      Network network, JavaRDD<TileInput> tiles, DistributedArray cellOf) {
    Blocks blocks = network.blocks();
    int count = tiles.getNumPartitions();
    JavaRDD<Outbox> questions =
        Rdds.map(
            tiles,
            (asker, tile) -> DistributedArray.ask(blocks, asker, tile.graph().foreignEnds()));
    JavaRDD<Outbox> answers =
        Rdds.zip(
            Exchange.rows(questions, blocks.count()),
            Rdds.pair(network.vertices(), cellOf.values()),
            (asked, block) -> {
              Outbox outbox = new Outbox(count);
              for (int at = 0; at < asked.length; at += 2) {
                int place = blocks.place(asked[at + 1]);
                outbox.add(asked[at], asked[at + 1], block._2()[place]);
                outbox.add(asked[at], block._1().latitude()[place], block._1().longitude()[place]);
                Outbox.addLong(outbox.to(asked[at]), block._1().ids()[place]);
              }
              return outbox;
            });
    return Exchange.rows(answers, count);
  }

  private Map<Integer, byte[]> encoded() {
    TileGraph graph = tile.graph();
    TileRoads roads = tile.roads();
    if (roads == null) {
      Arcs arcs = graph.arcs();
      for (int arc = 0; arc < arcs.count(); arc++) {
        int tail = arcs.tail(arc);
        int head = arcs.head(arc);
        add(
            Link.ofArc(junction(tail), cell(tail), junction(head), cell(head), arcs.length(arc)),
            tail,
            head);
      }
    } else {
      int[] ends = roads.places(graph);
      Arrays.setAll(ends, i -> ends[i] >= 0 ? ends[i] : ~roads.edges().junction(i / 2, i % 2));
      for (int edge = 0; edge < roads.edges().size(); edge++) {
        int start = ends[2 * edge];
        int end = ends[2 * edge + 1];
        add(
            Link.of(roads.edges(), edge, junction(start), cell(start), junction(end), cell(end)),
            start,
            end);
      }
    }
    for (int v = linked.nextClearBit(0); v < graph.size(); v = linked.nextClearBit(v)) {
      add(Link.ofLone(junction(v), cell(v)), v, v);
    }
    Map<Integer, byte[]> encoded = new TreeMap<>();
    links.forEach(
        (cell, own) -> {
          own.sort(Link.ORDER);
          encoded.put(cell, Link.encode(own));
        });
    return encoded;
  }

  /** Takes each end as a place in the tile, or as the complement of its index. */
  private void add(Link link, int start, int end) {
    if (start >= 0) {
      linked.set(start);
      links.computeIfAbsent(link.startCell(), absent -> new ArrayList<>()).add(link);
    }
    if (end >= 0) {
      linked.set(end);
    }
    if (end >= 0 && link.isCut()) {
      links.computeIfAbsent(link.endCell(), absent -> new ArrayList<>()).add(link);
    }
  }

  private Junction junction(int end) {
    if (end >= 0) {
      return tile.graph().vertices().junction(end);
    }
    int at = rowOf.get(~end);
    return new Junction(Outbox.longAt(foreign, at + 4), 0, foreign[at + 2], foreign[at + 3]);
  }

  private int cell(int end) {
    return end >= 0 ? cellOf[end] : foreign[rowOf.get(~end) + 1];
  }
}
