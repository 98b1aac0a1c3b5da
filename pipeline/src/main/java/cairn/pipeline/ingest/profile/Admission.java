package cairn.pipeline.ingest.profile;

import cairn.map.road.RoadTraits;
import cairn.map.road.SizeLimits;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Finds on what terms a way or a node admits a profile's vehicle, and larger ones. It asks the same
 * tags about several travellers: one who passes through, one who calls there, and each of those at
 * every size that a condition names.
 */
final class Admission implements Serializable {
  private static final long serialVersionUID = 1;

  /**
   * What holds in one direction.
   *
   * @param tags the plain tags, as they are for the profile's vehicle where it is let in
   * @param access of that vehicle
   * @param limits for larger ones; it has no kinds
   */
  record Terms(Map<String, String> tags, Access access, RoadTraits limits) {}

  /**
   * The terms along a way's line and against it.
   *
   * @param ahead along it
   * @param back against it
   */
  record ByDirection(Terms ahead, Terms back) {}

  private final Qualifiers qualifiers;
  private final SizeTags limits;
  private final Traveller vehicle;
  private final List<String> purposes;

  Admission(Profile profile, Permissions permissions, SizeTags limits) {
    this.limits = limits;
    qualifiers = new Qualifiers(profile, permissions);
    vehicle = Traveller.of(profile);
    purposes = profile.list("access.ends");
  }

  /** Takes the rule that says who may pass by plain tags, limits aside. */
  ByDirection byDirection(Map<String, String> tags, Function<Map<String, String>, Access> rule) {
    Question question = new Question(tags, qualifiers.in(tags), rule);
    Terms ahead = question.terms("forward");
    return new ByDirection(
        ahead, question.qualified.isEmpty() ? ahead : question.terms("backward"));
  }

  /** The same for a node, which has no line, and so no direction of its own. */
  Terms atNode(Map<String, String> tags, Function<Map<String, String>, Access> rule) {
    return new Question(tags, qualifiers.in(tags), rule).terms("");
  }

  /** Some tags, with the rule to read them by. */
  private final class Question {
    private final Map<String, String> tags;
    private final List<Qualifiers.Tag> qualified;
    private final Function<Map<String, String>, Access> rule;

    Question(
        Map<String, String> tags,
        List<Qualifiers.Tag> qualified,
        Function<Map<String, String>, Access> rule) {
      this.tags = tags;
      this.qualified = qualified;
      this.rule = rule;
    }

    Terms terms(String direction) {
      Map<String, String> passing = seenBy(vehicle, direction);
      Map<String, String> calling = seenBy(vehicle.with(purposes), direction);
      Access toPass = judge(passing);
      Access access = qualified.isEmpty() ? toPass : access(toPass, judge(calling));
      if (access == Access.CLOSED) {
        return new Terms(passing, access, RoadTraits.NONE);
      }
      SizeLimits forAll = limits.in(calling).and(bans(direction, Access.CLOSED));
      // A road that is only for access anyway has no through traffic to limit.
      SizeLimits through =
          access == Access.OPEN && !qualified.isEmpty()
              ? limits.in(passing).and(bans(direction, Access.ENDS)).below(forAll)
              : SizeLimits.NONE;
      return new Terms(
          toPass == Access.CLOSED ? calling : passing, access, new RoadTraits(0, forAll, through));
    }

    /** Returns the sizes past which conditions leave a vehicle with no more than some access. */
    private SizeLimits bans(String direction, Access left) {
      SizeLimits bans = SizeLimits.NONE;
      for (Qualifiers.Tag tag : qualified) {
        for (Conditional.Threshold step : tag.thresholds().toList()) {
          Traveller larger = vehicle.with(step.dimension(), step.size());
          if (step.size() > vehicle.size(step.dimension())
              && left
                  == access(
                      rule.apply(seenBy(larger, direction)),
                      rule.apply(seenBy(larger.with(purposes), direction)))) {
            bans =
                bans.and(Dimension.limits(each -> each == step.dimension() ? step.size() - 1 : 0));
          }
        }
      }
      return bans;
    }

    private Map<String, String> seenBy(Traveller traveller, String direction) {
      return qualifiers.resolve(tags, qualified, direction, traveller);
    }

    private Access judge(Map<String, String> plain) {
      return limits.admit(plain) ? rule.apply(plain) : Access.CLOSED;
    }
  }

  /** A road that lets in only those who call there is for the ends of trips. */
  private static Access access(Access toPass, Access toCall) {
    return toPass == Access.CLOSED && toCall != Access.CLOSED ? Access.ENDS : toPass;
  }
}
