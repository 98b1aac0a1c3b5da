package cairn.pipeline.ingest.profile;

import cairn.io.BadInputException;
import cairn.io.csv.TextDecoding;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The settings of one mode of travel: lines of {@code key = value}, which docs/openstreetmap.md
 * lists. An unknown key is refused, since it is most likely a slip.
 *
 * @param name the built-in name, or the file's
 * @param lists the settings that are lists of words
 * @param speeds the settings that are speeds, in km/h
 */
public record Profile(String name, Map<String, List<String>> lists, Map<String, Double> speeds)
    implements Serializable {
  public static final List<String> BUILT_IN = List.of("car", "bike", "foot");

  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern SETTING = Pattern.compile("([^\\s=]+)\\s*=\\s*(.*)");
  private static final Pattern SPEED_KEY =
      Pattern.compile("(road|road-if-allowed|surface|zone)\\..+|speed\\.(top|ferry|walk)");
  private static final Set<String> LIST_KEYS =
      Set.of(
          "access.keys",
          "access.open",
          "access.ends",
          "access.closed",
          "closed",
          "oneway.keys",
          "oneway.implied",
          "oneway.contraflow",
          "maxspeed",
          "barrier.blocks",
          "ferry.routes",
          "ferry.other-modes",
          "turns.keys",
          "turns.except");

  public static Profile builtIn(String name) {
    try {
      return read(name, new ByteArrayInputStream(text(name).getBytes(StandardCharsets.UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the file of a built-in profile, for a user to copy. */
  public static String text(String name) throws IOException {
    try (InputStream in =
        Objects.requireNonNull(Profile.class.getResourceAsStream(name + ".profile"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  public static Profile read(String name, InputStream in) throws IOException {
    Profile profile =
        new Profile(name.substring(name.lastIndexOf('/') + 1), new TreeMap<>(), new TreeMap<>());
    byte[] content = in.readNBytes(MOST_BYTES + 1);
    if (content.length > MOST_BYTES) {
      throw new BadInputException(
          name + ": a profile has at most 1 MB; is this another kind of file?");
    }
    BufferedReader text = TextDecoding.open(new ByteArrayInputStream(content));
    int number = 1;
    for (String line = text.readLine(); line != null; line = text.readLine(), number++) {
      String setting = line.replaceFirst("#.*", "").replace('\u00a0', ' ').strip();
      String fault = setting.isEmpty() ? null : profile.set(setting);
      if (fault != null) {
        throw new BadInputException(name + ", line " + number + ": " + fault);
      }
    }
    for (String key : List.of("access.keys", "speed.top", "speed.ferry", "speed.walk")) {
      if (profile.list(key).isEmpty() && profile.speed(key) == 0) {
        throw new BadInputException(
            name + ": '" + key + "' is missing; start from 'cairn profile car'");
      }
    }
    return profile;
  }

  List<String> list(String key) {
    return lists.getOrDefault(key, List.of());
  }

  /** Returns a speed, or zero if it is not set. */
  double speed(String key) {
    return speeds.getOrDefault(key, 0.0);
  }

  /** Tells whether an element has any of the tags that a setting lists as {@code key=value}. */
  boolean matches(String key, Map<String, String> tags) {
    for (String tag : list(key)) {
      int equals = tag.indexOf('=');
      if (tag.substring(equals + 1).equals(tags.get(tag.substring(0, Math.max(0, equals))))) {
        return true;
      }
    }
    return false;
  }

  private @Nullable String set(String line) {
    Matcher setting = SETTING.matcher(line);
    if (!setting.matches()) {
      return "expected 'key = value', found " + BadInputException.quote(line);
    }
    String key = setting.group(1);
    String value = setting.group(2);
    if (LIST_KEYS.contains(key)) {
      if (key.equals("maxspeed") && !List.of("follow", "cap", "ignore").contains(value)) {
        return "maxspeed is follow, cap or ignore, not " + BadInputException.quote(value);
      }
      List<String> words = lists.computeIfAbsent(key, absent -> new ArrayList<>());
      Pattern.compile("[^\\s,]+").matcher(value).results().forEach(word -> words.add(word.group()));
      return null;
    }
    if (!SPEED_KEY.matcher(key).matches()) {
      return "there is no setting " + BadInputException.quote(key);
    }
    if (!value.matches("\\d{1,3}(\\.\\d+)?") || Double.parseDouble(value) == 0) {
      return key
          + " takes a speed in km/h above zero, like 12.5, not "
          + BadInputException.quote(value);
    }
    return speeds.put(key, Double.valueOf(value)) == null ? null : key + " is set twice";
  }
}
