package cairn.format.v1;

import cairn.map.graph.CellGraph;
import cairn.map.graph.CellSearch;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A cell's arcs, and the shortest-path trees from its border vertices that routes have needed so
 * far. A tree costs a byte a vertex, and spares the next route through the cell a search.
 */
final class CellPaths {
  private final CellGraph graph;
  private final AtomicReferenceArray<byte @Nullable []> parents;

  CellPaths(CellGraph graph) {
    this.graph = graph;
    parents = new AtomicReferenceArray<>(graph.size());
  }

  CellGraph graph() {
    return graph;
  }

  byte @Nullable [] known(int root) {
    return parents.get(root);
  }

  byte[] grow(int root, CellSearch cellSearch) {
    cellSearch.run(graph, true, root);
    byte[] tree = cellSearch.parents(graph);
    parents.set(root, tree);
    return tree;
  }

  int bytes() {
    return 56 + 4 * graph.size() + graph.bytes();
  }
}
