package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.profile.NodeUse;
import cairn.pipeline.model.Varints;
import cairn.pipeline.spark.Owners;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;

/**
 * Nodes, each as its difference from the one before.
 *
 * @param file the number of the file that they are from
 * @param span their ids
 * @param bytes for each: the id, latitude and longitude, and the version above a bit that says that
 *     it has a use
 * @param uses of those that are more than a place
 */
record NodeBatch(int file, Owners.Span span, byte[] bytes, List<NodeUse> uses)
    implements Settlement.Batch, Serializable {

  /** Takes nodes. */
  interface Sink {
    void add(long id, int latitude, int longitude, int version, NodeUse use);
  }

  /** Gathers nodes. */
  static final class Builder implements Sink {
    private final Varints.Writer bytes = new Varints.Writer();
    private final List<NodeUse> uses = new ArrayList<>();
    private final LongSummaryStatistics ids = new LongSummaryStatistics();
    private long lastId;
    private long lastLatitude;
    private long lastLongitude;

    @Override
    public void add(long id, int latitude, int longitude, int version, NodeUse use) {
      boolean plain = use.equals(NodeUse.PLAIN);
      bytes.put(id - lastId);
      bytes.put(latitude - lastLatitude);
      bytes.put(longitude - lastLongitude);
      bytes.put(2L * version + (plain ? 0 : 1));
      if (!plain) {
        uses.add(use);
      }
      ids.accept(id);
      lastId = id;
      lastLatitude = latitude;
      lastLongitude = longitude;
    }

    long count() {
      return ids.getCount();
    }

    NodeBatch build(int file) {
      return new NodeBatch(file, Owners.Span.of(ids), bytes.toByteArray(), uses);
    }
  }

  @Override
  public void forEachVersion(Versions.Sink sink) {
    forEach((id, latitude, longitude, version, use) -> sink.accept(id, version));
  }

  /** Passes on the nodes that no change has replaced or deleted. */
  void forEachHolding(Settlement settlement, Sink sink) {
    forEach(
        (id, latitude, longitude, version, use) -> {
          if (settlement.holds(file, id, version)) {
            sink.add(id, latitude, longitude, version, use);
          }
        });
  }

  void forEach(Sink sink) {
    Varints in = new Varints(bytes, 0);
    Iterator<NodeUse> nextUse = uses.iterator();
    long id = 0;
    long latitude = 0;
    long longitude = 0;
    for (long i = 0; i < span.count(); i++) {
      id += in.next();
      latitude += in.next();
      longitude += in.next();
      long version = in.next();
      sink.add(
          id,
          (int) latitude,
          (int) longitude,
          (int) (version / 2),
          version % 2 == 0 ? NodeUse.PLAIN : nextUse.next());
    }
  }

  Map<Integer, NodeBatch> partedAmong(Owners owners) {
    if (span.count() == 0) {
      return Map.of();
    }
    if (owners.ofAll(span) >= 0) {
      return Map.of(owners.ofAll(span), this);
    }
    Int2ObjectOpenHashMap<Builder> builders = new Int2ObjectOpenHashMap<>();
    forEach(
        (id, latitude, longitude, version, use) ->
            builders
                .computeIfAbsent(owners.of(id), absent -> new Builder())
                .add(id, latitude, longitude, version, use));
    Map<Integer, NodeBatch> parts = new HashMap<>();
    builders.forEach((owner, builder) -> parts.put(owner, builder.build(file)));
    return parts;
  }
}
