package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** The ways to choose landmarks, the best first. */
public enum Selection {
  BOUNDS,
  MAXCOVER,
  AVOID,
  PLANAR,
  FARB,
  FARD,
  RANDOM;

  /** Returns {@code count} different nodes, or all of them if there are no more. */
  public int[] choose(Digraph graph, int count, long seed, Workers workers) {
    if (graph.size() <= count) {
      return IntStream.range(0, graph.size()).toArray();
    }
    return switch (this) {
      case BOUNDS -> Bounds.choose(graph, count, seed, workers);
      case MAXCOVER -> MaxCover.choose(graph, count, seed, workers);
      case AVOID ->
          once(
              workers,
              (g, job) -> AvoidHeuristic.choose(g, count, WeightedSampler.random(seed, job)));
      case PLANAR -> once(workers, (g, job) -> Planar.choose(g, count));
      case FARB -> once(workers, (g, job) -> Farthest.choose(g, count, true, start(g, seed)));
      case FARD -> once(workers, (g, job) -> Farthest.choose(g, count, false, start(g, seed)));
      case RANDOM -> atRandom(graph, count, WeightedSampler.random(seed, 0));
    };
  }

  /** Returns the name that the command line uses. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static int[] once(Workers workers, Workers.Job<int[]> job) {
    return workers.run(1, job).get(0);
  }

  private static int start(Digraph graph, long seed) {
    return WeightedSampler.ofNodes(graph).draw(WeightedSampler.random(seed, 0));
  }

  private static int[] atRandom(Digraph graph, int count, Random random) {
    WeightedSampler nodes = WeightedSampler.ofNodes(graph);
    return IntStream.generate(() -> nodes.draw(random)).distinct().limit(count).toArray();
  }
}
