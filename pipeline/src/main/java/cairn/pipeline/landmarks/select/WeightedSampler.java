package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Random;
import java.util.function.IntToDoubleFunction;

/** Draws items with chances in proportion to their weights. */
final class WeightedSampler {
  private final double[] upTo;

  WeightedSampler(int count, IntToDoubleFunction weight) {
    upTo = new double[count];
    double total = 0;
    for (int i = 0; i < count; i++) {
      total += weight.applyAsDouble(i);
      upTo[i] = total;
    }
  }

  /** Draws the nodes of a graph as often as the vertices that they stand for. */
  static WeightedSampler ofNodes(Digraph graph) {
    return new WeightedSampler(graph.size(), v -> graph.weight()[v]);
  }

  /** Returns the generator for one numbered job. Its sequence is fixed by the JDK's contract. */
  static Random random(long seed, int job) {
    return new Random(HashCommon.murmurHash3(seed * 1_000_003 + job));
  }

  boolean isEmpty() {
    return upTo.length == 0 || upTo[upTo.length - 1] == 0;
  }

  int draw(Random random) {
    double ticket = random.nextDouble() * upTo[upTo.length - 1];
    int low = 0;
    int high = upTo.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (upTo[middle] > ticket) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
