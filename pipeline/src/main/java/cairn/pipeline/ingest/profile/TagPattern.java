package cairn.pipeline.ingest.profile;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A test of an element's tags, such as {@code ford=yes|stream&depth>0.5}.
 *
 * @param conditions all of which must hold
 */
record TagPattern(List<Condition> conditions) implements Serializable {
  private static final Pattern CONDITION = Pattern.compile("([^=<>!]+)(=|!=|<|>)(.+)");

  /**
   * A test of one tag.
   *
   * @param key the tag's
   * @param operator one of {@code = != < >}
   * @param values for the first two; a star stands for any
   * @param bound for the last two, in metres or tonnes where the tag has a unit
   */
  record Condition(String key, String operator, List<String> values, double bound)
      implements Serializable {
    boolean holds(Map<String, String> tags) {
      String value = valueOf(key, tags);
      if (value == null) {
        return operator.equals("!=");
      }
      if (bound > 0) {
        double measured = Math.max(Quantities.metres(value), Quantities.tonnes(value));
        return measured > 0 && (operator.equals("<") ? measured < bound : measured > bound);
      }
      boolean listed =
          values.contains("*")
              || (key.contains(":lanes")
                  ? values.containsAll(List.of(value.split("\\|", -1)))
                  : values.contains(value));
      return listed == operator.equals("=");
    }
  }

  /** Returns a tag's value. An estimated width stands in for one that nobody has measured. */
  static @Nullable String valueOf(String key, Map<String, String> tags) {
    String value = tags.get(key);
    return value == null && key.equals("width") ? tags.get("est_width") : value;
  }

  /** Returns null if the text is no pattern. */
  static @Nullable TagPattern parse(String text) {
    List<Condition> conditions = new ArrayList<>();
    for (String part : text.split("&", -1)) {
      Matcher words = CONDITION.matcher(part);
      if (!words.matches()) {
        return null;
      }
      boolean compares = !words.group(2).endsWith("=");
      double bound = compares ? Quantities.metres(words.group(3)) : 0;
      if (compares && bound == 0) {
        return null;
      }
      conditions.add(
          new Condition(
              words.group(1), words.group(2), List.of(words.group(3).split("\\|", -1)), bound));
    }
    return new TagPattern(conditions);
  }

  /** Returns the values that it lists for a key. */
  Stream<String> valuesOf(String key) {
    return conditions.stream()
        .filter(test -> test.key.equals(key))
        .flatMap(test -> test.values.stream());
  }

  boolean matches(Map<String, String> tags) {
    for (Condition condition : conditions) {
      if (!condition.holds(tags)) {
        return false;
      }
    }
    return true;
  }
}
