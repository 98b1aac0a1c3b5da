package cairn.pipeline.ingest.profile;

import cairn.road.Way;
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

  public boolean isOpen() {
    return forward.isOpen() || backward.isOpen();
  }
}
