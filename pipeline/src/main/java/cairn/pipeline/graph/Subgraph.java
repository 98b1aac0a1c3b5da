package cairn.pipeline.graph;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * An undirected graph that is to be cut.
 *
 * @param names what each vertex is in the whole graph
 * @param load how much room each takes
 * @param first each vertex's first arc, and then the number of arcs; an edge is two arcs
 * @param head of each arc
 * @param capacity of each arc: what it costs to cut
 * @param twin for each arc, the opposite one
 * @param x where each vertex lies, in any unit; no values in a graph without coordinates
 * @param y likewise
 */
public record Subgraph(
    int[] names,
    int[] load,
    int[] first,
    int[] head,
    int[] capacity,
    int[] twin,
    int[] x,
    int[] y) {
  /**
   * Takes each edge from both ends, perhaps in parts, with its capacity as its length. Loops are
   * left out.
   */
  public static Subgraph of(int[] load, Adjacency edges, int[] x, int[] y) {
    int[] first = new int[load.length + 1];
    int[] head = new int[edges.arcCount()];
    int[] capacity = new int[head.length];
    long[] sorted = new long[head.length];
    Arrays.setAll(sorted, arc -> ((long) edges.head()[arc] << 32) | edges.length()[arc]);
    int count = 0;
    for (int v = 0; v < load.length; v++) {
      Arrays.sort(sorted, edges.firstOut()[v], edges.firstOut()[v + 1]);
      for (int arc = edges.firstOut()[v]; arc < edges.firstOut()[v + 1]; arc++) {
        int other = (int) (sorted[arc] >> 32);
        if (other != v) {
          count += count > first[v] && head[count - 1] == other ? 0 : 1;
          head[count - 1] = other;
          capacity[count - 1] += (int) sorted[arc];
        }
      }
      first[v + 1] = count;
    }
    // Heads are in order, so each vertex's arcs are met from their other ends in that order.
    int[] twin = new int[count];
    int[] next = first.clone();
    for (int arc = 0; arc < count; arc++) {
      twin[arc] = next[head[arc]]++;
    }
    return new Subgraph(
        IntStream.range(0, load.length).toArray(), load, first, head, capacity, twin, x, y);
  }

  public int size() {
    return names.length;
  }

  public boolean isLocated() {
    return x.length > 0;
  }

  public long totalLoad() {
    long sum = 0;
    for (int own : load) {
      sum += own;
    }
    return sum;
  }

  /** Returns the capacity of all edges. */
  public long totalCapacity() {
    long sum = 0;
    for (int arc = 0; arc < first[size()]; arc++) {
      sum += capacity[arc];
    }
    return sum / 2;
  }

  /** Returns the graph of each group, with the edges within it. */
  public Subgraph[] split(Grouping groups) {
    int[] groupOf = groups.groupOf();
    int[] place = new int[size()];
    int[] arcPlace = new int[first[size()]];
    int[] sizes = new int[groups.count()];
    int[] arcCounts = new int[groups.count()];
    for (int v = 0; v < size(); v++) {
      place[v] = sizes[groupOf[v]]++;
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        arcPlace[arc] = groupOf[head[arc]] == groupOf[v] ? arcCounts[groupOf[v]]++ : -1;
      }
    }
    Subgraph[] parts = new Subgraph[groups.count()];
    Arrays.setAll(parts, group -> blank(sizes[group], arcCounts[group]));
    for (int v = 0; v < size(); v++) {
      Subgraph part = parts[groupOf[v]];
      part.names[place[v]] = names[v];
      part.load[place[v]] = load[v];
      if (isLocated()) {
        part.x[place[v]] = x[v];
        part.y[place[v]] = y[v];
      }
      int end = part.first[place[v]];
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        if (arcPlace[arc] >= 0) {
          part.head[end] = place[head[arc]];
          part.capacity[end] = capacity[arc];
          part.twin[end++] = arcPlace[twin[arc]];
        }
      }
      part.first[place[v] + 1] = end;
    }
    return parts;
  }

  /** Returns the graph of the groups. Each lies where one of its vertices does. */
  public Subgraph contract(Grouping groups) {
    int[] groupOf = groups.groupOf();
    int[] summed = new int[groups.count()];
    int[] east = new int[isLocated() ? summed.length : 0];
    int[] north = new int[east.length];
    ArcList edges = new ArcList(first[size()] / 2);
    for (int v = 0; v < size(); v++) {
      summed[groupOf[v]] += load[v];
      if (isLocated()) {
        east[groupOf[v]] = x[v];
        north[groupOf[v]] = y[v];
      }
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        if (groupOf[head[arc]] != groupOf[v]) {
          edges.add(groupOf[v], groupOf[head[arc]], capacity[arc]);
        }
      }
    }
    return of(summed, edges.byTail(summed.length), east, north);
  }

  /** Numbers the connected components, in the order of their first vertices. */
  public Grouping components() {
    int[] component = new int[size()];
    Arrays.fill(component, -1);
    int[] stack = new int[size()];
    int count = 0;
    for (int root = 0; root < size(); root++) {
      if (component[root] >= 0) {
        continue;
      }
      component[root] = count;
      stack[0] = root;
      for (int height = 1; height > 0; ) {
        int v = stack[--height];
        for (int arc = first[v]; arc < first[v + 1]; arc++) {
          if (component[head[arc]] < 0) {
            component[head[arc]] = count;
            stack[height++] = head[arc];
          }
        }
      }
      count++;
    }
    return new Grouping(component, count);
  }

  /** Returns how many edges each vertex is from a root; -1 if it cannot be reached. */
  public int[] hopsFrom(int root) {
    int[] hops = new int[size()];
    Arrays.fill(hops, -1);
    int[] queue = new int[size()];
    queue[0] = root;
    hops[root] = 0;
    for (int next = 0, end = 1; next < end; next++) {
      int v = queue[next];
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        if (hops[head[arc]] < 0) {
          hops[head[arc]] = hops[v] + 1;
          queue[end++] = head[arc];
        }
      }
    }
    return hops;
  }

  private Subgraph blank(int vertices, int arcs) {
    int placed = isLocated() ? vertices : 0;
    return new Subgraph(
        new int[vertices],
        new int[vertices],
        new int[vertices + 1],
        new int[arcs],
        new int[arcs],
        new int[arcs],
        new int[placed],
        new int[placed]);
  }
}
