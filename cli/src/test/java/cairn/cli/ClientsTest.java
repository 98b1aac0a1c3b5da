package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Real clients of OSRM's API, each pointed at a server of this test's. */
@EnabledIfSystemProperty(
    named = "cairn.browser",
    matches = "true",
    disabledReason = "needs -Dcairn.browser=true, and 'npm install' in cli/src/test/clients")
class ClientsTest {
  private static final Path CLIENTS = Run.ROOT.resolve("cli/src/test/clients");
  private static final List<String> TRIPS = new ArrayList<>();
  private static HttpServer pages;
  private static Served server;

  @TempDir static Path folder;

  @BeforeAll
  static void start() throws IOException {
    pages = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    pages.createContext(
        "/",
        exchange -> {
          try (exchange) {
            byte[] file =
                Files.readAllBytes(
                    CLIENTS.resolve(exchange.getRequestURI().getPath().substring(1)));
            exchange.sendResponseHeaders(200, file.length);
            exchange.getResponseBody().write(file);
          }
        });
    pages.start();
    Path data = Run.ROOT.resolve("../shared/data");
    Path map = folder.resolve("malta.cairn");
    List<String> places = new ArrayList<>();
    if (Files.exists(data)) {
      Run.cairn("build", data.resolve("osm/malta.osm.pbf"), "--driving-side", "left", "--out", map)
          .ok();
      Files.readAllLines(data.resolve("answers/malta.trips.csv")).stream()
          .skip(1)
          .map(row -> row.split(","))
          .forEach(row -> Collections.addAll(places, row[1] + "," + row[0], row[3] + "," + row[2]));
    } else {
      System.err.println("Skipping Malta, for the example town: ../shared/data is not there.");
      map = Served.town();
      Collections.addAll(places, "-29.9995,45.002", "-29.980,45.014", "-29.997,45.004");
    }
    // Every third trip has a stop.
    for (int trip = 0; trip < 300; trip++) {
      TRIPS.add(
          IntStream.range(2 * trip, 2 * trip + (trip % 3 == 2 ? 3 : 2))
              .mapToObj(i -> places.get(i % places.size()))
              .collect(Collectors.joining(";")));
    }
    server = new Served(List.of(origin()), Duration.ofMinutes(1), map);
  }

  @AfterAll
  static void stop() throws IOException {
    pages.stop(0);
    server.close();
  }

  @Test
  void leafletRoutingMachineShowsARouteWithItsDirections() throws Exception {
    JsonNode routes =
        server
            .json("route/v1/driving/" + TRIPS.get(0) + "?steps=true&alternatives=true")
            .get("routes");
    try (Browser browser = new Browser(Browser.Kind.CHROMIUM, folder.resolve("profile"))) {
      browser.open(
          origin()
              + "/leaflet.html?server="
              + server.address()
              + TRIPS.get(0).replaceAll("([^;,]+),([^;,]+);?", "&at=$2,$1"));
      browser.await("window.routes && document.querySelector('.leaflet-routing-alt td')");
      assertThat(browser.evaluate("routes.length").asInt()).isEqualTo(routes.size());
      assertThat(
              browser
                  .evaluate(
                      "document.querySelector('.leaflet-routing-alt').querySelectorAll('tr').length")
                  .asInt())
          .isEqualTo(routes.at("/0/legs/0/steps").size());
      assertThat(
              browser.evaluate("document.querySelector('.leaflet-routing-alt').innerText").asText())
          .contains("Head ", "You have arrived");
      assertThat(
              browser
                  .evaluate(
                      "routes[0].coordinates.reduce((sum, at, i, all) => sum + (i && at.distanceTo(all[i - 1])), 0)")
                  .asDouble())
          .isCloseTo(routes.at("/0/distance").asDouble(), withinPercentage(1));
      browser.await(
          "document.querySelector('.leaflet-tile-loaded') && !document.querySelector('.leaflet-tile:not(.leaflet-tile-loaded)')");
      browser.screenshot(Browser.SCREENSHOTS.resolve("leaflet-routing-machine.png"));
    }
  }

  @Test
  void osrmTextInstructionsWordsEveryStep() throws Exception {
    int steps = 0;
    for (String trip : TRIPS) {
      steps +=
          server.json("route/v1/driving/" + trip + "?steps=true").findValues("maneuver").size();
    }
    assertThat(node("words.js", TRIPS, "steps=true").lines())
        .hasSize(steps)
        .allMatch(
            sentence ->
                sentence.matches("[A-Z][^{}]+")
                    && !sentence.contains("undefined")
                    && !sentence.contains("  "));
  }

  @Test
  void ferrostarDrivesRoutesToArrival() throws Exception {
    assertThat(
            node(
                    "drive.js",
                    TRIPS.subList(0, 3),
                    "steps=true&geometries=polyline6&overview=full&annotations=distance,duration,speed")
                .lines())
        .hasSize(3)
        .allMatch(
            line -> line.startsWith("arrived") && line.contains("Arrive at your destination"));
  }

  private static String node(String script, List<String> trips, String query) throws Exception {
    return Run.process(
            CLIENTS,
            Map.of(),
            Stream.concat(
                    Stream.of("node", "--experimental-wasm-modules", script),
                    trips.stream()
                        .map(trip -> server.address() + "route/v1/driving/" + trip + "?" + query))
                .toArray())
        .ok();
  }

  private static String origin() {
    return "http://127.0.0.1:" + pages.getAddress().getPort();
  }
}
