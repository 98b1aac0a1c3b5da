package cairn.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class ViewerEndpointsTest {
  private static final String TRIP = "from=45.002,-29.9995&to=45.014,-29.980&search=";

  @Test
  void servesRoutesAndTiles() throws Exception {
    try (Loopback viewer = new Loopback(Loopback.TOWN)) {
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
    }
  }

  @Test
  void saysWherePinsMeetTheRoadsAndWhatARouteCouldNotAvoid() throws Exception {
    try (Loopback viewer = new Loopback(Loopback.TOWN)) {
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

  private static long colours(Loopback viewer, String tile) throws IOException {
    return Arrays.stream(
            ImageIO.read(viewer.address().resolve("tiles/" + tile + ".png").toURL())
                .getRGB(0, 0, 256, 256, null, 0, 256))
        .distinct()
        .count();
  }
}
