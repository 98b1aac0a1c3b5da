package cairn.server;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.MapUpdater;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A server of one map that a test starts on loopback, and a client of it. */
final class Loopback implements AutoCloseable {
  static final Path GOLDEN =
      Path.of(System.getProperty("cairn.root"), "query-runtime/src/test/resources/golden");
  static final Path TOWN = GOLDEN.resolve("v2/town.cairn");

  final List<String> log = new CopyOnWriteArrayList<>();
  private final MapServer server;

  Loopback(Path source) throws IOException {
    this(List.of(), Duration.ofMinutes(1), source);
  }

  Loopback(List<String> origins, Duration timeout, Path source) throws IOException {
    ServedMaps maps = new ServedMaps();
    maps.add(null, source, 32 << 20, MapUpdater.unsigned());
    server =
        new MapServer(maps, new MapServer.Settings("127.0.0.1", 0, origins, timeout, log::add));
  }

  URI address() {
    return server.address();
  }

  JsonNode json(String path) throws IOException {
    String[] reply = raw("GET /" + path, "Host: localhost").split("\r\n\r\n", 2);
    JsonNode json = new ObjectMapper().readTree(reply[1]);
    assertThat(reply[0].startsWith("HTTP/1.1 200"))
        .as(reply[1])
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
