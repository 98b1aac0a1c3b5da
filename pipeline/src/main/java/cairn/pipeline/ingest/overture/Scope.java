package cairn.pipeline.ingest.overture;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Whom and when one of Overture's rules is for.
 *
 * @param when its field of that name
 */
record Scope(Struct when) {
  private static final Map<String, String> KEY_OF_MODE = Map.of("car", "motorcar", "truck", "hgv");
  private static final Set<String> SAME_KEYS =
      Set.of(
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
    return new Scope(rule.struct("when"));
  }

  /** Returns OpenStreetMap's access keys for its modes; "access" if it is for all. */
  List<String> keys() {
    List<String> modes = when.list("mode", String.class);
    return modes.isEmpty()
        ? List.of("access")
        : modes.stream().map(mode -> KEY_OF_MODE.getOrDefault(mode, mode)).toList();
  }

  boolean hasKnownModes() {
    return when.list("mode", String.class).stream()
        .allMatch(mode -> KEY_OF_MODE.containsKey(mode) || SAME_KEYS.contains(mode));
  }

  /** Returns "forward", "backward", or nothing. */
  String heading() {
    return when.text("heading");
  }

  /** Returns the endings of the keys for its headings. */
  List<String> directions() {
    return heading().isEmpty() ? List.of(":forward", ":backward") : List.of(":" + heading());
  }

  boolean isTimed() {
    return when.has("during");
  }

  /** Returns the purposes and statuses of those whom it is for, if not everyone. */
  List<String> users() {
    return Stream.concat(
            when.list("using", String.class).stream(),
            when.list("recognized", String.class).stream())
        .toList();
  }

  List<Struct> sizes() {
    return when.structs("vehicle");
  }

  /** Tells whether it holds for all of its modes, at all times. */
  boolean isPlain() {
    return !isTimed() && users().isEmpty() && sizes().isEmpty();
  }
}
