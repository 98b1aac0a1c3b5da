package cairn.pipeline.release;

import cairn.Route;
import cairn.map.Summary;
import cairn.pipeline.ingest.profile.Profile;
import java.util.Objects;

/** What makes a trip on one map longer than on another. */
enum TripMeasure {
  /** Both maps reckon costs by the same rules. */
  COST,
  /** Their speeds or their metric may differ, which changes every cost and few routes. */
  DISTANCE;

  static TripMeasure between(Summary before, Summary after) {
    String profile = before.properties().get(Profile.PROPERTY);
    boolean sameRules =
        Objects.equals(profile, after.properties().get(Profile.PROPERTY))
            && (profile == null
                || (Profile.BUILT_IN.contains(profile) && before.weighting() == after.weighting()));
    return sameRules ? COST : DISTANCE;
  }

  /** Returns infinity if there is no route, and zero if the map cannot measure it. */
  double of(Route route) {
    if (route.status() != Route.Status.OK) {
      return Double.POSITIVE_INFINITY;
    }
    return this == COST ? route.cost().doubleValue() : route.metres().orElse(0);
  }
}
