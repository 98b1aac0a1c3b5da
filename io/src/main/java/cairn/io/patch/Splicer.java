package cairn.io.patch;

import cairn.format.file.Numbers;
import cairn.format.patch.ColumnEdit;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a column as a {@link ColumnEdit#SPLICED} edit. That is a shortest path over the places of
 * the new column, whose steps are literals and copies, and whose lengths are the bits that they
 * take once the patch is deflated. At each place only a few copies are tried, and a long one is
 * taken at once.
 *
 * <p>Which copies are tried affects only the edit's size, since each match is compared in full.
 */
final class Splicer {
  /** How many values the index hashes together. */
  private static final int HASHED = 3;

  /** How far from its expected place a match is looked for. */
  private static final int REACH = 6;

  private static final int LONG_COPY = 24;

  /**
   * The last run of an edit that covers the new column up to some place.
   *
   * @param before the run before it
   * @param end that place
   * @param source where the run starts in the old column; -1 for a literal
   * @param copyEnd where the edit's last copy ends in the old column
   * @param bits of the whole edit
   */
  private record Run(@Nullable Run before, int end, int source, int copyEnd, int bits) {
    int start() {
      return before == null ? 0 : before.end;
    }

    boolean isLiteral() {
      return source < 0 && before != null;
    }
  }

  private final long[] old;
  private final long[] now;
  private final int[] placeByHash;

  /** For each place, the shortest edit so far that ends there with a copy. */
  private final @Nullable Run[] copies;

  private Splicer(long[] old, long[] now) {
    this.old = old;
    this.now = now;
    placeByHash = new int[4 * Integer.highestOneBit(old.length + 1)];
    for (int place = old.length - HASHED; place >= 0; place--) {
      placeByHash[slot(old, place)] = place;
    }
    copies = new Run[now.length + 1];
  }

  static byte[] between(long[] old, long[] now) {
    Splicer splicer = new Splicer(old, now);
    return splicer.write(splicer.search());
  }

  private Run search() {
    Run best = new Run(null, 0, -1, 0, 0);
    Run literal = null;
    while (best.end < now.length) {
      int at = best.end;
      int longest = tryCopies(best);
      literal =
          longest >= LONG_COPY
              ? null
              : shorter(literal == null ? null : extended(literal), extended(best));
      best =
          Objects.requireNonNull(shorter(literal, copies[literal == null ? at + longest : at + 1]));
    }
    return best;
  }

  /** Returns the length of the longest match for what follows an edit. */
  private int tryCopies(Run edit) {
    int longest =
        edit.end + HASHED <= now.length ? tryCopy(edit, placeByHash[slot(now, edit.end)]) : 0;
    // If the values since the last copy were inserted, the old column goes on where that ended.
    // If they replaced as many old values, it goes on after those.
    int ifInserted = edit.copyEnd;
    int ifReplaced = ifInserted + (edit.isLiteral() ? edit.end - edit.start() : 0);
    for (int place = Math.max(0, ifInserted - 1); place <= ifInserted + REACH; place++) {
      longest = Math.max(longest, tryCopy(edit, place));
    }
    for (int place = Math.max(ifInserted + REACH, ifReplaced - REACH) + 1;
        place <= ifReplaced + REACH;
        place++) {
      longest = Math.max(longest, tryCopy(edit, place));
    }
    // The two columns mostly end alike.
    return Math.max(longest, tryCopy(edit, Math.max(0, edit.end + old.length - now.length)));
  }

  private int tryCopy(Run edit, int place) {
    int most = Math.min(old.length - place, now.length - edit.end);
    int length = 0;
    while (length < most && old[place + length] == now[edit.end + length]) {
      length++;
    }
    if (length > 0) {
      int bits =
          edit.bits
              + EditBuffer.bits(length - 1)
              + EditBuffer.bits(ColumnEdit.COPY)
              + EditBuffer.bits(Numbers.zigzag(place - edit.copyEnd));
      Run known = copies[edit.end + length];
      if (known == null || bits < known.bits) {
        copies[edit.end + length] = new Run(edit, edit.end + length, place, place + length, bits);
      }
    }
    return length;
  }

  /** Returns an edit with one more value as a literal. */
  private Run extended(Run edit) {
    int length = edit.end - edit.start();
    int head =
        edit.isLiteral()
            ? EditBuffer.bits(length) - EditBuffer.bits(length - 1)
            : EditBuffer.bits(0) + EditBuffer.bits(ColumnEdit.LITERAL);
    return new Run(
        edit.isLiteral() ? edit.before : edit,
        edit.end + 1,
        -1,
        edit.copyEnd,
        edit.bits + head + EditBuffer.bits(Numbers.zigzag(now[edit.end])));
  }

  private byte[] write(Run last) {
    Deque<Run> runs = new ArrayDeque<>();
    for (Run run = last; run.before != null; run = run.before) {
      runs.push(run);
    }
    EditBuffer edit = new EditBuffer().number(ColumnEdit.SPLICED).number(now.length);
    int copyEnd = 0;
    for (Run run : runs) {
      edit.run(run.end - run.start());
      if (run.isLiteral()) {
        edit.number(ColumnEdit.LITERAL);
        Arrays.stream(now, run.start(), run.end).forEach(edit::signed);
      } else {
        edit.number(ColumnEdit.COPY).signed(run.source - copyEnd);
      }
      copyEnd = run.copyEnd;
    }
    return edit.toBytes();
  }

  private static @Nullable Run shorter(@Nullable Run first, @Nullable Run second) {
    return first == null || (second != null && second.bits < first.bits) ? second : first;
  }

  private int slot(long[] values, int at) {
    long hash =
        ((values[at] * 1_000_003 + values[at + 1]) * 1_000_003 + values[at + 2])
            * 0x9E3779B97F4A7C15L;
    return (int) (hash >>> 32) & (placeByHash.length - 1);
  }
}
