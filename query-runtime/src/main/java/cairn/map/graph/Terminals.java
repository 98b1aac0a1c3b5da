package cairn.map.graph;

import java.util.Arrays;

/**
 * One end of a trip: the vertices at which the search may start or finish, each with the cost of
 * the stretch between it and the end itself.
 */
public final class Terminals {
  private int[] vertex = new int[4];
  private long[] cost = new long[4];
  private int size;

  public Terminals clear() {
    size = 0;
    return this;
  }

  public Terminals add(int terminal, long stretch) {
    if (size == vertex.length) {
      vertex = Arrays.copyOf(vertex, 2 * size);
      cost = Arrays.copyOf(cost, 2 * size);
    }
    vertex[size] = terminal;
    cost[size] = stretch;
    size++;
    return this;
  }

  public void remove(int i) {
    size--;
    vertex[i] = vertex[size];
    cost[i] = cost[size];
  }

  public long leastCost() {
    long least = Distance.UNREACHABLE;
    for (int i = 0; i < size; i++) {
      least = Math.min(least, cost[i]);
    }
    return least;
  }

  public int size() {
    return size;
  }

  public int vertex(int i) {
    return vertex[i];
  }

  public long cost(int i) {
    return cost[i];
  }
}
