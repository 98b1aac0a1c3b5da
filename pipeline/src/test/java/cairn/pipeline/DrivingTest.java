package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Leg;
import cairn.Matrix;
import cairn.Place;
import cairn.Point;
import cairn.Reach;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Step;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What a trip is like for the one who makes it. Each scene lies in a row of its own in one town.
 */
class DrivingTest {
  private static CairnMap car;
  private static CairnMap foot;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    Town town = new Town();
    row(town, 1, 4)
        .way(10, "100 101")
        .way(11, "101 102", "note=first leg")
        .way(12, "102 103", "note=second leg")
        .way(13, "103 104")
        .relate("11", "", "type=route", "route=ferry", "motor_vehicle=no")
        .relate(
            "11 12",
            "",
            "type=route",
            "route=ferry",
            "duration=00:10",
            "interval=00:04",
            "name=Crossing");
    row(town, 2, 3)
        .node(210, 1.5, 41)
        .way(20, "200 201", "highway=footway")
        .way(21, "201 210 202", "note=north side")
        .way(22, "202 203", "highway=footway")
        .relate("21", "outer", "type=multipolygon", "highway=pedestrian");
    row(town, 3, 3)
        .node(310, 0.9, 60, "highway=stop")
        .node(311, 1, 61)
        .way(30, "300 310 301", "maxspeed=36")
        .way(31, "301 302 303", "maxspeed=36")
        .way(32, "301 311", "highway=service");
    row(town, 4, 4)
        .node(410, 1, 81)
        .node(411, 3, 81)
        .node(412, 2, 79)
        .way(40, "400 401")
        .way(41, "401 402 403", "access=destination")
        .way(42, "403 404")
        .way(43, "401 410 411 403")
        .way(44, "402 412", "highway=service");
    row(town, 5, 2)
        .node(510, 0, 100.2)
        .node(511, 2, 100.2)
        .way(50, "500 501 502", "highway=motorway")
        .way(51, "510 511", "name=Lane")
        .way(52, "502 511")
        .way(53, "510 500");
    row(town, 6, 3)
        .way(60, "600 601", "oneway=yes")
        .way(61, "601 602", "oneway=yes", "tunnel=yes")
        .way(62, "602 603", "oneway=yes");
    row(town, 7, 8)
        .node(710, 4, 141)
        .node(711, 3, 139.8)
        .node(712, 4, 139.8)
        .way(70, "700 701")
        .way(71, "701 702 703 704 705 706 707", "name=Straight")
        .way(72, "701 710 707", "name=Round")
        .way(73, "707 708")
        .way(74, "703 711 712 704", "name=Crescent");
    row(town, 8, 6)
        .node(810, 3, 160.5)
        .way(80, "800 801")
        .way(81, "801 802 803 804 805", "toll=yes", "name=Bridge")
        .way(82, "802 810 804")
        .way(83, "805 806");
    addTagsByDirection(town);
    car = town.build(folder);
    foot = town.build(folder, "--profile", "foot");
  }

  private static void addTagsByDirection(Town town) {
    row(town, 9, 3)
        .node(910, 1.5, 183)
        .way(90, "900 901")
        .way(91, "901 902", "motor_vehicle:backward=destination")
        .way(92, "902 903")
        .way(93, "901 910 902");
    row(town, 10, 3)
        .node(1010, 1.5, 203)
        .node(1011, 2, 199)
        .way(100, "1000 1001")
        .way(101, "1001 1002", "maxheight:forward=3")
        .way(102, "1002 1003")
        .way(103, "1001 1010 1002")
        .way(104, "1002 1011", "destination=Port");
  }

  @Test
  void aFerryTakesItsRouteItsTimeAndItsWaitFromARelation() throws IOException {
    assertThat(car.route(Town.at(0.5, 20), Town.at(3.5, 20)).legs().get(1))
        .extracting(Leg::name, Leg::ferry, leg -> leg.seconds().orElseThrow())
        .containsExactly("Crossing", true, 720.0);
  }

  @Test
  void aWalkerFollowsTheOutlineOfASquare() throws IOException {
    assertThat(Town.steps(foot, Town.at(0, 40), Town.at(3, 40))).isEqualTo(4.2);
  }

  @Test
  void aStopSignHoldsOnlyThoseWhoComeUpToItsJunction() throws IOException {
    assertThat(
            car.route(Town.at(0, 60), Town.at(3, 60))
                .cost()
                .subtract(car.route(Town.at(3, 60), Town.at(0, 60)).cost()))
        .isEqualByComparingTo("4");
  }

  @Test
  void aZoneIsEnteredOnceAndNeverCrossed() throws IOException {
    assertThat(Town.steps(car, Town.at(0.5, 80), Town.at(3.5, 80))).isEqualTo(5);
    Route home = car.route(Town.at(0.5, 80), Town.at(2, 79.5));
    assertThat(home.weight().subtract(home.cost()).doubleValue()).isBetween(7200.0, 7300.0);
    assertThat(car.route(Town.at(2, 79.5), Town.at(0.5, 80)).weight().doubleValue())
        .isLessThan(100);
  }

  @Test
  void aPointBesideAMotorwayGoesToTheStreetUnlessItIsOnTheMotorway() throws IOException {
    assertThat(car.route(Town.at(1, 100.07), Town.at(1.5, 100.2)).legs())
        .extracting(Leg::name)
        .containsExactly("Lane");
    assertThat(car.route(Town.at(1, 100.04), Town.at(1.5, 100.2)).startSnapMetres()).isLessThan(5);
  }

  @Test
  void aTripFromBesideATunnelsMouthGoesIntoIt() throws IOException {
    assertThat(Town.steps(car, Town.at(1.14, 120.09), Town.at(2.5, 120))).isEqualTo(1.5);
  }

  @Test
  void aPointAtSeaGoesAshoreAndNotToWhereTwoLegsOfACrossingMeet() throws IOException {
    assertThat(Town.steps(car, Town.at(1.9, 20.2), Town.at(0.5, 20))).isEqualTo(0.5);
  }

  @Test
  void anotherRoadIsAnAlternativeAndASideStreetIsNot() throws IOException {
    for (Place start : List.of(Town.at(0.5, 140), Place.vertex(701))) {
      assertThat(
              car.route(start, Town.at(7.5, 140), RouteOptions.defaults().withAlternatives(3))
                  .alternatives())
          .singleElement()
          .satisfies(other -> assertThat(other.legs()).extracting(Leg::name).contains("Round"));
    }
  }

  @Test
  void aReachWithinASmallComponentHasItsRoadsAndAMatrixHeedsCancellation() throws IOException {
    Reach reach = car.reachFrom(Town.at(2.5, 120), 3, RouteOptions.defaults());
    assertThat(reach.roads()).anyMatch(line -> line.get(0).equals(new Point(0.12, 0.0025)));
    try (Matrix matrix =
        car.matrix(
            List.of(Town.at(0, 120)), RouteOptions.defaults().withCancellation(() -> true))) {
      assertThat(matrix.from(Town.at(0, 120)))
          .extracting(Route::status)
          .containsExactly(Route.Status.CANCELLED);
    }
  }

  @Test
  void aTollThatCannotBeAvoidedIsPaidOnceAndTold() throws IOException {
    Route route =
        car.route(
            Town.at(0.5, 160), Town.at(5.5, 160), RouteOptions.defaults().withAvoided(Avoid.TOLL));
    assertThat(route.legs()).extracting(Leg::name).containsExactly("", "Bridge", "");
    assertThat(route.roadKinds()).containsExactly(Avoid.TOLL);
  }

  @Test
  void aQueryForTheCostAloneAgreesAndHasNoPath() throws IOException {
    Route whole = car.route(Town.at(0.5, 80), Town.at(3.5, 80));
    Route bare =
        car.route(Town.at(0.5, 80), Town.at(3.5, 80), RouteOptions.defaults().withPath(false));
    assertThat(List.of(bare.cost(), bare.weight(), bare.metres(), bare.seconds()))
        .containsExactly(whole.cost(), whole.weight(), whole.metres(), whole.seconds());
    assertThat(List.of(bare.points(), bare.legs(), bare.vertexIds())).allMatch(List::isEmpty);
  }

  /**
   * Adds nodes with the ids from 100 times the row, one step apart, 20 steps north of the last row.
   */
  private static Town row(Town town, int row, int steps) {
    IntStream.rangeClosed(0, steps).forEach(x -> town.node(100 * row + x, x, 20 * row));
    return town;
  }

  @Test
  void aRoadThatIsForAccessOneWayIsPublicTheOther() throws IOException {
    assertThat(Town.steps(car, Town.at(1, 180), Town.at(2.5, 180))).isEqualTo(1.5);
    assertThat(Town.steps(car, Town.at(2, 180), Town.at(0.5, 180))).isGreaterThan(5);
  }

  @Test
  void aVehicleHeedsALimitThatNamesItsDirection() throws IOException {
    RouteOptions tall = RouteOptions.defaults().withVehicle(4, 0, 0, 0);

    assertThat(car.route(Town.at(0.5, 200), Town.at(2.5, 200), tall).metres().orElseThrow())
        .isGreaterThan(3 * car.route(Town.at(0.5, 200), Town.at(2.5, 200)).metres().orElseThrow());
  }

  @Test
  void aDestinationThatNamesNoDirectionIsNoSignOnATwoWayRoad() throws IOException {
    assertThat(
            car.route(Town.at(1.5, 200), Town.at(2, 199.5), RouteOptions.defaults().withSteps(true))
                .steps())
        .extracting(Step::type, Step::destinations)
        .contains(tuple("turn", ""));
  }
}
