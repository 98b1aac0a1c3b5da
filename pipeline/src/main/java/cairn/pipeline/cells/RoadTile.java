package cairn.pipeline.cells;

import cairn.format.v2.CellNumbering;
import cairn.format.v2.JunctionGraph;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.Vertex;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.EdgeCodec;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.partition.TileGraph;
import cairn.pipeline.partition.TileRoads;
import cairn.pipeline.spark.Outbox;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The cells of a tile with roads, before the other side of each cut edge is known.
 *
 * @param graph the tile
 * @param roads its edges
 * @param drafts its cells
 * @param turns whether turns count
 */
record RoadTile(TileGraph graph, TileRoads roads, List<CellDraft> drafts, boolean turns)
    implements DraftTile, Serializable {
  /** An edge's identity in two halves, and a vertex for each direction. */
  private static final int CUT_ROW = 4;

  static RoadTile of(TileGraph graph, TileRoads roads, NestedPartition plan, boolean turns) {
    int[] places = roads.places(graph);
    ArcList byCell = new ArcList(places.length);
    for (int edge = 0; edge < places.length / 2; edge++) {
      int start = places[2 * edge] < 0 ? -1 : plan.leafOf()[places[2 * edge]];
      int end = places[2 * edge + 1] < 0 ? -1 : plan.leafOf()[places[2 * edge + 1]];
      if (start >= 0) {
        byCell.add(start, edge, 0);
      }
      if (end >= 0 && end != start) {
        byCell.add(end, edge, 0);
      }
    }
    int[][] members = new Grouping(plan.leafOf(), plan.parentOfLeaf().length).members();
    Adjacency edges = byCell.byTail(members.length);
    EdgeBatch batch = roads.edges();
    long[] ways = IntStream.range(0, batch.size()).mapToLong(batch::wayId).toArray();
    IntComparator order =
        (a, b) ->
            ways[a] != ways[b]
                ? Long.compare(ways[a], ways[b])
                : batch.indexInWay(a) != batch.indexInWay(b)
                    ? batch.indexInWay(a) - batch.indexInWay(b)
                    : batch.junction(a, 0) != batch.junction(b, 0)
                        ? batch.junction(a, 0) - batch.junction(b, 0)
                        : batch.junction(a, 1) - batch.junction(b, 1);
    List<CellDraft> drafts = new ArrayList<>();
    for (int cell = 0; cell < members.length; cell++) {
      int[] own =
          Arrays.copyOfRange(edges.head(), edges.firstOut()[cell], edges.firstOut()[cell + 1]);
      IntArrays.quickSort(own, order);
      drafts.add(CellDraft.of(members[cell], own, places, batch));
      drafts.get(cell).checkRoom(graph.vertices(), turns);
    }
    return new RoadTile(graph, roads, drafts, turns);
  }

  /** Returns a vertex for the junction at each place in the tile. */
  @Override
  public int[] numbering(int firstCell) {
    int[] vertexAt = new int[graph.size()];
    for (int cell = 0; cell < drafts.size(); cell++) {
      int[] junctions = drafts.get(cell).junctions();
      int[] local = CellNumbering.of(drafts.get(cell).topology(), turns).ofJunction();
      for (int j = 0; j < junctions.length; j++) {
        vertexAt[junctions[j]] = Vertex.of(firstCell + cell, local[j]);
      }
    }
    return vertexAt;
  }

  /**
   * Tells the tile at the other end of each cut edge, which may be this one, its vertices on this
   * side.
   */
  Outbox cutVertices(int firstCell, int tiles) {
    Outbox outbox = new Outbox(tiles);
    for (int cell = 0; cell < drafts.size(); cell++) {
      CellDraft draft = drafts.get(cell);
      JunctionGraph topology = draft.topology();
      CellNumbering numbering = CellNumbering.of(topology, turns);
      for (int d = 0; d < draft.tail().length; d += 2) {
        if (topology.isCut(d)) {
          int tile = roads.otherTile()[draft.edges()[d / 2]];
          Outbox.addLong(outbox.to(tile), sideOf(draft.edges()[d / 2], topology.owns(d / 2)));
          outbox.add(
              tile,
              Vertex.of(firstCell + cell, numbering.atCut(topology, d, turns)),
              Vertex.of(firstCell + cell, numbering.atCut(topology, d + 1, turns)));
        }
      }
    }
    return outbox;
  }

  /**
   * Builds the cells, given the rows of {@link #cutVertices} and the edges that lie within zones.
   */
  Tile build(int firstCell, int[] parents, int[] cutRows, BitSet enclosed, Metadata metadata) {
    Long2IntOpenHashMap rowOf = new Long2IntOpenHashMap(cutRows.length / CUT_ROW);
    for (int at = 0; at < cutRows.length; at += CUT_ROW) {
      rowOf.put(Outbox.longAt(cutRows, at), at);
    }
    EdgeCodec codec = new EdgeCodec();
    List<Cell> built = new ArrayList<>();
    for (CellDraft draft : drafts) {
      JunctionGraph topology = draft.topology();
      List<RoadEdge> edges =
          Arrays.stream(draft.edges())
              .mapToObj(
                  edge -> {
                    RoadEdge own = roads.edges().decode(edge, codec);
                    return enclosed.get(edge) ? own.inZone() : own;
                  })
              .toList();
      IntUnaryOperator foreign =
          d -> cutRows[rowOf.get(sideOf(draft.edges()[d / 2], !topology.owns(d / 2))) + 2 + d % 2];
      JunctionGraph whole =
          draft.complete(edges, foreign, metadata.turns(), JunctionGraph.Turns.NONE);
      int number = firstCell + built.size();

      built.add(
          RoadPages.cell(
              number,
              parents[number],
              whole,
              edges,
              graph.vertices().select(draft.junctions()),
              metadata.weighting()));
    }
    return new Tile(built);
  }

  private long sideOf(int edge, boolean start) {
    return 2 * roads.edges().identity(edge) + (start ? 0 : 1);
  }
}
