package cairn.cli.view;

import cairn.CairnMap;
import cairn.format.MapFile;
import cairn.io.Json;
import cairn.storage.Storage;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the page, its tiles and its routes, to this machine alone. */
public final class Viewer implements Closeable {
  private static final long CACHE_BYTES = 128 << 20;
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/dist/";
  private static final Map<String, String> FILES =
      Map.of(
          "/",
          "index.html",
          "/view.js",
          "view.js",
          "/view.css",
          "view.css",
          "/leaflet.js",
          LEAFLET + "leaflet.js",
          "/leaflet.css",
          LEAFLET + "leaflet.css");
  private static final Map<String, String> TYPES =
      Map.of("html", "text/html; charset=utf-8", "js", "text/javascript", "css", "text/css");
  private static final Pattern TILE =
      Pattern.compile("/tiles/(\\d|1\\d|2[0-2])/(\\d{1,7})/(\\d{1,7})\\.png");

  /**
   * Another site can point a name of its own at loopback, but its requests then carry that name.
   */
  private static final Pattern OWN_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

  private record Reply(int status, String type, byte[] body) {
    static Reply text(int status, @Nullable String message) {
      return new Reply(
          status,
          "text/plain; charset=utf-8",
          String.valueOf(message).getBytes(StandardCharsets.UTF_8));
    }

    static Reply json(Json.Members members) throws IOException {
      StringWriter out = new StringWriter();
      Json.print(out, members);
      return new Reply(200, "application/json", out.toString().getBytes(StandardCharsets.UTF_8));
    }
  }

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(4);
  private final MapFile pages;
  private final Inspector inspector;

  /**
   * Starts serving. The drawing has a cache of its own, so that the map's can be emptied for each
   * route.
   */
  public Viewer(Path file, CairnMap map, int port) throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    pages =
        new MapFile(Storage.of(file), Math.min(CACHE_BYTES, Runtime.getRuntime().maxMemory() / 4));

    inspector = new Inspector(String.valueOf(file.getFileName()), map, pages.newReader());
    server.createContext("/", this::serve);
    server.setExecutor(threads);
    server.start();
  }

  public URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  @Override
  public void close() throws IOException {
    server.stop(0);
    threads.shutdownNow();
    pages.close();
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        reply = answer(exchange);
      } catch (IllegalArgumentException e) {
        reply = Reply.text(400, e.getMessage());
      } catch (IOException e) {
        reply = Reply.text(500, "The map cannot be read: " + e.getMessage());
      }
      exchange.getResponseHeaders().set("Content-Type", reply.type);
      exchange
          .getResponseHeaders()
          .set(
              "Content-Security-Policy",
              "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'");
      exchange.getResponseHeaders().set("Cross-Origin-Resource-Policy", "same-origin");
      exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
      exchange.getResponseHeaders().set("Cache-Control", "no-cache");
      exchange.sendResponseHeaders(reply.status, reply.body.length);
      exchange.getResponseBody().write(reply.body);
    }
  }

  private Reply answer(HttpExchange request) throws IOException {
    if (!OWN_HOST.matcher(String.valueOf(request.getRequestHeaders().getFirst("Host"))).matches()) {
      return Reply.text(403, "The viewer answers only as localhost or 127.0.0.1.");
    }
    if (!request.getRequestMethod().equals("GET")) {
      return Reply.text(405, "The viewer takes only GET.");
    }
    String path = request.getRequestURI().getPath();
    Matcher tile = TILE.matcher(path);
    if (tile.matches()) {
      RoadTile roads =
          new RoadTile(
              Integer.parseInt(tile.group(1)),
              Integer.parseInt(tile.group(2)),
              Integer.parseInt(tile.group(3)));
      return new Reply(200, "image/png", roads.draw(pages.newReader()));
    }
    return switch (path) {
      case "/map.json" -> Reply.json(inspector::describe);
      case "/route.json" ->
          Reply.json(
              json -> inspector.route(Question.parse(request.getRequestURI().getQuery()), json));
      default -> file(FILES.get(path));
    };
  }

  private static Reply file(@Nullable String name) throws IOException {
    if (name == null) {
      return Reply.text(404, "There is no such page.");
    }
    try (InputStream in = Objects.requireNonNull(Viewer.class.getResourceAsStream(name))) {
      return new Reply(
          200,
          Objects.requireNonNull(TYPES.get(name.substring(name.lastIndexOf('.') + 1))),
          in.readAllBytes());
    }
  }
}
