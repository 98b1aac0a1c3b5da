package cairn.format.file;

import static cairn.format.file.MalformedPageException.check;

/**
 * The one codec of the format: a list of numbers, stored as their least and each one's excess over
 * it, either all in one width or in Exp-Golomb codes, whichever is shorter.
 */
final class Column {
  static final int WIDTH_BITS = 7;
  static final int MAX_GOLOMB_BITS = 57;

  /** A longer column spends at least a bit on a value, so a small page cannot claim a huge one. */
  private static final int MAX_FREE_VALUES = 1024;

  /** Modes below this are a width; from it on, an Exp-Golomb order. */
  private static final int GOLOMB = 65;

  private Column() {}

  static void write(BitWriter out, long[] values, int previousCount) {
    out.write(values.length == previousCount ? 1 : 0, 1);
    if (values.length != previousCount) {
      out.writeNumber(values.length);
    }
    if (values.length == 0) {
      return;
    }
    long base = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (long value : values) {
      base = Math.min(base, value);
      greatest = Math.max(greatest, value);
    }
    int mode = shortestMode(values, base, greatest - base);
    out.write(mode, WIDTH_BITS);
    out.writeNumber(Numbers.zigzag(base));
    for (long value : values) {
      if (mode < GOLOMB) {
        out.write(value - base, mode);
      } else {
        out.writeGolomb(value - base, mode - GOLOMB);
      }
    }
  }

  /** Reads how many values a column has. */
  static int readCount(BitReader in, int previousCount) {
    long count = in.read(1) == 1 ? previousCount : in.readNumber();
    long most = Math.min(Math.max(MAX_FREE_VALUES, in.remaining()), Integer.MAX_VALUE / 8);
    check(count >= 0 && count <= most, "a column is longer than its page allows");
    return (int) count;
  }

  /** Reads those values into the start of an array. */
  static long[] readValues(BitReader in, long[] values, int count) {
    if (count > 0) {
      int mode = (int) in.read(WIDTH_BITS);
      long base = Numbers.unzigzag(in.readNumber());
      if (mode < GOLOMB) {
        in.readPacked(values, count, mode, base);
      } else {
        in.readGolomb(values, count, mode - GOLOMB, base);
      }
    }
    return values;
  }

  private static int shortestMode(long[] values, long base, long range) {
    int width = Math.max(BitWriter.width(range), values.length > MAX_FREE_VALUES ? 1 : 0);
    int best = width;
    long bestBits = (long) width * values.length;
    if (width >= MAX_GOLOMB_BITS) {
      return best;
    }
    // The size falls with the order and then rises again, so stop at the turn.
    long previousBits = Long.MAX_VALUE;
    for (int order = width - 2;
        order >= 0 && BitWriter.golombBits(range, order) <= MAX_GOLOMB_BITS;
        order--) {
      long bits = 0;
      for (long value : values) {
        bits += BitWriter.golombBits(value - base, order);
      }
      if (bits > previousBits) {
        break;
      }
      if (bits < bestBits) {
        best = GOLOMB + order;
        bestBits = bits;
      }
      previousBits = bits;
    }
    return best;
  }
}
