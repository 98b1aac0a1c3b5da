package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two countries 50 km apart. One roundabout in the larger is drawn the wrong way round. */
class DrivingSideTest {
  private static final int[] EAST = {5, 25, 45, 65, 85, 505, 525, 545};
  private static final int MISDRAWN = 2;
  private static final int FIRST_ON_THE_LEFT = 5;

  @TempDir Path folder;

  @Test
  void eachPlaceKeepsToTheSideThatItsRoundaboutsShow() throws IOException {
    BuildReport report = build();
    CairnMap map = TestBuilds.load(folder.resolve("map.cairn"));

    assertThat(sides(map))
        .containsExactly("right", "right", "right", "right", "right", "left", "left", "left");
    assertThat(report.diagnostics().drivingSide())
        .containsEntry("side", "right")
        .containsEntry("from", "roundabouts")
        .containsEntry("other_side_in_places", true)
        .containsEntry("squares_left", 3L);
    assertThat(report.diagnostics().warnings()).isEmpty();
    // Crossing the oncoming traffic takes the longer.
    assertThat(turn(map, 0, -1))
        .isGreaterThan(turn(map, 0, 1))
        .isCloseTo(turn(map, 7, 1), within(0.05));
  }

  @Test
  void aSideThatIsGivenHoldsEverywhereAndIsDoubted() throws IOException {
    BuildReport report = build("--driving-side", "left");

    assertThat(sides(TestBuilds.load(folder.resolve("map.cairn")))).containsOnly("left");
    assertThat(report.diagnostics().drivingSide()).containsEntry("from", "option");
    assertThat(report.diagnostics().warnings())
        .singleElement()
        .asString()
        .startsWith("roundabouts show traffic on the right in 5 of 8 places");
  }

  /** Each village is a roundabout, and a crossroads to its north. */
  private BuildReport build(String... options) throws IOException {
    Town town = new Town();
    for (int village = 0; village < EAST.length; village++) {
      int x = EAST[village];
      int n = 100 * (village + 1);
      int turn = village == MISDRAWN || village >= FIRST_ON_THE_LEFT ? 1 : -1;
      town.node(n, x, 2).node(n + 1, x + 0.2 * turn, 1.8).node(n + 2, x, 1.6);
      town.node(n + 3, x - 0.2 * turn, 1.8).node(n + 4, x, 5).node(n + 5, x, 7);
      town.node(n + 6, x - 2, 5).node(n + 7, x + 2, 5);
      town.way(n, nodes(n, 0, 1, 2, 3, 0), "junction=roundabout");
      town.way(n + 1, nodes(n, 0, 4, 5)).way(n + 2, nodes(n, 6, 4, 7));
    }
    return TestBuilds.run(
        town.write(folder.resolve("town.osm")),
        folder.resolve("map.cairn"),
        PartitionSizes.DEFAULT,
        options);
  }

  private static String nodes(int first, int... offsets) {
    StringBuilder ids = new StringBuilder();
    for (int offset : offsets) {
      ids.append(first + offset).append(' ');
    }
    return ids.toString();
  }

  private static List<String> sides(CairnMap map) throws IOException {
    List<String> sides = new ArrayList<>();
    for (int village = 0; village < EAST.length; village++) {
      sides.add(route(map, village, 1).steps().get(1).drivingSide());
    }
    return sides;
  }

  private static double turn(CairnMap map, int village, int east) throws IOException {
    return route(map, village, east).seconds().orElseThrow();
  }

  private static Route route(CairnMap map, int village, int east) throws IOException {
    return map.route(
        Town.at(EAST[village], 4),
        Town.at(EAST[village] + east, 5),
        RouteOptions.defaults().withSteps(true));
  }
}
