package cairn.pipeline.landmarks.select;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.map.graph.ArcList;
import cairn.pipeline.graph.Digraph;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SelectionTest {
  /**
   * Three arms around node 0.
   *
   * <pre>
   *   0 -1- 1 -1- 2 -1- 3 -1- 4      0 -10- 5      0 -3- 6 -3- 7
   * </pre>
   */
  private static final Digraph STAR =
      twoWay(8, 0, 1, 1, 1, 2, 1, 2, 3, 1, 3, 4, 1, 0, 5, 10, 0, 6, 3, 6, 7, 3);

  @Test
  void farDGoesByLength() {
    // 5 is 10 from the start; 7 is 16 from 5; 4 is 10 from the nearer of those.
    assertThat(Farthest.choose(STAR, 3, false, 0)).containsExactly(5, 7, 4);
  }

  @Test
  void farBGoesByHops() {
    // 4 is four hops from the start; 7 is six from 4; 5 is three from 7, as is 1 from either.
    assertThat(Farthest.choose(STAR, 2, true, 0)).containsExactly(4, 7);
  }

  @Test
  void avoidWithoutLandmarksDescendsIntoTheHeaviestSubtree() {
    // From 2, the way leads through 1 to 0. Below it, node 5 weighs 12, and 6 and 7 weigh 5 + 8.
    assertThat(new AvoidHeuristic(STAR).next(2)).isEqualTo(7);
  }

  @Test
  void avoidWeighsWhatTheBoundsMissAndShunsSubtreesWithLandmarks() {
    // From 4 with the landmark 7: node 5 is 14 away but bounded by 16 - 10; all else is exact.
    assertThat(new AvoidHeuristic(STAR, 7).next(4)).isEqualTo(5);
    // From 5 with the landmark 7: the arm to 4 is the only subtree without a landmark.
    assertThat(new AvoidHeuristic(STAR, 7).next(5)).isEqualTo(4);
  }

  @Test
  void avoidDrawsRootsFarFromItsLandmarks() {
    AvoidHeuristic avoid = new AvoidHeuristic(STAR, 4);
    Random random = new Random(1);
    int[] drawn = new int[8];
    IntStream.range(0, 3750).forEach(i -> drawn[avoid.root(random)]++);
    // Squared distances from 4 are 16, 9, 4, 1, 0, 196, 49 and 100, of 375.
    assertThat(drawn[4]).isZero();
    assertThat(drawn[5]).isCloseTo(1960, within(120));
    assertThat(drawn[7]).isCloseTo(1000, within(120));
  }

  @Test
  void aLandmarkCoversTheArcsOnItsShortestPaths() {
    // Arcs by tail: 0-1, 0-2, 1-0, 1-2, 2-1, 2-0. From 0, both ways to 2 cost 2.
    assertThat(MaxCover.cover(twoWay(3, 0, 1, 1, 1, 2, 1, 0, 2, 2), 0, 1))
        .containsExactly(1, 1, 0, 1, 0, 0);
  }

  @Test
  void swapsEscapeTheGreedyChoice() {
    float[][] covers = {
      {0, 1, 1, 1, 1, 0}, {1, 1, 1, 0, 0, 0}, {0, 0, 0, 1, 1, 1}, {0, 0, 1, 0, 0, 0}
    };
    for (int seed = 0; seed < 10; seed++) {
      SwapSearch.Solution found = SwapSearch.climb(covers, 2, new Random(seed));
      assertThat(found.chosen()).containsExactlyInAnyOrder(1, 2);
      assertThat(found.score()).isEqualTo(6);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BOUNDS", "MAXCOVER"})
  void theOptimisersTakeTheEndsOfARoad(Selection selection) {
    Digraph road = twoWay(5, 0, 1, 4, 1, 2, 4, 2, 3, 4, 3, 4, 4);
    assertThat(selection.choose(road, 2, 1, Workers.inTurn(road))).containsAnyOf(0, 4).hasSize(2);
  }

  @Test
  void boundsTakesTheLeafThatServesMostPairs() {
    // A leaf is exact for every pair but those between the two other arms, where it loses twice the
    // lesser depth. Summed: 4 loses 18, 7 loses 20, and 5 loses 38.
    assertThat(Selection.BOUNDS.choose(STAR, 1, 1, Workers.inTurn(STAR))).containsExactly(4);
  }

  @Test
  void planarTakesTheFarthestNodeOfEachSector() {
    // Four spokes of two nodes each, towards the south-west, south-east, north-east and north-west.
    Digraph plain =
        twoWay(9, 0, 1, 1, 1, 2, 1, 0, 3, 1, 3, 4, 1, 0, 5, 1, 5, 6, 1, 0, 7, 1, 7, 8, 1);
    Digraph cross =
        Digraph.of(
            plain.out(),
            plain.weight(),
            new int[] {0, -1, -2, -1, -2, 1, 2, 1, 2},
            new int[] {0, -1, -2, 1, 2, 1, 2, -1, -2});
    assertThat(Planar.choose(cross, 4)).containsExactly(2, 4, 6, 8);
  }

  @ParameterizedTest
  @EnumSource
  void everyMethodGivesDistinctNodesEvenWhereAllLengthsAreZero(Selection selection) {
    Digraph flat = twoWay(6, 0, 1, 0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 5, 0);
    for (int count : new int[] {1, 5, 6, 16}) {
      assertThat(selection.choose(flat, count, 1, Workers.inTurn(flat)))
          .doesNotHaveDuplicates()
          .hasSize(Math.min(count, 6));
    }
  }

  private static Digraph twoWay(int size, int... edges) {
    ArcList arcs = new ArcList(0);
    for (int i = 0; i < edges.length; i += 3) {
      arcs.add(edges[i], edges[i + 1], edges[i + 2]);
      arcs.add(edges[i + 1], edges[i], edges[i + 2]);
    }
    float[] weight = new float[size];
    Arrays.fill(weight, 1);
    return Digraph.of(arcs.byTail(size), weight, new int[size], new int[size]);
  }
}
