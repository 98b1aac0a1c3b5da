package cairn.pipeline.ingest.overture;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The access rules of a piece of a segment. As the schema says, the last one that matches decides.
 *
 * <p>But most segments come from OpenStreetMap, with a rule for each tag, in no meaningful order: a
 * one-way lorry route is "denied backward" and then "designated for hgv", and a private road is
 * only "allowed as private". So not every grant lifts every denial, and some imply one.
 */
final class AccessRules {
  /** What a rule says. */
  enum Type {
    ALLOWED,
    DESIGNATED,
    DENIED,
    /** Denied, since the next rule lets only some users in. */
    RESERVED
  }

  /**
   * One rule.
   *
   * @param type what it says
   * @param scope to whom
   */
  record Rule(Type type, Scope scope) {
    boolean denies() {
      return type == Type.DENIED || type == Type.RESERVED;
    }

    boolean isOneWay() {
      return type == Type.DENIED
          && !scope.heading().isEmpty()
          && scope.sizes().isEmpty()
          && !scope.namesUsers();
    }
  }

  private final List<Rule> rules = new ArrayList<>();
  private final RuleSubject own;
  private final boolean fromTags;

  /**
   * Reads rules for a profile's traveller, and notes why any is left out.
   *
   * @param fromTags whether the segment says that it comes from OpenStreetMap
   */
  AccessRules(List<Struct> given, RuleSubject own, boolean fromTags, Set<String> dropped) {
    this.own = own;
    this.fromTags = fromTags;
    for (Struct rule : given) {
      Scope scope = Scope.of(rule);
      Type type =
          switch (rule.text("access_type")) {
            case "allowed" -> Type.ALLOWED;
            case "designated" -> Type.DESIGNATED;
            case "denied" -> Type.DENIED;
            default -> null;
          };
      if (scope.timed()) {
        dropped.add("segments' access rules that hold only at times");
      } else if (type == null || !scope.understood()) {
        dropped.add("segments' access rules that are not understood");
      } else {
        add(new Rule(type, scope));
      }
    }
  }

  Stream<Rule> stream() {
    return rules.stream();
  }

  /** Returns the rule that decides, or null if the road's class does. */
  @Nullable Rule deciding(RuleSubject traveller, String heading) {
    List<Rule> denials = new ArrayList<>();
    Rule grant = null;
    for (Rule rule : rules) {
      // Walkers may take a one-way street both ways.
      if (!rule.scope.matches(traveller, heading)
          || (traveller.walks() && rule.isOneWay() && !rule.scope.namesModes())) {
        continue;
      }
      int granted = grant == null ? 0 : grant.scope.specificity(traveller);
      if (!rule.denies()) {
        denials.removeIf(denial -> lifts(rule, denial));
        // A grant to all does not take back one by name, which may open a footway to bicycles.
        grant = granted > 1 && !rule.scope.namesModes() ? grant : rule;
      } else if (rule.type == Type.DENIED || granted < rule.scope.specificity(traveller)) {
        denials.add(rule);
        grant = null;
      }
    }
    return denials.stream()
        .filter(Rule::isOneWay)
        .findFirst()
        .orElse(denials.isEmpty() ? grant : denials.get(0));
  }

  /** A grant to some, which is no exception to an earlier denial, means "only". */
  private void add(Rule rule) {
    Scope scope = rule.scope;
    if (rule.denies() || rules.stream().anyMatch(earlier -> isException(rule, earlier))) {
      rules.add(rule);
    } else if (scope.namesUsers()) {
      rules.add(new Rule(Type.RESERVED, scope.forAllUsers()));
      rules.add(rule);
    } else if (!scope.sizes().isEmpty()
        && scope.sizes().stream().allMatch(SizeRange::isUpperBound)) {
      scope
          .sizes()
          .forEach(range -> rules.add(new Rule(Type.DENIED, scope.forSizes(range.beyond()))));
    } else {
      rules.add(rule);
    }
  }

  private boolean isException(Rule grant, Rule earlier) {
    boolean sameDimension =
        grant.scope.sizes().stream().allMatch(range -> measures(earlier, range.dimension()));
    return earlier.type == Type.DENIED
        && !(fromTags && grant.scope.namesUsers())
        && (earlier.scope.heading().isEmpty()
            || earlier.scope.heading().equals(grant.scope.heading()))
        && (!grant.scope.namesModes() || earlier.scope.specificity(own) > 0)
        && (earlier.scope.sizes().isEmpty() || sameDimension)
        && lifts(grant, earlier);
  }

  private boolean lifts(Rule grant, Rule denial) {
    Scope scope = grant.scope;
    boolean deliberate = !fromTags && grant.type == Type.ALLOWED && !scope.namesUsers();
    if (denial.isOneWay()) {
      // Where it is in doubt, no driver is sent against the traffic.
      return !scope.heading().isEmpty() || (deliberate && !own.drives());
    }
    return denial.scope.sizes().stream()
        .map(SizeRange::dimension)
        .allMatch(
            dimension ->
                measures(grant, dimension)
                    || (!dimension.isClearance() && (deliberate || !scope.purposes().isEmpty())));
  }

  private static boolean measures(Rule rule, VehicleMeasure dimension) {
    return rule.scope.sizes().stream().anyMatch(range -> range.dimension() == dimension);
  }
}
