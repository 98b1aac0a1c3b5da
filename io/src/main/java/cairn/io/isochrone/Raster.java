package cairn.io.isochrone;

/**
 * A grid of bits, with row 0 in the south. Whatever is drawn must stay clear of its edges, however
 * it is grown.
 */
final class Raster {
  final int width;
  final int height;
  private final int wordsPerRow;
  private long[] bits;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    wordsPerRow = width / Long.SIZE + 1;
    bits = new long[wordsPerRow * height];
  }

  boolean get(int x, int y) {
    return (bits[y * wordsPerRow + x / Long.SIZE] >>> x & 1) != 0;
  }

  void set(int x, int y) {
    bits[y * wordsPerRow + x / Long.SIZE] |= 1L << x;
  }

  /** Returns the first x from a given one on where a run of set bits starts, or -1. */
  int nextRun(int from, int y) {
    for (int word = from / Long.SIZE; word < wordsPerRow; word++) {
      int at = y * wordsPerRow + word;
      long starts =
          bits[at]
              & ~(bits[at] << 1 | bits[at - 1] >>> 63)
              & (word == from / Long.SIZE ? -1L << from : -1L);
      if (starts != 0) {
        return word * Long.SIZE + Long.numberOfTrailingZeros(starts);
      }
    }
    return -1;
  }

  void line(double fromX, double fromY, double toX, double toY) {
    int steps = 1 + (int) Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY));
    for (int step = 0; step <= steps; step++) {
      set(
          (int) (fromX + (toX - fromX) * step / steps),
          (int) (fromY + (toY - fromY) * step / steps));
    }
  }

  /** Grows what is set by an octagon of this radius: by a cross and by a square in turn. */
  void dilate(int radius) {
    spread(radius, 0);
  }

  void erode(int radius) {
    spread(radius, -1L);
  }

  /** Spreads the set bits; or with a mask of ones, the clear ones. */
  private void spread(int radius, long mask) {
    long[] next = new long[bits.length];
    for (int round = 0; round < radius; round++) {
      for (int at = wordsPerRow + 1; at < bits.length - wordsPerRow - 1; at++) {
        long beside =
            round % 2 == 0
                ? (bits[at - wordsPerRow] ^ mask) | (bits[at + wordsPerRow] ^ mask)
                : widened(at - wordsPerRow, mask) | widened(at + wordsPerRow, mask);
        next[at] = (widened(at, mask) | beside) ^ mask;
      }
      long[] done = next;
      next = bits;
      bits = done;
    }
  }

  private long widened(int at, long mask) {
    long own = bits[at] ^ mask;
    return own | own << 1 | own >>> 1 | (bits[at - 1] ^ mask) >>> 63 | (bits[at + 1] ^ mask) << 63;
  }
}
