package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class ServerTest {
  private static final String TRIP = "-29.9995,45.002;-29.980,45.014";
  private static final String ROUTE = "route/v1/driving/" + TRIP;
  private static final Path FORMAT_1 =
      Run.ROOT.resolve("query-runtime/src/test/resources/golden/v1/town.cairn");
  private static Served server;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    server = new Served(List.of("https://app.example"), Duration.ofMinutes(1), Served.town());
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @Test
  void aRouteIsTheCommandsAndItsPartsAddUp() throws Exception {
    JsonNode reply = server.json(ROUTE + "?steps=true&overview=full&hints=;");
    assertThat(reply)
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    Run.cairn(
                            "route",
                            Served.town(),
                            "--from",
                            "45.002,-29.9995",
                            "--to",
                            "45.014,-29.980",
                            "--format",
                            "osrm")
                        .ok()));
    JsonNode route =
        server
            .json(
                ROUTE
                    + ";-29.9995,45.002.json?steps=true&annotations=true&geometries=geojson&overview=full")
            .at("/routes/0");
    assertThat(reply.at("/routes/0/duration").asDouble()).isEqualTo(1095.96);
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
    assertThat(
            server.json(ROUTE + "?geometries=geojson").at("/routes/0/geometry/coordinates").size())
        .isBetween(3, points / 2);
  }

  @Test
  void polylinesAreReadAndWritten() throws Exception {
    String line =
        server
            .json("route/v1/car/-29.9995,45.002;-29.9995,45.002")
            .at("/routes/0/geometry")
            .asText();
    assertThat(line).endsWith("??");
    assertThat(
            server.raw("GET /route/v1/car/polyline(" + line + ")?overview=full", "Host: localhost"))
        .contains(line.replace("\\", "\\\\"));
    assertThat(server.json("nearest/v1/car/polyline(o%60uqGzgbvD)"))
        .isEqualTo(server.json("nearest/v1/car/-29.9995,45.00504"));
  }

  @Test
  void nearestGivesRoadsInOrderOfDistance() throws Exception {
    JsonNode near =
        server
            .json("nearest/v1/car/-29.9995,45.0021?number=4&generate_hints=false")
            .get("waypoints");
    assertThat(near.findValues("distance").stream().map(JsonNode::asDouble).toList())
        .hasSize(4)
        .isSorted();
    assertThat(near.get(0).has("hint")).isFalse();
    assertThat(near.get(0).get("location"))
        .isEqualTo(
            server
                .json("route/v1/car/-29.9995,45.0021;-29.980,45.014")
                .at("/waypoints/0/location"));
  }

  @Test
  void aTableHasTheRoutesDurationsAndDistances() throws Exception {
    JsonNode table =
        server.json("table/v1/car/" + TRIP + ";0,0?sources=2;0&annotations=distance,duration");
    JsonNode route = server.json(ROUTE).at("/routes/0");
    assertThat(table.get("durations"))
        .hasToString("[[null,null,null],[0," + route.get("duration") + ",null]]");
    assertThat(table.at("/distances/1/1")).isEqualTo(route.get("distance"));
    assertThat(table.at("/sources/1")).isEqualTo(server.json(ROUTE).at("/waypoints/0"));
  }

  @Test
  void bearingsAndContinueStraightSteerTheRoute() throws Exception {
    String there = "route/v1/car/-29.9995,45.002;-29.9990,45.002";
    double plain = server.json(there).at("/routes/0/distance").asDouble();
    assertThat(server.json(there + "?bearings=90,10;").at("/routes/0/distance").asDouble())
        .isEqualTo(plain);
    assertThat(server.json(there + "?bearings=270,10;").at("/routes/0/distance").asDouble())
        .isGreaterThan(2 * plain);
    assertThat(server.json(there + "?bearings=;270,10").at("/routes/0/distance").asDouble())
        .isGreaterThan(2 * plain);
    assertThat(
            server
                .json(there + ";-29.9995,45.002?continue_straight=false")
                .at("/routes/0/distance")
                .asDouble())
        .isEqualTo(2 * plain);
    assertThat(server.json(there + ";-29.9995,45.002").at("/routes/0/distance").asDouble())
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
    String[] reply = server.raw("GET " + whole, "Host: localhost").split("\r\n\r\n");
    assertThat(reply[0]).startsWith("HTTP/1.1 400").contains("application/json");
    assertThat(new ObjectMapper().readTree(reply[1]).get("code").asText()).isEqualTo(code);
    assertThat(reply[1]).contains(words);
  }

  @Test
  void damagedUrlsGetAnAnswerOrAnError() throws IOException {
    Random random = new Random(1);
    for (String url : Files.readAllLines(Run.ROOT.resolve("cli/src/test/resources/urls.txt"))) {
      for (int round = 0; round < 300; round++) {
        byte[] input = url.getBytes(StandardCharsets.UTF_8);
        input[random.nextInt(input.length)] ^= (byte) (round % 32);
        UrlFuzz.fuzzerTestOneInput(input);
      }
    }
  }

  @Test
  void otherHostsAndOriginsAreRefused() throws IOException {
    assertThat(server.raw("GET /health", "Host: localhost:1"))
        .startsWith("HTTP/1.1 200")
        .doesNotContain("Access-Control");
    for (String host : List.of("0.0.0.0", "0.0.0.0:5000", "[::]", "[::1]:5000")) {
      assertThat(server.raw("GET /" + ROUTE, "Host: " + host)).startsWith("HTTP/1.1 200");
      assertThat(server.raw("GET /health", "Host: " + host, "Origin: https://other.example"))
          .startsWith("HTTP/1.1 403");
    }
    for (String host : List.of("localhost.example", "0.0.0.0.example", "127.0.0.1.example")) {
      assertThat(server.raw("GET /health", "Host: " + host, "Origin: http://" + host))
          .startsWith("HTTP/1.1 403");
    }
    assertThat(server.raw("GET /health", "Host: localhost", "Origin: https://other.example"))
        .startsWith("HTTP/1.1 403");
    assertThat(server.raw("GET /health", "Host: localhost:7", "Origin: http://localhost:7"))
        .startsWith("HTTP/1.1 200");
    for (String method : List.of("GET", "OPTIONS")) {
      assertThat(server.raw(method + " /health", "Host: localhost", "Origin: https://app.example"))
          .startsWith("HTTP/1.1 20")
          .contains("Access-Control-Allow-Origin: https://app.example");
    }
    assertThat(server.raw("POST /health", "Host: localhost")).startsWith("HTTP/1.1 405");
    assertThat(server.raw("GET /Viewer.class", "Host: localhost")).startsWith("HTTP/1.1 404");
    Run.cairn("serve", Served.town(), "--port", server.address().getPort()).fails(2, "--port");
    Run.cairn("serve", Served.town(), "--allow-origin", "example.org").fails(2, "https://");
    Run.cairn("serve", Served.town(), Served.town()).fails(2, "two maps are called 'car'");
    Run.cairn("serve", folder).fails(2, "latest");
    Run.cairn("keygen", folder.resolve("release")).ok();
    Run.cairn("serve", Served.town(), "--key", folder.resolve("release.pub"))
        .fails(3, "not signed");
  }

  @Test
  void aRequestThatRunsOutOfTimeSaysSo() throws Exception {
    try (Served hasty = new Served(List.of(), Duration.ofNanos(1), Served.town())) {
      assertThat(hasty.raw("GET /" + ROUTE, "Host: localhost"))
          .startsWith("HTTP/1.1 503")
          .contains("Timeout");
    }
  }

  @Test
  void mapsGoByProfileOrModeOfTravel() throws Exception {
    Path foot = folder.resolve("foot.cairn");
    Run.cairn("build", Run.ROOT.resolve("examples/town.osm"), "--out", foot, "--profile", "foot")
        .ok();
    try (Served both = new Served(Served.town(), foot)) {
      for (String[] name :
          new String[][] {
            {"car", "driving"}, {"driving", "driving"}, {"foot", "walking"}, {"walking", "walking"}
          }) {
        assertThat(
                both.json("route/v1/" + name[0] + "/" + TRIP + "?steps=true")
                    .findValue("mode")
                    .asText())
            .isEqualTo(name[1]);
      }
      assertThat(both.json("route/v1/bike/" + TRIP).get("message").asText())
          .contains("[car, foot]");
    }
  }

  @Test
  void followsAReleaseFolderWithoutDroppingARequestAndPassesOverADamagedMap() throws Exception {
    publish("a", Files.readAllBytes(FORMAT_1));
    try (Served nightly = new Served(folder)) {
      assertThat(nightly.json(ROUTE + "?steps=true").get("message").asText())
          .contains("format 1", "cairn build");
      byte[] next = Files.readAllBytes(Served.town());
      next[next.length / 2] ^= 1;
      publish("b", next);
      while (!nightly.json("health").at("/maps/car").has("update_error")) {
        assertThat(nightly.json(ROUTE).get("code").asText()).isEqualTo("Ok");
      }
      publish("c", Files.readAllBytes(Served.town()));
      while (nightly.json("health").at("/maps/car").has("update_error")) {
        assertThat(nightly.json(ROUTE).get("code").asText()).isEqualTo("Ok");
      }
      assertThat(nightly.json(ROUTE + "?steps=true")).isEqualTo(server.json(ROUTE + "?steps=true"));
      assertThat(nightly.log.get(0)).contains("damaged", "still serving");
    }
  }

  private void publish(String release, byte[] map) throws IOException {
    Files.write(Files.createDirectory(folder.resolve(release)).resolve("map.cairn"), map);
    Files.move(
        Files.writeString(folder.resolve("next"), release + "\n"),
        folder.resolve("latest"),
        StandardCopyOption.ATOMIC_MOVE);
  }

  private static double sum(JsonNode array, String pointer) {
    return StreamSupport.stream(array.spliterator(), false)
        .mapToDouble(item -> item.at(pointer).asDouble())
        .sum();
  }
}
