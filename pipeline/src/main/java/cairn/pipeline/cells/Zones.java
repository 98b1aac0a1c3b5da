package cairn.pipeline.cells;

import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.util.BitSet;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * Finds the public roads that lie within private and destination zones, such as the untagged
 * driveways and courtyards there. A trip that passes one has not left the zone, and does not pay to
 * enter again. They are the small networks of public roads that meet a larger one only through
 * zones and gates.
 */
final class Zones {
  static final long MOST_CENTIMETRES = 500_000;

  private Zones() {}

  /** Returns, for each tile, those of its edges. */
  static JavaRDD<BitSet> enclosed(JavaRDD<RoadTile> tiles) {
    List<SpanningNetworks.Crossing> crossings =
        tiles.getNumPartitions() == 1
            ? List.of()
            : Results.collect(Rdds.map(tiles, SpanningNetworks::crossings).flatMap(List::iterator));
    Shared<SpanningNetworks> spanning =
        Shared.of(Rdds.context(tiles), SpanningNetworks.join(crossings));
    return Rdds.map(
        tiles,
        (number, tile) -> enclosed(tile.roads().edges(), spanning.value().within(number, tile)));
  }

  private static BitSet enclosed(EdgeBatch edges, PublicNetworks networks) {
    BitSet enclosed = new BitSet();
    for (int edge = 0; edge < edges.size(); edge++) {
      long length = networks.length()[networks.network()[edge]];
      long longest = networks.longest()[networks.whole()[edge]];
      enclosed.set(edge, edges.isPublic(edge) && length < Math.min(MOST_CENTIMETRES, longest));
    }
    return enclosed;
  }
}
