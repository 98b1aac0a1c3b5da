package cairn.pipeline;

import static cairn.pipeline.Town.at;
import static cairn.pipeline.Town.steps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.Leg;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoadsTest {
  @TempDir Path folder;

  /** From 10 to 14 it is four steps along the bottom, if way 2 allows, and six by the top. */
  private static Town bypass(String... middleTags) {
    return new Town()
        .grid(5, 2)
        .way(1, "10 11")
        .way(2, "11 12 13", middleTags)
        .way(3, "13 14")
        .way(4, "11 21 22 23 13");
  }

  @Test
  void aPrivateRoadServesItsEndsAndIsNoShortcut() throws IOException {
    CairnMap map = bypass("access=private").build(folder);
    assertThat(steps(map, at(0, 0), at(4, 0))).isEqualTo(6);
    assertThat(steps(map, at(0, 0), at(2.5, 0))).isEqualTo(2.5);
    assertThat(steps(map, at(2.5, 0), at(0, 0))).isEqualTo(2.5);
  }

  @Test
  void aBollardStopsCarsAndNotBicycles() throws IOException {
    Town town = bypass().node(12, 2, 0, "barrier=bollard");
    CairnMap car = town.build(folder);
    assertThat(steps(car, at(0, 0), at(4, 0))).isEqualTo(6);
    assertThat(steps(car, at(1.9, 0), at(2.1, 0))).isEqualTo(5.8);
    assertThat(steps(town.build(folder, "--profile", "bike"), at(0, 0), at(4, 0))).isEqualTo(4);
  }

  @Test
  void twoBollardsAreJoinedByWhicheverIslandHasARoute() throws IOException {
    Path file = folder.resolve("map.cairn");
    TestBuilds.run(
        TestBuilds.shared("cases/between-two-bollards.osm.gz"), file, PartitionSizes.DEFAULT);
    CairnMap map = TestBuilds.load(file);
    for (int from = 1; from <= 2; from++) {
      assertThat(map.route(Place.vertex(from), Place.vertex(3 - from)).metres().orElseThrow())
          .isCloseTo(4100, within(1.0));
    }
  }

  @Test
  void bothEndsOnOneOneWayStreet() throws IOException {
    CairnMap map = bypass("oneway=yes").build(folder);
    assertThat(steps(map, at(1.2, 0), at(2.7, 0))).isEqualTo(1.5);
    assertThat(steps(map, at(2.7, 0), at(1.2, 0))).isEqualTo(4.5);
    assertThat(steps(map, at(1.2, 0), at(1.2, 0))).isZero();
    assertThat(steps(map, at(1, 0), at(0, 0))).as("from the junction at its start").isEqualTo(1);
  }

  @Test
  void theFastestRouteNeedNotBeTheShortest() throws IOException {
    Town town = bypass("maxspeed=5");
    assertThat(steps(town.build(folder), at(0, 0), at(4, 0))).isEqualTo(6);
    assertThat(steps(town.build(folder, "--metric", "distance"), at(0, 0), at(4, 0))).isEqualTo(4);
  }

  @Test
  void aWayIsCutAtAMissingNode() throws IOException {
    CairnMap map = new Town().grid(5, 1).way(1, "10 11 99 13 14").build(folder);
    assertThat(steps(map, at(0, 0), at(1, 0))).isEqualTo(1);
    assertThat(map.route(at(0, 0), at(4, 0)).status()).isEqualTo(Route.Status.NO_ROUTE);
  }

  @Test
  void aRouteHasItsLineItsLegsAndAFerrysWaitAndItsTimeSharedByLength() throws IOException {
    Town town =
        new Town()
            .grid(6, 2)
            .way(1, "10 11", "name=A &amp; B", "maxspeed=36")
            .way(2, "11 12 15", "route=ferry", "duration=00:20");
    CairnMap map = town.way(3, "12 22", "ref=R3", "maxspeed=36").build(folder);
    Route route = map.route(at(0.5, -0.2), at(2, 1));
    assertThat(route.legs())
        .extracting(Leg::name, Leg::ferry, Leg::metres, leg -> leg.seconds().orElseThrow())
        .containsExactly(
            tuple("A & B", false, 55.59, 5.56),
            tuple("", true, 111.19, 600.0),
            tuple("R3", false, 111.19, 11.12));
    assertThat(route.points())
        .containsExactly(
            new Point(0, 0.0005),
            new Point(0, 0.001),
            new Point(0, 0.002),
            new Point(0.001, 0.002));
    assertThat(route.cost()).isEqualByComparingTo("616.68");
    assertThat(route.startSnapMetres()).isCloseTo(0.2 * Town.STEP, within(0.01));
    assertThat(map.info().properties().get("credit")).contains("OpenStreetMap contributors");
    assertThat(map.route(at(0, 9.1), at(2, 1)).status()).isEqualTo(Route.Status.OK);
    assertThat(map.route(at(0, 10), at(2, 1)).status()).isEqualTo(Route.Status.NO_ROAD);
  }

  @Test
  void aCutOffCarParkServesTripsWithinItAndNoOthers() throws IOException {
    CairnMap map =
        bypass()
            .node(1, 0, -0.5)
            .node(2, 1, -0.5)
            .way(9, "1 2")
            .node(3, 0, -7)
            .node(4, 1, -7)
            .way(8, "3 4")
            .build(folder);
    assertThat(steps(map, at(0.2, -0.5), at(0.9, -0.5))).isEqualTo(0.7);
    assertThat(steps(map, at(0.2, -0.5), at(4, 0))).isEqualTo(3.8);
    assertThat(map.route(at(4, 0), at(0.2, -0.5)).endSnapMetres())
        .isCloseTo(0.5 * Town.STEP, within(0.01));
    assertThat(map.route(at(0.2, -7), at(4, 0)).status())
        .as("an island")
        .isEqualTo(Route.Status.NO_ROUTE);
  }

  @Test
  void twinNodesJoinRoadsAcross180Degrees() throws IOException {
    Town town =
        new Town()
            .node(-1, 179_998, 0)
            .node(-2, 180_000, 0)
            .node(1L << 40, -180_000, 0)
            .node(4, -179_998, 0);
    CairnMap map = town.way(1, "-1 -2").way(2, (1L << 40) + " 4").build(folder);
    assertThat(steps(map, at(179_999, 0.1), at(-179_999.5, 0))).isEqualTo(1.5);
    assertThat(steps(map, at(-179_998, 0), Place.vertex(-1))).isEqualTo(4);
  }

  @Test
  void overlappingExtractsShareTheirRoads() throws IOException {
    Path west =
        new Town().grid(3, 1).way(1, "10 11").way(2, "11 12 13").write(folder.resolve("west.osm"));
    Path east =
        new Town()
            .node(12, 2, 0)
            .node(13, 3, 0)
            .node(14, 4, 0)
            .way(2, "11 12 13")
            .way(3, "13 14")
            .write(folder.resolve("east.osm"));
    CairnMap map = TestBuilds.load(TestBuilds.build(west, PartitionSizes.DEFAULT, east.toString()));
    assertThat(map.info().arcCount()).isEqualTo(6);
    assertThat(steps(map, at(0, 0), at(4, 0))).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          access=yes      | k='highway'                | k='abandoned:highway'  | 4 | 6
          access=yes      | <nd ref='12'/><nd ref='13'/> | ''                   | 4 | 6
          only_left_turn  | k='restriction'            | k='restriction:hgv'    | 6 | 4
          only_left_turn  | v='restriction'            | v='route'              | 6 | 4
          only_left_turn  | role='via'                 | role='hint'            | 6 | 4
          """)
  void aNewerVersionWinsThoughItIsNoRoadOrNoRestriction(
      String rule, String was, String is, double before, double after) throws IOException {
    boolean restricted = rule.startsWith("only");
    Town town = restricted ? bypass().restrict("w1 n11 w4", "restriction=" + rule) : bypass();
    String element = restricted ? "<relation id='1'" : "<way id='2'";
    String xml = Files.readString(town.write(folder.resolve("a.osm")));
    String line = xml.lines().filter(text -> text.startsWith(element)).findAny().orElseThrow();
    Path first =
        Files.writeString(folder.resolve("a.osm"), xml.replace(element, element + " version='3'"));
    for (int version : new int[] {2, 4}) {
      String changed =
          line.replace(was, is).replace(element, element + " version='" + version + "'");
      Path second = Files.writeString(folder.resolve("b.osm"), xml.replace(line, changed));
      CairnMap map =
          TestBuilds.load(TestBuilds.build(first, PartitionSizes.DEFAULT, second.toString()));
      assertThat(steps(map, at(0, 0), at(4, 0))).isEqualTo(version == 2 ? before : after);
    }
  }

  @Test
  void anEditedProfileIsUsed() throws IOException {
    Path profile =
        Files.writeString(
            folder.resolve("slow.profile"),
            Profile.text("car").replace("road.residential = 30", "road.residential = 3.6"));
    assertThat(
            bypass()
                .build(folder, "--profile", profile.toString())
                .route(at(0, 0), at(1, 0))
                .seconds())
        .hasValue(111.19);
  }
}
