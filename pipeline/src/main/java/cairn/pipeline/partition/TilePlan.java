package cairn.pipeline.partition;

import cairn.map.geo.Globe;
import cairn.map.graph.ArcList;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.graph.Merging;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.graph.Subgraph;
import cairn.pipeline.graph.UnionFind;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.PartitionSizes;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * How to cut one tile into cells and parts.
 *
 * @param cellSize the most vertices in a cell
 * @param levelBits as in {@link PartitionSizes}
 * @param located whether vertices have coordinates
 * @param turns whether a junction stands for a vertex of each arc into it, and of each cut arc out
 *     of it
 */
public record TilePlan(int cellSize, int levelBits, boolean located, boolean turns)
    implements Serializable {
  /**
   * Each tile has some empty cells, so that one which a night splits stays near its neighbours in
   * the file.
   */
  private static final int CELLS_PER_SPARE = 32;

  private static final int FEWEST_SPARES = 2;

  /** Returns the plan for a network with so many vertices to search. */
  public static TilePlan of(PartitionSizes sizes, long vertices, Metadata metadata) {
    return new TilePlan(
        sizes.cellSizeFor(vertices),
        sizes.levelBits(),
        metadata.located(),
        metadata.weighting().hasTurns());
  }

  /** Cuts a tile, and adds its spare cells. */
  public NestedPartition plan(TileInput tile) {
    NestedPartition cut = cut(tile);
    int used = cut.parentOfLeaf().length;
    int[] parents =
        Arrays.copyOf(cut.parentOfLeaf(), used + FEWEST_SPARES + used / CELLS_PER_SPARE);
    Arrays.fill(parents, used, parents.length, cut.parentOfPart().length - 1);
    return new NestedPartition(cut.leafOf(), parents, cut.parentOfPart());
  }

  NestedPartition cut(TileInput tile) {
    Subgraph graph = graph(tile.graph(), tile.roads());
    Grouping thick = Merging.ofThinVertices(graph, cellSize / (turns ? 8 : 16));
    NestedPartition cut =
        NestedPartition.of(contracted(graph, thick), this::vertices, cellSize, levelBits);
    return new NestedPartition(
        thick.then(new Grouping(cut.leafOf(), cut.parentOfLeaf().length)).groupOf(),
        cut.parentOfLeaf(),
        cut.parentOfPart());
  }

  /**
   * Where turns count, a junction's load counts all its arcs, so those within the piece are counted
   * twice.
   */
  private long vertices(Subgraph piece) {
    return piece.totalLoad() - (turns ? piece.totalCapacity() : 0);
  }

  /** Merges groups, and keeps the count of {@link #vertices}. */
  private Subgraph contracted(Subgraph graph, Grouping groups) {
    Subgraph coarse = graph.contract(groups);
    int[] groupOf = groups.groupOf();
    for (int v = 0; turns && v < graph.size(); v++) {
      for (int arc = graph.first()[v]; arc < graph.first()[v + 1]; arc++) {
        if (graph.head()[arc] < v && groupOf[graph.head()[arc]] == groupOf[v]) {
          coarse.load()[groupOf[v]] -= graph.capacity()[arc];
        }
      }
    }
    return coarse;
  }

  private Subgraph graph(TileGraph tile, @Nullable TileRoads roads) {
    int[] load =
        turns && roads != null
            ? states(tile, roads)
            : IntStream.generate(() -> 1).limit(tile.size()).toArray();
    Arcs arcs = tile.arcs();
    ArcList edges = new ArcList(2 * arcs.count());
    UnionFind components = new UnionFind(tile.size());
    for (int arc = 0; arc < arcs.count(); arc++) {
      if (arcs.tail(arc) >= 0 && arcs.head(arc) >= 0) {
        edges.add(arcs.tail(arc), arcs.head(arc), 1);
        edges.add(arcs.head(arc), arcs.tail(arc), 1);
        components.union(arcs.tail(arc), arcs.head(arc));
      }
    }
    if (!located || tile.size() == 0) {
      return Subgraph.of(load, edges.byTail(load.length), new int[0], new int[0]);
    }
    int[] y = tile.vertices().latitude();
    int[] longitude = tile.vertices().longitude();
    double shrink = Globe.shrink(y[0]);
    int[] x =
        Arrays.stream(longitude)
            .map(east -> (int) (Globe.east(longitude[0], east) * shrink))
            .toArray();
    Strays.tie(
        components.grouping(),
        cellSize / (turns ? 8 : 2),
        x,
        y,
        (stray, host) -> {
          edges.add(stray, host, 1);
          edges.add(host, stray, 1);
          load[stray] += turns ? 1 : 0;
        });
    return Subgraph.of(load, edges.byTail(load.length), x, y);
  }

  private static int[] states(TileGraph tile, TileRoads roads) {
    int[] places = roads.places(tile);
    int[] load = new int[tile.size()];
    boolean[] entered = new boolean[tile.size()];
    for (int end = 0; end < places.length; end++) {
      if (places[end] >= 0) {
        load[places[end]] += roads.edges().states(end / 2, 0) + roads.edges().states(end / 2, 1);
        entered[places[end]] |= roads.edges().states(end / 2, 1 - end % 2) > 0;
      }
    }
    Arrays.setAll(load, v -> load[v] + (entered[v] ? 0 : 1));
    return load;
  }
}
