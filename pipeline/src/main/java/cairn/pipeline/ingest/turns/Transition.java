package cairn.pipeline.ingest.turns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A banned row of turns as Overture gives it: ways that may be entered and left anywhere along
 * them.
 *
 * @param route the ways in turn, two or more
 * @param nodes where each meets the next
 * @param firstBackward the heading on the first way, if only one is meant
 * @param lastBackward the heading on the last
 */
public record Transition(
    List<Long> route, List<Long> nodes, @Nullable Boolean firstBackward, boolean lastBackward)
    implements TurnRule {
  @Override
  public boolean only() {
    return false;
  }

  @Override
  public Stream<Long> ways() {
    return route.stream();
  }

  @Override
  public boolean isOnRoads(RestrictionPaths paths) {
    return route.stream().allMatch(paths::has);
  }

  @Override
  public List<List<WayArc>> rows(RestrictionPaths paths) {
    List<WayArc> between = new ArrayList<>();
    for (int i = 1; i < nodes.size(); i++) {
      List<WayArc> stretch = stretch(paths.moves(route.get(i)), nodes.get(i - 1), nodes.get(i));
      if (stretch.isEmpty()) {
        return List.of();
      }
      between.addAll(stretch);
    }
    List<List<WayArc>> rows = new ArrayList<>();
    for (WayArc first : paths.moves(route.get(0))) {
      for (WayArc last :
          first.head() == nodes.get(0)
                  && (firstBackward == null || firstBackward == first.backward())
              ? paths.moves(route.get(nodes.size()))
              : List.<WayArc>of()) {
        if (last.tail() == nodes.get(nodes.size() - 1) && last.backward() == lastBackward) {
          rows.add(
              Stream.of(List.of(first), between, List.of(last)).flatMap(List::stream).toList());
        }
      }
    }
    return rows;
  }

  /** Returns the arcs of a way that lead from one of its nodes to another, or none. */
  private static List<WayArc> stretch(List<WayArc> arcs, long from, long to) {
    for (WayArc start : arcs.stream().filter(arc -> arc.tail() == from).toList()) {
      List<WayArc> row = new ArrayList<>();
      for (Optional<WayArc> next = Optional.of(start); next.isPresent(); ) {
        WayArc last = next.get();
        row.add(last);
        if (last.head() == to) {
          return row;
        }
        next =
            arcs.stream()
                .filter(
                    arc ->
                        arc.backward() == last.backward()
                            && arc.part() == last.part() + (last.backward() ? -1 : 1))
                .findFirst();
      }
    }
    return List.of();
  }
}
