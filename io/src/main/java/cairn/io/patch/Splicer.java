package cairn.io.patch;

import cairn.format.patch.ColumnEdit;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes a column as a {@link ColumnEdit#SPLICED} edit. It is greedy, as LZ77 is: at each place in
 * the new column it tries a few places in the old, and copies the longest match if that pays.
 * Values that no copy covers become literals.
 *
 * <p>Which places are tried affects only the edit's size, since each match is compared in full.
 */
final class Splicer {
  /** The shortest copy, and so the number of values that the index hashes together. */
  private static final int LEAST_COPY = 3;

  /** The shortest copy that starts with a small value, whose literal would take only a byte. */
  private static final int LEAST_SMALL_COPY = 6;

  private static final int SMALL_VALUES = 64;

  /** How far from its expected place a match is looked for. */
  private static final int REACH = 8;

  private final long[] old;
  private final long[] now;
  private final Map<Long, Integer> firstPlaceByHash = new HashMap<>();
  private final EditBuffer edit = new EditBuffer();

  /** How many values of the new column the edit covers so far. */
  private int covered;

  /** Where the last copy ended in the old column. */
  private int lastCopyEnd;

  /** The longest match that {@link #findMatch} saw, in the old column. */
  private int matchStart;

  private int matchLength;

  private Splicer(long[] old, long[] now) {
    this.old = old;
    this.now = now;
    for (int place = 0; place + LEAST_COPY <= old.length; place++) {
      firstPlaceByHash.putIfAbsent(hash(old, place), place);
    }
  }

  static byte[] between(long[] old, long[] now) {
    return new Splicer(old, now).splice();
  }

  private byte[] splice() {
    edit.number(ColumnEdit.SPLICED).number(now.length);
    int at = 0;
    while (at < now.length) {
      findMatch(at);
      if (matchLength >= leastCopyFrom(now[at])) {
        writeLiteralUpTo(at);
        writeCopy();
        at = covered;
      } else {
        at++;
      }
    }
    writeLiteralUpTo(now.length);
    return edit.toBytes();
  }

  /**
   * Finds the longest match for the new values from a place on; of equal ones, the first tried. In
   * a column of few distinct values the index gives a poor match, so two likely spots are tried
   * too.
   */
  private void findMatch(int at) {
    matchLength = 0;
    if (at + LEAST_COPY <= now.length) {
      Integer indexed = firstPlaceByHash.get(hash(now, at));
      if (indexed != null) {
        tryPlace(indexed, at);
      }
    }
    // If the values since the last copy were inserted, the old column goes on where that ended.
    int ifInserted = lastCopyEnd;
    for (int place = ifInserted; place <= ifInserted + REACH; place++) {
      tryPlace(place, at);
    }
    // If they replaced as many old values, it goes on after those.
    int ifReplaced = lastCopyEnd + (at - covered);
    int firstUntried = Math.max(ifInserted + REACH, ifReplaced - REACH) + 1;
    for (int place = firstUntried; place <= ifReplaced + REACH; place++) {
      tryPlace(place, at);
    }
  }

  private void tryPlace(int place, int at) {
    int most = Math.min(old.length - place, now.length - at);
    int length = 0;
    while (length < most && old[place + length] == now[at + length]) {
      length++;
    }
    if (length > matchLength) {
      matchStart = place;
      matchLength = length;
    }
  }

  private void writeLiteralUpTo(int end) {
    if (covered < end) {
      edit.run(end - covered).number(ColumnEdit.LITERAL);
      for (int i = covered; i < end; i++) {
        edit.signed(now[i]);
      }
      covered = end;
    }
  }

  private void writeCopy() {
    edit.run(matchLength).number(ColumnEdit.COPY).signed(matchStart - lastCopyEnd);
    lastCopyEnd = matchStart + matchLength;
    covered += matchLength;
  }

  private static int leastCopyFrom(long value) {
    return value >= 0 && value < SMALL_VALUES ? LEAST_SMALL_COPY : LEAST_COPY;
  }

  private static long hash(long[] values, int at) {
    return (values[at] * 1_000_003 + values[at + 1]) * 1_000_003 + values[at + 2];
  }
}
