package cairn.server;

import cairn.server.view.Reply;
import java.io.IOException;
import java.io.OutputStream;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.PreEncodedHttpField;
import org.eclipse.jetty.io.Content;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;
import org.eclipse.jetty.util.IO;

/** A request and its response, whose body is first written and then sent. */
final class HttpExchange {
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

  private final Request request;
  private final Response response;
  private final Callback callback;
  private final MeteredEndPoint socket;
  private Spool body = new Spool();

  HttpExchange(Request request, Response response, Callback callback) {
    this.request = request;
    this.response = response;
    this.callback = callback;
    socket = MeteredEndPoint.of(request);
  }

  Request request() {
    return request;
  }

  OutputStream body() {
    return body;
  }

  /** Returns whether there is room for the request to wait for a worker. */
  boolean admit() {
    // A client that waits for its answer is not idle.
    request.addIdleTimeoutListener(timeout -> false);
    return socket.account().work();
  }

  /** Forgets what has been written. */
  void discard() throws IOException {
    body.close();
    body = new Spool();
  }

  /** Writes an error in OSRM's form, in place of whatever has been written. */
  Reply error(int status, String code, String message) throws IOException {
    discard();
    return Reply.json(
        status,
        body,
        json -> {
          json.writeStringField("code", code);
          json.writeStringField("message", message);
        });
  }

  /** Starts to send the body, and returns without waiting for the client. */
  void send(Reply reply) throws IOException {
    if (!socket.account().fits(body.heapBytes(), body.diskBytes())) {
      send(error(400, "TooBig", "The answer is larger than this server has room for."));
      return;
    }
    response.setStatus(reply.status());
    response
        .getHeaders()
        .add(PROTECTION)
        .put(HttpHeader.CONTENT_TYPE, reply.type())
        .put(HttpHeader.CONTENT_LENGTH, body.length());
    socket.account().send(body.heapBytes(), body.diskBytes());
    Content.copy(
        body.content(request.getComponents().getByteBufferPool()),
        response,
        Callback.from(this::release, callback));
  }

  void fail(Throwable cause) {
    release();
    callback.failed(cause);
  }

  private void release() {
    IO.close(body);
    socket.endRequest();
  }
}
