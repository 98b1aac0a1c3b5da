package cairn.pipeline.ingest.turns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out the paths of arcs that a restriction speaks of. */
public final class RestrictionPaths {
  private final Map<Long, List<WayArc>> arcsOfWay;

  public RestrictionPaths(List<WayArc> arcs) {
    arcsOfWay = arcs.stream().collect(Collectors.groupingBy(WayArc::way));
  }

  boolean has(long way) {
    return arcsOfWay.containsKey(way);
  }

  /** Returns a path for each from and to way, unless they do not join or join in two ways. */
  List<List<WayArc>> of(OsmRestriction restriction) {
    List<List<WayArc>> all = new ArrayList<>();
    for (long from : restriction.from()) {
      for (long to : restriction.to()) {
        List<List<WayArc>> found = new ArrayList<>();
        for (WayArc first : arcs(from)) {
          if (restriction.viaNodes().isEmpty() || restriction.viaNodes().contains(first.head())) {
            complete(first, restriction.viaWays(), to, found);
          }
        }
        if (found.size() == 1) {
          all.add(found.get(0));
        }
      }
    }
    return all;
  }

  private void complete(WayArc first, List<Long> viaWays, long to, List<List<WayArc>> found) {
    List<WayArc> path = new ArrayList<>(List.of(first));
    Set<Long> unused = new LinkedHashSet<>(viaWays);
    while (!unused.isEmpty()) {
      long at = path.get(path.size() - 1).head();
      List<WayArc> next =
          unused.stream()
              .map(way -> through(way, at))
              .filter(arcs -> !arcs.isEmpty())
              .findFirst()
              .orElse(List.of());
      if (next.isEmpty()) {
        return;
      }
      path.addAll(next);
      unused.remove(next.get(0).way());
    }
    for (WayArc last : arcs(to)) {
      if (last.tail() == path.get(path.size() - 1).head()) {
        found.add(Stream.concat(path.stream(), Stream.of(last)).toList());
      }
    }
  }

  /** Returns the arcs along a whole way that starts or ends at a junction, or none. */
  private List<WayArc> through(long way, long start) {
    for (boolean backward : new boolean[] {false, true}) {
      List<WayArc> chain =
          arcs(way).stream()
              .filter(arc -> arc.backward() == backward)
              .sorted(
                  Comparator.comparingInt(arc -> backward ? -arc.indexInWay() : arc.indexInWay()))
              .toList();
      boolean joined =
          IntStream.range(1, chain.size())
              .allMatch(i -> chain.get(i - 1).head() == chain.get(i).tail());
      if (!chain.isEmpty() && chain.get(0).tail() == start && joined) {
        return chain;
      }
    }
    return List.of();
  }

  List<WayArc> arcs(long way) {
    return arcsOfWay.getOrDefault(way, List.of());
  }
}
