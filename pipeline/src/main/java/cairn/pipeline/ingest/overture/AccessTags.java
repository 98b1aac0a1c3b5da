package cairn.pipeline.ingest.overture;

import cairn.pipeline.ingest.overture.AccessRules.Rule;
import cairn.pipeline.ingest.profile.Access;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Words what access rules decide for one traveller as OpenStreetMap's tags. */
final class AccessTags {
  private static final Map<String, String> VALUE_OF_USER =
      Map.of(
          "as_customer", "customers",
          "at_destination", "destination",
          "to_deliver", "delivery",
          "to_farm", "agricultural",
          "for_forestry", "forestry",
          "as_permitted", "permit");
  private static final Set<String> NO_TRIP_ENDS = Set.of("agricultural", "forestry");

  /**
   * What holds in one heading.
   *
   * @param access who may pass
   * @param key the mode that the deciding rule names
   * @param value nothing, if no rule matches
   * @param oneWay whether the heading is denied as such
   */
  private record Verdict(Access access, String key, String value, boolean oneWay) {}

  private final AccessRules rules;
  private final RuleSubject traveller;
  private final Map<String, String> tags = new HashMap<>();

  private AccessTags(AccessRules rules, RuleSubject traveller) {
    this.rules = rules;
    this.traveller = traveller;
  }

  static Map<String, String> of(AccessRules rules, RuleSubject traveller) {
    AccessTags own = new AccessTags(rules, traveller);
    Verdict ahead = own.verdict(traveller, Scope.FORWARD);
    Verdict back = own.verdict(traveller, Scope.BACKWARD);
    own.otherModes();
    own.access(ahead, back);
    own.oneWay(ahead, back);
    own.limits(ahead, back);
    return own.tags;
  }

  /** A profile looks at these too: a ferry that names only walkers takes no cars. */
  private void otherModes() {
    for (Rule rule : rules.stream().toList()) {
      Scope scope = rule.scope();
      if (scope.namesModes()
          && scope.heading().isEmpty()
          && scope.sizes().isEmpty()
          && !scope.namesUsers()
          && rule.type() != AccessRules.Type.RESERVED) {
        scope.keys().stream()
            .filter(key -> !traveller.keys().contains(key) && !key.equals("motorcar"))
            .forEach(key -> tags.put(key, value(rule)));
      }
    }
  }

  private void access(Verdict ahead, Verdict back) {
    if (ahead.equals(back)) {
      put(ahead.key, ahead.value);
    } else if ((ahead.access == Access.CLOSED) != (back.access == Access.CLOSED)) {
      // A profile's patterns look at the key without a direction.
      Verdict open = ahead.access == Access.CLOSED ? back : ahead;
      put(open.key, open.value);
      put(
          traveller.keys().get(0) + ":" + (open.equals(ahead) ? Scope.BACKWARD : Scope.FORWARD),
          "no");
    } else if (ahead.access == Access.CLOSED) {
      put((ahead.oneWay ? back : ahead).key, "no");
    } else {
      put(ahead.key + ":" + Scope.FORWARD, ahead.value);
      put(back.key + ":" + Scope.BACKWARD, back.value);
    }
  }

  private void oneWay(Verdict ahead, Verdict back) {
    if (ahead.oneWay != back.oneWay) {
      put("oneway", back.oneWay ? "yes" : "-1");
    } else if (rules.stream()
        .anyMatch(
            rule ->
                !rule.denies()
                    && rule.scope().heading().equals(Scope.BACKWARD)
                    && rule.scope().fits(traveller))) {
      put("oneway", "no"); // Even on a motorway.
    }
  }

  /** A query may ask for a larger vehicle than the profile's. */
  private void limits(Verdict ahead, Verdict back) {
    for (VehicleMeasure dimension : VehicleMeasure.values()) {
      Map<Access, Integer> forward = limits(dimension, Scope.FORWARD, ahead.access);
      Map<Access, Integer> backward = limits(dimension, Scope.BACKWARD, back.access);
      if (forward.equals(backward)
          || ahead.access == Access.CLOSED
          || back.access == Access.CLOSED) {
        putLimits(dimension, ahead.access == Access.CLOSED ? backward : forward, "");
      } else {
        putLimits(dimension, forward, ":" + Scope.FORWARD);
        putLimits(dimension, backward, ":" + Scope.BACKWARD);
      }
    }
  }

  /** Grows the vehicle, and returns its largest measure before each worse kind of access. */
  private Map<Access, Integer> limits(VehicleMeasure dimension, String heading, Access own) {
    List<Integer> steps =
        rules.stream()
            .flatMap(rule -> rule.scope().sizes().stream())
            .filter(range -> range.dimension() == dimension)
            .flatMap(range -> range.steps().stream())
            .filter(step -> step > traveller.measure(dimension))
            .distinct()
            .sorted()
            .toList();
    Map<Access, Integer> limits = new EnumMap<>(Access.class);
    Access worst = own;
    for (int step : steps) {
      Access access = verdict(traveller.with(dimension, step), heading).access;
      if (access.compareTo(worst) > 0) {
        limits.put(access, Math.max(1, step - 1)); // To a map, zero is no limit.
        worst = access;
      }
    }
    return limits;
  }

  /** Where there are both, the limit that spares the ends of trips takes the mode's own key. */
  private void putLimits(VehicleMeasure dimension, Map<Access, Integer> limits, String direction) {
    limits.forEach(
        (beyond, limit) -> {
          String mode =
              beyond == Access.ENDS && limits.size() > 1 ? ":" + traveller.keys().get(0) : "";
          String key = "max" + dimension.label() + mode + direction;
          put(key, SegmentTags.decimal(limit / dimension.measure(1, dimension.usualUnit())));
          put(key + ":conditional", beyond == Access.ENDS ? "none @ destination" : "");
        });
  }

  private Verdict verdict(RuleSubject through, String heading) {
    Rule rule = rules.deciding(through, heading);
    if (rule == null) {
      return new Verdict(Access.OPEN, RuleSubject.ANY_MODE, "", false);
    }
    String key = rule.scope().key(through);
    if (!rule.denies()) {
      return new Verdict(Access.OPEN, key, value(rule), false);
    }
    Set<String> admitted = new TreeSet<>();
    for (RuleSubject visitor : visitors(through)) {
      Rule grant = rules.deciding(visitor, heading);
      if (grant != null && !grant.denies()) {
        String user = visitor.status().isEmpty() ? visitor.purpose() : visitor.status();
        admitted.add(VALUE_OF_USER.getOrDefault(user, "private"));
        key = grant.scope().key(through);
      }
    }
    return admitted.isEmpty()
        ? new Verdict(Access.CLOSED, key, "no", rule.isOneWay())
        : new Verdict(
            NO_TRIP_ENDS.containsAll(admitted) ? Access.CLOSED : Access.ENDS,
            key,
            String.join(";", admitted),
            false);
  }

  /** Returns the traveller with each purpose and status that a rule names. */
  private List<RuleSubject> visitors(RuleSubject through) {
    return rules.stream()
        .map(Rule::scope)
        .filter(Scope::namesUsers)
        .flatMap(
            scope ->
                orNothing(scope.purposes())
                    .flatMap(
                        purpose ->
                            orNothing(scope.statuses())
                                .map(status -> through.visiting(purpose, status))))
        .distinct()
        .toList();
  }

  private static Stream<String> orNothing(List<String> names) {
    return names.isEmpty() ? Stream.of("") : names.stream();
  }

  private static String value(Rule rule) {
    return rule.denies() ? "no" : rule.type() == AccessRules.Type.DESIGNATED ? "designated" : "yes";
  }

  private void put(String key, String value) {
    if (!value.isEmpty()) {
      tags.put(key, value);
    }
  }
}
