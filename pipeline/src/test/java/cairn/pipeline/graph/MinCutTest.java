package cairn.pipeline.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.map.graph.ArcList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MinCutTest {
  private record Edge(int a, int b, int capacity) {}

  /**
   * The least cuts, found by trying all. A set of vertices is the bits of a number.
   *
   * @param always the vertices that are on the sink's side of every least cut
   * @param ever those that are on the sink's side of some
   */
  private record Least(long capacity, int always, int ever) {
    static Least of(List<Edge> edges, byte[] roles) {
      int sources = set(roles, MinCut.SOURCE);
      int sinks = set(roles, MinCut.SINK);
      Least least = new Least(Long.MAX_VALUE, 0, 0);
      for (int side = 0; side < 1 << roles.length; side++) {
        if ((side & sources) == 0 && (side & sinks) == sinks) {
          long capacity = 0;
          for (Edge edge : edges) {
            capacity += (side >> edge.a & 1) == (side >> edge.b & 1) ? 0 : edge.capacity;
          }
          if (capacity < least.capacity) {
            least = new Least(capacity, side, side);
          } else if (capacity == least.capacity) {
            least = new Least(capacity, least.always & side, least.ever | side);
          }
        }
      }
      return least;
    }
  }

  /** Graphs have loops, parallel edges and several components. One cutter serves many runs. */
  @Test
  void findsTheLeastCutsNearestTheSourceAndTheSink() {
    int several = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int size = 4 + random.nextInt(11);
      int most = seed % 2 == 0 ? 1 : 20;
      List<Edge> edges =
          Stream.generate(
                  () ->
                      new Edge(
                          random.nextInt(size), random.nextInt(size), 1 + random.nextInt(most)))
              .limit(size + random.nextInt(2 * size))
              .toList();
      MinCut cut = new MinCut(graph(size, edges));
      for (int run = 0; run < 3; run++) {
        byte[] roles = new byte[size];
        for (int i = 0; i <= run; i++) {
          roles[random.nextInt(size)] = MinCut.SOURCE;
          roles[random.nextInt(size)] = MinCut.SINK;
        }
        Least least = Least.of(edges, roles);
        long bound = random.nextLong(least.capacity + 1) - 1;
        assertThat(cut.run(roles, bound)).as("seed %d", seed).isBetween(bound + 1, least.capacity);
        assertThat(
                new Least(
                    cut.run(roles, least.capacity), set(cut.nearSink()), set(cut.nearSource())))
            .as("seed %d", seed)
            .isEqualTo(least);
        several += least.always == least.ever ? 0 : 1;
      }
    }
    assertThat(several).as("graphs with several least cuts").isBetween(100, 800);
  }

  /** The shortest path, 0 1 2 3, takes an edge from each of two others. */
  @Test
  void takesBackFlowThatBlocksTwoPaths() {
    int[][] paths = {{0, 1, 2, 3}, {1, 4, 5, 6, 3}, {0, 7, 8, 9, 2}};
    List<Edge> edges =
        Stream.of(paths)
            .flatMap(
                path ->
                    IntStream.range(1, path.length)
                        .mapToObj(i -> new Edge(path[i - 1], path[i], 1)))
            .toList();
    byte[] roles = new byte[10];
    roles[0] = MinCut.SOURCE;
    roles[3] = MinCut.SINK;
    MinCut cut = new MinCut(graph(roles.length, edges));
    assertThat(cut.run(roles, Long.MAX_VALUE)).isEqualTo(2);
    assertThat(cut.run(roles, 0)).as("it stops once past the bound").isOne();
  }

  private static Subgraph graph(int size, List<Edge> edges) {
    ArcList arcs = new ArcList(2 * edges.size());
    for (Edge edge : edges) {
      arcs.add(edge.a, edge.b, edge.capacity);
      arcs.add(edge.b, edge.a, edge.capacity);
    }
    return Subgraph.of(new int[size], arcs.byTail(size), new int[0], new int[0]);
  }

  private static int set(byte[] roles, byte role) {
    return IntStream.range(0, roles.length).map(v -> roles[v] == role ? 1 << v : 0).sum();
  }

  private static int set(int[] side) {
    return IntStream.range(0, side.length).map(v -> side[v] << v).sum();
  }
}
