package cairn.pipeline.ingest.osm;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The order of a build's files, which decides whose copy of an element holds. Files go by number:
 * the extracts first, and then each series of change files.
 *
 * <p>Versions alone cannot decide. A region's changes delete an element that merely leaves the
 * region, at the version that it has, and may bring it back at the same one. So each series is
 * replayed, and the regions are then merged.
 *
 * @param extracts how many of the files are extracts
 * @param series the changes, region by region
 */
public record Chronology(int extracts, List<Series> series) implements Serializable {
  /** Stands for the extract of a series that may change any. */
  public static final int ANY_EXTRACT = -1;

  /**
   * One region's change files, from the oldest.
   *
   * @param first the number of the first
   * @param end that after the last
   * @param extract the number of the extract that they change, or {@link #ANY_EXTRACT}
   * @param numbered whether sequence numbers vouch for their order
   */
  public record Series(int first, int end, int extract, boolean numbered) implements Serializable {}

  /**
   * What a file says of an element.
   *
   * @param file the file's number
   * @param rank see {@link Versions#rank}
   */
  record Copy(int file, int rank) {
    int version() {
      return Versions.versionOf(rank);
    }
  }

  /** An element in one region, as the days go by. */
  private static final class Replay {
    private final boolean numbered;

    /** The change that gave the element its present form, if any did. */
    @Nullable Copy changed;

    /** The version that it has, or had last; -1 if it never had any. */
    int version;

    /** The version of the deletion that is in force, or -1. */
    int deletedAt = -1;

    /** How many deletions were of an extract's copy. */
    int leavings;

    Replay(int version, boolean numbered) {
      this.version = version;
      this.numbered = numbered;
    }

    void apply(Copy copy) {
      if (Versions.isDeletion(copy.rank)) {
        if (copy.version() >= version) {
          leavings += changed == null ? 1 : 0;
          changed = null;
          deletedAt = Math.max(deletedAt, copy.version());
        }
      } else if (admits(copy.version())) {
        changed = copy;
        version = copy.version();
        deletedAt = -1;
      }
    }

    /**
     * A deleted element may come back at any version. But where files may have been named out of
     * order, one below the deletion's is taken for an earlier edit, unless it is the one that left.
     */
    private boolean admits(int next) {
      return deletedAt < 0 ? next >= version : numbered || next >= deletedAt || next == version;
    }
  }

  boolean isExtract(int file) {
    return file < extracts;
  }

  /**
   * Returns the copy that holds, or null if the element is gone. A deletion holds in its own region
   * alone, unless it is of a later version than the other regions have.
   */
  @Nullable Copy settle(List<Copy> copies) {
    List<Copy> last = lastOfEachFile(copies);
    Copy newest =
        last.stream()
            .filter(copy -> isExtract(copy.file))
            .max(Comparator.comparingInt(Copy::rank))
            .orElse(null);
    BitSet holders = new BitSet();
    for (Copy copy : last) {
      holders.set(copy.file, newest != null && isExtract(copy.file) && copy.rank == newest.rank);
    }
    Copy best = null;
    int deletedAt = -1;
    int leavings = 0;
    for (Series own : series) {
      Replay replay = replay(own, last);
      Copy changed = replay.changed;
      if (changed != null && (best == null || changed.version() > best.version())) {
        best = changed;
      }
      deletedAt = Math.max(deletedAt, replay.deletedAt);
      if (own.extract == ANY_EXTRACT) {
        leavings += replay.leavings;
      } else if (changed != null || replay.deletedAt >= 0) {
        holders.clear(own.extract);
      }
    }
    if (newest != null
        && holders.cardinality() > leavings
        && (best == null || newest.version() > best.version())) {
      best = newest;
    }
    return best == null || best.version() < deletedAt ? null : best;
  }

  private Replay replay(Series own, List<Copy> copies) {
    int start = -1;
    for (Copy copy : copies) {
      if (own.extract == ANY_EXTRACT ? isExtract(copy.file) : copy.file == own.extract) {
        start = Math.max(start, copy.version());
      }
    }
    Replay replay = new Replay(start, own.numbered);
    for (Copy copy : copies) {
      if (copy.file >= own.first && copy.file < own.end) {
        replay.apply(copy);
      }
    }
    return replay;
  }

  private static List<Copy> lastOfEachFile(List<Copy> copies) {
    List<Copy> sorted = new ArrayList<>(copies);
    sorted.sort(Comparator.comparingInt(Copy::file).thenComparingInt(Copy::rank));
    List<Copy> last = new ArrayList<>();
    for (int i = 0; i < sorted.size(); i++) {
      if (i + 1 == sorted.size() || sorted.get(i + 1).file != sorted.get(i).file) {
        last.add(sorted.get(i));
      }
    }
    return last;
  }
}
