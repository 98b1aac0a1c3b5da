package cairn.pipeline.graph;

import java.util.Arrays;

/**
 * A queue for keys that never fall below the last one removed. Keys are read as digits of six bits.
 * A key waits at the highest digit in which it differs from that last one, in the bucket of its own
 * value there; so it moves only to lower digits, and on a road network once or twice.
 */
final class RadixHeap {
  private static final int DIGIT_BITS = 6;
  private static final int DIGIT_MASK = (1 << DIGIT_BITS) - 1;
  private static final int DIGITS = 11;

  /** Ends a list, so entry zero is never used. */
  private static final int NONE = 0;

  private final int[] firstInBucket = new int[DIGITS << DIGIT_BITS];

  /** For each digit, a bit for each bucket that is not empty. */
  private final long[] occupied = new long[DIGITS];

  private long[] key = new long[64];
  private int[] node = new int[64];
  private int[] next = new int[64];
  private int firstFree = NONE;
  private int size;
  private long lastKey;

  boolean isEmpty() {
    return size == 0;
  }

  /** Returns the key of the node that was removed last. */
  long lastKey() {
    return lastKey;
  }

  void add(int newNode, long newKey) {
    size++;
    if (size == key.length) {
      key = Arrays.copyOf(key, 2 * size);
      node = Arrays.copyOf(node, 2 * size);
      next = Arrays.copyOf(next, 2 * size);
    }
    int entry = firstFree == NONE ? size : firstFree;
    firstFree = next[firstFree];
    key[entry] = newKey;
    node[entry] = newNode;
    file(entry);
  }

  int removeMin() {
    int digit = 0;
    while (occupied[digit] == 0) {
      digit++;
    }
    int bucket = (digit << DIGIT_BITS) | Long.numberOfTrailingZeros(occupied[digit]);
    int first = firstInBucket[bucket];
    // At the lowest digit, all keys of a bucket are equal.
    firstInBucket[bucket] = digit == 0 ? next[first] : NONE;
    if (firstInBucket[bucket] == NONE) {
      occupied[digit] &= occupied[digit] - 1;
    }
    int least = digit == 0 ? first : spread(first);
    lastKey = key[least];
    next[least] = firstFree;
    firstFree = least;
    size--;
    return node[least];
  }

  /** Returns the least entry of a list, and files the others against its key. */
  private int spread(int first) {
    int least = first;
    for (int entry = next[first]; entry != NONE; entry = next[entry]) {
      least = key[entry] < key[least] ? entry : least;
    }
    lastKey = key[least];
    for (int entry = first; entry != NONE; ) {
      int following = next[entry];
      if (entry != least) {
        file(entry);
      }
      entry = following;
    }
    return least;
  }

  private void file(int entry) {
    int digit =
        (Long.SIZE - 1 - Long.numberOfLeadingZeros((key[entry] ^ lastKey) | 1)) / DIGIT_BITS;
    int value = (int) (key[entry] >>> (DIGIT_BITS * digit)) & DIGIT_MASK;
    int bucket = (digit << DIGIT_BITS) | value;
    next[entry] = firstInBucket[bucket];
    firstInBucket[bucket] = entry;
    occupied[digit] |= 1L << value;
  }
}
