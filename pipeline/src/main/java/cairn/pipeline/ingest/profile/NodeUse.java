package cairn.pipeline.ingest.profile;

import cairn.map.road.RoadTraits;
import java.io.Serializable;

/**
 * What a node is to one mode of travel.
 *
 * @param access who may pass
 * @param seconds what passing takes
 * @param minorSeconds what it takes besides on a road that must stop or give way here
 * @param facing the direction along the way that these times hold for
 * @param ahead its toll and limits for those who pass along the way
 * @param back the same, against the way
 * @param turningPlace whether there is room to turn round
 * @param exit the number of a motorway's exit, or nothing
 */
public record NodeUse(
    Access access,
    double seconds,
    double minorSeconds,
    Facing facing,
    RoadTraits ahead,
    RoadTraits back,
    boolean turningPlace,
    String exit)
    implements Serializable {
  public static final NodeUse PLAIN =
      new NodeUse(Access.OPEN, 0, 0, Facing.BOTH, RoadTraits.NONE, RoadTraits.NONE, false, "");

  /** Tells whether a trip may have to end or turn round here, though no other road meets. */
  public boolean cutsRoad() {
    return turningPlace || !ahead.equals(RoadTraits.NONE) || !back.equals(RoadTraits.NONE);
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
