package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.map.Weighting;
import cairn.map.graph.VertexPath;
import cairn.map.road.Traversal;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.List;

/**
 * What a route does only because it must, as bits: each avoided kind of road that it takes, and
 * {@link #LAST_RESORT}.
 *
 * <p>Shortcuts do not say which turns they hold, and the weights of turns lie in the cells. So a
 * route's totals are asked first, and only the few routes that those leave in doubt are read turn
 * by turn.
 */
public final class Concessions {
  /** The route takes a turn that the profile makes a last resort, such as into a private road. */
  public static final int LAST_RESORT = 1 << 6;

  /** What a route's totals say of last resorts. */
  public enum Verdict {
    NONE,
    TAKEN,
    IN_DOUBT
  }

  private Concessions() {}

  /**
   * Judges by how much more a route weighs than it costs. Preferences move that too, but by less
   * than half the cost. On a long trip that much could hide a last resort, so most of the weight of
   * one raises doubt as well.
   *
   * @param entersZone whether the route is known to lead from a public road to a restricted one
   */
  public static Verdict judge(Summary map, long weight, long cost, boolean entersZone) {
    if (!areLikely(map.zoneWeight(), weight, cost)) {
      return Verdict.NONE;
    }
    long doubtful = Math.min(cost / 2, 3 * map.zoneWeight() / 4);
    return entersZone
        ? Verdict.TAKEN
        : map.weighting() == Weighting.DISTANCE || weight - cost >= doubtful
            ? Verdict.IN_DOUBT
            : Verdict.NONE;
  }

  /** Tells whether a route is heavy enough to hold a last resort of some weight. */
  public static boolean areLikely(long lastResort, long weight, long cost) {
    return lastResort > 0 && weight - cost >= lastResort / 2;
  }

  /** Returns the avoided kinds that slices meet, which follow each other. */
  public static int kinds(WeightOverrides overrides, List<EdgeSlice> slices) {
    return overrides.isEmpty() ? 0 : overrides.avoidedKinds(EdgeSlice.traits(slices));
  }

  /** Returns those of the slice between an end of a trip and the graph. */
  public static int at(Summary map, WeightOverrides overrides, EdgeSlice end) throws IOException {
    return overrides.avoidedKinds(end.traitsAfter(null))
        | (end.turnWeight() == 0 ? 0 : of(map, overrides, new Traversal(end.edge(), end.arc())));
  }

  /** Reads each turn of a path, and returns those that the turns make. */
  public static int along(MapReader map, WeightOverrides overrides, VertexPath path)
      throws IOException {
    int found = 0;
    for (int i = 1; i < path.size(); i++) {
      Traversal step =
          PathEdges.between(map, overrides, path.get(i - 1), path.get(i), VertexPath.PLAIN);
      found |= of(map.summary(), overrides, step);
    }
    return found;
  }

  private static int of(Summary map, WeightOverrides overrides, Traversal step) throws IOException {
    long lastResort = map.zoneWeight();
    return overrides.avoidedKinds(overrides.passed(step.arc()))
        | (lastResort > 0 && overrides.plainTurnWeight(step) >= lastResort ? LAST_RESORT : 0);
  }
}
