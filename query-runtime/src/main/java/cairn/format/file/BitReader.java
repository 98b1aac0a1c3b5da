package cairn.format.file;

import static cairn.format.file.MalformedPageException.check;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads what {@link BitWriter} wrote. */
final class BitReader {
  /** A load of eight bytes, shifted by up to seven bits, yields at least this many. */
  private static final int PEEK_BITS = 57;

  private static final String OVERRUN = "a column runs past the end of its page";

  private final ByteBuffer bytes;
  private final long end;
  private long position;

  BitReader(byte[] buffer, int offset, int length) {
    bytes = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
    position = 8L * offset;
    end = position + 8L * length;
  }

  long remaining() {
    return end - position;
  }

  /** Tells whether only the zeros that fill the last byte are left. No column looks like them. */
  boolean atPadding() {
    return remaining() < Byte.SIZE && (peek(position) & ((1L << remaining()) - 1)) == 0;
  }

  long read(int width) {
    if (width > PEEK_BITS) {
      long low = read(32);
      return low | (read(width - 32) << 32);
    }
    check(width <= remaining(), OVERRUN);
    long value = peek(position) & ((1L << width) - 1);
    position += width;
    return value;
  }

  long readNumber() {
    int width = (int) read(Column.WIDTH_BITS);
    check(width <= 64, "a number is wider than 64 bits");
    return read(width);
  }

  /** Fills an array with values of one width, each added to the base. */
  void readPacked(long[] values, int count, int width, long base) {
    if (width > PEEK_BITS) {
      for (int i = 0; i < count; i++) {
        values[i] = base + read(width);
      }
      return;
    }
    check((long) count * width <= remaining(), OVERRUN);
    long mask = (1L << width) - 1;
    long at = position;
    int perPeek = width == 0 ? count : PEEK_BITS / width;
    for (int i = 0; i < count; ) {
      long bits = peek(at);
      int run = Math.min(perPeek, count - i);
      for (int last = i + run; i < last; i++, bits >>>= width) {
        values[i] = base + (bits & mask);
      }
      at += (long) run * width;
    }
    position = at;
  }

  /** Fills an array with Exp-Golomb codes, each added to the base. No code exceeds one peek. */
  void readGolomb(long[] values, int count, int order, long base) {
    long at = position;
    long bits = 0;
    int left = 0;
    for (int i = 0; i < count; i++) {
      int extra = Long.numberOfTrailingZeros(bits);
      int codeBits = 2 * extra + 1 + order;
      if (codeBits > left) { // Most codes are short, and many come of one peek.
        check(at <= end, OVERRUN);
        bits = peek(at);
        left = PEEK_BITS;
        extra = Long.numberOfTrailingZeros(bits);
        codeBits = 2 * extra + 1 + order;
        check(codeBits <= Column.MAX_GOLOMB_BITS, OVERRUN);
      }
      long span = 1L << (extra + order);
      values[i] = base + span - (1L << order) + ((bits >>> (extra + 1)) & (span - 1));
      bits >>>= codeBits;
      left -= codeBits;
      at += codeBits;
    }
    check(at <= end, OVERRUN);
    position = at;
  }

  private long peek(long at) {
    return bytes.getLong((int) (at >>> 3)) >>> (at & 7);
  }
}
