package cairn.pipeline.ingest.osm;

import cairn.pipeline.spark.Outbox;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.LongToIntFunction;
import java.util.function.ToIntFunction;

/**
 * The ids and versions of elements that are of no use to the profile. Where extracts overlap, such
 * a version still supersedes an older one that was a road or a restriction.
 *
 * @param rows an id in two halves, and a version
 */
record Versions(int[] rows) implements Serializable {
  static final Versions NONE = new Versions(new int[0]);

  private static final int ROW = 3;
  private static final int FLIPS = 8;

  /** Takes an id and its version. */
  interface Sink {
    void accept(long id, int version);
  }

  /**
   * Returns what stands for a version from here on, and orders the copies in one file. Each time
   * that the file deletes the version, or brings it back, is a flip.
   */
  static int rank(int version, int flips) {
    return FLIPS * Math.min(version, 1 << 27) + Math.min(flips, FLIPS - 2 + flips % 2);
  }

  static int versionOf(int rank) {
    return rank / FLIPS;
  }

  static boolean isDeletion(int rank) {
    return rank % 2 == 1;
  }

  static void add(IntArrayList rows, long id, int rank) {
    Outbox.addLong(rows, id);
    rows.add(rank);
  }

  void forEach(Sink sink) {
    for (int at = 0; at < rows.length; at += ROW) {
      sink.accept(Outbox.longAt(rows, at), rows[at + 2]);
    }
  }

  Map<Integer, Versions> partedBy(LongToIntFunction owner) {
    Int2ObjectOpenHashMap<IntArrayList> own = new Int2ObjectOpenHashMap<>();
    for (int at = 0; at < rows.length; at += ROW) {
      IntArrayList part =
          own.computeIfAbsent(
              owner.applyAsInt(Outbox.longAt(rows, at)), absent -> new IntArrayList());
      part.addElements(part.size(), rows, at, ROW);
    }
    Map<Integer, Versions> parts = new HashMap<>();
    own.forEach((number, part) -> parts.put(number, new Versions(part.toIntArray())));
    return parts;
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

  Versions holding(Settlement settlement, int file) {
    IntArrayList kept = new IntArrayList();
    forEach(
        (id, rank) -> {
          if (settlement.holds(file, id, rank)) {
            add(kept, id, rank);
          }
        });
    return new Versions(kept.toIntArray());
  }

  /** Removes the elements that one of these versions supersedes. */
  <T> void supersede(Map<Long, T> byId, ToIntFunction<T> versionOf) {
    forEach(
        (id, version) ->
            byId.computeIfPresent(
                id, (same, old) -> versionOf.applyAsInt(old) < version ? null : old));
  }
}
