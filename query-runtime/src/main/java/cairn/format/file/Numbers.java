package cairn.format.file;

import java.util.Arrays;

/** A growing list of numbers, and the small transforms that make a column short. */
public final class Numbers {
  private long[] values = new long[64];
  private int size;

  public void add(long value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int size() {
    return size;
  }

  public long[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Maps 0, -1, 1, -2 to 0, 1, 2, 3, so that small steps either way stay small. */
  public static long zigzag(long value) {
    return (value << 1) ^ (value >> 63);
  }

  public static long unzigzag(long code) {
    return (code >>> 1) ^ -(code & 1);
  }
}
