package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ServerTest {
  private static final String TRIP = "-29.9995,45.002;-29.980,45.014";
  private static final String ROUTE = "route/v1/driving/" + TRIP;

  @TempDir Path folder;

  @Test
  void aRouteIsTheCommands() throws Exception {
    try (Served server = new Served(Served.town())) {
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
    }
  }

  @Test
  void whatCannotBeServedIsRefused() throws IOException {
    try (Served server = new Served(Served.town())) {
      for (String command : List.of("serve", "view")) {
        Run.cairn(command, Served.town(), "--port", server.address().getPort()).fails(2, "--port");
      }
    }
    Run.cairn("serve", Served.town(), "--allow-origin", "example.org").fails(2, "https://");
    Run.cairn("serve", Served.town(), Served.town()).fails(2, "two maps are called 'car'");
    Run.cairn("serve", folder).fails(2, "latest");
    Run.cairn("keygen", folder.resolve("release")).ok();
    Run.cairn("serve", Served.town(), "--key", folder.resolve("release.pub"))
        .fails(3, "not signed");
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
}
