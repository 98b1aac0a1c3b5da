package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The server in a heap of 128 MB, in a JVM of its own that ends if it runs out. */
@Timeout(180)
class SmallServerTest {
  private static final String ROUTE = "/route/v1/car/-29.9995,45.002;-29.980,45.014";

  @TempDir static Path temporary;
  private static Process server;
  private static URI address;

  private final List<Socket> clients = new ArrayList<>();

  @BeforeAll
  static void start() throws IOException {
    server =
        new ProcessBuilder(
                Run.JAVA,
                "-Xmx128m",
                "-XX:+ExitOnOutOfMemoryError",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "serve",
                Served.town().toString(),
                "--port=0",
                "--timeout=120")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    address = URI.create(server.inputReader().readLine());
  }

  @AfterEach
  void itStillAnswers() throws IOException {
    assertThat(get(ROUTE).get("code").asText()).isEqualTo("Ok");
    for (Socket client : clients) {
      client.close();
    }
  }

  @AfterAll
  static void stop() throws Exception {
    server.destroyForcibly().waitFor();
    assertThat(temporary).isEmptyDirectory();
  }

  @Test
  void halvesOfLongRequestsAreRefused() throws IOException {
    for (int i = 0; i < 2500; i++) {
      send("GET /route/v1/car/" + "1,2;".repeat(15_000));
    }
    assertThat(status(clients.get(0))).isEqualTo("HTTP/1.1 503");
  }

  @Test
  void headsOfThousandsOfLinesAreRefused() throws IOException {
    for (int i = 0; i < 200; i++) {
      send("GET / HTTP/1.1\r\n" + "a:b\r\n".repeat(12_000));
    }
    assertThat(status(clients.get(0))).isEqualTo("HTTP/1.1 503");
  }

  @Test
  void connectionsThatStayOpenDoNotFillTheHeap() throws IOException {
    for (int i = 0; i < 1500; i++) {
      Socket client = send(request("/health") + request("/health?" + "x".repeat(40_000)));
      assertThat(status(client)).isEqualTo("HTTP/1.1 200");
    }
  }

  @Test
  void answersThatAreNotReadHoldNoWorkerAndComeWholeInTheEnd() throws IOException {
    String table = "/table/v1/car/" + coordinates(300) + "?annotations=duration,distance";
    for (int i = 0; i < 6; i++) {
      assertThat(status(send(request(table, "Connection: close")))).isEqualTo("HTTP/1.1 200");
    }
    JsonNode whole = get(table);
    assertThat(whole.at("/distances/299")).hasSize(300);
    assertThat(body(clients.get(5))).isEqualTo(whole);
  }

  @Test
  void vroomsLargestRoutePasses() throws IOException {
    JsonNode route =
        get(
            "/route/v1/car/"
                + coordinates(500)
                + "?alternatives=false&steps=false&overview=full&continue_straight=false&radiuses="
                + String.join(";", Collections.nCopies(500, "35000")));
    assertThat(route.at("/routes/0/legs")).as(route.path("message").asText()).hasSize(499);
  }

  private static String coordinates(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> String.format(Locale.ROOT, "%.6f,%.6f", -30 + i % 23 * 3e-4, 45 + i * 1e-5))
        .collect(Collectors.joining(";"));
  }

  private static String request(String url, String... headers) {
    return "GET "
        + url
        + " HTTP/1.1\r\nHost: 0.0.0.0\r\n"
        + String.join("\r\n", headers)
        + (headers.length == 0 ? "\r\n" : "\r\n\r\n");
  }

  private JsonNode get(String url) throws IOException {
    return body(send(request(url, "Connection: close")));
  }

  private Socket send(String text) throws IOException {
    Socket client = new Socket();
    clients.add(client);
    client.setReceiveBufferSize(16 << 10);
    client.setSoTimeout(120_000);
    client.connect(new InetSocketAddress(address.getHost(), address.getPort()));
    try {
      client.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
    } catch (SocketException refused) {
      // The server need not wait for the rest.
    }
    return client;
  }

  private static String status(Socket client) throws IOException {
    return new String(client.getInputStream().readNBytes(12), StandardCharsets.US_ASCII);
  }

  /** Reads as VROOM does: to the end, and with no regard for chunks. */
  private static JsonNode body(Socket client) throws IOException {
    String response = new String(client.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    String body = response.substring(response.indexOf("\r\n\r\n") + 4);
    assertThat(response).contains("Content-Length: " + body.length() + "\r\n");
    return new ObjectMapper().readTree(body);
  }
}
