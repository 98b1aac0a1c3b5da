package cairn.pipeline.ingest.overture;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Whom and when one of Overture's rules is for. A traveller must fit every part that is not empty.
 *
 * @param keys OpenStreetMap's access keys for its modes, or the one for any mode
 * @param heading "forward", "backward", or nothing
 * @param purposes any of these
 * @param statuses any of these
 * @param sizes all of these
 * @param timed whether it holds only at times
 * @param understood whether all its parts could be read
 */
record Scope(
    List<String> keys,
    String heading,
    List<String> purposes,
    List<String> statuses,
    List<SizeRange> sizes,
    boolean timed,
    boolean understood) {
  static final String FORWARD = "forward";
  static final String BACKWARD = "backward";

  private static final Map<String, String> KEY_OF_MODE = Map.of("car", "motorcar", "truck", "hgv");
  private static final List<String> SAME_KEYS =
      List.of(
          "vehicle",
          "motor_vehicle",
          "motorcycle",
          "foot",
          "bicycle",
          "bus",
          "hgv",
          "hov",
          "emergency");

  static Scope of(Struct rule) {
    Struct when = rule.struct("when");
    List<String> modes = when.list("mode", String.class);
    List<String> keys =
        modes.stream()
            .filter(mode -> KEY_OF_MODE.containsKey(mode) || SAME_KEYS.contains(mode))
            .map(mode -> KEY_OF_MODE.getOrDefault(mode, mode))
            .toList();
    List<Struct> comparisons = when.structs("vehicle");
    List<SizeRange> sizes =
        comparisons.stream().map(SizeRange::of).flatMap(Optional::stream).toList();
    return new Scope(
        modes.isEmpty() ? List.of(RuleSubject.ANY_MODE) : keys,
        when.text("heading"),
        when.list("using", String.class),
        when.list("recognized", String.class),
        sizes,
        !List.of("", "24/7").contains(when.text("during")),
        (modes.isEmpty() || !keys.isEmpty())
            && sizes.size() == comparisons.size()
            && List.of("", FORWARD, BACKWARD).contains(when.text("heading")));
  }

  /** Leaves times aside. */
  boolean matches(RuleSubject traveller, String travelled) {
    return (heading.isEmpty() || heading.equals(travelled))
        && fits(traveller)
        && (purposes.isEmpty() || purposes.contains(traveller.purpose()))
        && (statuses.isEmpty() || statuses.contains(traveller.status()));
  }

  /** Tells whether it is for a traveller's mode and size. */
  boolean fits(RuleSubject traveller) {
    return specificity(traveller) > 0
        && (sizes.isEmpty() || !traveller.walks())
        && sizes.stream().allMatch(range -> range.contains(traveller.measure(range.dimension())));
  }

  /** Returns 0 if it is for other modes, 1 if it names none, and more for a narrower one. */
  int specificity(RuleSubject traveller) {
    List<String> own = traveller.keys();
    return keys.stream()
        .filter(own::contains)
        .mapToInt(key -> own.size() - own.indexOf(key))
        .max()
        .orElse(0);
  }

  /** Returns the narrowest of a traveller's keys that it names. It must name one. */
  String key(RuleSubject traveller) {
    return traveller.keys().get(traveller.keys().size() - specificity(traveller));
  }

  boolean namesModes() {
    return !keys.contains(RuleSubject.ANY_MODE);
  }

  /** Tells whether it is only for some purposes or statuses. */
  boolean namesUsers() {
    return !purposes.isEmpty() || !statuses.isEmpty();
  }

  Scope forAllUsers() {
    return new Scope(keys, heading, List.of(), List.of(), sizes, timed, understood);
  }

  Scope forSizes(SizeRange range) {
    return new Scope(keys, heading, purposes, statuses, List.of(range), timed, understood);
  }
}
