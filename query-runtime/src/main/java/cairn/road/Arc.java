package cairn.road;

import java.io.Serializable;

/**
 * An arc along a {@link Edge}. Where turn rules have split a junction into several vertices, one
 * direction of a road has an arc from each vertex that may turn into it.
 *
 * @param backward whether it runs against the road's line
 * @param tail where it starts
 * @param head where it ends
 * @param cost of driving the road this way
 * @param penalty added on entering, to make the arc a last resort; never part of a reported cost
 * @param centiseconds how long it takes, or zero in a map that does not know
 */
public record Arc(boolean backward, int tail, int head, long cost, int penalty, long centiseconds)
    implements Serializable {
  /** Returns the arc's length in the graph. */
  public long length() {
    return cost + penalty;
  }
}
