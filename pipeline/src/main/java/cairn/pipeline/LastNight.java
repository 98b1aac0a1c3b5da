package cairn.pipeline;

import cairn.format.file.Header;
import cairn.map.Summary;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.release.ReleaseFolder;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The figures of the map that a build follows, for the report to show beside its own.
 *
 * @param figures under the report's keys; none if there is no such map
 */
record LastNight(Map<String, Object> figures) {
  private static final Set<String> KEYS =
      Set.of("counts", "sections", "dropped", "roads", "stage_seconds", "queries", "release");

  /**
   * A map tells its counts and sizes. The rest is in its report, if it is a release and that can be
   * read.
   */
  static LastNight of(@Nullable StoredMap map, boolean released) {
    Map<String, Object> figures = new LinkedHashMap<>();
    if (map != null) {
      Header header = map.use(Header::read);
      Summary summary = map.summary();
      figures.put("build_id", header.buildIdText());
      figures.put("bytes", header.fileBytes());
      figures.put(
          "counts",
          new TreeMap<>(Map.of("vertices", summary.vertexCount(), "arcs", summary.arcCount())));
      figures.put("sections", BuildReport.sections(header));
      if (released) {
        figures.putAll(read(map.location().sibling(ReleaseFolder.REPORT), header.buildIdText()));
      }
    }
    return new LastNight(figures);
  }

  /** Returns one of the numbers of an object. */
  OptionalDouble number(String object, String key) {
    return figures.get(object) instanceof Map<?, ?> members
            && members.get(key) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }

  /** Returns the sum of an object's numbers. */
  OptionalDouble sum(String object) {
    return figures.get(object) instanceof Map<?, ?> members
        ? OptionalDouble.of(
            members.keySet().stream()
                .mapToDouble(key -> number(object, String.valueOf(key)).orElse(0))
                .sum())
        : OptionalDouble.empty();
  }

  private static Map<String, Object> read(Location report, String buildId) {
    try (JsonParser json =
        new JsonFactory().createParser((InputStream) report.fileSystem().open(report.path()))) {
      Map<String, Object> all =
          json.nextToken() == JsonToken.START_OBJECT ? object(json) : new HashMap<>();
      all.keySet().retainAll(buildId.equals(all.get("build_id")) ? KEYS : Set.of());
      return all;
    } catch (IOException e) {
      return Map.of();
    }
  }

  /** Leaves out lists, and whatever is neither a text nor a number. */
  private static Map<String, Object> object(JsonParser json) throws IOException {
    Map<String, Object> members = new LinkedHashMap<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      JsonToken token = json.nextToken();
      if (token == JsonToken.START_OBJECT) {
        members.put(key, object(json));
      } else if (token.isNumeric()) {
        members.put(key, json.getNumberValue());
      } else if (token == JsonToken.VALUE_STRING) {
        members.put(key, json.getText());
      } else {
        json.skipChildren();
      }
    }
    return members;
  }
}
