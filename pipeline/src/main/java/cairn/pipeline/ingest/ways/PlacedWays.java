package cairn.pipeline.ingest.ways;

import cairn.map.geo.Line;
import cairn.pipeline.ingest.profile.NodeUse;
import cairn.pipeline.ingest.turns.WayArc;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A partition's ways with their nodes. The arrays run through the nodes of one way after another.
 *
 * @param ways by id
 * @param latitude or {@link #NOWHERE}
 * @param longitude of each
 * @param junction whether a road must end there
 * @param meetings where an open way and a closed one may meet
 * @param uses of the nodes that are more than a place
 */
public record PlacedWays(
    WayList ways,
    int[] latitude,
    int[] longitude,
    BitSet junction,
    BitSet meetings,
    Int2ObjectOpenHashMap<NodeUse> uses)
    implements Serializable {
  /** The latitude of a node that is missing or deleted. */
  public static final int NOWHERE = Integer.MIN_VALUE;

  /**
   * What the driver needs to know of these ways.
   *
   * @param ferryMetres the length of each ferry
   * @param closed how many are closed to the profile
   */
  public record Tally(Map<Long, Double> ferryMetres, int closed) implements Serializable {}

  /** Why the report says that such ways are dropped. */
  public static final String CLOSED = "ways that are closed to the profile";

  /** Returns ways with room for their nodes. */
  public static PlacedWays blank(WayList ways) {
    int count = ways.nodes().length;
    return new PlacedWays(
        ways,
        new int[count],
        new int[count],
        new BitSet(),
        new BitSet(),
        new Int2ObjectOpenHashMap<>());
  }

  public Tally tally() {
    Map<Long, Double> metres = new HashMap<>();
    for (int number : ways.where(WayList.Kind.FERRY)) {
      metres.put(
          ways.ids()[number],
          new WayCutter(this, number, Map.of())
              .stretches().stream().mapToDouble(WayCutter.Stretch::metres).sum());
    }
    return new Tally(metres, ways.where(WayList.Kind.CLOSED).length);
  }

  /** Returns the line through those nodes of a way that are there. */
  Line line(int way) {
    int[] places =
        IntStream.range(ways.firstNode()[way], ways.firstNode()[way + 1])
            .filter(place -> latitude[place] != NOWHERE)
            .toArray();
    return new Line(
        Arrays.stream(places).map(place -> latitude[place]).toArray(),
        Arrays.stream(places).map(place -> longitude[place]).toArray());
  }

  NodeUse use(int place) {
    return uses.getOrDefault(place, NodeUse.PLAIN);
  }

  /** Returns the open directions of a way's edges; none if it is not here. */
  List<WayArc> arcs(long id, Map<Long, Long> twins) {
    int number = Math.max(0, Arrays.binarySearch(ways.ids(), id));
    while (number > 0 && ways.ids()[number - 1] == id) {
      number--;
    }
    List<WayArc> arcs = new ArrayList<>();
    for (; number < ways.size() && ways.ids()[number] == id; number++) {
      arcs.addAll(new WayCutter(this, number, twins).arcs());
    }
    return arcs;
  }
}
