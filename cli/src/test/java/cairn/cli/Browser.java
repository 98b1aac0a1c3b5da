package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Headless Chromium, through the W3C WebDriver protocol. Both programs come from the path. */
final class Browser implements AutoCloseable {
  static final Path SCREENSHOTS = Run.ROOT.resolve("cli/target/screenshots");

  private static final ObjectMapper JSON = new ObjectMapper();

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Process driver =
      new ProcessBuilder("chromedriver", "--port=0").redirectErrorStream(true).start();
  private String address;

  Browser(Path profile) throws Exception {
    String started =
        driver
            .inputReader()
            .lines()
            .filter(line -> line.contains("successfully on port"))
            .findFirst()
            .orElseThrow();
    address = "http://127.0.0.1:" + started.replaceAll("\\D", "") + "/session";
    List<String> flags =
        new ArrayList<>(
            List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1100,780",
                "--user-data-dir=" + profile));
    if (System.getProperty("user.name").equals("root")) {
      flags.add("--no-sandbox"); // Chromium refuses to start as root otherwise.
    }
    address +=
        "/"
            + post(
                    "",
                    Map.of(
                        "capabilities",
                        Map.of("alwaysMatch", Map.of("goog:chromeOptions", Map.of("args", flags)))))
                .get("sessionId")
                .asText();
  }

  void open(Object url) throws Exception {
    post("/url", Map.of("url", url.toString()));
  }

  JsonNode evaluate(String expression) throws Exception {
    return post("/execute/sync", Map.of("script", "return " + expression, "args", List.of()));
  }

  void await(String condition) throws Exception {
    for (int tries = 0; !evaluate("Boolean(" + condition + ")").asBoolean(); tries++) {
      assertThat(tries)
          .as("%s, on: %s", condition, evaluate("document.body.innerText"))
          .isLessThan(600);
      Thread.sleep(100);
    }
  }

  void click(int x, int y) throws Exception {
    List<Object> steps =
        List.of(
            Map.of("type", "pointerMove", "x", x, "y", y),
            Map.of("type", "pointerDown", "button", 0),
            Map.of("type", "pointerUp", "button", 0));
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
  }

  void click(String selector) throws Exception {
    post(
        "/element/"
            + post("/element", Map.of("using", "css selector", "value", selector))
                .elements()
                .next()
                .asText()
            + "/click",
        Map.of());
  }

  void screenshot(Path file) throws Exception {
    Files.createDirectories(file.getParent());
    Files.write(
        file, send(HttpRequest.newBuilder(URI.create(address + "/screenshot"))).binaryValue());
  }

  @Override
  public void close() throws Exception {
    try {
      send(HttpRequest.newBuilder(URI.create(address)).DELETE());
    } finally {
      driver.destroy();
    }
  }

  private JsonNode post(String path, Object body) throws Exception {
    return send(
        HttpRequest.newBuilder(URI.create(address + path))
            .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))));
  }

  private JsonNode send(HttpRequest.Builder request) throws Exception {
    HttpResponse<String> reply = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
    assertThat(reply.statusCode()).as(reply.body()).isEqualTo(200);
    return JSON.readTree(reply.body()).get("value");
  }
}
