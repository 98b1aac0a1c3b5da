package cairn.osrm;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.RouteOptions;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Any bytes as a request to the example town. Only JSON with a code may come of it. */
public final class UrlFuzz {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static CairnMap town;

  private UrlFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (town == null) {
      town =
          CairnMap.open(
              Path.of(
                  System.getProperty("cairn.root"),
                  "query-runtime/src/test/resources/golden/v2/town.cairn"));
    }
    Osrm.Reply reply =
        Osrm.answer(town, new String(input, StandardCharsets.UTF_8), RouteOptions.defaults());
    assertThat(reply.status())
        .isEqualTo(JSON.readTree(reply.json()).get("code").asText().equals("Ok") ? 200 : 400);
  }
}
