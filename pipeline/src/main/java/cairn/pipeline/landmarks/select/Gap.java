package cairn.pipeline.landmarks.select;

import cairn.map.graph.Adjacency;
import cairn.pipeline.graph.Digraph;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** How far a set of landmarks falls short: one less the summed bounds over the summed distances. */
public final class Gap {
  private static final int SOURCES = 16;
  private static final int TARGETS = 8192;

  private Gap() {}

  /**
   * Measures from a few sources to a sample of targets, with a job for each source and each
   * landmark.
   *
   * @param name a number for each node that lasts from build to build, so that the sample does too
   */
  public static double of(Digraph graph, int[] landmarks, int[] name, Workers workers) {
    int[] sample =
        IntStream.range(0, graph.size())
            .mapToLong(v -> ((long) HashCommon.mix(name[v]) << 32) | v)
            .sorted()
            .limit(TARGETS)
            .mapToInt(key -> (int) key)
            .toArray();
    int sources = Math.min(SOURCES, sample.length);
    int[] roots =
        IntStream.concat(Arrays.stream(sample, 0, sources), Arrays.stream(landmarks)).toArray();
    List<float[][]> trees =
        workers.run(
            roots.length,
            (g, job) ->
                job < sources
                    ? new float[][] {at(sample, g.out(), roots[job])}
                    : new float[][] {
                      at(sample, g.out(), roots[job]), at(sample, g.in(), roots[job])
                    });
    Landmark[] sampled = new Landmark[landmarks.length];
    Arrays.setAll(
        sampled,
        i -> new Landmark(landmarks[i], trees.get(sources + i)[0], trees.get(sources + i)[1]));
    double missed = 0;
    double total = 0;
    for (int source = 0; source < sources; source++) {
      float[] distance = trees.get(source)[0];
      for (int target = 0; target < sample.length; target++) {
        float bound = 0;
        for (Landmark landmark : sampled) {
          bound = Math.max(bound, landmark.bound(source, target));
        }
        double weight = graph.weight()[sample[target]];
        missed += weight * Math.max(0, distance[target] - bound);
        total += weight * distance[target];
      }
    }
    return total == 0 ? 0 : missed / total;
  }

  private static float[] at(int[] sample, Adjacency arcs, int root) {
    float[] all = Landmark.distances(arcs, root);
    float[] distance = new float[sample.length];
    for (int i = 0; i < sample.length; i++) {
      distance[i] = all[sample[i]];
    }
    return distance;
  }
}
