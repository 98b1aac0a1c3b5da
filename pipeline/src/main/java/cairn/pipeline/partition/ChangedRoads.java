package cairn.pipeline.partition;

import cairn.map.MapReader;
import cairn.map.road.Way;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The roads whose links differ from last night's. */
public final class ChangedRoads implements Serializable {
  private static final long serialVersionUID = 1L;

  private final LongOpenHashSet ways = new LongOpenHashSet();

  /** Roads that have no way go by their ends. */
  private final LongOpenHashSet gone = new LongOpenHashSet();

  private final LongOpenHashSet come = new LongOpenHashSet();
  private final LongOpenHashSet breaks = new LongOpenHashSet();

  void add(List<Link> removed, List<Link> added) {
    Map<Long, List<Link>> successors = added.stream().collect(Collectors.groupingBy(Link::road));
    removed.stream()
        .collect(Collectors.groupingBy(Link::road))
        .forEach(
            (road, before) -> {
              (before.get(0).way() == Way.NO_ID ? gone : ways).add(road.longValue());
              if (!standsIn(successors.getOrDefault(road, List.of()), before)) {
                Link.junctions(before, any -> true).forEach(junction -> breaks.add(junction.id()));
              }
            });
    added.forEach(link -> (link.way() == Way.NO_ID ? come : ways).add(link.road()));
  }

  void addAll(ChangedRoads more) {
    ways.addAll(more.ways);
    gone.addAll(more.gone);
    come.addAll(more.come);
    breaks.addAll(more.breaks);
  }

  /** Returns the ids of last night's junctions at which a route may have been broken, rising. */
  public long[] breaks() {
    return breaks.longStream().sorted().toArray();
  }

  /** Returns those of the ways that a map has. */
  public LongSet waysIn(MapReader map) throws IOException {
    LongSet found = new LongOpenHashSet();
    for (long way : ways.longStream().sorted().toArray()) {
      if (!map.idIndex().cellsWithWay(way).isEmpty()) {
        found.add(way);
      }
    }
    return found;
  }

  /** Counts the roads that are added, changed and removed, given last night's {@link #waysIn}. */
  public Map<String, Long> counts(LongSet before, MapReader map) throws IOException {
    LongSet now = waysIn(map);
    long changed =
        gone.longStream().filter(come::contains).count()
            + before.longStream().filter(now::contains).count();
    long added = come.size() + now.size() - changed;
    long removed = gone.size() + before.size() - changed;
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("added", added);
    counts.put("changed", changed);
    counts.put("removed", removed);
    return counts;
  }

  /**
   * Tells whether a road's new links surely join all that its old ones did: they pass the same
   * junctions, start and end alike in each direction, and have no turn restriction.
   */
  private static boolean standsIn(List<Link> now, List<Link> before) {
    return new TreeSet<>(Link.junctions(now, any -> true))
            .containsAll(Link.junctions(before, any -> true))
        && ends(now, 0).equals(ends(before, 0))
        && ends(now, 1).equals(ends(before, 1))
        && now.stream().noneMatch(Link::hasRestrictions);
  }

  /**
   * Returns by how many the arcs of one direction that leave each junction outnumber those that
   * enter.
   */
  private static Map<Junction, Integer> ends(List<Link> links, int direction) {
    Map<Junction, Integer> balance = new TreeMap<>();
    for (Link link : links) {
      balance.merge(link.junction(direction), Math.min(1, link.states(direction)), Integer::sum);
      balance.merge(
          link.junction(1 - direction), -Math.min(1, link.states(direction)), Integer::sum);
    }
    balance.values().removeIf(arcs -> arcs == 0);
    return balance;
  }
}
