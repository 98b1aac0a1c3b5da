package cairn.pipeline.ingest.profile;

import cairn.map.road.Way;
import java.io.Serializable;

/**
 * What a way is to one mode of travel.
 *
 * @param forward along its nodes
 * @param backward against them
 * @param way what the map keeps of its tags
 * @param seconds how long the whole way takes, if it says so; otherwise zero
 * @param waitSeconds the wait for a ferry
 */
public record WayUse(Travel forward, Travel backward, Way way, double seconds, double waitSeconds)
    implements Serializable {
  static final WayUse CLOSED =
      new WayUse(Travel.CLOSED, Travel.CLOSED, Way.named(Way.NO_ID, "", false), 0, 0);

  public Travel travel(boolean against) {
    return against ? backward : forward;
  }

  /** Tells whether this is a road that only other traffic takes, in a direction. */
  public boolean isForOthers(boolean against) {
    return !isOpen() && way.isRestricted(against);
  }

  /** Tells whether the map needs its nodes: to travel it, or to tell a driver of it. */
  public boolean isSeen() {
    return isOpen() || isForOthers(false) || isForOthers(true);
  }

  public boolean isOpen() {
    return forward.isOpen() || backward.isOpen();
  }
}
