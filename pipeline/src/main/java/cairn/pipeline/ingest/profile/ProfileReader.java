package cairn.pipeline.ingest.profile;

import cairn.io.BadInputException;
import cairn.io.csv.TextDecoding;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a profile. An unknown key is refused, since it is most likely a slip. */
final class ProfileReader {
  private static final int MOST_BYTES = 1 << 20;
  private static final Pattern SETTING = Pattern.compile("([^\\s=]+)\\s*=\\s*(.*)");
  private static final Pattern WORD = Pattern.compile("[^\\s,]+");
  private static final Pattern NUMBER = Pattern.compile("\\d{1,4}(\\.\\d+)?");
  private static final Pattern SPEED_KEY =
      Pattern.compile("(road|road-if-allowed|surface|zone)\\..+|speed\\.(top|ferry|walk)");
  private static final Pattern NUMBER_KEY =
      Pattern.compile(
          "vehicle\\.(height|width|length|weight|axle-load)|ferry\\.wait|turn\\.(with-traffic|across-traffic|give-way|u-turn)|weight\\.(leaving|u-turn|dead-end|no-room)");
  private static final Set<String> WORD_KEYS =
      Set.of(
          "access.keys",
          "access.open",
          "access.ends",
          "access.closed",
          "classes",
          "oneway.keys",
          "maxspeed",
          "barrier.blocks",
          "ferry.routes",
          "ferry.other-modes",
          "turns.keys",
          "turns.except");

  /** Stored profiles may have any word in these, so one that is no pattern matches nothing. */
  private static final Set<String> LENIENT_KEYS =
      Set.of("closed", "oneway.implied", "oneway.contraflow");

  private static final Set<String> PATTERN_KEYS =
      Set.of(
          "unfit",
          "timed",
          "squares",
          "oneway.forward",
          "oneway.backward",
          "node.access",
          "node.blocks",
          "node.passes",
          "node.unfit",
          "node.turning",
          "ferry.closed",
          "snap.avoid");
  private static final Set<String> TABLE_KEYS =
      Set.of("way", "cap", "penalty", "delay", "delay.minor");

  private final Profile profile;

  /** The classes of highway that the file names, each with the first line that does. */
  private final Map<String, Integer> classes = new LinkedHashMap<>();

  private int lineNumber;

  private ProfileReader(String name) {
    profile =
        new Profile(
            name.substring(name.lastIndexOf('/') + 1),
            new HashMap<>(),
            new HashMap<>(),
            new HashMap<>());
  }

  static Profile read(String name, InputStream in) throws IOException {
    byte[] content = in.readNBytes(MOST_BYTES + 1);
    if (content.length > MOST_BYTES) {
      throw new BadInputException(
          name + ": a profile has at most 1 MB; is this another kind of file?");
    }
    ProfileReader reader = new ProfileReader(name);
    BufferedReader text = TextDecoding.open(new ByteArrayInputStream(content));
    for (String line = text.readLine(); line != null; line = text.readLine()) {
      reader.lineNumber++;
      String setting = line.replaceFirst("#.*", "").replace('\u00a0', ' ').strip();
      String fault = setting.isEmpty() ? null : reader.set(setting);
      if (fault != null) {
        throw new BadInputException(name + ", line " + reader.lineNumber + ": " + fault);
      }
    }
    for (String key : List.of("access.keys", "speed.top", "speed.ferry", "speed.walk")) {
      if (reader.profile.list(key).isEmpty() && reader.profile.number(key) == 0) {
        throw new BadInputException(
            name + ": '" + key + "' is missing; start from 'cairn profile car'");
      }
    }
    reader.checkClasses(name);
    return reader.profile;
  }

  /** A slip such as "road.residental" would close every residential road. */
  private void checkClasses(String name) throws IOException {
    classes.keySet().removeAll(Set.copyOf(profile.list("classes")));
    for (Map.Entry<String, Integer> named : classes.entrySet()) {
      Optional<String> meant = HighwayClasses.meantBy(named.getKey());
      if (meant.isPresent()) {
        throw new BadInputException(
            "%s, line %d: there is no class of highway %s; is it '%s'? If your data has such roads, name the class in a line 'classes = ...'"
                .formatted(
                    name, named.getValue(), BadInputException.quote(named.getKey()), meant.get()));
      }
    }
  }

  /** Returns what is wrong with a line, if anything is. */
  private @Nullable String set(String line) {
    Matcher setting = SETTING.matcher(line);
    if (!setting.matches()) {
      return "expected 'key = value', found " + BadInputException.quote(line);
    }
    String key = setting.group(1);
    String value = setting.group(2);
    List<String> words = WORD.matcher(value).results().map(MatchResult::group).toList();
    if (key.equals("maxspeed") && !List.of("bounded", "follow", "cap", "ignore").contains(value)) {
      return "maxspeed is bounded, follow, cap or ignore, not " + BadInputException.quote(value);
    } else if (WORD_KEYS.contains(key)) {
      profile.lists().computeIfAbsent(key, absent -> new ArrayList<>()).addAll(words);
      return null;
    } else if (LENIENT_KEYS.contains(key) || PATTERN_KEYS.contains(key)) {
      return addRows(key, 1, words);
    } else if (TABLE_KEYS.contains(key)) {
      return words.size() > 1 && isPositive(words.get(0))
          ? addRows(key, Double.parseDouble(words.get(0)), words.subList(1, words.size()))
          : key
              + " takes a number above zero and then tags, like '20 surface=dirt', not "
              + BadInputException.quote(value);
    }
    return setNumber(key, value);
  }

  private @Nullable String setNumber(String key, String value) {
    if (SPEED_KEY.matcher(key).matches()) {
      if (!isPositive(value) || Double.parseDouble(value) >= 1000) {
        return key
            + " takes a speed in km/h above zero, like 12.5, not "
            + BadInputException.quote(value);
      }
    } else if (!NUMBER_KEY.matcher(key).matches()) {
      return "there is no setting " + BadInputException.quote(key);
    } else if (!NUMBER.matcher(value).matches()) {
      return key + " takes a number below 10000, like 2.5, not " + BadInputException.quote(value);
    }
    if (key.startsWith("road")) {
      classes.putIfAbsent(key.substring(key.indexOf('.') + 1), lineNumber);
    }
    return profile.numbers().put(key, Double.valueOf(value)) == null ? null : key + " is set twice";
  }

  private @Nullable String addRows(String key, double number, List<String> words) {
    for (String word : words) {
      TagPattern pattern = TagPattern.parse(word);
      if (pattern != null) {
        pattern.valuesOf("highway").forEach(value -> classes.putIfAbsent(value, lineNumber));
        profile
            .tables()
            .computeIfAbsent(key, absent -> new ArrayList<>())
            .add(new Profile.Row(number, pattern));
      } else if (!LENIENT_KEYS.contains(key)) {
        return key
            + " takes tags like 'surface=dirt|mud' or 'ford=yes&depth>0.5', not "
            + BadInputException.quote(word);
      }
    }
    return null;
  }

  private static boolean isPositive(String word) {
    return NUMBER.matcher(word).matches() && Double.parseDouble(word) > 0;
  }
}
