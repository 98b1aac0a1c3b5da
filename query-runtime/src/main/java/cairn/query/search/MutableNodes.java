package cairn.query.search;

import java.util.Arrays;

/**
 * What one direction of a search knows of the vertices that it has reached, found by hashing, so
 * that memory follows the search and not the map.
 */
public final class MutableNodes {
  static final int NONE = -1;

  private static final int FIRST_TABLE_BITS = 12;

  int[] vertex = new int[0];
  int[] parent = new int[0];
  long[] distance = new long[0];

  /** Open addressing; an entry is a node's number plus one. Only a prefix is in use. */
  private int[] table = new int[1 << FIRST_TABLE_BITS];

  private int tableBits = FIRST_TABLE_BITS;
  private int size;

  public int size() {
    return size;
  }

  public int vertex(int node) {
    return vertex[node];
  }

  public void addIfAbsent(int reached) {
    if (find(reached) == NONE) {
      add(reached);
    }
  }

  /** Shrinks the table's used part too, so that one long search does not slow the short ones. */
  void clear() {
    Arrays.fill(table, 0, 1 << tableBits, 0);
    tableBits = FIRST_TABLE_BITS;
    size = 0;
  }

  int find(int wanted) {
    int mask = (1 << tableBits) - 1;
    for (int slot = home(wanted); ; slot = (slot + 1) & mask) {
      int node = table[slot] - 1;
      if (node == NONE || vertex[node] == wanted) {
        return node;
      }
    }
  }

  /** Adds a node for a vertex that has none. */
  int add(int reached) {
    if (size == vertex.length) {
      int capacity = grown(size);
      vertex = Arrays.copyOf(vertex, capacity);
      parent = Arrays.copyOf(parent, capacity);
      distance = Arrays.copyOf(distance, capacity);
    }
    if (size >= 1 << (tableBits - 1)) {
      widenTable();
    }
    vertex[size] = reached;
    enter(size);
    return size++;
  }

  static int grown(int capacity) {
    return capacity + capacity / 2 + 1024;
  }

  private void widenTable() {
    tableBits++;
    if (table.length < 1 << tableBits) {
      table = new int[1 << tableBits];
    } else {
      Arrays.fill(table, 0, 1 << (tableBits - 1), 0);
    }
    for (int node = 0; node < size; node++) {
      enter(node);
    }
  }

  private void enter(int node) {
    int mask = (1 << tableBits) - 1;
    int slot = home(vertex[node]);
    while (table[slot] != 0) {
      slot = (slot + 1) & mask;
    }
    table[slot] = node + 1;
  }

  private int home(int of) {
    return (of * 0x9E3779B9) >>> (32 - tableBits);
  }
}
