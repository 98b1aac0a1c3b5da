package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Nodes that {@link AvoidHeuristic} proposes: a first solution, and then whatever it adds each time
 * half of the solution is taken away. That goes on in a fixed number of branches, each with its own
 * random numbers, so that they can run in parallel and still give the same result on any cluster.
 */
final class Candidates {
  private static final int BRANCHES = 4;

  private Candidates() {}

  /** Says how well a landmark serves each of some items. */
  interface Scoring extends Serializable {
    Function<Landmark, float[]> on(Digraph graph);
  }

  /**
   * A candidate.
   *
   * @param node where it is
   * @param value how well it serves each item
   */
  record Scored(int node, float[] value) implements Serializable {}

  /**
   * Returns at most {@code most} different nodes, from at most {@code runs} runs of avoid. Each is
   * scored by the job that found it.
   */
  static List<Scored> generate(
      int count, int most, int runs, long seed, Scoring scoring, Workers workers) {
    List<Scored> first =
        workers
            .run(
                1,
                (graph, job) ->
                    grow(
                        new AvoidHeuristic(graph),
                        count,
                        count,
                        scoring.on(graph),
                        WeightedSampler.random(seed, job)))
            .get(0);
    int[] nodes = first.stream().mapToInt(Scored::node).toArray();
    int runsEach = (runs - count) / BRANCHES;
    List<List<Scored>> branches =
        workers.run(
            BRANCHES,
            (graph, branch) -> {
              Random random = WeightedSampler.random(seed, 1 + branch);
              AvoidHeuristic half =
                  new AvoidHeuristic(
                      graph, Arrays.stream(nodes).filter(node -> random.nextBoolean()).toArray());
              return grow(half, count, runsEach, scoring.on(graph), random);
            });
    Map<Integer, Scored> distinct = new LinkedHashMap<>();
    Stream.concat(
            first.stream(),
            IntStream.range(0, BRANCHES * runsEach)
                .mapToObj(i -> branches.get(i % BRANCHES).get(i / BRANCHES)))
        .forEach(candidate -> distinct.putIfAbsent(candidate.node, candidate));
    return distinct.values().stream().limit(most).toList();
  }

  private static List<Scored> grow(
      AvoidHeuristic avoid, int count, int runs, Function<Landmark, float[]> score, Random random) {
    List<Scored> found = new ArrayList<>();
    while (found.size() < runs) {
      while (avoid.size() == count) {
        avoid.thin(random);
      }
      Landmark landmark = avoid.grow(random);
      found.add(new Scored(landmark.node(), score.apply(landmark)));
    }
    return found;
  }
}
