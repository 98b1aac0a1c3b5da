package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Intersection;
import cairn.Matrix;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Limits, tolls and room to turn round. Each scene lies in a row of its own in one town. */
class LorriesTest {
  private static final RouteOptions LARGE =
      RouteOptions.defaults().withSnapRadius(1).withVehicle(3, 0, 0, 12).withAvoided(Avoid.TOLL);
  private static final String[] FOR_ACCESS = {
    "maxweight=7.5", "maxweight:conditional=none @ destination"
  };
  private static final String[] NO_TAGS = {};

  private static CairnMap car;
  private static CairnMap lorry;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    Town town = new Town();
    bypassed(town, 1, NO_TAGS, "barrier=height_restrictor", "maxheight=2.2");
    bypassed(town, 2, NO_TAGS, "barrier=toll_booth");
    bypassed(town, 3, new String[] {"toll:backward=yes"}, "highway=toll_gantry");
    bypassed(town, 4, new String[] {"maxheight:forward=2.2"});
    bypassed(town, 5, FOR_ACCESS);
    bypassed(town, 6, NO_TAGS, FOR_ACCESS);
    bypassed(town, 7, new String[] {"vehicle:conditional=no @ (weight>10)"});
    town.node(800, 0, 160).node(801, 1, 160, "barrier=toll_booth").node(802, 2, 160);
    town.way(80, "800 801 802");
    turning(town, 9, 13).way(92, "901 910", "highway=service", "service=parking_aisle");
    turning(town, 10, 150).way(102, "1001 1010");
    town.node(1100, 0, 220).node(1101, 1, 220).node(1102, 3, 220, "highway=turning_circle");
    town.node(1103, 9, 220).way(110, "1100 1101").way(111, "1101 1102 1103");
    town.node(1200, 0, 240).node(1201, 1, 240).node(1202, 2, 240).node(1203, 4, 240);
    town.way(120, "1200 1201").way(121, "1201 1202 1203", "highway=service");
    town.node(1210, 2, 240.5).way(122, "1202 1210", "highway=service", "service=parking_aisle");
    town.node(1300, 0, 260).node(1301, 6000, 260).node(1303, 6002, 260);
    town.node(1302, 6001, 260, "barrier=gate", "access=private");
    town.way(130, "1300 1301", "highway=primary").way(131, "1301 1302 1303", "highway=primary");
    car = town.build(folder);
    lorry = town.build(folder, "--profile", "truck");
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "ends before a bar,               1, 0.5, 2.5, 2",
    "ends at a bar,                   1, 0.5, 3,   2.5",
    "starts past a bar,               1, 3.5, 5.5, 2",
    "goes round a bar,                1, 2.5, 3.5, 11",
    "ends before a booth,             2, 0.5, 2.5, 2",
    "goes round a booth,              2, 0.5, 5.5, 9",
    "goes the free way by a gantry,   3, 0.5, 5.5, 5",
    "goes round a one-way toll,       3, 5.5, 0.5, 9",
    "goes round a one-way limit,      4, 0.5, 5.5, 9",
    "goes against a one-way limit,    4, 5.5, 0.5, 5",
    "goes round a limit for access,   5, 0.5, 5.5, 9",
    "starts under a limit for access, 5, 2.5, 5.5, 3",
    "goes round a sign for access,    6, 0.5, 5.5, 9",
    "goes round a ban by weight,      7, 0.5, 5.5, 9"
  })
  void aLargeVehicleThatAvoidsTolls(String does, int row, double from, double to, double steps)
      throws IOException {
    Route route = car.route(at(row, from), at(row, to), LARGE.withSteps(true));
    assertThat(steps(route)).isEqualTo(steps);
    assertThat(route.roadKinds()).isEmpty();
    assertThat(route.steps().stream().flatMap(step -> step.intersections().stream()))
        .allMatch(junction -> junction.roadKinds().isEmpty());
    assertThat(route.takesLastResort()).isFalse();
    assertThat(inMatrix(at(row, from), at(row, to)).weight()).isEqualTo(route.weight());
    assertThat(Town.steps(car, at(row, from), at(row, to))).isEqualTo(Math.abs(to - from));
  }

  @Test
  void aLimitThatCannotBeReadIsCounted(@TempDir Path own) throws IOException {
    Town odd =
        new Town().grid(3, 1).node(1, 3, 0, "barrier=height_restrictor", "maxheight=3 hands");
    odd.way(1, "10 11", "maxweight=7 elephants").way(2, "11 12 1", "maxheight=default");
    BuildReport report =
        TestBuilds.run(
            odd.write(own.resolve("odd.osm")), own.resolve("odd.cairn"), PartitionSizes.DEFAULT);
    assertThat(report.diagnostics().dropped())
        .containsEntry("limits on size that cannot be read", 2L);
  }

  @Test
  void aLimitForAccessLetsATripEndThereAndSaysSo() throws IOException {
    for (Route route :
        List.of(car.route(at(5, 0.5), at(5, 2.5), LARGE), inMatrix(at(5, 0.5), at(5, 2.5)))) {
      assertThat(steps(route)).isEqualTo(2);
      assertThat(route.takesLastResort()).isTrue();
    }
    assertThat(Town.steps(lorry, at(5, 0.5), at(5, 2.5))).isEqualTo(2);
  }

  @ParameterizedTest(name = "to {0}")
  @CsvSource({"6000.5, false", "6001.5, true"})
  void aPrivateGateIsToldAfterADayOnTheRoad(double to, boolean passesGate) throws IOException {
    Place start = at(13, 0.5);
    Place end = at(13, to);
    RouteOptions plain = RouteOptions.defaults();
    try (Matrix matrix = lorry.matrix(List.of(end), plain)) {
      assertThat(
              List.of(
                  lorry.route(start, end, plain),
                  lorry.route(start, end, plain.withPath(false)),
                  matrix.from(start).get(0)))
          .allMatch(route -> route.seconds().orElseThrow() > 8 * 3600)
          .extracting(Route::takesLastResort)
          .containsOnly(passesGate);
    }
  }

  @Test
  void aBoothThatCannotBeAvoidedIsTold() throws IOException {
    Route route = car.route(at(8, 0.5), at(8, 1.5), LARGE.withSteps(true));
    assertThat(route.roadKinds()).containsExactly(Avoid.TOLL);
    assertThat(route.unavoided()).containsExactly(Avoid.TOLL);
    assertThat(route.steps().get(0).intersections())
        .extracting(Intersection::roadKinds)
        .extracting(kinds -> kinds.contains(Avoid.TOLL))
        .containsExactly(false, true);
    assertThat(inMatrix(at(8, 0.5), at(8, 1.5)).unavoided()).containsExactly(Avoid.TOLL);
  }

  @Test
  void aVehicleThatFacesABarTurnsRoundBeforeIt() throws IOException {
    assertThat(steps(car.route(at(1, 2).withHeading(90), at(1, 0.5), LARGE))).isEqualTo(3.5);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "past a parking aisle to a turning circle, 9,  25.3",
    "at a junction of three streets,           10, 1.3",
    "at a turning circle within a street,      11, 5.3"
  })
  void aLorryTurnsRoundWhereItHasRoom(String where, int row, double steps) throws IOException {
    Route route = lorry.route(at(row, 0.5).withHeading(90), at(row, 0.2));
    assertThat(steps(route)).isEqualTo(steps);
    assertThat(route.takesLastResort()).isFalse();
  }

  @Test
  void aLorryThatHasNoRoomTurnsRoundAllTheSameAndACarNeedsNone() throws IOException {
    Route route = lorry.route(at(12, 0.5).withHeading(90), at(12, 0.2));
    assertThat(steps(route)).as("at the junction, and not where the way is split").isEqualTo(3.3);
    assertThat(route.takesLastResort()).isTrue();
    assertThat(steps(car.route(at(9, 0.5).withHeading(90), at(9, 0.2)))).isEqualTo(2.3);
  }

  /** Adds a road of six steps. Its middle four have some tags, a node, and a way round of eight. */
  private static void bypassed(Town town, int row, String[] wayTags, String... nodeTags) {
    int id = 100 * row;
    int y = 20 * row;
    town.node(id, 0, y).node(id + 1, 1, y).node(id + 3, 3, y, nodeTags);
    town.node(id + 5, 5, y).node(id + 6, 6, y).node(id + 11, 1, y + 2).node(id + 15, 5, y + 2);
    town.way(10 * row, nodes(id, id + 1))
        .way(10 * row + 1, nodes(id + 1, id + 3, id + 5), wayTags)
        .way(10 * row + 2, nodes(id + 5, id + 6))
        .way(10 * row + 3, nodes(id + 1, id + 11, id + 15, id + 5));
  }

  /** Adds a street that ends in a turning circle, and the end of a short side road. */
  private static Town turning(Town town, int row, int steps) {
    int id = 100 * row;
    int y = 20 * row;
    town.node(id, 0, y).node(id + 1, 1, y).node(id + 2, steps, y, "highway=turning_circle");
    return town.node(id + 10, 1, y + 0.5).way(10 * row, nodes(id, id + 1, id + 2));
  }

  private static String nodes(int... ids) {
    return IntStream.of(ids).mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private static Route inMatrix(Place from, Place to) throws IOException {
    try (Matrix matrix = car.matrix(List.of(to), LARGE)) {
      return matrix.from(from).get(0);
    }
  }

  private static Place at(int row, double x) {
    return Town.at(x, 20 * row);
  }

  private static double steps(Route route) {
    return Math.rint(10 * route.metres().orElseThrow() / Town.STEP) / 10;
  }
}
