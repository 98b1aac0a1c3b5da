package cairn.pipeline.ingest.ways;

import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.pipeline.ingest.profile.Access;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.ingest.turns.WayArc;
import cairn.pipeline.model.Junction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Cuts one way into stretches: at junctions, barriers, bars, toll booths and turning places, and
 * around nodes that are missing.
 */
public final class WayCutter {
  /**
   * A way between two junctions.
   *
   * @param indexInWay its number within the way
   * @param firstNode where its nodes start in the {@link PlacedWays}
   * @param start its first junction
   * @param end its last
   * @param line its shape
   * @param metres its length
   */
  record Stretch(
      int indexInWay, int firstNode, Junction start, Junction end, Line line, double metres) {}

  private final PlacedWays placed;
  private final Map<Long, Long> twins;
  private final SourceWay way;
  private final int first;

  /** Takes, for nodes that stand for one place, the least of their ids. */
  WayCutter(PlacedWays placed, int number, Map<Long, Long> twins) {
    this.placed = placed;
    this.twins = twins;
    way = placed.ways().get(number);
    first = placed.ways().firstNode()[number];
  }

  /** Mappers cut a road at 180 degrees, and end it in a node on either side at one latitude. */
  public static Map<Long, Long> twins(List<long[]> meridian) {
    Map<Long, Long> twins = new HashMap<>();
    for (List<long[]> level :
        meridian.stream().collect(Collectors.groupingBy(node -> node[1])).values()) {
      if (level.stream().anyMatch(node -> node[2] != level.get(0)[2])) {
        long least = level.stream().mapToLong(node -> node[0]).min().orElseThrow();
        level.forEach(node -> twins.put(node[0], least));
      }
    }
    return twins;
  }

  WayUse use() {
    return way.use();
  }

  boolean hasGaps() {
    boolean found = false;
    for (int node = 0; node < way.nodes().length; node++) {
      found |= isMissing(node);
    }
    return found;
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < way.nodes().length; i++) {
      if (isMissing(i)) {
        start = i + 1;
      } else if (i > start
          && (i + 1 == way.nodes().length
              || isMissing(i + 1)
              || placed.junction().get(first + i)
              || placed.use(first + i).cutsRoad()
              || isTwin(i))) {
        stretches.add(stretch(way.firstEdge() + stretches.size(), start, i));
        start = i;
      }
    }
    return stretches;
  }

  List<WayArc> arcs() {
    List<WayArc> arcs = new ArrayList<>();
    for (Stretch stretch : stretches()) {
      long start = stretch.start.id() + stretch.start.copy();
      long end = stretch.end.id() + stretch.end.copy();
      if (way.use().forward().isOpen()) {
        arcs.add(new WayArc(way.id(), stretch.indexInWay, false, start, end));
      }
      if (way.use().backward().isOpen()) {
        arcs.add(new WayArc(way.id(), stretch.indexInWay, true, end, start));
      }
    }
    return arcs;
  }

  private Stretch stretch(int indexInWay, int from, int to) {
    Line line =
        new Line(
            Arrays.copyOfRange(placed.latitude(), first + from, first + to + 1),
            Arrays.copyOfRange(placed.longitude(), first + from, first + to + 1));
    Junction start = junction(from, indexInWay, 0);
    Junction end = junction(to, indexInWay, 1);
    line.longitude()[0] = start.longitude();
    line.longitude()[to - from] = end.longitude();
    return new Stretch(indexInWay, first + from, start, end, line, line.metres());
  }

  /** At a barrier each road ends in a vertex of its own, so that none leads into another. */
  private Junction junction(int node, int indexInWay, int end) {
    long copy =
        placed.use(first + node).access() == Access.CLOSED
            ? Junction.copyAt(way.id(), indexInWay, end)
            : 0;
    long id = way.nodes()[node];
    return isTwin(node)
        ? new Junction(
            twins.getOrDefault(id, id), copy, placed.latitude()[first + node], Globe.HALF_TURN)
        : new Junction(id, copy, placed.latitude()[first + node], placed.longitude()[first + node]);
  }

  private boolean isTwin(int node) {
    return Math.abs(placed.longitude()[first + node]) == Globe.HALF_TURN
        && twins.containsKey(way.nodes()[node]);
  }

  private boolean isMissing(int node) {
    return placed.latitude()[first + node] == PlacedWays.NOWHERE;
  }
}
