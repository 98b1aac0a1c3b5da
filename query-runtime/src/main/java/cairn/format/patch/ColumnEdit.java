package cairn.format.patch;

import cairn.format.file.Numbers;
import java.io.IOException;

/**
 * How a column of the new map follows from the same column of the old.
 *
 * <p>A retimed road moves landmark distances far away, but those of one cell mostly by one amount;
 * so a column may be given as runs of equal differences. Added and removed roads move values along
 * a column; so it may also be given as copies of old stretches, with new values between.
 *
 * <p>Each run starts with its length less one, and the runs cover the new column exactly.
 */
public final class ColumnEdit {
  /** The edit that changes nothing. */
  public static final int SAME = 0;

  /** The edit whose runs each have an amount to add to the old values. */
  public static final int SHIFTED = 1;

  /** The edit that has the new length, and then runs that are each a literal or a copy. */
  public static final int SPLICED = 2;

  /** The run that has its values. */
  public static final int LITERAL = 0;

  /** The run that has its start in the old column, counted from the end of the last copy. */
  public static final int COPY = 1;

  private ColumnEdit() {}

  /** Reads an edit, and returns the new column. A spliced one may have at most the given length. */
  static long[] apply(PatchInput in, long[] old, int most) throws IOException {
    return switch (in.count(SPLICED)) {
      case SAME -> old;
      case SHIFTED -> shifted(in, old);
      default -> spliced(in, old, most);
    };
  }

  private static long[] shifted(PatchInput in, long[] old) throws IOException {
    long[] now = new long[old.length];
    int filled = 0;
    while (filled < now.length) {
      int length = runLength(in, now.length - filled);
      long shift = signed(in);
      for (int i = filled; i < filled + length; i++) {
        now[i] = old[i] + shift;
      }
      filled += length;
    }
    return now;
  }

  private static long[] spliced(PatchInput in, long[] old, int most) throws IOException {
    long[] now = new long[in.count(most)];
    int filled = 0;
    int lastCopyEnd = 0;
    while (filled < now.length) {
      int length = runLength(in, now.length - filled);
      if (in.count(COPY) == LITERAL) {
        for (int i = filled; i < filled + length; i++) {
          now[i] = signed(in);
        }
      } else {
        long start = lastCopyEnd + signed(in);
        if (start < 0 || start > old.length - length) {
          throw in.damaged("a copy lies outside its column");
        }
        System.arraycopy(old, (int) start, now, filled, length);
        lastCopyEnd = (int) start + length;
      }
      filled += length;
    }
    return now;
  }

  private static int runLength(PatchInput in, int most) throws IOException {
    return 1 + in.count(most - 1);
  }

  private static long signed(PatchInput in) throws IOException {
    return Numbers.unzigzag(in.number());
  }
}
