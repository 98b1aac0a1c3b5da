package cairn.pipeline.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.map.graph.ArcList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MergingTest {
  private static final int SIDE = 40;

  @Test
  void aRiverWithTwoBridgesStaysBetweenClusters() {
    Subgraph town = banks();
    Grouping clusters = Merging.of(town, new long[town.size()], town.size() / 40);
    Subgraph coarse = town.contract(clusters);
    assertThat(coarse.size()).isLessThanOrEqualTo(town.size() / 40);
    assertThat(coarse.totalLoad()).isEqualTo(town.size());
    long inner =
        Arrays.stream(coarse.split(Bisection.of(coarse, 1)))
            .mapToLong(Subgraph::totalCapacity)
            .sum();
    assertThat(coarse.totalCapacity() - inner)
        .as("a cut along a bank has " + SIDE)
        .isLessThan(SIDE / 3);
  }

  @Test
  void aVertexThatIsMostlyTiedElsewhereWaits() {
    Subgraph pair = graph(2, 0, 1);
    assertThat(Merging.of(pair, new long[] {3, 3}, 1).count()).isEqualTo(2);
    assertThat(Merging.of(pair, new long[] {2, 2}, 1).count()).isEqualTo(1);
  }

  @Test
  void deadEndsMergeUpToALoad() {
    // A square with its diagonals, and a tail of three.
    Subgraph kite = graph(7, 0, 1, 1, 2, 2, 3, 3, 0, 0, 2, 1, 3, 3, 4, 4, 5, 5, 6);
    assertThat(Merging.ofThinVertices(kite, 4).members())
        .isDeepEqualTo(new int[][] {{0}, {1}, {2}, {3, 4, 5, 6}});
    assertThat(kite.contract(Merging.ofThinVertices(kite, 2)).load())
        .containsExactlyInAnyOrder(1, 1, 1, 2, 2);
  }

  private static Subgraph banks() {
    IntArrayList ends = new IntArrayList();
    for (int v = 0; v < 2 * SIDE * SIDE; v++) {
      if (v % SIDE + 1 < SIDE) {
        ends.addAll(IntArrayList.of(v, v + 1));
      }
      if (v / SIDE % SIDE + 1 < SIDE || (v < SIDE * SIDE && v % (SIDE / 2) == 7)) {
        ends.addAll(IntArrayList.of(v, v + SIDE));
      }
    }
    return graph(2 * SIDE * SIDE, ends.toIntArray());
  }

  private static Subgraph graph(int size, int... ends) {
    ArcList edges = new ArcList(ends.length);
    IntStream.range(0, ends.length).forEach(i -> edges.add(ends[i], ends[i ^ 1], 1));
    return Subgraph.of(
        IntStream.generate(() -> 1).limit(size).toArray(),
        edges.byTail(size),
        new int[0],
        new int[0]);
  }
}
