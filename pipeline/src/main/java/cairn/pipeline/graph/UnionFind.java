package cairn.pipeline.graph;

import java.util.stream.IntStream;

/** Disjoint sets, each named by its least member. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  public int find(int member) {
    int v = member;
    while (parent[v] != v) {
      parent[v] = parent[parent[v]];
      v = parent[v];
    }
    return v;
  }

  /** Joins two sets, and returns the name of the result. */
  public int union(int a, int b) {
    int first = find(a);
    int second = find(b);
    parent[Math.max(first, second)] = Math.min(first, second);
    return Math.min(first, second);
  }

  /** Numbers the sets from zero, in the order of their names. */
  public Grouping grouping() {
    int[] groupOf = new int[parent.length];
    int count = 0;
    for (int v = 0; v < parent.length; v++) {
      groupOf[v] = find(v) == v ? count++ : groupOf[find(v)];
    }
    return new Grouping(groupOf, count);
  }
}
