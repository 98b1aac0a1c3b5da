package cairn.pipeline.ingest.turns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A banned path as Overture gives it: ways that may be entered and left anywhere along them.
 *
 * @param route the ways in turn, two or more
 * @param nodes where each meets the next
 * @param firstBackward the heading on the first way, if only one is meant
 * @param lastBackward the heading on the last
 */
public record OvertureRestriction(
    List<Long> route, List<Long> nodes, @Nullable Boolean firstBackward, boolean lastBackward)
    implements SourceRestriction {
  @Override
  public boolean only() {
    return false;
  }

  @Override
  public Stream<Long> ways() {
    return route.stream();
  }

  @Override
  public boolean isOnRoads(RestrictionPaths roads) {
    return route.stream().allMatch(roads::has);
  }

  @Override
  public List<List<WayArc>> paths(RestrictionPaths roads) {
    List<WayArc> between = new ArrayList<>();
    for (int i = 1; i < nodes.size(); i++) {
      List<WayArc> stretch = stretch(roads.arcs(route.get(i)), nodes.get(i - 1), nodes.get(i));
      if (stretch.isEmpty()) {
        return List.of();
      }
      between.addAll(stretch);
    }
    List<List<WayArc>> paths = new ArrayList<>();
    for (WayArc first : roads.arcs(route.get(0))) {
      for (WayArc last :
          first.head() == nodes.get(0)
                  && (firstBackward == null || firstBackward == first.backward())
              ? roads.arcs(route.get(nodes.size()))
              : List.<WayArc>of()) {
        if (last.tail() == nodes.get(nodes.size() - 1) && last.backward() == lastBackward) {
          paths.add(
              Stream.of(List.of(first), between, List.of(last)).flatMap(List::stream).toList());
        }
      }
    }
    return paths;
  }

  /** Returns the arcs of a way that lead from one of its nodes to another, or none. */
  private static List<WayArc> stretch(List<WayArc> arcs, long from, long to) {
    for (WayArc start : arcs.stream().filter(arc -> arc.tail() == from).toList()) {
      List<WayArc> path = new ArrayList<>();
      for (Optional<WayArc> next = Optional.of(start); next.isPresent(); ) {
        WayArc last = next.get();
        path.add(last);
        if (last.head() == to) {
          return path;
        }
        next =
            arcs.stream()
                .filter(
                    arc ->
                        arc.backward() == last.backward()
                            && arc.indexInWay() == last.indexInWay() + (last.backward() ? -1 : 1))
                .findFirst();
      }
    }
    return List.of();
  }
}
