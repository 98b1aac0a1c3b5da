package cairn.pipeline.partition;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.graph.ArcList;
import org.junit.jupiter.api.Test;

class GreedyMergingTest {
  @Test
  void cutsAtTheBridgeBetweenTwoTowns() {
    ArcList edges = new ArcList(0);
    int[][] pairs = {{0, 2}, {2, 4}, {4, 0}, {1, 3}, {3, 5}, {5, 1}, {4, 5}};
    for (int[] edge : pairs) {
      edges.add(edge[0], edge[1], 1);
      edges.add(edge[1], edge[0], 1);
    }
    CoarseGraph graph = new CoarseGraph(new int[] {1, 1, 1, 1, 1, 1}, edges.byTail(6));
    assertThat(GreedyMerging.grow(graph, 4).groupOf()).containsExactly(0, 1, 0, 1, 0, 1);
  }
}
