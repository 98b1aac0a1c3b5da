package cairn.pipeline.ingest.overture;

import cairn.pipeline.ingest.profile.Rules;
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
  private static final Map<String, String> ACCESS_OF_USER =
      Map.of(
          "as_customer",
          "customers",
          "at_destination",
          "destination",
          "to_deliver",
          "delivery",
          "to_farm",
          "agricultural",
          "for_forestry",
          "forestry",
          "as_permitted",
          "permit");
  private static final Map<String, Double> UNITS =
      Map.ofEntries(
          Map.entry("in", 0.0254),
          Map.entry("ft", 0.3048),
          Map.entry("yd", 0.9144),
          Map.entry("cm", 0.01),
          Map.entry("m", 1.0),
          Map.entry("lb", 0.00045359237),
          Map.entry("st", 0.90718474),
          Map.entry("lt", 1.0160469),
          Map.entry("kg", 0.001),
          Map.entry("t", 1.0));
  private static final List<String> MOTORS =
      List.of("motorcar", "hgv", "motorcycle", "bus", "hov", "emergency");
  private static final Map<String, List<String>> WITHIN =
      Map.of(
          "access",
          List.of("foot", "vehicle"),
          "vehicle",
          List.of("bicycle", "motor_vehicle"),
          "motor_vehicle",
          MOTORS);

  private final Map<String, String> tags = new HashMap<>();
  private final Struct segment;
  private final double share;
  private final Rules rules;
  private final Set<String> dropped;

  private SegmentTags(Struct segment, double share, Rules rules, Set<String> dropped) {
    this.segment = segment;
    this.share = share;
    this.rules = rules;
    this.dropped = dropped;
  }

  /**
   * Returns the tags at a share of a segment's length, and notes the reason for each kind of rule
   * that is left out.
   */
  static Map<String, String> at(Struct segment, double share, Rules rules, Set<String> dropped) {
    SegmentTags own = new SegmentTags(segment, share, rules, dropped);
    own.describe();
    own.holding("access_restrictions").forEach(own::access);
    own.holding("speed_limits").forEach(own::speed);
    return own.tags;
  }

  private List<Struct> holding(String column) {
    return segment.structs(column).stream().filter(rule -> rule.holdsAt(share)).toList();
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
                    && rule.holdsAt(share))
        .forEach(rule -> put("name", rule.text("value")));
    put(
        "ref",
        holding("routes").stream()
            .map(route -> route.text("ref"))
            .filter(ref -> !ref.isEmpty())
            .distinct()
            .collect(Collectors.joining(";")));
    holding("road_surface")
        .forEach(rule -> put("surface", rule.text("value").replace("unknown", "")));
    holding("width_rules").forEach(rule -> put("width", decimal(rule.number("value"))));
  }

  private String highway(String kind, boolean link) {
    if (LINKED.contains(kind) || CLASSES.contains(kind)) {
      return link && LINKED.contains(kind) ? kind + "_link" : kind;
    }
    if (SERVICES.contains(kind) || kind.equals("sidewalk") || kind.equals("crosswalk")) {
      return SERVICES.contains(kind) ? "service" : "footway";
    }
    if (!kind.equals("unknown")) {
      dropped.add("segments of no known class");
    }
    return kind.equals("unknown") ? "road" : "no";
  }

  private void access(Struct rule) {
    Scope scope = Scope.of(rule);
    String type = rule.text("access_type");
    boolean denied = type.equals("denied");
    if (scope.isTimed()) {
      dropped.add("segments' access rules that hold only at times");
    } else if (!scope.hasKnownModes()
        || !List.of("allowed", "denied", "designated").contains(type)
        || (denied && !scope.users().isEmpty())) {
      dropped.add("segments' access rules that are not understood");
    } else if (!scope.sizes().isEmpty()) {
      limit(scope, denied);
    } else if (!scope.users().isEmpty()) {
      String users =
          scope.users().stream()
              .map(user -> ACCESS_OF_USER.getOrDefault(user, "private"))
              .collect(Collectors.joining(";"));
      scope
          .keys()
          .forEach(key -> scope.directions().forEach(direction -> admit(key, direction, users)));
    } else if (denied && !scope.heading().isEmpty() && !scope.when().has("mode")) {
      // This is how a one-way street is given, and walkers are not meant.
      String open = scope.heading().equals("backward") ? "yes" : "-1";
      tags.merge("oneway", open, (before, now) -> before.equals(now) ? now : "reversible");
    } else {
      scope
          .keys()
          .forEach(key -> grant(key, scope, denied ? "no" : type.equals("allowed") ? "yes" : type));
    }
  }

  /** Of Overture's rules the last that matches holds, and of tags the most specific. */
  private void grant(String key, Scope scope, String value) {
    for (String direction : scope.directions()) {
      forget(key, direction);
      put(key + direction, value);
    }
    put("hov", key.equals("hov") ? value : "");
    if (!value.equals("no")
        && !scope.heading().isEmpty()
        && tags.getOrDefault("oneway", "")
            .equals(scope.heading().equals("backward") ? "yes" : "-1")) {
      put(key.equals("access") ? "oneway" : "oneway:" + key, "no");
    }
  }

  /** Lets some users in, beside any that an earlier rule has. */
  private void admit(String key, String direction, String users) {
    tags.merge(key + direction, users, (before, more) -> before + ";" + more);
    for (String inner : WITHIN.getOrDefault(key, List.of())) {
      reopen(inner, direction, users);
    }
  }

  private void reopen(String key, String direction, String users) {

    tags.computeIfPresent(key + direction, (same, before) -> before + ";" + users);
    WITHIN.getOrDefault(key, List.of()).forEach(inner -> reopen(inner, direction, users));
  }

  private void forget(String key, String direction) {
    tags.remove(key + direction);
    WITHIN.getOrDefault(key, List.of()).forEach(inner -> forget(inner, direction));
  }

  /** A limit is given as denied above it, or as allowed below it. */
  private void limit(Scope scope, boolean denied) {
    Struct size = scope.sizes().get(0);
    String dimension = size.text("dimension");
    double value = size.number("value") * UNITS.getOrDefault(size.text("unit"), Double.NaN);
    if (scope.sizes().size() > 1
        || !(value > 0)
        || dimension.equals("axle_count")
        || !size.text("comparison").startsWith(denied ? "greater_than" : "less_than")) {
      dropped.add("segments' access rules that are not understood");
    } else if (scope.keys().stream().anyMatch(rules::heeds)) {
      put(
          "max" + dimension + (scope.heading().isEmpty() ? "" : ":" + scope.heading()),
          decimal(value));
    }
  }

  private void speed(Struct rule) {
    Scope scope = Scope.of(rule);
    Struct most = rule.struct("max_speed");
    if (!scope.isPlain()) {
      dropped.add("segments' speed limits that hold only at times, or for some");
    } else if (most.has("value") && scope.keys().stream().anyMatch(rules::heeds)) {
      scope
          .directions()
          .forEach(
              direction ->
                  put(
                      "maxspeed" + direction,
                      decimal(most.number("value")) + " " + most.text("unit")));
    }
  }

  private void put(String key, String value) {
    if (!value.isEmpty()) {
      tags.put(key, value);
    }
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
