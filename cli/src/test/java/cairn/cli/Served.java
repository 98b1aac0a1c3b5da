package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.MapUpdater;
import cairn.server.MapServer;
import cairn.server.ServedMaps;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;

/** A server that a test starts on loopback. */
final class Served implements AutoCloseable {
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static Path town;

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
        new MapServer(
            maps, new MapServer.Settings("127.0.0.1", 0, origins, timeout, System.err::println));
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

  @Override
  public void close() throws IOException {
    server.close();
  }
}
