package cairn.server.view;

import cairn.io.Json;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;

/**
 * A response.
 *
 * @param status of HTTP
 * @param type of its content
 * @param body all of it
 */
public record Reply(int status, String type, byte[] body) {
  public static final String JSON = "application/json; charset=utf-8";

  public static Reply json(int status, Json.Members members) throws IOException {
    StringWriter out = new StringWriter();
    Json.print(out, members);
    return new Reply(status, JSON, out.toString().getBytes(StandardCharsets.UTF_8));
  }
}
