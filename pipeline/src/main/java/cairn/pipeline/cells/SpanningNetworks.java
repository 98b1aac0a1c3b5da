package cairn.pipeline.cells;

import cairn.pipeline.graph.UnionFind;
import java.io.Serializable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

/**
 * The lengths of the {@link PublicNetworks} that span tiles. Components are named by their tile and
 * their own number.
 */
record SpanningNetworks(Map<Long, Long> length, Map<Long, Long> longest) implements Serializable {
  /** An edge between two tiles, as one of them sees it. */
  record Crossing(long edge, long network, long length, long whole, long longest)
      implements Serializable {}

  static List<Crossing> crossings(int number, RoadTile tile) {
    PublicNetworks own = PublicNetworks.of(tile);
    return IntStream.range(0, own.network().length)
        .filter(edge -> tile.roads().otherTile()[edge] != number)
        .mapToObj(
            edge ->
                new Crossing(
                    tile.roads().edges().identity(edge),
                    name(number, own.network()[edge]),
                    own.length()[own.network()[edge]],
                    name(number, own.whole()[edge]),
                    own.longest()[own.whole()[edge]]))
        .toList();
  }

  static SpanningNetworks join(List<Crossing> crossings) {
    UnionFind networks = joined(crossings, Crossing::network);
    UnionFind wholes = joined(crossings, Crossing::whole);
    long[] length = new long[crossings.size()];
    long[] longest = new long[crossings.size()];
    Set<Long> counted = new HashSet<>();
    for (int i = 0; i < length.length; i++) {
      length[networks.find(i)] +=
          counted.add(crossings.get(i).network) ? crossings.get(i).length : 0;
      longest[wholes.find(i)] =
          Math.max(
              longest[wholes.find(i)],
              Math.max(crossings.get(i).longest, length[networks.find(i)]));
    }
    SpanningNetworks spanning = new SpanningNetworks(new HashMap<>(), new HashMap<>());
    for (int i = 0; i < length.length; i++) {
      spanning.length.put(crossings.get(i).network, length[networks.find(i)]);
      spanning.longest.put(crossings.get(i).whole, longest[wholes.find(i)]);
    }
    return spanning;
  }

  /** Returns a tile's networks, with the whole lengths of those that leave it. */
  PublicNetworks within(int number, RoadTile tile) {
    PublicNetworks own = PublicNetworks.of(tile);
    for (int edge = 0; edge < own.network().length; edge++) {
      if (tile.roads().otherTile()[edge] != number) {
        own.length()[own.network()[edge]] =
            length.getOrDefault(name(number, own.network()[edge]), 0L);
        own.longest()[own.whole()[edge]] =
            longest.getOrDefault(name(number, own.whole()[edge]), 0L);
      }
    }
    return own;
  }

  /** Joins the crossings that are one edge, or that lie in one component. */
  private static UnionFind joined(List<Crossing> crossings, ToLongFunction<Crossing> component) {
    UnionFind sets = new UnionFind(crossings.size());
    for (ToLongFunction<Crossing> key : List.of(Crossing::edge, component)) {
      Map<Long, Integer> first = new HashMap<>();
      IntStream.range(0, crossings.size())
          .forEach(
              i ->
                  sets.union(
                      i, first.computeIfAbsent(key.applyAsLong(crossings.get(i)), absent -> i)));
    }
    return sets;
  }

  private static long name(int tile, int component) {
    return ((long) tile << 32) | component;
  }
}
