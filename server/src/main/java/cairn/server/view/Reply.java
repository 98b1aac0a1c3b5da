package cairn.server.view;

import cairn.io.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;

/**
 * What is said of a response whose body has been written.
 *
 * @param status of HTTP
 * @param type of its content
 */
public record Reply(int status, String type) {
  public static final String JSON = "application/json; charset=utf-8";

  /** Writes one object, and leaves the stream open. */
  public static Reply json(int status, OutputStream body, Json.Members members) throws IOException {
    Writer text = new OutputStreamWriter(body, StandardCharsets.UTF_8);
    Json.print(text, members);
    text.flush();
    return new Reply(status, JSON);
  }
}
