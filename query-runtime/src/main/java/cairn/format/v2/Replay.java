package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.map.Part;
import cairn.map.graph.Distance;

/**
 * Contracts a part again, as the build did. A shortcut joins an arc into a vertex to an arc out of
 * it, so it is stored as no more than that pair's number, and its ends and its length follow.
 */
final class Replay {
  /**
   * The arcs of one direction. They wait in lists at their lower ends until those are contracted.
   */
  private static final class Side {
    final Part.Arcs done;
    final int[] firstWaiting;
    final int[] next;
    final int[] other;
    final long[] length;
    final int[] via;
    int waiting;

    Side(int contracted, int capacity) {
      done =
          new Part.Arcs(
              new int[contracted + 1], new int[capacity], new long[capacity], new int[capacity]);
      firstWaiting = new int[contracted];
      next = new int[capacity + 1];
      other = new int[capacity + 1];
      length = new long[capacity + 1];
      via = new int[capacity + 1];
    }

    void add(int lower, int higher, long arcLength, int arcVia) {
      if (lower < firstWaiting.length) {
        int entry = ++waiting; // Zero ends a list.
        next[entry] = firstWaiting[lower];
        firstWaiting[lower] = entry;
        other[entry] = higher;
        length[entry] = arcLength;
        via[entry] = arcVia;
      }
    }

    void finish(int rank) {
      int arc = done.first()[rank];
      for (int entry = firstWaiting[rank]; entry != 0; entry = next[entry]) {
        done.other()[arc] = other[entry];
        done.length()[arc] = length[entry];
        done.via()[arc++] = via[entry];
      }
      done.first()[rank + 1] = arc;
    }
  }

  private final Side up;
  private final Side down;
  private final boolean symmetric;

  /** Takes the most arcs that may lead up, and down. */
  Replay(BaseArcs base, int[] rankOfSlot, int contracted, int mostUp, int mostDown) {
    symmetric = base.isSymmetric();
    up = new Side(contracted, mostUp);
    down = symmetric ? up : new Side(contracted, mostDown);
    for (int i = 0; i < base.innerCount(); i++) {
      int owner = rankOfSlot[base.owner()[i]];
      int other = rankOfSlot[base.other()[i]];
      MalformedPageException.check(owner != other, "a base arc is a loop");
      if (base.kind()[i] != BaseArcs.IN) {
        add(owner, other, base.length()[i], ~i);
      }
      if (base.kind()[i] != BaseArcs.OUT && !symmetric) {
        add(other, owner, base.length()[i], ~i);
      }
    }
  }

  Part.Arcs up() {
    return up.done;
  }

  Part.Arcs down() {
    return down.done;
  }

  /** Fixes the arcs of the next rank. */
  void finish(int rank) {
    up.finish(rank);
    if (!symmetric) {
      down.finish(rank);
    }
  }

  /** Returns the number of the pair of arcs from a tail through a finished rank to a head. */
  long pair(int tail, int rank, int head) {
    int in = down.done.between(rank, tail) - down.done.first()[rank];
    int out = up.done.between(rank, head) - up.done.first()[rank];
    return symmetric
        ? (long) Math.max(in, out) * (Math.max(in, out) - 1) / 2 + Math.min(in, out)
        : (long) in * degree(up, rank) + out;
  }

  /** Adds shortcuts through a finished rank, given the gaps between the numbers of their pairs. */
  void join(int rank, long[] gaps, int from, int to) {
    int firstIn = down.done.first()[rank];
    int firstOut = up.done.first()[rank];
    int ins = degree(down, rank);
    int outs = degree(up, rank);
    int in = 0;
    long out = -1;
    for (int i = from; i < to; i++) {
      MalformedPageException.check(
          gaps[i] >= 0 && gaps[i] < (long) ins * outs, "a shortcut has no arcs");
      // Pairs lie in a row for each arc in; where the two lists are one, in a triangle.
      for (out += gaps[i] + 1; in < ins && out >= (symmetric ? in : outs); in++) {
        out -= symmetric ? in : outs;
      }
      MalformedPageException.check(in < ins, "a shortcut has no arcs");
      int tail = down.done.other()[firstIn + in];
      int head = up.done.other()[firstOut + (int) out];
      long length = down.done.length()[firstIn + in] + up.done.length()[firstOut + (int) out];
      MalformedPageException.check(
          tail != head && length < Distance.LIMIT, "a shortcut is a loop, or too long");
      add(tail, head, length, rank);
    }
  }

  private static int degree(Side side, int rank) {
    return side.done.first()[rank + 1] - side.done.first()[rank];
  }

  private void add(int tail, int head, long length, int via) {
    if (tail < head) {
      up.add(tail, head, length, via);
    } else {
      down.add(head, tail, length, via);
    }
  }
}
