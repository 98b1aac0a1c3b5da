package cairn.pipeline.ingest.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Finds slips such as "road.residental", which would close every residential road. They cannot be
 * refused, since a profile may name any kind of road or surface.
 */
public final class Misspellings {
  private static final int MOST_EDITS = 2;

  private Misspellings() {}

  /**
   * Warns of each key that no built-in profile has, and that is close to one which the profile
   * lacks.
   */
  public static List<String> in(Profile profile) {
    if (Profile.BUILT_IN.contains(profile.name())) {
      return List.of();
    }
    Set<String> known = new TreeSet<>();
    Profile.BUILT_IN.forEach(name -> known.addAll(kinds(Profile.builtIn(name))));
    Set<String> own = kinds(profile);
    List<String> unknown = own.stream().filter(key -> !known.contains(key)).toList();
    List<String> lacking = known.stream().filter(key -> !own.contains(key)).toList();
    LevenshteinDistance edits = new LevenshteinDistance(MOST_EDITS);
    List<String> warnings = new ArrayList<>();
    for (String key : unknown) {
      lacking.stream()
          .filter(meant -> edits.apply(key, meant) > 0)
          .findFirst()
          .map(
              meant ->
                  "%s sets %s, and not %s; is it misspelt?".formatted(profile.name(), key, meant))
          .ifPresent(warnings::add);
    }
    return warnings;
  }

  /** Zones are left out, since those of two countries differ by a letter. */
  private static Set<String> kinds(Profile profile) {
    Set<String> keys = new TreeSet<>(profile.numbers().keySet());
    keys.removeIf(key -> !key.startsWith("road") && !key.startsWith("surface."));
    return keys;
  }
}
