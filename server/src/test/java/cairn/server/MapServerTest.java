package cairn.server;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.RouteOptions;
import cairn.osrm.Osrm;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class MapServerTest {
  private static final String TRIP = "-29.9995,45.002;-29.980,45.014";
  private static final String ROUTE = "route/v1/driving/" + TRIP;
  private static final Path FORMAT_1 = Loopback.GOLDEN.resolve("v1/town.cairn");
  private static Loopback server;

  @TempDir Path folder;

  @BeforeAll
  static void start() throws IOException {
    server = new Loopback(List.of("https://app.example"), Duration.ofMinutes(1), Loopback.TOWN);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  /** The table is too large to wait in the heap. */
  @Test
  void sendsWhatTheLibraryAnswers() throws IOException {
    String table = "table/v1/car/" + (TRIP + ";").repeat(150) + TRIP;
    try (CairnMap town = CairnMap.open(Loopback.TOWN)) {
      for (String path : List.of(ROUTE + "?steps=true", ROUTE + "?steps=yes", table)) {
        Osrm.Reply reply = Osrm.answer(town, "/" + path, RouteOptions.defaults());
        assertThat(server.raw("GET /" + path, "Host: localhost"))
            .startsWith("HTTP/1.1 " + reply.status())
            .contains("application/json", "Content-Length: " + reply.json().length + "\r\n")
            .endsWith("\r\n\r\n" + new String(reply.json(), StandardCharsets.UTF_8));
      }
    }
  }

  @Test
  void aPolylineMayComeUnescaped() throws IOException {
    String line =
        server
            .json("route/v1/car/-29.9995,45.002;-29.9995,45.002")
            .at("/routes/0/geometry")
            .asText();
    assertThat(
            server.raw("GET /route/v1/car/polyline(" + line + ")?overview=full", "Host: localhost"))
        .contains(line.replace("\\", "\\\\"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /route/v1/car                   | InvalidUrl | Expected
          /route/v1/car/1,2;3,4?steps=%zz | InvalidUrl | percent
          /route/v1/car/HUGE              | TooBig     | 65536
          """)
  void aMalformedUrlGetsOsrmsCode(String url, String code, String words) throws IOException {
    String[] reply =
        server
            .raw("GET " + url.replace("HUGE", "1,2;".repeat(17_000)), "Host: localhost")
            .split("\r\n\r\n");
    assertThat(reply[0]).startsWith("HTTP/1.1 400").contains("application/json");
    assertThat(new ObjectMapper().readTree(reply[1]).get("code").asText()).isEqualTo(code);
    assertThat(reply[1]).contains(words);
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
  }

  @Test
  void aRequestThatRunsOutOfTimeSaysSo() throws Exception {
    try (Loopback hasty = new Loopback(List.of(), Duration.ofNanos(1), Loopback.TOWN)) {
      assertThat(hasty.raw("GET /" + ROUTE, "Host: localhost"))
          .startsWith("HTTP/1.1 503")
          .contains("Timeout");
    }
  }

  @Test
  void followsAReleaseFolderWithoutDroppingARequestAndPassesOverADamagedMap() throws Exception {
    publish("a", Files.readAllBytes(FORMAT_1));
    try (Loopback nightly = new Loopback(folder)) {
      assertThat(nightly.json(ROUTE + "?steps=true").get("message").asText())
          .contains("format 1", "cairn build");
      byte[] next = Files.readAllBytes(Loopback.TOWN);
      next[next.length / 2] ^= 1;
      publish("b", next);
      while (!nightly.json("health").at("/maps/car").has("update_error")) {
        assertThat(nightly.json(ROUTE).get("code").asText()).isEqualTo("Ok");
      }
      publish("c", Files.readAllBytes(Loopback.TOWN));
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
}
