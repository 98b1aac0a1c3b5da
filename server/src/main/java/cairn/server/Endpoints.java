package cairn.server;

import cairn.RouteOptions;
import cairn.osrm.Osrm;
import cairn.server.view.Question;
import cairn.server.view.Reply;
import cairn.server.view.Viewer;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.HttpURI;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Says what answers each path. Jetty's own threads give refusals and the health at once; all else
 * waits for a worker.
 */
final class Endpoints extends Handler.Abstract.NonBlocking {

  private static final Pattern OSRM = Pattern.compile("/[^/?]+/[^/?]+/([^/?]+)/.*", Pattern.DOTALL);

  /** Others may have filled the heap, so a request that finds it full goes again as a large one. */
  private static final int TRIES = 2;

  private final ServedMaps maps;
  private final Guard guard;
  private final MapServer.Settings settings;
  private final SearchPools workers;
  private final RouteOptions options = RouteOptions.defaults().withMaxNodes(SearchPools.MOST_NODES);
  private final HeapReserve reserve = new HeapReserve();

  Endpoints(ServedMaps maps, Guard guard, MapServer.Settings settings, SearchPools workers) {
    this.maps = maps;
    this.guard = guard;
    this.settings = settings;
    this.workers = workers;
  }

  /** Answers what Jetty itself refuses, in the form of OSRM's errors. */
  static boolean malformed(Request request, Response response, Callback callback)
      throws IOException {
    HttpExchange exchange = new HttpExchange(request, response, callback);
    int status = response.getStatus();
    boolean big =
        status == HttpStatus.URI_TOO_LONG_414
            || status == HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431;
    exchange.send(
        big
            ? exchange.error(400, "TooBig", "A URL may have at most 65536 characters.")
            : exchange.error(
                status,
                status < 500 ? "InvalidUrl" : "InternalError",
                HttpStatus.getMessage(status)));
    return true;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    HttpExchange exchange = new HttpExchange(request, response, callback);
    long deadline = System.nanoTime() + settings.timeout().toNanos();
    Reply reply = atOnce(exchange, response.getHeaders());
    if (reply != null) {
      exchange.send(reply);
    } else if (!exchange.admit()
        || !workers.offer(
            SearchPools.looksLarge(request.getHttpURI().getPath()),
            () -> work(exchange, deadline, TRIES))) {
      exchange.send(exchange.error(503, "Timeout", "Too many requests are waiting."));
    }
    return true;
  }

  private void work(HttpExchange exchange, long deadline, int tries) {
    try {
      Reply reply = attempt(exchange, () -> System.nanoTime() - deadline > 0);
      if (reply != null) {
        exchange.send(reply);
        return;
      }
      exchange.discard();
      if (tries == 1 || !workers.offer(true, () -> work(exchange, deadline, tries - 1))) {
        exchange.send(outOfMemory(exchange));
      }
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      settings.log().accept("a response failed: " + e);
      exchange.fail(e);
    }
  }

  /** Returns null if the heap ran short. */
  private @Nullable Reply attempt(HttpExchange exchange, BooleanSupplier late) throws IOException {
    if (late.getAsBoolean()) {
      return exchange.error(503, "Timeout", "The request waited longer than it may.");
    }
    try {
      BooleanSupplier full = reserve.watch();
      Reply reply =
          answer(
              exchange, options.withCancellation(() -> late.getAsBoolean() || full.getAsBoolean()));
      return reply.status() == 503 && full.getAsBoolean() ? null : reply;
    } catch (OutOfMemoryError e) {
      return null;
    } catch (IOException e) {
      settings.log().accept("a map cannot be read: " + e.getMessage());
      return exchange.error(500, "InternalError", "The map cannot be read: " + e.getMessage());
    } catch (RuntimeException | StackOverflowError e) {
      settings.log().accept("a request failed: " + e);
      return exchange.error(
          500, "InternalError", "The request failed. The server's log has the cause.");
    }
  }

  private Reply outOfMemory(HttpExchange exchange) throws IOException {
    settings.log().accept("a request was refused for want of heap; JAVA_OPTS=-Xmx sets its size");
    return exchange.error(
        503,
        "TooBig",
        "The server has too little memory for this request now. Ask for fewer coordinates, or for"
            + " no steps and annotations.");
  }

  private @Nullable Reply atOnce(HttpExchange exchange, HttpFields.Mutable headers)
      throws IOException {
    Request request = exchange.request();
    String refusal = guard.check(request, headers);
    if (refusal != null) {
      return exchange.error(403, "Forbidden", refusal);
    }
    if (HttpMethod.GET.is(request.getMethod()) || HttpMethod.HEAD.is(request.getMethod())) {
      return request.getHttpURI().getPath().equals("/health")
          ? Reply.json(200, exchange.body(), maps::describe)
          : null;
    }
    headers.put(HttpHeader.ALLOW, "GET, HEAD, OPTIONS");
    if (HttpMethod.OPTIONS.is(request.getMethod())) {
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET");
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, "Content-Type, X-Requested-With");
      return new Reply(204, Reply.JSON);
    }
    return exchange.error(405, "InvalidUrl", "This server takes only GET.");
  }

  private Reply answer(HttpExchange exchange, RouteOptions limits) throws IOException {
    HttpURI uri = exchange.request().getHttpURI();
    if (Viewer.serves(uri.getPath())) {
      return view(exchange, uri, limits);
    }
    String url = uri.getPathQuery();
    Matcher osrm = OSRM.matcher(url);
    if (!osrm.matches()) {
      return exchange.error(
          uri.getPath().lastIndexOf('/') > 0 ? 400 : 404,
          "InvalidUrl",
          "Expected /SERVICE/v1/PROFILE/LON,LAT;LON,LAT?OPTION=VALUE.");
    }
    try (MapVersion map = maps.lease(osrm.group(1))) {
      return map == null
          ? unknownProfile(exchange)
          : new Reply(Osrm.answer(map.map(), url, limits, exchange.body()), Reply.JSON);
    }
  }

  private Reply view(HttpExchange exchange, HttpURI uri, RouteOptions limits) throws IOException {
    try {
      Question question = Question.parse(uri.getQuery());
      try (MapVersion map = maps.lease(question.text("map", maps.names().get(0)))) {
        return map == null
            ? unknownProfile(exchange)
            : map.viewer().answer(uri.getPath(), question, maps.names(), limits, exchange.body());
      }
    } catch (IllegalArgumentException e) {
      return exchange.error(400, "InvalidQuery", String.valueOf(e.getMessage()));
    }
  }

  private Reply unknownProfile(HttpExchange exchange) throws IOException {
    return exchange.error(400, "InvalidValue", "The profile must be one of " + maps.names() + ".");
  }
}
