package cairn.format.patch;

import cairn.format.file.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * How a column of the new map follows from the same column of the old.
 *
 * <p>A retimed road moves landmark distances far away, but those of one cell mostly by one amount;
 * so a column may be given as runs of equal differences. Added and removed roads move values along
 * a column; so it may also be given as copies of old stretches, with new values between.
 */
final class ColumnEdit {
  private static final int SAME = 0;
  private static final int SHIFTED = 1;
  private static final int SPLICED = 2;
  private static final int LEAST_COPY = 3;

  private ColumnEdit() {}

  static byte[] between(long[] old, long[] now) {
    if (Arrays.equals(old, now)) {
      return new byte[] {SAME};
    }
    byte[] spliced = spliced(old, now);
    byte[] shifted = old.length == now.length ? shifted(old, now) : spliced;
    return shifted.length <= spliced.length ? shifted : spliced;
  }

  /** Reads an edit, and returns the new column, of no more than the given length. */
  static long[] apply(PatchInput in, long[] old, int most) throws IOException {
    int kind = in.count(SPLICED);
    long[] now = kind == SPLICED ? new long[in.count(most)] : old.clone();
    int from = 0;
    for (int at = kind == SAME ? now.length : 0; at < now.length; ) {
      int end = at + 1 + in.count(now.length - at - 1);
      if (kind == SHIFTED) {
        for (long shift = Numbers.unzigzag(in.number()); at < end; at++) {
          now[at] += shift;
        }
      } else if (in.count(1) == 0) {
        for (; at < end; at++) {
          now[at] = Numbers.unzigzag(in.number());
        }
      } else {
        long start = from + Numbers.unzigzag(in.number());
        if (start < 0 || start > old.length - (end - at)) {
          throw in.damaged("a copy lies outside its column");
        }
        System.arraycopy(old, (int) start, now, at, end - at);
        from = (int) start + end - at;
        at = end;
      }
    }
    return now;
  }

  private static byte[] shifted(long[] old, long[] now) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(SHIFTED);
    for (int at = 0; at < now.length; ) {
      long shift = now[at] - old[at];
      int start = at;
      while (at < now.length && now[at] - old[at] == shift) {
        at++;
      }
      PatchOutput.number(out, at - start - 1);
      PatchOutput.number(out, Numbers.zigzag(shift));
    }
    return out.toByteArray();
  }

  private static byte[] spliced(long[] old, long[] now) {
    Map<Long, Integer> places = new HashMap<>();
    for (int i = old.length - LEAST_COPY; i >= 0; i--) {
      places.put(key(old, i), i);
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(SPLICED);
    PatchOutput.number(out, now.length);
    int from = 0;
    int fresh = 0;
    for (int at = 0; at < now.length; ) {
      int start = at + LEAST_COPY <= now.length ? places.getOrDefault(key(now, at), from) : from;
      // In a column of few distinct values the first match is a poor one: look close by too.
      for (int near = from; near <= from + (at - fresh) + 8; near++) {
        start = match(old, near, now, at) > match(old, start, now, at) ? near : start;
        near = near == from + 8 ? Math.max(near, from + (at - fresh) - 8) : near;
      }
      int length = match(old, start, now, at);
      if (length < LEAST_COPY || (length < 2 * LEAST_COPY && now[at] >>> 6 == 0)) {
        at++;
        continue;
      }
      values(out, now, fresh, at);
      PatchOutput.number(out, length - 1);
      out.write(1);
      PatchOutput.number(out, Numbers.zigzag(start - from));
      from = start + length;
      at += length;
      fresh = at;
    }
    values(out, now, fresh, now.length);
    return out.toByteArray();
  }

  private static void values(ByteArrayOutputStream out, long[] now, int from, int to) {
    if (from < to) {
      PatchOutput.number(out, to - from - 1);
      out.write(0);
      Arrays.stream(now, from, to).forEach(value -> PatchOutput.number(out, Numbers.zigzag(value)));
    }
  }

  private static int match(long[] old, int from, long[] now, int at) {
    int length = 0;
    while (from + length < old.length
        && at + length < now.length
        && old[from + length] == now[at + length]) {
      length++;
    }
    return length;
  }

  private static long key(long[] values, int at) {
    return (values[at] * 1_000_003 + values[at + 1]) * 1_000_003 + values[at + 2];
  }
}
