package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses the candidates that give the highest summed lower bound over sampled pairs of nodes. */
final class Bounds {
  private static final int PAIRS = 20_000;
  private static final int RUNS_PER_LANDMARK = 9;

  private Bounds() {}

  static int[] choose(Digraph graph, int count, long seed, Workers workers) {
    int runs = RUNS_PER_LANDMARK * count;
    int[] candidates = Candidates.generate(count, runs, runs, seed, workers);
    int[] ends = ends(graph, WeightedSampler.random(seed, Integer.MAX_VALUE));
    float[][] bounds =
        workers
            .run(candidates.length, (g, i) -> bounds(g, candidates[i], ends))
            .toArray(float[][]::new);
    return SwapSearch.choose(candidates, bounds, count, seed, workers);
  }

  /** Returns sources and targets in turn: of every pair if there are few, or else of a sample. */
  private static int[] ends(Digraph graph, Random random) {
    int size = graph.size();
    if ((long) size * size <= PAIRS) {
      return IntStream.range(0, size * size)
          .flatMap(i -> IntStream.of(i / size, i % size))
          .toArray();
    }
    WeightedSampler nodes = WeightedSampler.ofNodes(graph);
    return IntStream.generate(() -> nodes.draw(random)).limit(2L * PAIRS).toArray();
  }

  private static float[] bounds(Digraph graph, int candidate, int[] ends) {
    Landmark landmark = Landmark.at(graph, candidate);
    float[] bounds = new float[ends.length / 2];
    for (int pair = 0; pair < bounds.length; pair++) {
      bounds[pair] = Math.max(0, landmark.bound(ends[2 * pair], ends[2 * pair + 1]));
    }
    return bounds;
  }
}
