package cairn.query.search;

import java.util.Arrays;

/** A 4-heap of mutable nodes, with their keys beside them and decrease-key. */
final class QuadHeap {
  private static final int OUTSIDE = -1;

  /** Unused places hold the greatest key, so a last family of under four needs no special case. */
  private long[] key = new long[0];

  private int[] node = new int[0];
  private int[] placeOfNode = new int[0];
  private int size;

  int size() {
    return size;
  }

  long minKey() {
    return key[0];
  }

  int nodeAt(int place) {
    return node[place];
  }

  /** Tells whether a node that was once inserted is still here. */
  boolean contains(int inserted) {
    return placeOfNode[inserted] != OUTSIDE;
  }

  void clear() {
    Arrays.fill(key, 0, size, Long.MAX_VALUE);
    size = 0;
  }

  /** Inserts a node. Nodes are numbered from zero in the order in which they come. */
  void insert(int fresh, long freshKey) {
    if (size + 4 >= key.length) {
      int old = key.length;
      key = Arrays.copyOf(key, 2 * old + 256);
      node = Arrays.copyOf(node, key.length);
      Arrays.fill(key, old, key.length, Long.MAX_VALUE);
    }
    if (fresh == placeOfNode.length) {
      placeOfNode = Arrays.copyOf(placeOfNode, MutableNodes.grown(fresh));
    }
    siftUp(size++, fresh, freshKey);
  }

  void decrease(int present, long by) {
    int place = placeOfNode[present];
    siftUp(place, present, key[place] - by);
  }

  int removeMin() {
    int min = node[0];
    int last = --size;
    long lastKey = key[last];
    key[last] = Long.MAX_VALUE;
    if (last > 0) {
      siftDown(0, node[last], lastKey);
    }
    placeOfNode[min] = OUTSIDE;
    return min;
  }

  /** Replaces a key, and leaves the heap out of order until {@link #reorder}. */
  void setKeyAt(int place, long newKey) {
    key[place] = newKey;
  }

  void reorder() {
    for (int place = (size - 2) >> 2; place >= 0; place--) {
      siftDown(place, node[place], key[place]);
    }
  }

  private void siftUp(int from, int moving, long movingKey) {
    int hole = from;
    while (hole > 0) {
      int parent = (hole - 1) >> 2;
      if (key[parent] <= movingKey) {
        break;
      }
      put(hole, node[parent], key[parent]);
      hole = parent;
    }
    put(hole, moving, movingKey);
  }

  private void siftDown(int from, int moving, long movingKey) {
    int hole = from;
    for (int first = 4 * hole + 1; first < size; first = 4 * hole + 1) {
      int left = key[first + 1] < key[first] ? first + 1 : first;
      int right = key[first + 3] < key[first + 2] ? first + 3 : first + 2;
      int child = key[right] < key[left] ? right : left;
      if (key[child] >= movingKey) {
        break;
      }
      put(hole, node[child], key[child]);
      hole = child;
    }
    put(hole, moving, movingKey);
  }

  private void put(int place, int what, long itsKey) {
    node[place] = what;
    key[place] = itsKey;
    placeOfNode[what] = place;
  }
}
