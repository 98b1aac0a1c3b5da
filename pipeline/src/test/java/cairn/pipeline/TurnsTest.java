package cairn.pipeline;

import static cairn.pipeline.Town.at;
import static cairn.pipeline.Town.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.Place;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TurnsTest {
  @TempDir Path folder;

  /**
   * Two-way roads, with way ids in brackets.
   *
   * <pre>
   *         21 -[5]- 22 -[6]- 23
   *        [4]      [7]      [8]
   * 10 -[1]- 11 -[2]- 12 -[3]- 13
   * </pre>
   */
  private static Town ladder() {
    return new Town()
        .grid(4, 2)
        .way(1, "10 11")
        .way(2, "11 12")
        .way(3, "12 13")
        .way(4, "11 21")
        .way(5, "21 22")
        .way(6, "22 23")
        .way(7, "12 22")
        .way(8, "13 23");
  }

  @Test
  void aBannedTurnSendsTheRouteRoundTheBlockAndNotIntoAUTurn() throws IOException {
    CairnMap map = ladder().restrict("w1 n11 w4", "restriction=no_left_turn").build(folder);
    assertThat(steps(map, at(0.5, 0), at(1, 0.1)))
        .isEqualTo(4.4); // A U-turn at 12 would make it 2.6.
    assertThat(steps(map, at(1, 0.1), at(0.5, 0))).isEqualTo(0.6);
    assertThat(steps(map, at(1.5, 0), at(1, 0.1))).isEqualTo(0.6);
    assertThat(steps(map, Place.vertex(11), Place.vertex(21))).isEqualTo(1);
    assertThat(map.route(Place.vertex(10), Place.vertex(21)).vertexIds())
        .containsExactly("10", "11", "12", "22", "21");
  }

  @Test
  void aUTurnIsTheLastResortWhereNothingElseLeadsThere() throws IOException {
    Town tee = new Town().grid(3, 2).way(1, "10 11").way(2, "11 12").way(4, "11 21");
    CairnMap map =
        tee.restrict("w1 n11 w4", "restriction=no_left_turn").build(folder, "--metric", "distance");
    assertThat(steps(map, at(0.5, 0), at(1, 0.5))).isEqualTo(3);
    assertThat(map.route(at(0.5, 0), at(1, 0.5)).cost().doubleValue())
        .isCloseTo(3 * Town.STEP, within(0.1));
  }

  @Test
  void aPrescribedTurnBansTheOthers() throws IOException {
    CairnMap map = ladder().restrict("w1 n11 w4", "restriction=only_left_turn").build(folder);
    assertThat(steps(map, at(0.5, 0), at(1.5, 0))).isEqualTo(4);
  }

  @Test
  void aViaChainInAnyOrderBansOnlyTheWholeManoeuvre() throws IOException {
    CairnMap map = ladder().restrict("w1 w3 w2 w8", "restriction=no_left_turn").build(folder);
    assertThat(steps(map, at(0.5, 0), at(3, 0.1))).isEqualTo(4.4);
    assertThat(steps(map, at(1.5, 0), at(3, 0.1))).isEqualTo(1.6);
    assertThat(steps(map, at(0.5, 0), at(2.5, 0))).isEqualTo(2);
  }

  @Test
  void aPrescribedViaWayHoldsAtEachJunction() throws IOException {
    CairnMap map = ladder().restrict("w1 w2 w3", "restriction=only_straight_on").build(folder);
    assertThat(steps(map, at(0.5, 0), at(2, 0.5))).isEqualTo(5);
  }

  @Test
  void overlappingRestrictionsAllHold() throws IOException {
    Town town =
        ladder()
            .restrict("w1 w2 w7", "restriction=no_left_turn")
            .restrict("w2 w3 w8", "restriction=no_left_turn");
    CairnMap map = town.build(folder);
    assertThat(steps(map, at(0.5, 0), at(2, 0.1))).isEqualTo(3.4);
    assertThat(steps(map, at(0.5, 0), at(3, 0.1))).isEqualTo(4.4);
  }

  @Test
  void brokenRelationsAreDroppedAndCounted() throws IOException {
    Town town =
        ladder()
            .restrict("w1 w4", "restriction=no_left_turn")
            .restrict("w1 n13 w4", "restriction=no_left_turn")
            .restrict("w1 n11 w99", "restriction=only_left_turn")
            .restrict("w1 n11 w4", "restriction=sideways");
    BuildReport report =
        TestBuilds.run(
            town.write(folder.resolve("t.osm")), folder.resolve("t.cairn"), PartitionSizes.DEFAULT);
    assertThat(report.diagnostics().dropped())
        .hasSize(4)
        .allSatisfy((reason, count) -> assertThat(count).as(reason).isOne());
    assertThat(report.count("vertices")).isEqualTo(7);
    assertThat(steps(TestBuilds.load(folder.resolve("t.cairn")), at(0.5, 0), at(1, 0.1)))
        .isEqualTo(0.6);
  }
}
