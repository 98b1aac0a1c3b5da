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
import org.junit.jupiter.api.io.TempDir;

class ViewerTest {
  private static final String TRIP = "from=45.002,-29.9995&to=45.014,-29.980&search=";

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
      JsonNode answer = viewer.json("route.json?from=0.019,0&to=0.001,0&search=alt");
      assertThat(answer.get("status").asText()).isEqualTo("NO_ROUTE");
      assertThat(answer.get("unreached").asInt()).isOne();
      assertThat(answer.get("obstacle").asText()).contains("way");
    }
  }

  @Test
  void saysWherePinsMeetTheRoadsAndWhatARouteCouldNotAvoid() throws Exception {
    try (Served viewer = new Served(Served.town())) {
      JsonNode snaps = viewer.json("pins.json?from=44.99,-30&via=40,-30&to=45,-30").get("snaps");
      assertThat(snaps.at("/0/at")).hasToString("[45.0,-30.0]");
      assertThat(snaps.at("/0/metres").asDouble()).isCloseTo(1112, withinPercentage(1));
      assertThat(snaps.get(1).isNull()).isTrue();
      assertThat(snaps.at("/2/metres").asDouble()).isZero();
      assertThat(viewer.json("route.json?avoid=toll,ferry&" + TRIP + "border").get("unavoided"))
          .hasToString("[\"ferry\"]");
      assertThat(viewer.raw("GET /missing.js", "Host: localhost")).startsWith("HTTP/1.1 404");
    }
  }

  @Test
  void theFirstViewLeavesOutAFarOutpostAlsoAcrossTheDateLine() throws Exception {
    StringBuilder rows = new StringBuilder("u,v,cost,x1,y1,x2,y2\n0,999,1,179.9,10,170,30\n");
    for (int i = 0; i < 200; i++) {
      rows.append("%s,%s,1,%s,10,%s,10\n".formatted(i, i + 1, east(i), east(i + 1)));
    }
    Path file = folder.resolve("outpost.cairn");
    Run.cairn("build", Files.writeString(folder.resolve("outpost.csv"), rows), "--out", file).ok();
    try (Served viewer = new Served(file)) {
      assertThat(viewer.json("map.json").get("home")).hasToString("[10.0,179.9,10.0,180.1]");
    }
  }

  private static double east(int step) {
    return Math.IEEEremainder(179_900 + step, 360_000) / 1000;
  }

  private static long colours(Served viewer, String tile) throws IOException {
    return Arrays.stream(
            ImageIO.read(viewer.address().resolve("tiles/" + tile + ".png").toURL())
                .getRGB(0, 0, 256, 256, null, 0, 256))
        .distinct()
        .count();
  }
}
