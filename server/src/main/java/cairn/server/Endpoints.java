package cairn.server;

import cairn.RouteOptions;
import cairn.osrm.Osrm;
import cairn.server.view.Question;
import cairn.server.view.Reply;
import cairn.server.view.Viewer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpMethod;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.http.PreEncodedHttpField;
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
  private static final HttpFields PROTECTION =
      HttpFields.build()
          .add(
              new PreEncodedHttpField(
                  "Content-Security-Policy",
                  "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'"))
          .add(new PreEncodedHttpField("Cross-Origin-Resource-Policy", "same-origin"))
          .add(new PreEncodedHttpField("X-Content-Type-Options", "nosniff"))
          .add(new PreEncodedHttpField("Cache-Control", "no-cache"))
          .asImmutable();

  private final ServedMaps maps;
  private final Guard guard;
  private final MapServer.Settings settings;
  private final RouteOptions options;
  private final Executor workers;

  Endpoints(
      ServedMaps maps, Guard guard, MapServer.Settings settings, Executor workers, int mostNodes) {
    this.workers = workers;
    this.maps = maps;
    this.guard = guard;
    this.settings = settings;
    options = RouteOptions.defaults().withMaxNodes(mostNodes);
  }

  /** Answers what Jetty itself refuses, in the form of OSRM's errors. */
  static boolean malformed(Request request, Response response, Callback callback)
      throws IOException {
    int status = response.getStatus();
    boolean big =
        status == HttpStatus.URI_TOO_LONG_414
            || status == HttpStatus.REQUEST_HEADER_FIELDS_TOO_LARGE_431;
    return send(
        big
            ? error(400, "TooBig", "A URL may have at most 65536 characters.")
            : error(
                status,
                status < 500 ? "InvalidUrl" : "InternalError",
                HttpStatus.getMessage(status)),
        response,
        callback);
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) throws IOException {
    Reply reply = atOnce(request, response.getHeaders());
    if (reply != null) {
      return send(reply, response, callback);
    }
    long deadline = System.nanoTime() + settings.timeout().toNanos();
    try {
      workers.execute(
          () -> {
            try {
              send(safely(request, deadline), response, callback);
            } catch (IOException | RuntimeException e) {
              callback.failed(e);
            }
          });
      return true;
    } catch (RejectedExecutionException e) {
      return send(error(503, "Timeout", "Too many requests are waiting."), response, callback);
    }
  }

  private Reply safely(Request request, long deadline) throws IOException {
    try {
      BooleanSupplier late = () -> System.nanoTime() - deadline > 0;
      return late.getAsBoolean()
          ? error(503, "Timeout", "The request waited longer than it may.")
          : answer(request, options.withCancellation(late));
    } catch (IOException e) {
      settings.log().accept("a map cannot be read: " + e.getMessage());
      return error(500, "InternalError", "The map cannot be read: " + e.getMessage());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      settings.log().accept("a request failed: " + e);
      return error(500, "InternalError", "The request failed. The server's log has the cause.");
    }
  }

  private @Nullable Reply atOnce(Request request, HttpFields.Mutable headers) throws IOException {
    String refusal = guard.check(request, headers);
    if (refusal != null) {
      return error(403, "Forbidden", refusal);
    }
    if (HttpMethod.GET.is(request.getMethod()) || HttpMethod.HEAD.is(request.getMethod())) {
      return request.getHttpURI().getPath().equals("/health")
          ? Reply.json(200, maps::describe)
          : null;
    }
    headers.put(HttpHeader.ALLOW, "GET, HEAD, OPTIONS");
    if (HttpMethod.OPTIONS.is(request.getMethod())) {
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_METHODS, "GET");
      headers.put(HttpHeader.ACCESS_CONTROL_ALLOW_HEADERS, "Content-Type, X-Requested-With");
      return new Reply(204, Reply.JSON, new byte[0]);
    }
    return error(405, "InvalidUrl", "This server takes only GET.");
  }

  private Reply answer(Request request, RouteOptions timed) throws IOException {
    String path = request.getHttpURI().getPath();
    if (Viewer.serves(path)) {
      return view(request, path, timed);
    }
    String url = request.getHttpURI().getPathQuery();
    Matcher osrm = OSRM.matcher(url);
    if (!osrm.matches()) {
      return error(
          path.lastIndexOf('/') > 0 ? 400 : 404,
          "InvalidUrl",
          "Expected /SERVICE/v1/PROFILE/LON,LAT;LON,LAT?OPTION=VALUE.");
    }
    try (MapVersion map = maps.lease(osrm.group(1))) {
      if (map == null) {
        return unknownProfile();
      }
      Osrm.Reply reply = Osrm.answer(map.map(), url, timed);
      return new Reply(reply.status(), Reply.JSON, reply.json());
    }
  }

  private Reply view(Request request, String path, RouteOptions timed) throws IOException {
    try {
      Question question = Question.parse(request.getHttpURI().getQuery());
      try (MapVersion map = maps.lease(question.text("map", maps.names().get(0)))) {
        return map == null
            ? unknownProfile()
            : map.viewer().answer(path, question, maps.names(), timed);
      }
    } catch (IllegalArgumentException e) {
      return error(400, "InvalidQuery", String.valueOf(e.getMessage()));
    }
  }

  private Reply unknownProfile() throws IOException {
    return error(400, "InvalidValue", "The profile must be one of " + maps.names() + ".");
  }

  private static Reply error(int status, String code, String message) throws IOException {
    return Reply.json(
        status,
        json -> {
          json.writeStringField("code", code);
          json.writeStringField("message", message);
        });
  }

  private static boolean send(Reply reply, Response response, Callback callback) {
    response.setStatus(reply.status());
    response.getHeaders().add(PROTECTION).put(HttpHeader.CONTENT_TYPE, reply.type());
    response.write(true, ByteBuffer.wrap(reply.body()), callback);
    return true;
  }
}
