package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.profile.NodeUse;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * A partition's ways with their nodes. The arrays run through the nodes of one way after another.
 *
 * @param ways by id
 * @param first where each way's nodes start, and then their number
 * @param latitude or {@link NodeBatch#NOWHERE} for a node that is missing
 * @param longitude likewise
 * @param junction whether a road must end there
 * @param uses of the nodes that are more than a place
 */
record PlacedWays(
    List<OsmWay> ways,
    int[] first,
    int[] latitude,
    int[] longitude,
    BitSet junction,
    Int2ObjectOpenHashMap<NodeUse> uses)
    implements Serializable {
  NodeUse use(int place) {
    return uses.getOrDefault(place, NodeUse.PLAIN);
  }

  /** Returns the number of a way, or a negative one. */
  int find(long id) {
    int low = 0;
    for (int high = ways.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (ways.get(middle).id() < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < ways.size() && ways.get(low).id() == id ? low : -1;
  }
}
