package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** A set of landmarks that grows by finding where its bounds are worst. */
final class AvoidHeuristic {
  private final Digraph graph;
  private final List<Landmark> landmarks = new ArrayList<>();

  AvoidHeuristic(Digraph graph, int... nodes) {
    this.graph = graph;
    for (int node : nodes) {
      landmarks.add(Landmark.at(graph, node));
    }
  }

  static int[] choose(Digraph graph, int count, Random random) {
    AvoidHeuristic avoid = new AvoidHeuristic(graph);
    while (avoid.size() < count) {
      avoid.grow(random);
    }
    return avoid.nodes();
  }

  int size() {
    return landmarks.size();
  }

  int[] nodes() {
    return landmarks.stream().mapToInt(Landmark::node).toArray();
  }

  /** Adds a landmark, and returns it. */
  Landmark grow(Random random) {
    Landmark added = Landmark.at(graph, next(root(random)));
    landmarks.add(added);
    return added;
  }

  /** Removes each landmark with probability one half. */
  void thin(Random random) {
    landmarks.removeIf(landmark -> random.nextBoolean());
  }

  /** Draws a root, with a chance that grows as the square of its distance from the landmarks. */
  int root(Random random) {
    WeightedSampler far =
        new WeightedSampler(graph.size(), v -> graph.weight()[v] * Math.pow(nearest(v), 2));
    return (far.isEmpty() ? WeightedSampler.ofNodes(graph) : far).draw(random);
  }

  /**
   * In the tree of a root, a node weighs as much as its distance exceeds its bound, and a subtree
   * with a landmark in it weighs nothing. From the heaviest subtree, follows the heaviest child
   * down to a leaf.
   */
  int next(int root) {
    Tree tree = Tree.byLength(graph.out(), root);
    double[] size = gaps(tree, root);
    boolean[] covered = new boolean[graph.size()];
    landmarks.forEach(landmark -> covered[landmark.node()] = true);
    int[] heaviestChild = new int[graph.size()];
    Arrays.fill(heaviestChild, -1);
    int heaviest = -1;
    for (int place = tree.order().length - 1; place >= 0; place--) {
      int v = tree.order()[place];
      int parent = tree.parent()[v];
      if (!covered[v] && (heaviest < 0 || size[v] > size[heaviest])) {
        heaviest = v;
      }
      if (parent >= 0) {
        covered[parent] |= covered[v];
        size[parent] += size[v];
        if (heaviestChild[parent] < 0 || size[v] > size[heaviestChild[parent]]) {
          heaviestChild[parent] = v;
        }
      }
    }
    if (heaviest < 0) {
      return Farthest.last(tree, v -> landmarks.stream().noneMatch(l -> l.node() == v));
    }
    int leaf = heaviest;
    while (heaviestChild[leaf] >= 0) {
      leaf = heaviestChild[leaf];
    }
    return leaf;
  }

  /**
   * Returns, for each node, its weight times what the bound on its distance from the root misses.
   */
  private double[] gaps(Tree tree, int root) {
    float[] bound = new float[graph.size()];
    for (Landmark landmark : landmarks) {
      for (int v = 0; v < bound.length; v++) {
        bound[v] = Math.max(bound[v], landmark.bound(root, v));
      }
    }
    double[] gap = new double[graph.size()];
    Arrays.setAll(
        gap, v -> graph.weight()[v] * Math.max(0, (double) tree.distance()[v] - bound[v]));
    return gap;
  }

  private float nearest(int v) {
    float nearest = landmarks.isEmpty() ? 0 : Float.MAX_VALUE;
    for (int i = 0; i < landmarks.size(); i++) {
      nearest = Math.min(nearest, landmarks.get(i).from()[v]);
    }
    return nearest;
  }
}
