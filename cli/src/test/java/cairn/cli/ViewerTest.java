package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import cairn.CairnMap;
import cairn.cli.view.Viewer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class ViewerTest {
  private static final String NAME = "<img src=x onerror=document.title=1>";
  private static final String TRIP = "from=45.002,-29.9995&to=45.014,-29.980&search=";
  private static final String STATUS = "document.getElementById('status').textContent";
  private static final Path SCREENSHOTS = Run.ROOT.resolve("cli/target/screenshots");

  @TempDir static Path folder;
  private static Path town;

  @BeforeAll
  static void build() {
    town = folder.resolve("town.cairn");
    Run.cairn("build", Run.ROOT.resolve("examples/town.osm"), "--out", town, "--landmarks", 6).ok();
  }

  @Test
  void servesRoutesAndTilesToItsOwnHostAlone() throws IOException {
    try (CairnMap map = CairnMap.open(town);
        Viewer viewer = new Viewer(town, map, 0)) {
      for (String search : List.of("border", "alt", "bidijkstra", "dijkstra")) {
        JsonNode route =
            new ObjectMapper()
                .readTree(viewer.address().resolve("route.json?" + TRIP + search).toURL());
        assertThat(route.get("seconds").asDouble()).isEqualTo(1095.96);
        assertThat(route.get("forward").size() + route.get("reverse").size())
            .isCloseTo(
                2 * route.get("nodes").asInt(), withinPercentage(search.equals("border") ? 10 : 0));
        assertThat(route.get("active").isEmpty()).isEqualTo(!search.equals("alt"));
      }
      assertThat(colours(viewer, "13/3413/2946")).isGreaterThan(1);
      assertThat(colours(viewer, "13/3413/2950")).isOne();
      assertThat(get(viewer, "/map.json", "localhost:8080"))
          .startsWith("HTTP/1.1 200")
          .contains("OpenStreetMap");
      assertThat(get(viewer, "/map.json", "localhost.example"))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("OpenStreetMap");
      assertThat(get(viewer, "/Viewer.class", "localhost")).startsWith("HTTP/1.1 404");
      assertThat(get(viewer, "/route.json?from=95,0&to=0,0&search=alt", "localhost"))
          .startsWith("HTTP/1.1 400")
          .contains("latitude");
      Run.cairn("view", town, "--port", viewer.address().getPort()).fails(2, "--port");
    }
  }

  @Test
  void aTripThatLandmarksRuleOutHasNoSearchToShow() throws IOException {
    Path file = folder.resolve("trap.cairn");
    Run.cairn(
            "build",
            Files.writeString(
                folder.resolve("trap.csv"),
                "u,v,cost,x1,y1,x2,y2\n1,2,1,0,0,0,0.01\n2,1,1,0,0.01,0,0\n2,3,1,0,0.01,0,0.02\n"),
            "--out",
            file)
        .ok();
    try (CairnMap map = CairnMap.open(file);
        Viewer viewer = new Viewer(file, map, 0)) {
      assertThat(get(viewer, "/route.json?from=0.019,0&to=0.001,0&search=alt", "localhost"))
          .contains("NO_ROUTE");
    }
  }

  @Test
  @EnabledIfSystemProperty(
      named = "cairn.browser",
      matches = "true",
      disabledReason = "needs -Dcairn.browser=true")
  void twoClicksShowARouteAndItsSearch() throws Exception {
    Path odd = folder.resolve("odd.cairn");
    Run.cairn(
            "build",
            Files.writeString(
                folder.resolve("odd.osm"),
                Files.readString(Run.ROOT.resolve("examples/town.osm"))
                    .replace("High Street", NAME.replace("<", "&lt;"))),
            "--out",
            odd)
        .ok();
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      try (CairnMap map = CairnMap.open(town);
          Viewer viewer = new Viewer(town, map, 0)) {
        browser.open(viewer.address());
        browser.await("document.querySelector('.leaflet-tile-loaded')");
        browser.click(520, 520);
        browser.await(STATUS + ".includes('to end')");
        browser.click(700, 400);
        browser.await(STATUS + ".includes(' min ')");
        browser.open(viewer.address() + "#" + TRIP + "dijkstra");
        browser.await(STATUS + " == '2.59 km, 18 min 16 s'");
        assertThat(browser.evaluate("document.querySelectorAll('#map .active').length").asInt())
            .isZero();
        browser.click("option[value=alt]");
        browser.await("document.querySelectorAll('#work tbody tr').length == 2");
        assertThat(browser.evaluate("document.querySelectorAll('#map .active').length").asInt())
            .isGreaterThan(1);
        assertThat(
                browser.evaluate(
                    "performance.getEntriesByType('resource').map(entry => entry.name)"))
            .isNotEmpty()
            .allMatch(url -> url.asText().startsWith(viewer.address().toString()));
        browser.await(
            "[...document.querySelectorAll('.leaflet-tile')].every(tile => tile.style.opacity == 1)");
        browser.screenshot(SCREENSHOTS.resolve("town.png"));
      }
      try (CairnMap map = CairnMap.open(odd);
          Viewer viewer = new Viewer(odd, map, 0)) {
        browser.open(viewer.address() + "#" + TRIP + "border");
        browser.await("document.querySelector('#legs td')");
        assertThat(browser.evaluate("document.querySelector('#legs td').textContent").asText())
            .isEqualTo(NAME);
      }
    }
  }

  private static long colours(Viewer viewer, String tile) throws IOException {
    return Arrays.stream(
            ImageIO.read(viewer.address().resolve("tiles/" + tile + ".png").toURL())
                .getRGB(0, 0, 256, 256, null, 0, 256))
        .distinct()
        .count();
  }

  private static String get(Viewer viewer, String path, String host) throws IOException {
    try (Socket socket = new Socket(viewer.address().getHost(), viewer.address().getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
