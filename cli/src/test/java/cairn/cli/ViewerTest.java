package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class ViewerTest {
  private static final String NAME = "<img src=x onerror=document.title=1>";
  private static final String TRIP = "from=45.002,-29.9995&to=45.014,-29.980&search=";
  private static final String STATUS = "document.getElementById('status').textContent";

  @TempDir Path folder;

  @Test
  void servesRoutesAndTiles() throws Exception {
    try (Served viewer = new Served(Served.town())) {
      for (String search : List.of("border", "alt", "bidijkstra", "dijkstra")) {
        JsonNode route = viewer.json("route.json?" + TRIP + search);
        assertThat(route.get("seconds").asDouble()).isEqualTo(1095.96);
        assertThat(route.get("forward").size() + route.get("reverse").size())
            .isCloseTo(
                2 * route.get("nodes").asInt(), withinPercentage(search.equals("border") ? 10 : 0));
        assertThat(route.get("active").isEmpty()).isEqualTo(!search.equals("alt"));
      }
      assertThat(colours(viewer, "13/3413/2946")).isGreaterThan(1);
      assertThat(colours(viewer, "13/3413/2950")).isOne();
      assertThat(viewer.json("map.json").get("credit").asText()).contains("OpenStreetMap");
      assertThat(viewer.json("route.json?from=95,0&to=0,0&search=alt").get("message").asText())
          .contains("latitude");
      Run.cairn("view", Served.town(), "--port", viewer.address().getPort()).fails(2, "--port");
    }
  }

  @Test
  void aTripThatLandmarksRuleOutHasNoSearchToShow() throws Exception {
    Path file = folder.resolve("trap.cairn");
    Run.cairn(
            "build",
            Files.writeString(
                folder.resolve("trap.csv"),
                "u,v,cost,x1,y1,x2,y2\n1,2,1,0,0,0,0.01\n2,1,1,0,0.01,0,0\n2,3,1,0,0.01,0,0.02\n"),
            "--out",
            file)
        .ok();
    try (Served viewer = new Served(file)) {
      assertThat(
              viewer.json("route.json?from=0.019,0&to=0.001,0&search=alt").get("status").asText())
          .isEqualTo("NO_ROUTE");
    }
  }

  @Test
  @EnabledIfSystemProperty(
      named = "cairn.browser",
      matches = "true",
      disabledReason = "needs -Dcairn.browser=true")
  void clicksShowARouteItsStopsItsStepsAndItsSearch() throws Exception {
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
    try (Browser browser = new Browser(folder.resolve("profile"));
        Served viewer = new Served(Served.town());
        Served hostile = new Served(odd)) {
      browser.open(viewer.address());
      browser.await("document.querySelector('.leaflet-tile-loaded')");
      browser.click(520, 520);
      browser.await(STATUS + ".includes('to end')");
      browser.click(700, 400);
      browser.await(STATUS + ".includes(' min ')");
      browser.click("#add");
      browser.click(600, 560);
      browser.await("document.getElementById('steps').innerText.includes('Arrive at stop 1')");
      browser.click("input[value=ferry]");
      browser.await("location.hash.includes('via=') && location.hash.includes('avoid=ferry')");
      browser.open(viewer.address() + "#from=45.002,-29.9995&reach=1,2");
      browser.await("document.querySelectorAll('path.reach').length == 2");
      browser.open(viewer.address() + "#" + TRIP + "dijkstra");
      browser.await(STATUS + " == '2.59 km, 18 min 16 s'");
      assertThat(browser.evaluate("document.querySelectorAll('#map .active').length").asInt())
          .isZero();
      browser.click("option[value=alt]");
      browser.await("document.querySelectorAll('#work tbody tr').length == 2");
      assertThat(browser.evaluate("document.querySelectorAll('#map .active').length").asInt())
          .isGreaterThan(1);
      assertThat(
              browser.evaluate("performance.getEntriesByType('resource').map(entry => entry.name)"))
          .isNotEmpty()
          .allMatch(url -> url.asText().startsWith(viewer.address().toString()));
      browser.await(
          "[...document.querySelectorAll('.leaflet-tile')].every(tile => tile.style.opacity == 1)");
      browser.screenshot(Browser.SCREENSHOTS.resolve("town.png"));
      browser.open(hostile.address() + "#" + TRIP + "border");
      browser.await("document.querySelector('#steps td')");
      assertThat(browser.evaluate("document.querySelector('#steps td').textContent").asText())
          .endsWith(NAME);
    }
  }

  private static long colours(Served viewer, String tile) throws IOException {
    return Arrays.stream(
            ImageIO.read(viewer.address().resolve("tiles/" + tile + ".png").toURL())
                .getRGB(0, 0, 256, 256, null, 0, 256))
        .distinct()
        .count();
  }
}
