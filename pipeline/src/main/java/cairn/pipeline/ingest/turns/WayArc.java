package cairn.pipeline.ingest.turns;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;

/**
 * One open direction of one road.
 *
 * @param way the road's way
 * @param part which of the way's roads it is, in order
 * @param backward whether it runs against the way
 * @param tail the junction that it leaves
 * @param head the junction that it reaches
 * @param metres its length
 * @param twoWay whether the other direction is open too
 */
public record WayArc(
    long way, int part, boolean backward, long tail, long head, int metres, boolean twoWay)
    implements Serializable {
  boolean reverses(WayArc other) {
    return way == other.way && part == other.part && backward != other.backward;
  }

  /** Returns a number that stands for this move, in any extract that has the same road. */
  public long fingerprint() {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(way) + 2L * part + (backward ? 1 : 0) + 1);
  }
}
