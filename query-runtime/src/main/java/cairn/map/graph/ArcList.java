package cairn.map.graph;

import java.util.Arrays;

/** Arcs in no particular order, gathered one at a time. */
public final class ArcList {
  private int[] tail;
  private int[] head;
  private long[] length;
  private int size;

  public ArcList(int expected) {
    tail = new int[expected];
    head = new int[expected];
    length = new long[expected];
  }

  public void add(int from, int to, long cost) {
    if (size == tail.length) {
      int capacity = size + size / 2 + 16;
      tail = Arrays.copyOf(tail, capacity);
      head = Arrays.copyOf(head, capacity);
      length = Arrays.copyOf(length, capacity);
    }
    tail[size] = from;
    head[size] = to;
    length[size] = cost;
    size++;
  }

  /** Groups the arcs by tail, keeping their order within each. */
  public Adjacency byTail(int vertexCount) {
    int[] firstOut = new int[vertexCount + 1];
    for (int arc = 0; arc < size; arc++) {
      firstOut[tail[arc]]++;
    }
    for (int v = 0; v < vertexCount; v++) {
      firstOut[v + 1] += firstOut[v];
    }
    int[] heads = new int[size];
    long[] lengths = new long[size];
    for (int arc = size - 1; arc >= 0; arc--) {
      int place = --firstOut[tail[arc]];
      heads[place] = head[arc];
      lengths[place] = length[arc];
    }
    return new Adjacency(firstOut, heads, lengths);
  }
}
