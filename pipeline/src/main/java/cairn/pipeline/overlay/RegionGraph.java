package cairn.pipeline.overlay;

import cairn.format.v1.Region;
import cairn.format.v1.RouteTree;
import cairn.graph.Adjacency;
import cairn.graph.ArcList;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import cairn.pipeline.graph.Tree;
import cairn.pipeline.spark.Partitions;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The border vertices of one region's cells, with their shortcuts and cut arcs, as one graph. */
public final class RegionGraph {
  /**
   * The region with fewer vertices, at the same distances.
   *
   * @param region the vertices that were kept, with shortcuts between them and arcs to other
   *     regions
   * @param trees what the shortcuts stand for
   */
  record Reduction(Region region, List<RouteTree> trees) {}

  private final List<CellGraph> cells;
  private final int[] firstNode;
  private final int[] vertices;
  private final Adjacency out;
  private final Adjacency in;

  /** Takes the {@link Shortcuts} of each cell. Nodes are numbered cell by cell. */
  RegionGraph(List<CellGraph> cells) {
    this.cells = cells;
    firstNode = Partitions.offsets(cells.stream().map(CellGraph::size).toList());
    vertices =
        cells.stream()
            .flatMapToInt(
                cell -> IntStream.range(0, cell.size()).map(v -> Vertex.of(cell.cell(), v)))
            .toArray();
    out = inner(true);
    in = inner(false);
  }

  public int[] vertices() {
    return vertices;
  }

  /** Returns the first node of the region's n-th cell. */
  public int firstNode(int cell) {
    return firstNode[cell];
  }

  public int node(int vertex) {
    return firstNode[Vertex.cell(vertex) - cells.get(0).cell()] + Vertex.local(vertex);
  }

  /** Extends distances from, or to, some of the vertices to all nodes. */
  public long[] spread(int[] seeds, long[] distances, boolean forward) {
    return Tree.fromSeeds(
            forward ? out : in, Arrays.stream(seeds).map(this::node).toArray(), distances)
        .distance();
  }

  /** Returns the region with every vertex kept. */
  Region whole() {
    return new Region(vertices, new CellGraph(cells.get(0).cell(), all(true), all(false)));
  }

  private Adjacency all(boolean forward) {
    ArcList arcs = new ArcList(out.arcCount());
    for (int vertex : vertices) {
      forEachArc(vertex, forward, true, (head, length) -> arcs.add(node(vertex), head, length));
      forEachArc(vertex, forward, false, (head, length) -> arcs.add(node(vertex), head, length));
    }
    return arcs.byTail(vertices.length);
  }

  /** Keeps the vertices that touch another region, and any others that are asked for. */
  Reduction reduce(IntPredicate alsoKeep) {
    int[] kept =
        Arrays.stream(vertices)
            .filter(v -> alsoKeep.test(v) || leaves(v, true) || leaves(v, false))
            .toArray();
    int[] placeOfNode = new int[vertices.length];
    Arrays.setAll(placeOfNode, node -> Arrays.binarySearch(kept, vertices[node]));
    ArcList forward = new ArcList(0);
    ArcList backward = new ArcList(0);
    List<RouteTree> trees = new ArrayList<>();
    for (int place = 0; place < kept.length; place++) {
      int tail = kept[place];
      int from = place;
      Tree tree = Tree.byLength(out, node(tail));
      int[] ends = nearestKept(tree, placeOfNode);
      for (int end : ends) {
        forward.add(place, vertices[end], tree.distance()[end]);
        backward.add(placeOfNode[end], tail, tree.distance()[end]);
      }
      trees.add(routes(tree, ends));
      forEachArc(tail, true, false, (head, length) -> forward.add(from, head, length));
      forEachArc(tail, false, false, (head, length) -> backward.add(from, head, length));
    }
    CellGraph graph =
        new CellGraph(
            cells.get(0).cell(), forward.byTail(kept.length), backward.byTail(kept.length));
    return new Reduction(new Region(kept, graph), trees);
  }

  /**
   * Returns the kept nodes that need a shortcut: as in a cell, those with no other strictly
   * between.
   */
  private static int[] nearestKept(Tree tree, int[] placeOfNode) {
    long[] firstPassed = new long[placeOfNode.length];
    IntArrayList ends = new IntArrayList();
    for (int node : tree.order()) {
      int parent = tree.parent()[node];
      long distance = tree.distance()[node];
      firstPassed[node] = parent < 0 ? Long.MAX_VALUE : firstPassed[parent];
      if (parent >= 0 && placeOfNode[node] >= 0 && firstPassed[node] >= distance) {
        ends.add(node);
        firstPassed[node] = distance > 0 ? distance : Long.MAX_VALUE;
      }
    }
    return ends.toIntArray();
  }

  private RouteTree routes(Tree tree, int[] ends) {
    int root = tree.order()[0];
    BitSet used = new BitSet();
    used.set(root);
    for (int end : ends) {
      for (int node = end; !used.get(node); node = tree.parent()[node]) {
        used.set(node);
      }
    }
    int[] nodes = used.stream().toArray();
    return new RouteTree(
        vertices[root],
        Arrays.stream(nodes).map(node -> vertices[node]).toArray(),
        Arrays.stream(nodes)
            .map(node -> Arrays.binarySearch(nodes, node == root ? root : tree.parent()[node]))
            .toArray());
  }

  private interface ArcAction {
    void accept(int head, long length);
  }

  private Adjacency inner(boolean forward) {
    ArcList arcs = new ArcList(8 * vertices.length);
    for (int vertex : vertices) {
      forEachArc(
          vertex, forward, true, (head, length) -> arcs.add(node(vertex), node(head), length));
    }
    return arcs.byTail(vertices.length);
  }

  private boolean leaves(int vertex, boolean forward) {
    return forEachArc(vertex, forward, false, (head, length) -> {}) > 0;
  }

  /**
   * Passes on, and counts, a vertex's arcs that stay inside the region, or else those that leave.
   */
  private int forEachArc(int vertex, boolean forward, boolean inside, ArcAction action) {
    int first = cells.get(0).cell();
    Adjacency arcs = cells.get(Vertex.cell(vertex) - first).arcs(forward);
    int count = 0;
    for (int arc = arcs.firstOut()[Vertex.local(vertex)];
        arc < arcs.firstOut()[Vertex.local(vertex) + 1];
        arc++) {
      int cell = Vertex.cell(arcs.head()[arc]) - first;
      if ((cell >= 0 && cell < cells.size()) == inside) {
        action.accept(arcs.head()[arc], arcs.length()[arc]);
        count++;
      }
    }
    return count;
  }
}
