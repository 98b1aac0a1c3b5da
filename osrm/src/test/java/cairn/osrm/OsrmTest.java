package cairn.osrm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.RouteOptions;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OsrmTest {
  private static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  private static final Path GOLDEN = ROOT.resolve("query-runtime/src/test/resources/golden/v2");
  private static final String TRIP = "-29.9995,45.002;-29.980,45.014";
  private static final String ROUTE = "route/v1/driving/" + TRIP;
  private static final ObjectMapper JSON = new ObjectMapper();
  private static CairnMap town;

  @BeforeAll
  static void open() throws IOException {
    town = CairnMap.open(GOLDEN.resolve("town.cairn"));
  }

  @AfterAll
  static void close() throws IOException {
    town.close();
  }

  @Test
  void aRoutesPartsAddUp() throws IOException {
    JsonNode route =
        json(ROUTE
                + ";-29.9995,45.002.json?steps=true&annotations=true&geometries=geojson&overview=full")
            .at("/routes/0");
    assertThat(json(ROUTE).at("/routes/0/duration").asDouble()).isEqualTo(1095.96);
    int points = 1;
    for (JsonNode leg : route.get("legs")) {
      for (String measure : List.of("distance", "duration", "weight")) {
        assertThat(
                List.of(
                    sum(leg.get("steps"), "/" + measure),
                    sum(leg.at("/annotation/" + measure), "")))
            .allSatisfy(
                sum -> assertThat(sum).isCloseTo(leg.get(measure).asDouble(), within(1e-6)));
      }
      points += leg.at("/annotation/nodes").size() - 1;
      assertThat(leg.get("steps").findValuesAsText("mode")).contains("driving", "ferry");
      assertThat(leg.findValues("classes")).hasToString("[[\"ferry\"]]");
      assertThat(leg.get("summary").asText()).contains("Skerry Ferry", ", ");
    }
    assertThat(route.at("/geometry/coordinates")).hasSize(points);
    assertThat(json(ROUTE + "?geometries=geojson").at("/routes/0/geometry/coordinates").size())
        .isBetween(3, points / 2);
  }

  @Test
  void polylinesAreReadAndWritten() throws IOException {
    String line =
        json("route/v1/car/-29.9995,45.002;-29.9995,45.002").at("/routes/0/geometry").asText();
    assertThat(line).endsWith("??");
    assertThat(
            json("route/v1/car/polyline(" + line + ")?overview=full")
                .at("/routes/0/geometry")
                .asText())
        .isEqualTo(line);
    assertThat(json("nearest/v1/car/polyline(o%60uqGzgbvD)"))
        .isEqualTo(json("nearest/v1/car/-29.9995,45.00504"));
  }

  @Test
  void nearestGivesRoadsInOrderOfDistance() throws IOException {
    JsonNode near =
        json("nearest/v1/car/-29.9995,45.0021?number=4&generate_hints=false").get("waypoints");
    assertThat(near.findValues("distance").stream().map(JsonNode::asDouble).toList())
        .hasSize(4)
        .isSorted();
    assertThat(near.get(0).has("hint")).isFalse();
    assertThat(near.get(0).get("location"))
        .isEqualTo(
            json("route/v1/car/-29.9995,45.0021;-29.980,45.014").at("/waypoints/0/location"));
  }

  @Test
  void aTableHasTheRoutesDurationsAndDistances() throws IOException {
    JsonNode table =
        json("table/v1/car/" + TRIP + ";0,0?sources=2;0&annotations=distance,duration");
    JsonNode route = json(ROUTE).at("/routes/0");
    assertThat(table.get("durations"))
        .hasToString("[[null,null,null],[0," + route.get("duration") + ",null]]");
    assertThat(table.at("/distances/1/1")).isEqualTo(route.get("distance"));
    assertThat(table.at("/sources/1")).isEqualTo(json(ROUTE).at("/waypoints/0"));
  }

  @Test
  void bearingsAndContinueStraightSteerTheRoute() throws IOException {
    String there = "route/v1/car/-29.9995,45.002;-29.9990,45.002";
    double plain = json(there).at("/routes/0/distance").asDouble();
    assertThat(json(there + "?bearings=90,10;").at("/routes/0/distance").asDouble())
        .isEqualTo(plain);
    assertThat(json(there + "?bearings=270,10;").at("/routes/0/distance").asDouble())
        .isGreaterThan(2 * plain);
    assertThat(json(there + "?bearings=;270,10").at("/routes/0/distance").asDouble())
        .isGreaterThan(2 * plain);
    assertThat(
            json(there + ";-29.9995,45.002?continue_straight=false")
                .at("/routes/0/distance")
                .asDouble())
        .isEqualTo(2 * plain);
    assertThat(json(there + ";-29.9995,45.002").at("/routes/0/distance").asDouble())
        .isGreaterThan(3 * plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /route/v1/car                            | InvalidUrl     | Expected
          /route/v1/car/T?steps=%zz                | InvalidUrl     | percent
          /trip/v1/car/T                           | InvalidService | route
          /route/v2/car/T                          | InvalidVersion | v1
          /route/v1/car/T.flatbuffers              | InvalidOptions | json
          /route/v1/car/1,2                        | InvalidOptions | two
          /route/v1/car/1,2;x,3                    | InvalidQuery   | 'x'
          /route/v1/car/1,2;NaN,3                  | InvalidQuery   | NaN
          /route/v1/car/polyline(abc)              | InvalidQuery   | short
          /route/v1/car/1,2;3,95                   | InvalidValue   | coordinate 1
          /route/v1/car/T;45,-30                   | NoSegment      | coordinate 2
          /route/v1/car/T;-29.9,45?radiuses=;;50   | NoSegment      | coordinate 2
          /route/v1/car/T?radiuses=-1;             | InvalidValue   | radius
          /route/v1/car/T?bearings=0,10            | InvalidOptions | 2, not 1
          /route/v1/car/T?bearings=361,10;         | InvalidValue   | 360
          /route/v1/car/T?hints=abc;               | InvalidOptions | hints
          /route/v1/car/T?approaches=kerb;         | InvalidQuery   | curb
          /route/v1/car/T?waypoints=1              | InvalidValue   | first
          /route/v1/car/T?waypoints=0              | InvalidValue   | last
          /route/v1/car/T?waypoints=0;0;1          | InvalidOptions | rising
          /route/v1/car/T?waypoints=0;2            | InvalidOptions | below 2
          /route/v1/car/T?steps=yes                | InvalidQuery   | steps
          /route/v1/car/T?steps=true&steps=false   | InvalidQuery   | twice
          /route/v1/car/T?annotations=congestion   | InvalidQuery   | congestion
          /route/v1/car/T?exclude=tunnel           | InvalidValue   | unpaved
          /route/v1/car/T?height=-2                | InvalidOptions | height
          /route/v1/car/T?alternatives=4           | TooBig         | 3
          /route/v1/car/MANY                       | TooBig         | 500
          /route/v1/car/HUGE                       | TooBig         | 65536
          /table/v1/car/T?sources=2                | InvalidOptions | below 2
          /table/v1/car/T;0,0?radiuses=;;9         | NoSegment      | coordinate 2
          /table/v1/car/T?fallback_speed=9         | InvalidQuery   | not supported
          /table/v1/car/WIDE                       | TooBig         | 1000000
          /nearest/v1/car/T                        | InvalidOptions | at most 1
          /nearest/v1/car/1,2?number=101           | TooBig         | 100
          /nearest/v1/car/1,2                      | NoSegment      | coordinate 0
          """,
      quoteCharacter = '"')
  void aBadRequestGetsOsrmsCodeAndItsCause(String url, String code, String words)
      throws IOException {
    String whole =
        url.replace("/T", "/" + TRIP)
            .replace("MANY", "1,2;".repeat(500) + "1,2")
            .replace("WIDE", "1,2;".repeat(1000) + "1,2")
            .replace("HUGE", "1,2;".repeat(17_000));
    JsonNode reply = json(whole.substring(1));
    assertThat(reply.get("code").asText()).isEqualTo(code);
    assertThat(reply.get("message").asText()).contains(words);
  }

  @Test
  void damagedUrlsGetAnAnswerOrAnError() throws IOException {
    Random random = new Random(1);
    for (String url : Files.readAllLines(ROOT.resolve("osrm/src/test/resources/urls.txt"))) {
      for (int round = 0; round < 300; round++) {
        byte[] input = url.getBytes(StandardCharsets.UTF_8);
        input[random.nextInt(input.length)] ^= (byte) (round % 32);
        UrlFuzz.fuzzerTestOneInput(input);
      }
    }
  }

  @Test
  void aCancelledQueryIsATimeout() throws IOException {
    try (CairnMap city = CairnMap.open(GOLDEN.resolve("city.cairn"))) {
      Osrm.Reply reply =
          Osrm.answer(
              city,
              "/route/v1/car/0.1079,47.0383;0.0191,47.0739",
              RouteOptions.defaults().withCancellation(() -> true));
      assertThat(reply.status()).isEqualTo(503);
      assertThat(JSON.readTree(reply.json()).get("code").asText()).isEqualTo("Timeout");
    }
  }

  private static JsonNode json(String path) throws IOException {
    Osrm.Reply reply = Osrm.answer(town, "/" + path, RouteOptions.defaults());
    JsonNode json = JSON.readTree(reply.json());
    assertThat(reply.status()).isEqualTo(json.get("code").asText().equals("Ok") ? 200 : 400);
    return json;
  }

  private static double sum(JsonNode array, String pointer) {
    return StreamSupport.stream(array.spliterator(), false)
        .mapToDouble(item -> item.at(pointer).asDouble())
        .sum();
  }
}
