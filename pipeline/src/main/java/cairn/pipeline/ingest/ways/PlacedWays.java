package cairn.pipeline.ingest.ways;

import cairn.pipeline.ingest.profile.NodeUse;
import cairn.pipeline.ingest.turns.WayArc;
import cairn.pipeline.spark.Partitions;
import cairn.road.Way;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A partition's ways with their nodes. The arrays run through the nodes of one way after another.
 *
 * @param ways by id
 * @param first where each way's nodes start, and then their number
 * @param latitude or {@link #NOWHERE}
 * @param longitude of each
 * @param junction whether a road must end there
 * @param uses of the nodes that are more than a place
 */
public record PlacedWays(
    List<SourceWay> ways,
    int[] first,
    int[] latitude,
    int[] longitude,
    BitSet junction,
    Int2ObjectOpenHashMap<NodeUse> uses)
    implements Serializable {
  /** The latitude of a node that is missing or deleted. */
  public static final int NOWHERE = Integer.MIN_VALUE;

  /** Returns ways with room for their nodes. */
  public static PlacedWays blank(List<SourceWay> ways) {
    int[] first = Partitions.offsets(ways.stream().map(way -> way.nodes().length).toList());
    return new PlacedWays(
        ways,
        first,
        new int[first[ways.size()]],
        new int[first[ways.size()]],
        new BitSet(),
        new Int2ObjectOpenHashMap<>());
  }

  /** Returns the length of each ferry. */
  public Map<Long, Double> ferryMetres() {
    Map<Long, Double> metres = new HashMap<>();
    for (int number = 0; number < ways.size(); number++) {
      if (ways.get(number).use().way().is(Way.Flag.FERRY)) {
        metres.put(
            ways.get(number).id(),
            new WayCutter(this, number, Map.of())
                .stretches().stream().mapToDouble(WayCutter.Stretch::metres).sum());
      }
    }
    return metres;
  }

  NodeUse use(int place) {
    return uses.getOrDefault(place, NodeUse.PLAIN);
  }

  /** Returns the open directions of a way's edges; none if it is not here. */
  List<WayArc> arcs(long id, Map<Long, Long> twins) {
    int number = 0;
    for (int high = ways.size(); number < high; ) {
      int middle = (number + high) >>> 1;
      if (ways.get(middle).id() < id) {
        number = middle + 1;
      } else {
        high = middle;
      }
    }
    List<WayArc> arcs = new ArrayList<>();
    for (; number < ways.size() && ways.get(number).id() == id; number++) {
      arcs.addAll(new WayCutter(this, number, twins).arcs());
    }
    return arcs;
  }
}
