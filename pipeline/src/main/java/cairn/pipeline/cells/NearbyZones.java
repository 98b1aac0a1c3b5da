package cairn.pipeline.cells;

import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;

/**
 * Answers what {@link Zones} does, for single edges, by searching around them. A search ends once a
 * network of public roads has proved long, so it seldom leaves a cell's neighbours.
 */
final class NearbyZones {
  /** Public edges that hang together without a gate. Of a long one, only some are known. */
  private static final class PublicNetwork {
    final List<Link> links = new ArrayList<>();
    long length;
    boolean judged;
    boolean enclosed;

    boolean isLong() {
      return length >= Zones.MOST_CENTIMETRES;
    }
  }

  private static final int CACHED_CELLS = 1024;
  private static final int CACHED_EDGES = 1 << 18;

  private final IntFunction<List<Link>> linksOf;
  private final Int2ObjectOpenHashMap<Map<Junction, List<Link>>> arms =
      new Int2ObjectOpenHashMap<>();
  private final Long2ObjectOpenHashMap<PublicNetwork> networks = new Long2ObjectOpenHashMap<>();

  /** Takes the links of each cell. */
  NearbyZones(IntFunction<List<Link>> linksOf) {
    this.linksOf = linksOf;
  }

  boolean isEnclosed(Link link) {
    if (!link.edge().isPublic(0)) {
      return false;
    }
    forgetIfFull();
    PublicNetwork own = networkOf(link);
    if (!own.judged && !own.isLong()) {
      List<PublicNetwork> met = new ArrayList<>();
      explore(List.of(link), met, true);
      long longest = met.stream().mapToLong(network -> network.length).max().orElseThrow();
      for (PublicNetwork network : met) {
        network.judged = true;
        network.enclosed = network.length < Math.min(Zones.MOST_CENTIMETRES, longest);
      }
    }
    return own.enclosed;
  }

  /**
   * Marks the cells whose edges a change at a junction may enclose or set free: those of all short
   * networks that it reaches without passing a long one.
   */
  void markAround(Junction junction, int cell, BitSet cells) {
    forgetIfFull();
    List<PublicNetwork> met = new ArrayList<>();
    explore(armsAt(junction, cell), met, false);
    met.stream()
        .filter(network -> !network.isLong())
        .flatMap(network -> network.links.stream())
        .flatMapToInt(Link::cells)
        .forEach(cells::set);
  }

  /** Follows all edges but those of long networks, and lists each network that it meets. */
  private void explore(List<Link> start, List<PublicNetwork> met, boolean untilLong) {
    Set<PublicNetwork> listed = new HashSet<>();
    LongSet seen = new LongOpenHashSet();
    Deque<Link> queue = new ArrayDeque<>(start);
    while (!queue.isEmpty()) {
      Link link = queue.remove();
      if (!seen.add(link.identity())) {
        continue;
      }
      PublicNetwork network = link.edge().isPublic(0) ? networkOf(link) : null;
      if (network != null && listed.add(network)) {
        met.add(network);
      }
      if (network == null || !network.isLong()) {
        queue.addAll(armsAt(link.start(), link.startCell()));
        queue.addAll(armsAt(link.end(), link.endCell()));
      } else if (untilLong) {
        return;
      }
    }
  }

  private PublicNetwork networkOf(Link first) {
    PublicNetwork known = networks.get(first.identity());
    if (known != null) {
      return known;
    }
    PublicNetwork network = new PublicNetwork();
    Deque<Link> queue = new ArrayDeque<>(List.of(first));
    while (!queue.isEmpty() && !network.isLong()) {
      Link link = queue.remove();
      PublicNetwork other = networks.putIfAbsent(link.identity(), network);
      if (other != null) {
        // A short network is always known whole, so another one that this runs into is long.
        network.length = Math.max(network.length, other.length);
        continue;
      }
      network.links.add(link);
      network.length += link.edge().centimetres(0);
      for (int side = 0; side <= 1 && !network.isLong(); side++) {
        if (!link.edge().hasGate(0, side)) {
          enqueue(link.junction(side), link.cell(side), first.startCell(), queue);
        }
      }
    }
    return network;
  }

  /** The edges of the home cell go first, since they are at hand. */
  private void enqueue(Junction junction, int cell, int home, Deque<Link> queue) {
    for (Link next : armsAt(junction, cell)) {
      if (next.edge().isPublic(0)
          && !next.edge().hasGate(0, next.start().equals(junction) ? 0 : 1)) {
        if (next.startCell() == home && next.endCell() == home) {
          queue.addFirst(next);
        } else {
          queue.addLast(next);
        }
      }
    }
  }

  private List<Link> armsAt(Junction junction, int cell) {
    return arms.computeIfAbsent(
            cell,
            absent -> {
              Map<Junction, List<Link>> own = new HashMap<>();
              for (Link link : linksOf.apply(cell)) {
                own.computeIfAbsent(link.start(), none -> new ArrayList<>(4)).add(link);
                own.computeIfAbsent(link.end(), none -> new ArrayList<>(4)).add(link);
              }
              return own;
            })
        .getOrDefault(junction, List.of());
  }

  private void forgetIfFull() {
    if (arms.size() > CACHED_CELLS || networks.size() > CACHED_EDGES) {
      arms.clear();
      networks.clear();
    }
  }
}
