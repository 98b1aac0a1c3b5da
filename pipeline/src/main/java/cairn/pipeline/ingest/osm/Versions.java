package cairn.pipeline.ingest.osm;

import cairn.pipeline.spark.Outbox;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;

/**
 * The ids and versions of elements that are of no use to the profile. Where extracts overlap, such
 * a version still supersedes an older one that was a road or a restriction.
 *
 * @param rows an id in two halves, and a version
 */
record Versions(int[] rows) implements Serializable {
  private static final int ROW = 3;

  /** Appends a row, unless no version can be older. */
  static void add(IntArrayList rows, long id, int version) {
    if (version > 1) {
      Outbox.addLong(rows, id);
      rows.add(version);
    }
  }

  Outbox byBucket(int buckets) {
    Outbox outbox = new Outbox(buckets);
    for (int at = 0; at < rows.length; at += ROW) {
      IntArrayList own = outbox.to(NodeJoin.bucket(Outbox.longAt(rows, at), buckets));
      own.addElements(own.size(), rows, at, ROW);
    }
    return outbox;
  }

  Versions among(Set<Long> ids) {
    IntArrayList kept = new IntArrayList();
    for (int at = 0; at < rows.length; at += ROW) {
      if (ids.contains(Outbox.longAt(rows, at))) {
        kept.addElements(kept.size(), rows, at, ROW);
      }
    }
    return new Versions(kept.toIntArray());
  }

  /** Removes the elements that one of these versions supersedes. */
  <T> void supersede(Map<Long, T> byId, ToIntFunction<T> versionOf) {
    for (int at = 0; at < rows.length; at += ROW) {
      int version = rows[at + 2];
      byId.computeIfPresent(
          Outbox.longAt(rows, at), (id, old) -> versionOf.applyAsInt(old) < version ? null : old);
    }
  }
}
