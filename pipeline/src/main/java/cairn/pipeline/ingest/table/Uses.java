package cairn.pipeline.ingest.table;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Which links of a GMNS table a map is for, by its column "allowed_uses".
 *
 * @param wanted a link is open if it allows one of these uses or groups of uses
 */
record Uses(NavigableSet<String> wanted) implements Serializable {
  static final String COLUMN = "allowed_uses";

  private static final String EVERY = "all";

  /** The groups in the examples of GMNS that hold each use. A network may define others. */
  private static final Map<String, List<String>> GROUPS =
      Map.ofEntries(
          Map.entry("auto", List.of("car", "sov", "mv")),
          Map.entry("car", List.of("auto", "sov", "mv")),
          Map.entry("sov", List.of("auto", "car", "mv")),
          Map.entry("hov2", List.of("hov", "auto", "car", "mv")),
          Map.entry("hov3+", List.of("hov", "auto", "car", "mv")),
          Map.entry("truck", List.of("mv")),
          Map.entry("bus", List.of("hov", "mv")));

  private static final Set<String> OTHERS =
      Set.of(EVERY, "mv", "hov", "bike", "walk", "rail", "parking", "shoulder", "twltl", "none");

  /** Returns null if every link is to be taken. */
  static @Nullable Uses choose(TableHeader header, TableOptions options) {
    if (options.uses == null && !header.has(COLUMN)) {
      return null;
    }
    NavigableSet<String> wanted =
        new TreeSet<>(words(Objects.requireNonNullElse(options.uses, "auto")));
    if (wanted.contains(EVERY)) {
      return null;
    }
    if (!header.has(COLUMN)) {
      throw header.fault("--uses needs the column '" + COLUMN + "'; " + header.listed());
    }
    List.copyOf(wanted).forEach(use -> wanted.addAll(GROUPS.getOrDefault(use, List.of())));
    return new Uses(wanted);
  }

  /** A link that names no use allows all. */
  boolean allow(Fields row, Set<Remark> remarks) {
    List<String> allowed = words(row.name(COLUMN));
    if (allowed.isEmpty()
        || allowed.contains(EVERY)
        || allowed.stream().anyMatch(wanted::contains)) {
      return true;
    }
    remarks.add(Remark.OTHER_USES);
    if (!allowed.stream().allMatch(use -> GROUPS.containsKey(use) || OTHERS.contains(use))) {
      remarks.add(Remark.UNKNOWN_USE);
    }
    return false;
  }

  private static List<String> words(String list) {
    return Pattern.compile("[,;|]")
        .splitAsStream(list.toLowerCase(Locale.ROOT))
        .map(String::strip)
        .filter(word -> !word.isEmpty())
        .toList();
  }
}
