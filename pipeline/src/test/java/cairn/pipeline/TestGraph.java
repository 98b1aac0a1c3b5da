package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Traffic;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A small graph with ids from one, and the plainest Dijkstra to check answers against. */
public final class TestGraph {
  private final List<Map<Integer, Long>> shortest = new ArrayList<>();
  private final List<long[]> arcs = new ArrayList<>();

  public TestGraph(int size) {
    IntStream.rangeClosed(0, size).forEach(v -> shortest.add(new HashMap<>()));
  }

  /**
   * Islands of road-like lattices under shuffled ids, with one-way streets and so traps, loops,
   * parallel arcs and lone vertices.
   */
  public static TestGraph random(long seed, int size, ToLongFunction<Random> length) {
    Random random = new Random(seed);
    TestGraph graph = new TestGraph(size);
    List<Integer> ids = new ArrayList<>(IntStream.rangeClosed(1, size).boxed().toList());
    Collections.shuffle(ids, random);
    for (int start = 0; start < size; ) {
      int island = 1 + (size - start) * (3 + random.nextInt(5)) / 10;
      int width = 1 + (int) Math.sqrt(island);
      double oneWay = random.nextDouble() / 2;
      for (int v = 0; v < island; v++) {
        for (int w :
            new int[] {v + 1, v + width, random.nextInt(9) == 0 ? v + random.nextInt(3) : island}) {
          if (w < island && random.nextInt(7) > 0) {
            boolean flip = random.nextBoolean();
            int a = ids.get(start + (flip ? w : v));
            int b = ids.get(start + (flip ? v : w));
            long there = length.applyAsLong(random);
            graph.arc(a, b, there);
            if (random.nextDouble() > oneWay) {
              graph.arc(b, a, random.nextBoolean() ? there : length.applyAsLong(random));
            }
          }
        }
      }
      start += island;
    }
    return graph;
  }

  public TestGraph arc(int tail, int head, long length) {
    shortest.get(tail).merge(head, length, Math::min);
    arcs.add(new long[] {tail, head, length});
    return this;
  }

  /** Adds a two-way square lattice on the ids from {@code first}. */
  public TestGraph lattice(int first, int side, Random random) {
    for (int v = 0; v < side * side; v++) {
      for (int w : new int[] {v % side == side - 1 ? side * side : v + 1, v + side}) {
        if (w < side * side) {
          int length = 50 + random.nextInt(100);
          arc(first + v, first + w, length).arc(first + w, first + v, length);
        }
      }
    }
    return this;
  }

  /** Returns a copy in which each arc's length is what the edit says; a negative one drops it. */
  public TestGraph edited(int newSize, ToLongFunction<long[]> edit) {
    TestGraph copy = new TestGraph(newSize);
    for (long[] arc : arcs) {
      long length = edit.applyAsLong(arc);
      if (length >= 0) {
        copy.arc((int) arc[0], (int) arc[1], length);
      }
    }
    return copy;
  }

  /** Checks routes from a few sources, with every search. */
  public void checkSome(CairnMap map, Traffic traffic) throws IOException {
    Random random = new Random(1);
    for (int source : random.ints(12, 1, size() + 1).toArray()) {
      long[] distance = distances(source);
      for (int target : random.ints(12, 1, size() + 1).toArray()) {
        for (RouteOptions options : ExactRoutesTest.everySearch()) {
          check(
              map.route(Place.vertex(source), Place.vertex(target), options.withTraffic(traffic)),
              source,
              target,
              distance[target]);
        }
      }
    }
  }

  public int size() {
    return shortest.size() - 1;
  }

  public int arcCount() {
    return arcs.size();
  }

  /** Returns the tail, the head and the length of each arc. */
  public List<long[]> arcs() {
    return arcs;
  }

  public String dimacs() {
    return arcs.stream()
        .map(arc -> "a " + arc[0] + " " + arc[1] + " " + arc[2] + "\n")
        .collect(Collectors.joining("", "p sp " + size() + " " + arcCount() + "\n", ""));
  }

  /** Returns the distance to each id, or -1. */
  public long[] distances(int source) {
    long[] distance = new long[size() + 1];
    Arrays.fill(distance, -1);
    PriorityQueue<long[]> queue = new PriorityQueue<>(Comparator.comparingLong(label -> label[0]));
    queue.add(new long[] {0, source});
    while (!queue.isEmpty()) {
      long[] label = queue.poll();
      if (distance[(int) label[1]] < 0) {
        distance[(int) label[1]] = label[0];
        shortest
            .get((int) label[1])
            .forEach((head, length) -> queue.add(new long[] {label[0] + length, head}));
      }
    }
    return distance;
  }

  /** Checks a route's status, its cost, its ends and each of its arcs. */
  public void check(Route route, int source, int target, long expected) {
    assertThat(route.status())
        .as("%d to %d", source, target)
        .isEqualTo(expected < 0 ? Route.Status.NO_ROUTE : Route.Status.OK);
    if (expected >= 0) {
      List<Integer> path = route.vertexIds().stream().map(Integer::valueOf).toList();
      assertThat(route.cost().longValueExact()).as("%d to %d", source, target).isEqualTo(expected);
      assertThat(path).startsWith(source).endsWith(target);
      assertThat(
              IntStream.range(1, path.size())
                  .mapToLong(i -> shortest.get(path.get(i - 1)).get(path.get(i)))
                  .sum())
          .isEqualTo(expected);
    }
  }
}
