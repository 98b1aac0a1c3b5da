package cairn.pipeline.graph;

import cairn.map.graph.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** The sets of nodes that can all reach each other, by Kosaraju's two passes. */
public final class StrongComponents {
  private StrongComponents() {}

  public static Grouping of(Digraph graph) {
    int[] finished = finishingOrder(graph.out());
    Adjacency in = graph.in();
    int[] component = new int[graph.size()];
    Arrays.fill(component, -1);
    int count = 0;
    IntArrayList stack = new IntArrayList();
    for (int i = finished.length - 1; i >= 0; i--) {
      if (component[finished[i]] >= 0) {
        continue;
      }
      component[finished[i]] = count;
      stack.push(finished[i]);
      while (!stack.isEmpty()) {
        int v = stack.popInt();
        for (int arc = in.firstOut()[v]; arc < in.firstOut()[v + 1]; arc++) {
          if (component[in.head()[arc]] < 0) {
            component[in.head()[arc]] = count;
            stack.push(in.head()[arc]);
          }
        }
      }
      count++;
    }
    return new Grouping(component, count);
  }

  private static int[] finishingOrder(Adjacency out) {
    int[] nextArc = out.firstOut().clone();
    boolean[] seen = new boolean[out.vertexCount()];
    IntArrayList finished = new IntArrayList(seen.length);
    IntArrayList stack = new IntArrayList();
    for (int root = 0; root < seen.length; root++) {
      if (!seen[root]) {
        seen[root] = true;
        stack.push(root);
      }
      while (!stack.isEmpty()) {
        int v = stack.topInt();
        if (nextArc[v] == out.firstOut()[v + 1]) {
          finished.add(stack.popInt());
        } else {
          int head = out.head()[nextArc[v]++];
          if (!seen[head]) {
            seen[head] = true;
            stack.push(head);
          }
        }
      }
    }
    return finished.toIntArray();
  }
}
