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
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A headless browser, through the W3C WebDriver protocol. All programs come from the path. */
final class Browser implements AutoCloseable {
  /** Which one. */
  enum Kind {
    CHROMIUM,
    FIREFOX
  }

  static final Path SCREENSHOTS = Run.ROOT.resolve("cli/target/screenshots");
  static final String ENTER = "\uE007";
  static final String ESCAPE = "\uE00C";

  private static final ObjectMapper JSON = new ObjectMapper();
  private static final Object DOWN = Map.of("type", "pointerDown", "button", 0);
  private static final Object UP = Map.of("type", "pointerUp", "button", 0);
  private static final Pattern PORT =
      Pattern.compile("(?:successfully on port |Listening on 127\\.0\\.0\\.1:)(\\d+)");

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final Kind kind;
  private final Process driver;
  private String address;

  Browser(Kind kind, Path profile) throws Exception {
    this.kind = kind;
    Path log = Files.createDirectories(profile).resolve("driver.log");
    List<String> command =
        kind == Kind.CHROMIUM
            ? List.of("chromedriver", "--port=0")
            : List.of("geckodriver", "--port=0", "--websocket-port=0");
    driver =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      Matcher port;
      while (!(port = PORT.matcher(Files.readString(log))).find()) {
        assertThat(driver.isAlive()).as(Files.readString(log)).isTrue();
        Thread.sleep(50);
      }
      address = "http://127.0.0.1:" + port.group(1) + "/session";
      Object wanted = kind == Kind.CHROMIUM ? chromium(profile) : firefox();
      JsonNode session = post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)));
      address += "/" + session.get("sessionId").asText();
    } catch (Exception | AssertionError e) {
      driver.destroy();
      throw e;
    }
  }

  private static Object chromium(Path profile) {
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
    return Map.of("goog:chromeOptions", Map.of("args", flags));
  }

  private static Object firefox() {
    return Map.of("moz:firefoxOptions", Map.of("args", List.of("-headless")));
  }

  /** Gives the page this size. Firefox's window is never narrower than about 500. */
  void resize(int width, int height) throws Exception {
    if (kind == Kind.CHROMIUM) {
      Object size =
          Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false);
      post(
          "/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params", size));
    } else {
      int bars = evaluate("outerHeight - innerHeight").asInt();
      post("/window/rect", Map.of("width", width, "height", height + bars));
    }
  }

  void back() throws Exception {
    post("/back", Map.of());
  }

  void reload() throws Exception {
    post("/refresh", Map.of());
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
    mouse(List.of(move(x, y), DOWN, UP));
  }

  void click(String selector) throws Exception {
    post(element(selector) + "/click", Map.of());
  }

  void doubleClick(int x, int y) throws Exception {
    mouse(List.of(move(x, y), DOWN, UP, DOWN, UP));
  }

  void drag(String selector, int x, int y) throws Exception {
    Object start = Map.of("type", "pointerMove", "x", 0, "y", 0, "origin", find(selector));
    mouse(List.of(start, DOWN, move(x - 5, y), move(x, y), UP));
  }

  /** Types over whatever a field holds. */
  void type(String selector, String keys) throws Exception {
    evaluate("document.querySelector('" + selector + "').focus()");
    evaluate("document.activeElement.select?.()");
    post(element(selector) + "/value", Map.of("text", keys));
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

  private static Object move(int x, int y) {
    return Map.of("type", "pointerMove", "x", x, "y", y);
  }

  private void mouse(List<Object> steps) throws Exception {
    post(
        "/actions",
        Map.of("actions", List.of(Map.of("type", "pointer", "id", "mouse", "actions", steps))));
  }

  private JsonNode find(String selector) throws Exception {
    return post("/element", Map.of("using", "css selector", "value", selector));
  }

  private String element(String selector) throws Exception {
    return "/element/" + find(selector).elements().next().asText();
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
