package cairn.pipeline.cells;

import cairn.format.v2.JunctionGraph;
import cairn.io.BadInputException;
import cairn.map.graph.Vertex;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.model.TurnCosts;
import cairn.pipeline.model.VertexBlock;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A cell's junctions and edges, in their order, before the other side of each cut edge is known.
 *
 * @param junctions each as a place in the tile
 * @param edges each as a place among the tile's
 * @param tail as in {@link JunctionGraph}
 * @param states likewise
 */
record CellDraft(int[] junctions, int[] edges, int[] tail, int[] states) implements Serializable {
  /**
   * Takes the cell's junctions, rising, and for both ends of each of the tile's edges, its place.
   */
  static CellDraft of(int[] members, int[] edges, int[] places, EdgeBatch batch) {
    int[] numberOf = new int[members.length];
    Arrays.fill(numberOf, -1);
    IntArrayList junctions = new IntArrayList(members.length);
    IntUnaryOperator number =
        member -> {
          if (numberOf[member] < 0) {
            numberOf[member] = junctions.size();
            junctions.add(members[member]);
          }
          return numberOf[member];
        };
    int[] tail = new int[2 * edges.length];
    int[] states = new int[tail.length];
    for (int d = 0; d < tail.length; d++) {
      int member = Arrays.binarySearch(members, places[2 * edges[d / 2] + d % 2]);
      tail[d] = member < 0 ? JunctionGraph.FOREIGN : number.applyAsInt(member);
      states[d] = batch.states(edges[d / 2], d % 2);
    }
    IntStream.range(0, members.length)
        .filter(member -> numberOf[member] < 0)
        .forEach(member -> junctions.add(members[member]));
    return new CellDraft(junctions.toIntArray(), edges, tail, states);
  }

  void checkRoom(VertexBlock ofTile, boolean turns) {
    if (turns && Arrays.stream(states).sum() > Vertex.MAX_CELL_SIZE) {
      throw new BadInputException(
          "too many turn restrictions over several ways pass the node "
              + ofTile.ids()[junctions[0]]
              + "; the limit is about 100");
    }
  }

  JunctionGraph topology() {
    int[] none = {};
    return new JunctionGraph(
        junctions.length, tail, states, none, none, none, none, JunctionGraph.Turns.NONE);
  }

  /**
   * Takes its edges, what gives each cut direction's first vertex in the other cell, and last
   * night's turns.
   */
  JunctionGraph complete(
      List<RoadEdge> roads,
      IntUnaryOperator foreign,
      @Nullable TurnCosts turns,
      JunctionGraph.Turns before) {
    JunctionGraph topology = topology();
    return new JunctionGraph(
        junctions.length,
        tail,
        states,
        IntStream.range(0, tail.length)
            .map(d -> Math.max(0, roads.get(d / 2).weight()[d % 2]))
            .toArray(),
        IntStream.range(0, tail.length).map(d -> roads.get(d / 2).centiseconds()[d % 2]).toArray(),
        roads.stream().mapToInt(RoadEdge::centimetres).toArray(),
        IntStream.range(0, tail.length)
            .map(d -> topology.isCut(d) ? foreign.applyAsInt(d) : 0)
            .toArray(),
        turns == null ? topology.turns() : TurnTables.of(topology, roads, turns, before));
  }
}
