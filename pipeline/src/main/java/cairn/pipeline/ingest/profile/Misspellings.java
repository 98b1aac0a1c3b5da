package cairn.pipeline.ingest.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.text.similarity.LevenshteinDistance;

/**
 * Finds what may be slips in a profile, and cannot be refused: a class of highway that is like none
 * in use, or a surface such as "surface.gravle".
 */
public final class Misspellings {
  private static final int MOST_EDITS = 2;

  private Misspellings() {}

  /** Returns a warning for each. */
  public static List<String> in(Profile profile) {
    if (Profile.BUILT_IN.contains(profile.name())) {
      return List.of();
    }
    List<String> warnings = new ArrayList<>();
    for (String key : keys(profile, "road")) {
      String name = key.substring(key.indexOf('.') + 1);
      if (!HighwayClasses.isKnown(name) && !profile.list("classes").contains(name)) {
        warnings.add(
            "%s sets %s, which is no class of highway that is known here; is it misspelt?"
                .formatted(profile.name(), key));
      }
    }
    warnings.addAll(surfaces(profile));
    return warnings;
  }

  /**
   * Warns of each surface that no built-in profile has, and that is close to one which it lacks.
   */
  private static List<String> surfaces(Profile profile) {
    Set<String> known = new TreeSet<>();
    Profile.BUILT_IN.forEach(name -> known.addAll(keys(Profile.builtIn(name), "surface.")));
    Set<String> own = keys(profile, "surface.");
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

  private static Set<String> keys(Profile profile, String prefix) {
    Set<String> keys = new TreeSet<>(profile.numbers().keySet());
    keys.removeIf(key -> !key.startsWith(prefix));
    return keys;
  }
}
