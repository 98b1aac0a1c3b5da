package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.RouteOptions;
import cairn.osrm.Osrm;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stops, via points and sides of the road, as OSRM's clients ask for them. */
class StopsTest {
  private static final double STEP = 111.195;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a junction at six decimals, up one side street | 1,0 4,0.004 7,0 |  | 3 3
      the same at five, up the other                 | 1,0 4,0 7,0     |  | 3 3
      a stop just behind the start                   | 1.002,0 1,0 7,0 |  | 0 6
      a stop just past the end                       | 1,0 7,0 6.998,0 |  | 6 0
      a point of a bridge, over another road         | 1,150 3,150 5,150 | | 2 2
      a point of a ferry                             | 5,150 26,152 47,150 | | 21.1 21.1
      a side street is served on the way in          | 1,0 4,1 7,0     |  | 4 8
      the same from the south                        | 1,0 4,-1 7,0    |  | 4 8
      the kerb is on the way out                     | 1,0 3.9,1 7,0   | approaches=;curb; | 8 4
      the other side is on the way in                | 1,0 3.9,1 7,0   | approaches=;opposite; | 4 8
      an end at its kerb                             | 1,0 7,-0.1      | approaches=;curb | 6
      an end across the road                         | 1,0 7,0.1       | approaches=;curb | 8
      a start across the road                        | 1,0.1 7,0       | approaches=curb; | 8
      an end on the road has no side                 | 1,0 7,0.0034    | approaches=curb;opposite | 6
      a one-way road has both                        | 0,50 3.47,51.57 | approaches=;curb | 3.8
      a via point ends no leg                        | 1,0 4,1 7,0 8,0 | waypoints=0;2;3 | 12 1
      a via point may turn a trip round              | 1,0 4,1 7,0     | waypoints=0;2&continue_straight=false | 8
      """)
  void legsAreSoManyStepsLong(String what, String points, String options, String lengths)
      throws IOException {
    JsonNode reply = ask("route", points, "steps=true&" + (options == null ? "" : options));
    List<String> legs = new ArrayList<>();
    for (JsonNode leg : reply.at("/routes/0/legs")) {
      legs.add(RouteFormat.plain(Math.rint(10 * leg.get("distance").asDouble() / STEP) / 10));
    }
    assertThat(String.join(" ", legs)).as("%s: %s", what, reply).isEqualTo(lengths);
    assertThat(reply.get("waypoints")).hasSize(legs.size() + 1);
  }

  @Test
  void pointsAcrossAOneWayRoadAreNoDriveApart() throws IOException {
    assertThat(ask("table", "3.47,51.57 3.531,51.43", "annotations=distance").get("distances"))
        .allSatisfy(row -> assertThat(row).allMatch(metres -> metres.asDouble() < 0.2))
        .hasSize(2);
  }

  @Test
  void eachWaypointIsAsFarAsItsOwnCoordinate() throws IOException {
    assertThat(ask("route", "1,0 2,0.1034 2,-0.1966 7,0", "").get("waypoints"))
        .extracting(waypoint -> Math.round(waypoint.get("distance").asDouble()))
        .containsExactly(0L, 11L, 22L, 0L);
  }

  @Test
  void aViaPointInARoundaboutLeavesItsExitsCounted() throws IOException {
    assertThat(
            ask("route", "0,97 0.1,100.1 -3,100", "steps=true&waypoints=0;2")
                .findValuesAsText("instruction"))
        .containsExactly(
            "Head north",
            "At the roundabout, take the 3rd exit onto West",
            "Arrive at your destination");
  }

  @ParameterizedTest
  @ValueSource(strings = {"simplified", "full"})
  void eachStopIsAPointOfTheLine(String overview) throws IOException {
    JsonNode reply = ask("route", "1,0 2,0 3,0 7,0", "geometries=geojson&overview=" + overview);
    assertThat(reply.at("/routes/0/geometry/coordinates"))
        .containsSubsequence(reply.get("waypoints").findValues("location"));
  }

  /** The stops are on a junction, twice, and then at a dead end. */
  @Test
  void eachPieceOfEachStepHasItsAnnotation() throws IOException {
    JsonNode route =
        ask(
                "route",
                "1,0 4,0 4,0 4,3 7,0",
                "steps=true&annotations=true&geometries=geojson&overview=full")
            .at("/routes/0");
    List<JsonNode> line = new ArrayList<>(List.of(route.at("/geometry/coordinates/0")));
    for (JsonNode leg : route.get("legs")) {
      int piece = 0;
      for (int i = 0; i < leg.get("steps").size() - 1; i++) {
        JsonNode step = leg.get("steps").get(i);
        double metres = 0;
        for (int point = 1; point < step.at("/geometry/coordinates").size(); point++) {
          line.add(step.at("/geometry/coordinates").get(point));
          metres += leg.at("/annotation/distance").get(piece++).asDouble();
        }
        assertThat(metres).isCloseTo(step.get("distance").asDouble(), within(0.01));
      }
      assertThat(leg.at("/annotation/speed")).hasSize(piece);
      assertThat(leg.at("/annotation/nodes")).hasSize(piece + 1);
    }
    assertThat(route.get("legs")).hasSize(4);
    assertThat(route.at("/geometry/coordinates")).containsExactlyElementsOf(line);
  }

  @Test
  void aRouteTakesFiveHundredCoordinates() throws IOException {
    String points =
        IntStream.range(0, 500).mapToObj(i -> i * 0.016 + ",0").collect(Collectors.joining(" "));
    JsonNode route = ask("route", points, "").at("/routes/0");
    assertThat(route.get("legs")).hasSize(499);
    assertThat(route.get("distance").asDouble()).isCloseTo(499 * 0.016 * STEP, within(1.0));
  }

  @Test
  void aTableHasAWaypointForAPointFarFromAnyRoad() throws IOException {
    JsonNode table = ask("table", "1,0 4,-9003", "sources=0");
    assertThat(table.get("durations")).hasToString("[[0,null]]");
    assertThat(table.at("/destinations/1/location")).hasToString("[0.004,-0.003]");
    assertThat(table.at("/destinations/1/distance").asDouble()).isCloseTo(9000 * STEP, within(1.0));
  }

  static JsonNode ask(String service, String points, String options) throws IOException {
    try (CairnMap map = CairnMap.open(Scenes.map())) {
      String url = "/" + service + "/v1/car/" + Scenes.lonLat(points) + "?" + options;
      return new ObjectMapper().readTree(Osrm.answer(map, url, RouteOptions.defaults()).json());
    }
  }
}
