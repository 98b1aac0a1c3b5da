package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.profile.WayUse;
import java.io.Serializable;
import java.util.Comparator;

/**
 * A way that this mode can use.
 *
 * @param id its id
 * @param version its version
 * @param nodes its nodes' ids, none twice in a row
 * @param use what its tags mean
 */
record OsmWay(long id, int version, long[] nodes, WayUse use) implements Serializable {
  /** Of two extracts' copies the newer wins, and then the one that was clipped less. */
  static final Comparator<OsmWay> PRECEDENCE =
      Comparator.comparingInt(OsmWay::version).thenComparingInt(way -> way.nodes.length);
}
