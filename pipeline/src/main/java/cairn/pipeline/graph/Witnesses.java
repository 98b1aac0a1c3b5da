package cairn.pipeline.graph;

import cairn.map.graph.Distance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The graph that a {@link Contraction} has left, and its search for witnesses: paths that make a
 * shortcut needless. Its arcs are shortcuts already, so paths of three arcs find nearly all.
 */
final class Witnesses {
  /** A vertex with more arcs is a hub, whose arcs a search does not go through. */
  private static final int MOST_SCANNED = 512;

  /** The arcs at one side of a vertex, with their other ends and lengths beside them. */
  private static final class Fan {
    int[] arc = new int[4];
    int[] other = new int[4];
    long[] length = new long[4];
    int size;

    void add(int newArc, int newOther, long newLength) {
      if (size == arc.length) {
        arc = Arrays.copyOf(arc, 2 * size);
        other = Arrays.copyOf(other, 2 * size);
        length = Arrays.copyOf(length, 2 * size);
      }
      arc[size] = newArc;
      other[size] = newOther;
      length[size++] = newLength;
    }

    int placeOf(int vertex) {
      int place = size - 1;
      while (place >= 0 && other[place] != vertex) {
        place--;
      }
      return place;
    }

    void remove(int vertex) {
      int place = placeOf(vertex);
      if (place >= 0) {
        size--;
        arc[place] = arc[size];
        other[place] = other[size];
        length[place] = length[size];
      }
    }
  }

  private final Fan[] out;
  private final Fan[] in;
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final LongArrayList lengths = new LongArrayList();
  private final long[] distance;
  private final int[] touched;
  private int touchedCount;

  Witnesses(int size) {
    out = Stream.generate(Fan::new).limit(size).toArray(Fan[]::new);
    in = Stream.generate(Fan::new).limit(size).toArray(Fan[]::new);
    distance = new long[size];
    touched = new int[size];
    Arrays.fill(distance, Distance.UNREACHABLE);
  }

  void add(int tail, int head, long length) {
    out[tail].add(tails.size(), head, length);
    in[head].add(tails.size(), tail, length);
    tails.add(tail);
    heads.add(head);
    lengths.add(length);
  }

  /** Adds an arc in place of a longer one with the same ends, if there is one. */
  void replace(int tail, int head, long length) {
    out[tail].remove(head);
    in[head].remove(tail);
    add(tail, head, length);
  }

  void remove(int v) {
    for (int i = 0; i < out[v].size; i++) {
      in[out[v].other[i]].remove(v);
    }
    for (int i = 0; i < in[v].size; i++) {
      out[in[v].other[i]].remove(v);
    }
    out[v] = new Fan();
    in[v] = out[v];
  }

  int tail(int arc) {
    return tails.getInt(arc);
  }

  int head(int arc) {
    return heads.getInt(arc);
  }

  long length(int arc) {
    return lengths.getLong(arc);
  }

  int degree(int v) {
    return in[v].size + out[v].size;
  }

  long pairs(int v) {
    return (long) in[v].size * out[v].size;
  }

  int between(int tail, int head) {
    return out[tail].size < in[head].size
        ? out[tail].arc[out[tail].placeOf(head)]
        : in[head].arc[in[head].placeOf(tail)];
  }

  /** An arc is needless if two or three others are together shorter. */
  int[] neededFrom(int v) {
    Fan arcs = out[v];
    for (int i = 0; i < arcs.size && arcs.size <= MOST_SCANNED; i++) {
      if (out[arcs.other[i]].size <= MOST_SCANNED) {
        reachFrom(arcs.other[i], arcs.length[i], v);
      }
    }
    IntArrayList needed = new IntArrayList();
    for (int i = 0; i < arcs.size; i++) {
      if (!reaches(arcs.other[i], arcs.length[i] - 1)) {
        needed.add(arcs.arc[i]);
      }
    }
    forget();
    return needed.toIntArray();
  }

  int[] arcsAt(int v) {
    int[] both = Arrays.copyOf(out[v].arc, degree(v));
    System.arraycopy(in[v].arc, 0, both, out[v].size, in[v].size);
    return both;
  }

  /**
   * Returns the pairs of an arc into a vertex and one out of it that have no witness; if symmetric,
   * one of each two.
   */
  IntArrayList unwitnessed(int v, boolean symmetric) {
    IntArrayList pairs = new IntArrayList();
    for (int i = 0; i < in[v].size; i++) {
      int tail = in[v].other[i];
      int hops = 0;
      for (int j = 0; j < out[v].size; j++) {
        int head = out[v].other[j];
        if (head == tail || (symmetric && head < tail)) {
          continue;
        }
        long through = in[v].length[i] + out[v].length[j];
        if (hops == 0) {
          reachFrom(tail, 0, v);
          hops = 1;
        }
        boolean witnessed = reaches(head, through);
        if (!witnessed && hops == 1) {
          reachFurther(v, in[v].length[i] + longest(out[v]));
          hops = 2;
          witnessed = reaches(head, through);
        }
        if (!witnessed) {
          pairs.add(in[v].arc[i]);
          pairs.add(out[v].arc[j]);
        }
      }
      forget();
    }
    return pairs;
  }

  private void forget() {
    for (; touchedCount > 0; touchedCount--) {
      distance[touched[touchedCount - 1]] = Distance.UNREACHABLE;
    }
  }

  private void reachFrom(int from, long start, int avoided) {
    Fan arcs = out[from];
    for (int i = 0; i < arcs.size; i++) {
      int to = arcs.other[i];
      if (start + arcs.length[i] < distance[to] && to != avoided) {
        if (distance[to] == Distance.UNREACHABLE) {
          touched[touchedCount++] = to;
        }
        distance[to] = start + arcs.length[i];
      }
    }
  }

  private void reachFurther(int avoided, long bound) {
    for (int i = 0, count = touchedCount; i < count && count <= MOST_SCANNED; i++) {
      if (distance[touched[i]] < bound && out[touched[i]].size <= MOST_SCANNED) {
        reachFrom(touched[i], distance[touched[i]], avoided);
      }
    }
  }

  /** Tells whether a vertex is within a distance, by one more arc than has been searched. */
  private boolean reaches(int head, long within) {
    Fan arcs = in[head];
    boolean found = distance[head] <= within;
    for (int i = 0; i < arcs.size && !found && arcs.size <= MOST_SCANNED; i++) {
      found = distance[arcs.other[i]] + arcs.length[i] <= within;
    }
    return found;
  }

  private static long longest(Fan arcs) {
    long longest = 0;
    for (int i = 0; i < arcs.size; i++) {
      longest = Math.max(longest, arcs.length[i]);
    }
    return longest;
  }
}
