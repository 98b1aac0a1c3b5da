package cairn.server;

import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other sites' pages from using a server through their visitors' browsers.
 *
 * @param loopbackName what the server listens as, if that is on loopback
 * @param origins those whose pages may call, or "*"
 */
record Guard(@Nullable String loopbackName, List<String> origins) {
  /** What reaches loopback with no help from DNS. VROOM calls 0.0.0.0 unless it is told not to. */
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost|127\\.0\\.0\\.1|0\\.0\\.0\\.0|\\[::1?]");

  /** Returns why a request is refused, or null. Lets an allowed origin read the response. */
  @Nullable String check(Request request, HttpFields.Mutable response) {
    String host = String.valueOf(request.getHttpURI().getHost());
    // Another site can point a name of its own at loopback, but its requests then carry that name.
    if (loopbackName != null
        && !host.equalsIgnoreCase(loopbackName)
        && !LOOPBACK.matcher(host).matches()) {
      return "On loopback, this server answers only as localhost, 127.0.0.1 or 0.0.0.0.";
    }
    String origin = request.getHeaders().get(HttpHeader.ORIGIN);
    response.put(HttpHeader.VARY, "Origin");
    if (origin == null
        || origin
            .replaceFirst("^https?://", "")
            .equalsIgnoreCase(request.getHeaders().get(HttpHeader.HOST))) {
      return null;
    }
    if (!origins.contains("*") && !origins.contains(origin)) {
      return "Pages of other origins may call this server only if --allow-origin names them.";
    }
    response.put(HttpHeader.ACCESS_CONTROL_ALLOW_ORIGIN, origins.contains("*") ? "*" : origin);
    return null;
  }
}
