package cairn.pipeline.ingest.overture;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words a piece of a segment as OpenStreetMap's tags, so that one profile serves both sources. */
final class SegmentTags {
  /** The columns whose rules may hold for a part of a segment. */
  static final List<String> RANGED =
      List.of(
          "access_restrictions",
          "speed_limits",
          "road_flags",
          "road_surface",
          "width_rules",
          "subclass_rules",
          "routes");

  private static final Set<String> LINKED =
      Set.of("motorway", "trunk", "primary", "secondary", "tertiary");
  private static final Set<String> SERVICES = Set.of("parking_aisle", "driveway", "alley");
  private static final Set<String> CLASSES =
      Set.of(
          "residential",
          "living_street",
          "unclassified",
          "service",
          "pedestrian",
          "footway",
          "steps",
          "path",
          "track",
          "cycleway",
          "bridleway");

  private final Map<String, String> tags = new HashMap<>();
  private final Struct segment;
  private final double from;
  private final double to;
  private final RuleSubject traveller;
  private final Set<String> dropped;

  private SegmentTags(
      Struct segment, double from, double to, RuleSubject traveller, Set<String> dropped) {
    this.segment = segment;
    this.from = from;
    this.to = to;
    this.traveller = traveller;
    this.dropped = dropped;
  }

  /**
   * Returns the tags between two shares of a segment's length, and notes the reason for each kind
   * of rule that is left out.
   */
  static Map<String, String> of(
      Struct segment, double from, double to, RuleSubject traveller, Set<String> dropped) {
    SegmentTags own = new SegmentTags(segment, from, to, traveller, dropped);
    own.describe();
    own.access();
    own.speed();
    return own.tags;
  }

  private List<Struct> holding(String column) {
    return segment.structs(column).stream().filter(this::holds).toList();
  }

  /** A denial may be too short to be cut out, as under a height bar. It binds its whole piece. */
  private boolean holds(Struct rule) {
    List<Number> range = rule.list("between", Number.class);
    if (range.size() != 2) {
      return true;
    }
    double start = range.get(0).doubleValue();
    double end = range.get(1).doubleValue();
    return isWithin((from + to) / 2, start, end)
        || (rule.text("access_type").equals("denied") && isWithin((start + end) / 2, from, to));
  }

  private static boolean isWithin(double share, double start, double end) {
    return start <= share && share <= end;
  }

  private void describe() {
    Set<String> flags =
        holding("road_flags").stream()
            .flatMap(rule -> rule.list("values", String.class).stream())
            .collect(Collectors.toSet());
    String subclass =
        holding("subclass_rules").stream()
            .map(rule -> rule.text("value"))
            .reduce(segment.text("subclass"), (earlier, later) -> later);
    if (segment.text("subtype").equals("water")) {
      put("route", "ferry");
    } else {
      boolean usable = !flags.contains("is_under_construction") && !flags.contains("is_abandoned");
      put(
          "highway",
          usable
              ? highway(segment.text("class"), flags.contains("is_link") || subclass.equals("link"))
              : "construction");
    }
    Stream.of(segment.text("class"), subclass)
        .filter(SERVICES::contains)
        .forEach(service -> put("service", service));
    put("bridge", flags.contains("is_bridge") ? "yes" : "");
    put("tunnel", flags.contains("is_tunnel") ? "yes" : "");
    put("name", segment.struct("names").text("primary"));
    segment.struct("names").structs("rules").stream()
        .filter(
            rule ->
                rule.text("variant").equals("common")
                    && rule.has("between")
                    && !rule.has("language")
                    && holds(rule))
        .forEach(rule -> put("name", rule.text("value")));
    put(
        "ref",
        holding("routes").stream()
            .map(route -> route.text("ref"))
            .filter(ref -> !ref.isEmpty())
            .distinct()
            .collect(Collectors.joining(";")));
    holding("road_surface").forEach(rule -> put("surface", rule.text("value")));
    tags.remove("surface", "unknown");
    holding("width_rules").forEach(rule -> put("width", decimal(rule.number("value"))));
  }

  private String highway(String kind, boolean link) {
    if (LINKED.contains(kind) || CLASSES.contains(kind)) {
      return link && LINKED.contains(kind) ? kind + "_link" : kind;
    }
    if (SERVICES.contains(kind) || kind.equals("sidewalk") || kind.equals("crosswalk")) {
      return SERVICES.contains(kind) ? "service" : "footway";
    }
    if (kind.equals("unknown") || kind.isEmpty()) {
      return "road";
    }
    dropped.add("segments of no known class");
    return "no";
  }

  private void access() {
    List<Struct> given = holding("access_restrictions");
    if (given.isEmpty()) {
      return;
    }
    AccessRules rules = new AccessRules(given, traveller, isFromOpenStreetMap(), dropped);
    tags.putAll(AccessTags.of(rules, traveller));
    if (tags.containsKey("route")
        && rules.stream()
            .anyMatch(rule -> !rule.denies() && rule.scope().keys().contains("motorcar"))) {
      put("ferry", "unclassified"); // It has a deck for vehicles, whatever else it names.
    }
  }

  private boolean isFromOpenStreetMap() {
    return segment.fields().get("sources") instanceof List<?>
        && segment.structs("sources").stream()
            .anyMatch(source -> source.text("dataset").equals("OpenStreetMap"));
  }

  private void speed() {
    Map<String, String> limits = new HashMap<>();
    for (Struct rule : holding("speed_limits")) {
      Scope scope = Scope.of(rule);
      Struct most = rule.struct("max_speed");
      if (scope.timed() || scope.namesUsers() || !scope.understood()) {
        dropped.add("segments' speed limits that hold only at times, or for some");
      } else if (most.has("value")) {
        Stream.of(Scope.FORWARD, Scope.BACKWARD)
            .filter(heading -> scope.matches(traveller, heading))
            .forEach(
                heading ->
                    limits.put(heading, decimal(most.number("value")) + " " + most.text("unit")));
      }
    }
    limits.forEach((heading, limit) -> put("maxspeed:" + heading, limit));
  }

  private void put(String key, String value) {
    if (!value.isEmpty()) {
      tags.put(key, value);
    }
  }

  static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
