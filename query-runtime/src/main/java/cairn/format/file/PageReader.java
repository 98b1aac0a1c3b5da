package cairn.format.file;

import static cairn.format.file.MalformedPageException.check;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the columns of a page in the order in which {@link PageWriter} wrote them. */
public final class PageReader {
  /** The buffer must extend this far past the page, since bits are loaded by the word. */
  static final int SLACK = Long.BYTES;

  private final BitReader bits;
  private final byte[] buffer;
  private final int offset;
  private final int length;
  private final long[] scratch;
  private int previousCount;

  public PageReader(byte[] buffer, int offset, int length) {
    this(buffer, offset, length, new long[0]);
  }

  /** Takes room in which to decode the columns that are then narrowed. */
  PageReader(byte[] buffer, int offset, int length, long[] scratch) {
    this.scratch = scratch;
    bits = new BitReader(buffer, offset, length);
    this.buffer = buffer;
    this.offset = offset;
    this.length = length;
  }

  /** Reads a page straight from {@link PageWriter#toBytes}. */
  public static PageReader of(byte[] page) {
    return new PageReader(Arrays.copyOf(page, page.length + SLACK), 0, page.length);
  }

  public long[] column() {
    previousCount = Column.readCount(bits, previousCount);
    return Column.readValues(bits, new long[previousCount], previousCount);
  }

  public boolean hasMore() {
    return !bits.atPadding();
  }

  /** Returns the page as it is stored, without its checksum. */
  public byte[] bytes() {
    return Arrays.copyOfRange(buffer, offset, offset + length);
  }

  /**
   * Reads all columns, whatever they mean; or returns null if there are too many values, or a
   * fault.
   */
  public @Nullable List<long[]> columns(int mostValues) {
    List<long[]> columns = new ArrayList<>();
    try {
      for (long room = mostValues; !bits.atPadding(); room -= 1 + previousCount) {
        check(bits.remaining() <= 64L * mostValues && room >= 0, "too many values");
        columns.add(column());
      }
      return columns.stream().mapToLong(column -> 1L + column.length).sum() <= mostValues
          ? columns
          : null;
    } catch (MalformedPageException e) {
      return null;
    }
  }

  /** Reads a column whose length is known. */
  public long[] column(int count) {
    long[] values = column();
    check(values.length == count, "a column has the wrong length");
    return values;
  }

  /** Reads a column whose values lie from zero up to, not including, a bound. */
  public int[] ints(int bound) {
    long[] values = intoScratch();
    int[] narrow = new int[previousCount];
    for (int i = 0; i < narrow.length; i++) {
      narrow[i] = below(values[i], bound);
    }
    return narrow;
  }

  /** The same, for a column whose length is known. */
  public int[] ints(int count, int bound) {
    int[] values = ints(bound);
    check(values.length == count, "a column has the wrong length");
    return values;
  }

  /**
   * Reads a column of so many counts, and returns where each one's items start, and then the total.
   */
  public int[] offsets(int count) {
    long[] counts = intoScratch();
    check(previousCount == count, "a column has the wrong length");
    int[] first = new int[count + 1];
    for (int i = 0; i < count; i++) {
      first[i + 1] = first[i] + below(counts[i], Integer.MAX_VALUE - first[i]);
    }
    return first;
  }

  public long[] deltas() {
    return sums(false);
  }

  public long[] zigzagDeltas() {
    return sums(true);
  }

  public List<String> texts() {
    long[] lengths = column();
    long[] codes = intoScratch();
    byte[] bytes = new byte[previousCount];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) codes[i];
    }
    List<String> texts = new ArrayList<>(lengths.length);
    int start = 0;
    for (long stored : lengths) {
      int size = below(stored, bytes.length - start + 1);
      texts.add(new String(bytes, start, size, StandardCharsets.UTF_8));
      start += size;
    }
    return texts;
  }

  /** Returns a stored number that must lie from zero up to, not including, the bound. */
  public static int below(long value, int bound) {
    check(value >= 0 && value < bound, "a number is out of range");
    return (int) value;
  }

  /** Reads a column into an array that may be longer, and that the next such reading overwrites. */
  private long[] intoScratch() {
    previousCount = Column.readCount(bits, previousCount);
    return Column.readValues(
        bits, previousCount <= scratch.length ? scratch : new long[previousCount], previousCount);
  }

  private long[] sums(boolean signed) {
    long[] first = column();
    long[] steps = intoScratch();
    check(first.length == 1 || first.length + previousCount == 0, "a series has no single start");
    long[] values = Arrays.copyOf(first, first.length + previousCount);
    for (int i = 0; i < previousCount; i++) {
      values[i + 1] = values[i] + (signed ? Numbers.unzigzag(steps[i]) : steps[i]);
    }
    return values;
  }
}
