package cairn.pipeline.cells;

import cairn.pipeline.graph.UnionFind;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * Finds the public roads that lie within private and destination zones, such as the untagged
 * driveways and courtyards there. A trip that passes one has not left the zone, and does not pay to
 * enter again. They are the small networks of public roads that meet a larger one only through
 * zones and gates.
 */
final class Zones {
  private static final long MOST_CENTIMETRES = 500_000;

  /**
   * A tile's edges by component.
   *
   * @param network for each edge, the public edges that it is joined to without passing a gate
   * @param whole likewise, all that it is joined to
   * @param length of each network's public edges that the tile owns
   * @param longest for each whole, the greatest length among its networks
   */
  private record Components(int[] network, int[] whole, long[] length, long[] longest) {}

  /**
   * An edge between two tiles, as one of them sees it. Components are named by the tile and their
   * own number.
   */
  private record Crossing(long edge, long network, long length, long whole, long longest)
      implements Serializable {}

  /** The lengths of the components that span tiles. */
  private record Spanning(Map<Long, Long> length, Map<Long, Long> longest)
      implements Serializable {}

  private Zones() {}

  /** Returns, for each tile, those of its edges. */
  static JavaRDD<BitSet> enclosed(JavaRDD<RoadTile> tiles) {
    List<Crossing> crossings =
        tiles.getNumPartitions() == 1
            ? List.of()
            : Results.collect(Partitions.map(tiles, Zones::crossings).flatMap(List::iterator));
    Shared<Spanning> spanning = Shared.of(Partitions.context(tiles), join(crossings));
    return Partitions.map(tiles, (number, tile) -> enclosed(number, tile, spanning.value()));
  }

  private static BitSet enclosed(int number, RoadTile tile, Spanning spanning) {
    Components own = components(tile);
    for (int edge = 0; edge < own.network.length; edge++) {
      if (tile.roads().otherTile()[edge] != number) {
        own.length[own.network[edge]] =
            spanning.length.getOrDefault(name(number, own.network[edge]), 0L);
        own.longest[own.whole[edge]] =
            spanning.longest.getOrDefault(name(number, own.whole[edge]), 0L);
      }
    }
    BitSet enclosed = new BitSet();
    for (int edge = 0; edge < own.network.length; edge++) {
      enclosed.set(
          edge,
          tile.roads().edges().isPublic(edge)
              && own.length[own.network[edge]]
                  < Math.min(MOST_CENTIMETRES, own.longest[own.whole[edge]]));
    }
    return enclosed;
  }

  private static Components components(RoadTile tile) {
    EdgeBatch edges = tile.roads().edges();
    int[] places = tile.roads().places(tile.graph());
    UnionFind networks = new UnionFind(edges.size());
    UnionFind wholes = new UnionFind(edges.size());
    int[] anyAt = new int[tile.graph().size()];
    int[] publicAt = new int[anyAt.length];
    Arrays.fill(anyAt, -1);
    Arrays.fill(publicAt, -1);
    for (int end = 0; end < places.length; end++) {
      int at = places[end];
      if (at >= 0) {
        anyAt[at] = anyAt[at] < 0 ? end / 2 : wholes.union(anyAt[at], end / 2);
        if (edges.isPublic(end / 2) && !edges.hasGate(end / 2, end % 2)) {
          publicAt[at] = publicAt[at] < 0 ? end / 2 : networks.union(publicAt[at], end / 2);
        }
      }
    }
    Components own =
        new Components(
            networks.grouping().groupOf(),
            wholes.grouping().groupOf(),
            new long[edges.size()],
            new long[edges.size()]);
    for (int edge = 0; edge < edges.size(); edge++) {
      own.length[own.network[edge]] +=
          edges.isPublic(edge) && places[2 * edge] >= 0 ? edges.centimetres(edge) : 0;
      own.longest[own.whole[edge]] =
          Math.max(own.longest[own.whole[edge]], own.length[own.network[edge]]);
    }
    return own;
  }

  private static List<Crossing> crossings(int number, RoadTile tile) {
    Components own = components(tile);
    return IntStream.range(0, own.network.length)
        .filter(edge -> tile.roads().otherTile()[edge] != number)
        .mapToObj(
            edge ->
                new Crossing(
                    tile.roads().edges().identity(edge),
                    name(number, own.network[edge]),
                    own.length[own.network[edge]],
                    name(number, own.whole[edge]),
                    own.longest[own.whole[edge]]))
        .toList();
  }

  private static Spanning join(List<Crossing> crossings) {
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
    Spanning spanning = new Spanning(new HashMap<>(), new HashMap<>());
    for (int i = 0; i < length.length; i++) {
      spanning.length.put(crossings.get(i).network, length[networks.find(i)]);
      spanning.longest.put(crossings.get(i).whole, longest[wholes.find(i)]);
    }
    return spanning;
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
