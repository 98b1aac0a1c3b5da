package cairn.pipeline.graph;

import java.util.Arrays;
import java.util.Random;

/** Small graphs as square tables of lengths, and their distances by Floyd and Warshall. */
final class Lengths {
  static final long NONE = Long.MAX_VALUE / 8;

  /** Takes arcs. */
  interface Arcs {
    void add(int tail, int head, long length);
  }

  private Lengths() {}

  static long[][] empty(int size) {
    long[][] length = new long[size][size];
    for (long[] row : length) {
      Arrays.fill(row, NONE);
    }
    return length;
  }

  /** Sparse or dense; and with many ties and arcs of length zero, or with lengths past an int. */
  static long[][] random(int size, boolean symmetric, Random random) {
    long[][] length = empty(size);
    long bound = new long[] {3, 100, 1L << 40}[random.nextInt(3)];
    for (int arcs = size * (1 + random.nextInt(5)); arcs > 0; arcs--) {
      int tail = random.nextInt(size);
      int head = (tail + 1 + random.nextInt(size - 1)) % size;
      length[tail][head] = random.nextLong(bound);
      if (symmetric) {
        length[head][tail] = length[tail][head];
      }
    }
    return length;
  }

  static void forEachArc(long[][] length, Arcs arcs) {
    for (int tail = 0; tail < length.length; tail++) {
      for (int head = 0; head < length.length; head++) {
        if (length[tail][head] < NONE) {
          arcs.add(tail, head, length[tail][head]);
        }
      }
    }
  }

  static long[][] without(long[][] length, int vertex) {
    long[][] rest = empty(length.length);
    forEachArc(
        length,
        (tail, head, own) -> rest[tail][head] = tail == vertex || head == vertex ? NONE : own);
    return rest;
  }

  static long[][] distances(long[][] length) {
    long[][] distance = Arrays.stream(length).map(long[]::clone).toArray(long[][]::new);
    for (int via = 0; via < length.length; via++) {
      distance[via][via] = 0;
      for (long[] from : distance) {
        for (int to = 0; to < length.length; to++) {
          from[to] = Math.min(from[to], from[via] + distance[via][to]);
        }
      }
    }
    return distance;
  }
}
