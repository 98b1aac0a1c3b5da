package cairn.map;

/**
 * A part of the nested partition above the cells, with a contraction hierarchy of its own.
 *
 * <p>Each child hands up its <em>core</em>: a cell its border vertices, and a part the vertices
 * that it has not contracted. Those are this part's <em>slots</em>, child by child. They are joined
 * by the children's shortcuts and the cut arcs between children: the <em>base</em> arcs. The
 * vertices are contracted in order of rank, as in Geisberger, Sanders, Schultes and Delling's
 * Contraction Hierarchies, except for the core, which has the highest ranks, in the order of its
 * slots.
 *
 * @param parent the part above, or {@link #NONE}
 * @param children each a {@link Child}
 * @param firstSlot of each child, and then the number of slots
 * @param rankOfSlot for each slot
 * @param vertex for each rank, the vertex of the map
 * @param childOf for each rank, the place of its child in {@code children}
 * @param up for each contracted vertex, its arcs to higher ranks
 * @param down likewise, its arcs from higher ranks; the same object if every arc has an equal twin
 * @param centiseconds of each base arc, if the map knows
 * @param centimetres likewise
 */
public record Part(
    int parent,
    int[] children,
    int[] firstSlot,
    int[] rankOfSlot,
    int[] vertex,
    int[] childOf,
    Arcs up,
    Arcs down,
    int[] centiseconds,
    int[] centimetres) {
  public static final int NONE = -1;

  /**
   * Arcs by their lower end.
   *
   * @param first for each contracted rank, its first arc; one more entry ends the last
   * @param other the rank of each arc's higher end
   * @param length of each
   * @param via for a shortcut, the rank that it passes; for a base arc, the complement of its
   *     number
   */
  public record Arcs(int[] first, int[] other, long[] length, int[] via) {
    /** Returns the shortest arc between two ranks, or -1. */
    public int between(int lower, int higher) {
      int best = -1;
      for (int arc = first[lower]; arc < first[lower + 1]; arc++) {
        if (other[arc] == higher && (best < 0 || length[arc] < length[best])) {
          best = arc;
        }
      }
      return best;
    }

    int bytes() {
      return 100 + 4 * first.length + 16 * other.length;
    }
  }

  public int size() {
    return vertex.length;
  }

  /** Returns how many ranks are contracted, which is the first rank of the core. */
  public int contracted() {
    return up.first.length - 1;
  }

  /** Returns the first slot of a child. */
  public int firstSlotOf(int child) {
    int place = 0;
    while (children[place] != child) {
      place++;
    }
    return firstSlot[place];
  }

  /** Returns how many slots a child has. */
  public int slotsOf(int child) {
    int place = 0;
    while (children[place] != child) {
      place++;
    }
    return firstSlot[place + 1] - firstSlot[place];
  }

  /** Returns what the shortest arc from one rank to another passes: see {@link Arcs#via}. */
  public int via(int tail, int head) {
    return tail < head ? up.via[up.between(tail, head)] : down.via[down.between(head, tail)];
  }

  /**
   * Adds the time and the distance of the shortest arc from one rank to another, if the map knows
   * them.
   */
  public void measure(int tail, int head, Totals sum) {
    int via = centiseconds.length == 0 ? 0 : via(tail, head);
    if (via < 0) {
      sum.add(centiseconds[~via], centimetres[~via]);
    } else if (centiseconds.length > 0) {
      measure(tail, via, sum);
      measure(via, head, sum);
    }
  }

  /** Returns the heap that this takes. */
  @SuppressWarnings("ReferenceEquality")
  public int bytes() {
    return 200
        + 8 * children.length
        + 12 * size()
        + 8 * centiseconds.length
        + up.bytes()
        + (up == down ? 0 : down.bytes());
  }
}
