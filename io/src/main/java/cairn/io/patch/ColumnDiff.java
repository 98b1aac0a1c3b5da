package cairn.io.patch;

import cairn.format.patch.ColumnEdit;
import java.util.Arrays;

/** Finds a short {@link ColumnEdit}: it tries each kind that can apply, and keeps the shorter. */
final class ColumnDiff {
  private ColumnDiff() {}

  static byte[] between(long[] old, long[] now) {
    if (Arrays.equals(old, now)) {
      return new byte[] {ColumnEdit.SAME};
    }
    byte[] spliced = Splicer.between(old, now);
    if (old.length != now.length) {
      return spliced;
    }
    byte[] shifted = shifted(old, now);
    return EditBuffer.bits(shifted) <= EditBuffer.bits(spliced) ? shifted : spliced;
  }

  private static byte[] shifted(long[] old, long[] now) {
    EditBuffer edit = new EditBuffer().number(ColumnEdit.SHIFTED);
    int start = 0;
    while (start < now.length) {
      long shift = now[start] - old[start];
      int end = start + 1;
      while (end < now.length && now[end] - old[end] == shift) {
        end++;
      }
      edit.run(end - start).signed(shift);
      start = end;
    }
    return edit.toBytes();
  }
}
