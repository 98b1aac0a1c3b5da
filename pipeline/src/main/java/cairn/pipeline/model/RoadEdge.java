package cairn.pipeline.model;

import cairn.map.geo.Line;
import cairn.map.road.ClosedRoad;
import cairn.map.road.Way;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * An edge as an importer yields it. Arrays of two are by direction: along the line, and against it.
 *
 * @param way what is known of the road
 * @param indexInWay which of the way's edges it is; with its ends, this tells it from all others
 * @param endId the stored id of the junction at its end, for the cell that owns it
 * @param line its shape
 * @param centimetres its length
 * @param weight of each direction, or {@link #CLOSED}
 * @param centiseconds of each direction
 * @param rules what matters for turns into it and out of it
 * @param closedRoads that meet it, in their order
 */
public record RoadEdge(
    Way way,
    int indexInWay,
    long endId,
    Line line,
    int centimetres,
    int[] weight,
    int[] centiseconds,
    Rules rules,
    List<ClosedRoad> closedRoads) {
  public static final int CLOSED = -1;

  /**
   * What an edge knows of its turns.
   *
   * @param restricted a bit for each direction that is only for trips that start or end on it
   * @param boardingCentiseconds the wait for a ferry
   * @param start what stands at its first junction
   * @param end what stands at its last
   * @param restrictions all that run along it
   */
  public record Rules(
      int restricted,
      int boardingCentiseconds,
      Control start,
      Control end,
      List<TurnRestriction> restrictions) {
    public static final Rules NONE = new Rules(0, 0, Control.NONE, Control.NONE, List.of());
  }

  /**
   * What stands at a junction.
   *
   * @param centiseconds what it takes everyone to pass
   * @param minorCentiseconds what it takes those who are not on the one most important road
   * @param gate whether passing it enters a restricted zone
   * @param turningPlace whether it is made for turning round
   */
  public record Control(
      int centiseconds, int minorCentiseconds, boolean gate, boolean turningPlace) {
    public static final Control NONE = new Control(0, 0, false, false);
  }

  /** Returns a number that stands for a direction of an edge of a way, in any extract. */
  public static long key(long way, int indexInWay, int direction) {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(way) + 2L * indexInWay + direction + 1);
  }

  public long key(int direction) {
    return key(way.id(), indexInWay, direction);
  }

  public boolean isOpen(int direction) {
    return weight[direction] != CLOSED;
  }

  /**
   * Returns the histories that matter at the head of a direction, which each get a vertex: the
   * direction alone, and then each longer start of a restriction that ends with it.
   */
  public List<List<Long>> histories(int direction) {
    long key = key(direction);
    Set<List<Long>> longer = new TreeSet<>(TurnRestriction.ORDER);
    for (TurnRestriction restriction : rules.restrictions) {
      for (int length = 2; length < restriction.arcs().size(); length++) {
        if (restriction.arcs().get(length - 1) == key) {
          longer.add(restriction.arcs().subList(0, length));
        }
      }
    }
    List<List<Long>> all = new ArrayList<>(List.of(List.of(key)));
    all.addAll(longer);
    return all;
  }

  /** Returns this as a part of a private or destination zone. A road behind a gate is private. */
  public RoadEdge inZone() {
    Way restricted = way.with(Way.Flag.RESTRICTED);
    return new RoadEdge(
        rules.start.gate() || rules.end.gate() ? restricted.with(Way.Flag.PRIVATE) : restricted,
        indexInWay,
        endId,
        line,
        centimetres,
        weight,
        centiseconds,
        new Rules(3, rules.boardingCentiseconds, rules.start, rules.end, rules.restrictions),
        closedRoads);
  }

  int states(int direction) {
    return !isOpen(direction) ? 0 : rules.restrictions.isEmpty() ? 1 : histories(direction).size();
  }
}
