package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.MapUpdater;
import cairn.server.MapServer;
import cairn.server.ServedMaps;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server that a test starts on loopback. */
final class Served implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static Path town;

  final List<String> log = new CopyOnWriteArrayList<>();
  private final MapServer server;

  Served(Path... sources) throws IOException {
    this(List.of(), Duration.ofMinutes(1), sources);
  }

  Served(List<String> origins, Duration timeout, Path... sources) throws IOException {
    ServedMaps maps = new ServedMaps();
    for (Path source : sources) {
      maps.add(null, source, 32 << 20, MapUpdater.unsigned());
    }
    server =
        new MapServer(maps, new MapServer.Settings("127.0.0.1", 0, origins, timeout, log::add));
  }

  /** Returns the example town by car, which is built once for all tests. */
  static synchronized Path town() {
    if (town == null) {
      town = Run.ROOT.resolve("cli/target/town.cairn");
      Run.cairn("build", Run.ROOT.resolve("examples/town.osm"), "--out", town, "--landmarks", 6)
          .ok();
    }
    return town;
  }

  URI address() {
    return server.address();
  }

  JsonNode json(String path) throws Exception {
    HttpResponse<String> reply =
        HTTP.send(
            HttpRequest.newBuilder(URI.create(address() + path)).build(),
            HttpResponse.BodyHandlers.ofString());
    JsonNode json = new ObjectMapper().readTree(reply.body());
    assertThat(reply.statusCode() == 200)
        .as(reply.body())
        .isEqualTo(json.path("code").asText("Ok").equals("Ok"));
    return json;
  }

  /** Sends a request just as it is written, and returns the whole response. */
  String raw(String request, String... headers) throws IOException {
    try (Socket socket = new Socket(address().getHost(), address().getPort())) {
      socket
          .getOutputStream()
          .write(
              (request
                      + " HTTP/1.1\r\n"
                      + String.join("\r\n", headers)
                      + "\r\nConnection: close\r\n\r\n")
                  .getBytes(StandardCharsets.UTF_8));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Override
  public void close() throws IOException {
    server.close();
  }
}
