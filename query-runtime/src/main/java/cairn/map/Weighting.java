package cairn.map;

import cairn.map.road.Arc;
import cairn.map.road.Edge;

/**
 * How a map's arc lengths follow from what is known of its roads, and what a route's cost is.
 *
 * <p>Two routes of one weight may differ in time or distance, and every search should report the
 * same. So where the cost is not the weight, a length is the weight times 2<sup>20</sup>, plus the
 * centiseconds and the centimetres. Those break ties; beyond that, 10 km count as one unit of
 * weight, a hundredth of a second or of a metre.
 */
public enum Weighting {
  /** Lengths are the input's own costs, and nothing else is stored with shortcuts. */
  BARE(0, 0),
  /** Lengths are the input's own costs, and shortcuts know their time and distance. */
  OWN_COST(4, 0),
  /** The cost is the time. */
  TIME(8, 20),
  /** The cost is the distance. */
  DISTANCE(12, 20);

  private static final int MASK = 12;

  /** Its bits among a summary's flags. */
  public final int flags;

  /** How far a weight is shifted up in a length. */
  public final int shift;

  Weighting(int flags, int shift) {
    this.flags = flags;
    this.shift = shift;
  }

  public static Weighting of(int flags) {
    int own = flags & MASK;
    return own == BARE.flags
        ? BARE
        : own == OWN_COST.flags ? OWN_COST : own == TIME.flags ? TIME : DISTANCE;
  }

  /** Tells whether the graph has a vertex for each direction of each edge, so that turns count. */
  public boolean hasTurns() {
    return shift > 0;
  }

  public long length(long weight, long centiseconds, long centimetres) {
    return shift == 0 ? weight : (weight << shift) + centiseconds + centimetres;
  }

  public long length(Edge edge, Arc arc) {
    return length(
        arc.turnWeight() + arc.weight(),
        arc.turnCentiseconds() + arc.centiseconds(),
        edge.centimetres());
  }

  /** The inverse of {@link #length(long, long, long)}. */
  public long weight(long length, long centiseconds, long centimetres) {
    return shift == 0 ? length : (length - centiseconds - centimetres) >> shift;
  }

  public long cost(long weight, long centiseconds, long centimetres) {
    return this == TIME ? centiseconds : this == DISTANCE ? centimetres : weight;
  }
}
