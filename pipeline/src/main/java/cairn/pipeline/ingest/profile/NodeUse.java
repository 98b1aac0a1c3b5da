package cairn.pipeline.ingest.profile;

import cairn.road.RoadTraits;
import cairn.road.SizeLimits;
import java.io.Serializable;

/**
 * What a node is to one mode of travel.
 *
 * @param access who may pass
 * @param seconds what passing takes
 * @param minorSeconds what it takes besides on a road that must stop or give way here
 * @param facing the direction along the way that these times hold for
 * @param limits on the size of vehicles
 * @param exit the number of a motorway's exit, or nothing
 */
public record NodeUse(
    Access access,
    double seconds,
    double minorSeconds,
    Facing facing,
    SizeLimits limits,
    String exit)
    implements Serializable {
  public static final NodeUse PLAIN =
      new NodeUse(Access.OPEN, 0, 0, Facing.BOTH, SizeLimits.NONE, "");

  public RoadTraits traits() {
    return new RoadTraits(0, limits, SizeLimits.NONE);
  }

  /** Whom a signal or a sign speaks to. */
  public enum Facing {
    BOTH,
    FORWARD,
    BACKWARD,
    /** It does not say: if it stands just before a junction, those who come up to that. */
    JUNCTION
  }
}
