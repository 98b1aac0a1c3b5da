package cairn.pipeline.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.function.ToLongFunction;

/**
 * A tree of parts over leaves of vertices. Leaves are numbered from left to right, and parts after
 * all within them, so neighbours have close numbers and the last part is the root.
 *
 * @param leafOf each vertex's leaf
 * @param parentOfLeaf each leaf's part
 * @param parentOfPart each part's; -1 for the root
 */
public record NestedPartition(int[] leafOf, int[] parentOfLeaf, int[] parentOfPart)
    implements Serializable {
  /**
   * Bisects a graph until its pieces fit a leaf. Each largest piece within a level's size is a
   * part.
   *
   * @param sizeOf how much room a piece takes
   * @param levelBits each level's size is two to this power times the last one's
   */
  public static NestedPartition of(
      Subgraph graph, ToLongFunction<Subgraph> sizeOf, long leafSize, int levelBits) {
    Builder tree =
        new Builder(sizeOf, leafSize, levelBits, Arrays.stream(graph.names()).max().orElse(-1) + 1);
    tree.addPart(graph, tree.level(sizeOf.applyAsLong(graph)));
    return new NestedPartition(
        tree.leafOf, tree.parentOfLeaf.toIntArray(), tree.parentOfPart.toIntArray());
  }

  private static final class Builder {
    final ToLongFunction<Subgraph> sizeOf;
    final long leafSize;
    final int levelBits;
    final int[] leafOf;
    final IntArrayList parentOfLeaf = new IntArrayList();
    final IntArrayList parentOfPart = new IntArrayList();

    Builder(ToLongFunction<Subgraph> sizeOf, long leafSize, int levelBits, int names) {
      this.sizeOf = sizeOf;
      this.leafSize = leafSize;
      this.levelBits = levelBits;
      leafOf = new int[names];
    }

    int addPart(Subgraph graph, int level) {
      IntArrayList children = new IntArrayList();
      divide(graph, level, children);
      int part = parentOfPart.size();
      parentOfPart.add(-1);
      children.forEach(
          child ->
              (child >= 0 ? parentOfLeaf : parentOfPart).set(child >= 0 ? child : ~child, part));
      return part;
    }

    void divide(Subgraph graph, int level, IntArrayList children) {
      long size = sizeOf.applyAsLong(graph);
      if (size <= leafSize || graph.size() <= 1) {
        for (int name : graph.names()) {
          leafOf[name] = parentOfLeaf.size();
        }
        children.add(parentOfLeaf.size());
        parentOfLeaf.add(-1);
      } else if (level(size) < level) {
        children.add(~addPart(graph, level(size)));
      } else {
        for (Subgraph half : graph.split(Bisection.of(graph, 2 * leafSize))) {
          divide(half, level, children);
        }
      }
    }

    int level(long size) {
      int level = 1;
      while (size > leafSize << (levelBits * level)) {
        level++;
      }
      return level;
    }
  }
}
