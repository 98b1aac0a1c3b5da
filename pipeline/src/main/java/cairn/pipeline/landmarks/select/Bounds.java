package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses the candidates that give the highest summed lower bound over sampled pairs of nodes. */
final class Bounds {
  private static final int MOST_PAIRS = 20_000;
  private static final int PAIRS_PER_NODE = 16;
  private static final int RUNS_PER_LANDMARK = 9;

  private Bounds() {}

  static int[] choose(Digraph graph, int count, long seed, Workers workers) {
    int runs = RUNS_PER_LANDMARK * count;
    int[] ends = ends(graph, WeightedSampler.random(seed, Integer.MAX_VALUE));
    return SwapSearch.choose(
        Candidates.generate(
            count, runs, runs, seed, same -> landmark -> bounds(landmark, ends), workers),
        count,
        seed,
        workers);
  }

  /** Returns sources and targets in turn: of every pair if there are few, or else of a sample. */
  private static int[] ends(Digraph graph, Random random) {
    int size = graph.size();
    if (size <= PAIRS_PER_NODE) {
      return IntStream.range(0, size * size)
          .flatMap(i -> IntStream.of(i / size, i % size))
          .toArray();
    }
    WeightedSampler nodes = WeightedSampler.ofNodes(graph);
    return IntStream.generate(() -> nodes.draw(random))
        .limit(2 * Math.min(MOST_PAIRS, (long) PAIRS_PER_NODE * size))
        .toArray();
  }

  private static float[] bounds(Landmark landmark, int[] ends) {
    float[] bounds = new float[ends.length / 2];
    for (int pair = 0; pair < bounds.length; pair++) {
      bounds[pair] = Math.max(0, landmark.bound(ends[2 * pair], ends[2 * pair + 1]));
    }
    return bounds;
  }
}
