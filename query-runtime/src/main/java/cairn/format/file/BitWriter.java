package cairn.format.file;

import java.util.Arrays;

/** Appends bits, least significant first. */
final class BitWriter {
  private long[] words = new long[64];
  private long position;

  /** Appends the low {@code width} bits of a value that has no others. */
  void write(long value, int width) {
    int word = (int) (position >>> 6);
    int used = (int) (position & 63);
    if (word + 1 >= words.length) {
      words = Arrays.copyOf(words, 2 * words.length);
    }
    words[word] |= value << used;
    if (used + width > 64) {
      words[word + 1] = value >>> (64 - used);
    }
    position += width;
  }

  /** Appends an unsigned number of any size: its width, then its bits. */
  void writeNumber(long value) {
    write(width(value), Column.WIDTH_BITS);
    write(value, width(value));
  }

  /** Appends an Exp-Golomb code: as many zeros as the value has extra bits, a one, the rest. */
  void writeGolomb(long value, int order) {
    int extra = extraBits(value, order);
    write(1L << extra, extra + 1);
    write(value - (((1L << extra) - 1) << order), extra + order);
  }

  byte[] toBytes() {
    byte[] bytes = new byte[Math.toIntExact((position + 7) >>> 3)];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (words[i >>> 3] >>> (8 * (i & 7)));
    }
    return bytes;
  }

  static int width(long value) {
    return 64 - Long.numberOfLeadingZeros(value);
  }

  static int golombBits(long value, int order) {
    return 2 * extraBits(value, order) + 1 + order;
  }

  private static int extraBits(long value, int order) {
    return width((value >>> order) + 1) - 1;
  }
}
