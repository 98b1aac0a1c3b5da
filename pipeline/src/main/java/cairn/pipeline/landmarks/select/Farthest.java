package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.Tree;
import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import java.util.function.IntPredicate;

/** Each landmark is the node farthest from those so far; the first, from a start node. */
final class Farthest {
  private Farthest() {}

  /** Measures in arcs if {@code hops} (the paper's farB), and otherwise by length (farD). */
  static int[] choose(Digraph graph, int count, boolean hops, int start) {
    IntLinkedOpenHashSet chosen = new IntLinkedOpenHashSet();
    while (chosen.size() < count) {
      int[] roots = chosen.isEmpty() ? new int[] {start} : chosen.toIntArray();
      Tree tree = hops ? Tree.byHops(graph.out(), roots) : Tree.byLength(graph.out(), roots);
      chosen.add(last(tree, v -> !chosen.contains(v)));
    }
    return chosen.toIntArray();
  }

  /** Returns the farthest node of a tree that is allowed. One must be. */
  static int last(Tree tree, IntPredicate allowed) {
    int place = tree.order().length - 1;
    while (!allowed.test(tree.order()[place])) {
      place--;
    }
    return tree.order()[place];
  }
}
