package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Nodes that {@link Avoid} proposes: a first solution, and then whatever it adds each time half of
 * the solution is taken away. That goes on in a fixed number of branches, each with its own random
 * numbers, so that they can run in parallel and still give the same result on any cluster.
 */
final class Candidates {
  private static final int BRANCHES = 4;

  private Candidates() {}

  /** Returns at most {@code most} different nodes, from at most {@code runs} runs of avoid. */
  static int[] generate(int count, int most, int runs, long seed, Workers workers) {
    int[] first =
        workers
            .run(1, (graph, job) -> Avoid.choose(graph, count, WeightedSampler.random(seed, job)))
            .get(0);
    int runsEach = (runs - count) / BRANCHES;
    List<int[]> branches =
        workers.run(
            BRANCHES,
            (graph, branch) ->
                branch(graph, first, runsEach, WeightedSampler.random(seed, 1 + branch)));
    IntStream later =
        IntStream.range(0, BRANCHES * runsEach).map(i -> branches.get(i % BRANCHES)[i / BRANCHES]);
    return IntStream.concat(Arrays.stream(first), later).distinct().limit(most).toArray();
  }

  private static int[] branch(Digraph graph, int[] first, int runs, Random random) {
    Avoid avoid =
        new Avoid(graph, Arrays.stream(first).filter(node -> random.nextBoolean()).toArray());
    int[] found = new int[runs];
    for (int run = 0; run < runs; run++) {
      while (avoid.size() == first.length) {
        avoid.thin(random);
      }
      found[run] = avoid.grow(random);
    }
    return found;
  }
}
