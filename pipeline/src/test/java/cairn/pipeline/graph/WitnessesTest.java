package cairn.pipeline.graph;

import static cairn.pipeline.graph.Lengths.NONE;
import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A search may miss a witness of more than three arcs, but may never invent one. */
class WitnessesTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aPairIsListedIfItHasNoWitnessAndNotIfItHasAShortOne(boolean symmetric) {
    int listed = 0;
    int witnessed = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      long[][] length = Lengths.random(3 + random.nextInt(14), symmetric, random);
      Witnesses graph = graph(length);
      // The search goes no further from its bound, so it may miss a tie that ends in free arcs.
      boolean ties = Arrays.stream(length).flatMapToLong(Arrays::stream).anyMatch(own -> own == 0);
      for (int v = 0; v < length.length; v++) {
        long[][] rest = Lengths.without(length, v);
        long[][] distance = Lengths.distances(rest);
        List<List<Integer>> needed = new ArrayList<>();
        List<List<Integer>> allowed = new ArrayList<>();
        for (int tail = 0; tail < length.length; tail++) {
          long[] near = withinThreeArcs(rest, tail);
          for (int head = symmetric ? tail : 0; head < length.length; head++) {
            long through = length[tail][v] + length[v][head];
            if (through < distance[tail][head]) {
              needed.add(List.of(tail, v, v, head));
            }
            if (through < near[head] + (ties && through < NONE && head != tail ? 1 : 0)) {
              allowed.add(List.of(tail, v, v, head));
            } else if (through < NONE && head != tail) {
              witnessed++;
            }
          }
        }
        List<List<Integer>> found = ends(graph, graph.unwitnessed(v, symmetric));
        assertThat(found)
            .as("seed %d, vertex %d", seed, v)
            .doesNotHaveDuplicates()
            .containsAll(needed)
            .isSubsetOf(allowed);
        listed += found.size();
      }
    }
    assertThat(List.of(listed, witnessed)).allMatch(count -> count > 500);
  }

  @Test
  void anArcIsNeededIfItIsAShortestPathAndNotIfTwoOrThreeAreShorter() {
    int needless = 0;
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      long[][] length = Lengths.random(3 + random.nextInt(14), false, random);
      long[][] distance = Lengths.distances(length);
      Witnesses graph = graph(length);
      for (int v = 0; v < length.length; v++) {
        List<Integer> heads = IntStream.of(graph.neededFrom(v)).mapToObj(graph::head).toList();
        assertThat(heads)
            .as("seed %d, vertex %d", seed, v)
            .containsAll(matching(length[v], distance[v]))
            .isSubsetOf(matching(length[v], withinThreeArcs(length, v)));
        needless += matching(length[v], length[v]).size() - heads.size();
      }
    }
    assertThat(needless).isGreaterThan(100);
  }

  @Test
  void replacingArcsAndRemovingVerticesLeavesWhatATableHas() {
    Random random = new Random(1);
    long[][] length = Lengths.random(30, false, random);
    Witnesses graph = graph(length);
    for (int gone = 0; gone < 28; gone++) {
      graph.remove(gone);
      length = Lengths.without(length, gone);
      for (int i = 0; i < 20; i++) {
        int tail = random.nextInt(gone + 1, 30);
        int head = random.nextInt(gone + 1, 30);
        if (tail != head) {
          length[tail][head] = random.nextInt(100);
          graph.replace(tail, head, length[tail][head]);
        }
      }
      long[][] held = Lengths.empty(30);
      int[] degree = new int[30];
      Lengths.forEachArc(
          length,
          (tail, head, own) -> {
            int arc = graph.between(tail, head);
            held[graph.tail(arc)][graph.head(arc)] = graph.length(arc);
            assertThat(graph.arcsAt(tail)).contains(arc);
            assertThat(graph.arcsAt(head)).contains(arc);
            degree[tail]++;
            degree[head]++;
          });
      assertThat(held).isDeepEqualTo(length);
      assertThat(IntStream.range(0, 30).map(graph::degree).toArray()).isEqualTo(degree);
    }
  }

  private static Witnesses graph(long[][] length) {
    Witnesses graph = new Witnesses(length.length);
    Lengths.forEachArc(length, graph::add);
    return graph;
  }

  /** Three rounds of Bellman and Ford. */
  private static long[] withinThreeArcs(long[][] length, int source) {
    long[] distance = new long[length.length];
    Arrays.fill(distance, NONE);
    distance[source] = 0;
    for (int round = 0; round < 3; round++) {
      long[] before = distance.clone();
      Lengths.forEachArc(
          length,
          (tail, head, own) -> distance[head] = Math.min(distance[head], before[tail] + own));
    }
    return distance;
  }

  /** Returns the heads of the arcs that are just as long as a distance. */
  private static List<Integer> matching(long[] arcs, long[] distance) {
    return IntStream.range(0, arcs.length)
        .filter(head -> arcs[head] < NONE && arcs[head] == distance[head])
        .boxed()
        .toList();
  }

  private static List<List<Integer>> ends(Witnesses graph, IntArrayList pairs) {
    List<List<Integer>> ends = new ArrayList<>();
    for (int i = 0; i < pairs.size(); i += 2) {
      int in = pairs.getInt(i);
      int out = pairs.getInt(i + 1);
      ends.add(List.of(graph.tail(in), graph.head(in), graph.tail(out), graph.head(out)));
    }
    return ends;
  }
}
