package cairn.pipeline.oracle;

import cairn.pipeline.oracle.Streets.Arc;
import cairn.pipeline.oracle.Streets.Spot;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The best trip by the rules in docs/openstreetmap.md: Dijkstra's algorithm over the last few arcs
 * driven. Shares no code with the product.
 */
public final class Oracle {
  /** What a trip comes to: what is minimised, and what is reported. */
  public record Answer(double weight, double cost, int arcs) {
    Answer plus(double penalty, double more) {
      return new Answer(weight + penalty + more, cost + more, arcs + 1);
    }
  }

  private record Label(List<Arc> driven, Answer sofar) {}

  private static final double LAST_RESORT = 1e6;

  private final Streets streets;
  private final boolean byTime;
  private final Set<List<Arc>> banned = new HashSet<>();
  private final Map<List<Arc>, Set<Arc>> prescribed = new HashMap<>();

  /** The starts of restrictions, and the arcs soon after: a U-turn there is a last resort. */
  private final Set<List<Arc>> watched = new HashSet<>();

  public Oracle(RandomTown town, Streets streets, boolean byTime) {
    this.streets = streets;
    this.byTime = byTime;
    for (RandomTown.Restriction restriction : town.restrictions) {
      List<Arc> arcs = streets.along(restriction);
      for (int length = 1; length < arcs.size(); length++) {
        watched.add(arcs.subList(0, length));
        if (restriction.only()) {
          prescribed
              .computeIfAbsent(arcs.subList(0, length), absent -> new HashSet<>())
              .add(arcs.get(length));
        }
      }
      if (!restriction.only()) {
        banned.add(arcs);
      }
    }
    watchTheRoadsBeyond();
  }

  /** Returns the best trip, where each arc's cost is multiplied by a factor; or null. */
  public Answer best(Spot from, Spot to, ToDoubleFunction<Arc> factor) {
    PriorityQueue<Label> queue =
        new PriorityQueue<>(Comparator.comparingDouble(label -> label.sofar.weight));
    List<Arc> first =
        from.junction() != null
            ? streets.leaving(from.junction())
            : Stream.of(from.arc(), from.arc().opposite).filter(arc -> arc.open).toList();
    for (Arc arc : first) {
      double start = from.junction() != null ? 0 : from.shareOf(arc);
      drive(new Label(List.of(), new Answer(0, 0, 0)), arc, start, to, factor, queue);
    }
    Set<List<Arc>> settled = new HashSet<>();
    while (!queue.isEmpty() && !queue.peek().driven.isEmpty()) {
      Label label = queue.remove();
      if (settled.add(label.driven)) {
        for (Arc next : streets.after(last(label.driven))) {
          if (allows(label.driven, next)) {
            drive(label, next, 0, to, factor, queue);
          }
        }
      }
    }
    return queue.isEmpty() ? null : queue.peek().sofar;
  }

  /** Queues the end of an arc, and the end of the trip, as a label with no arcs, if it is on it. */
  private void drive(
      Label label,
      Arc arc,
      double start,
      Spot to,
      ToDoubleFunction<Arc> factor,
      Queue<Label> queue) {
    double speed = Double.parseDouble(arc.way.tags().get("maxspeed")) / 3.6;
    double whole = factor.applyAsDouble(arc) * arc.metres() / (byTime ? speed : 1);
    if (Double.isInfinite(whole)) {
      return;
    }
    double penalty = isLastResort(label.driven, arc) ? LAST_RESORT : 0;
    double stop = arc.head() == to.junction() ? 1 : to.shareOf(arc);
    if (stop >= start) {
      queue.add(new Label(List.of(), label.sofar.plus(penalty, (stop - start) * whole)));
    }
    List<Arc> driven = with(label.driven, arc);
    queue.add(
        new Label(
            suffixes(driven).filter(watched::contains).findFirst().orElse(List.of(arc)),
            label.sofar.plus(penalty, (1 - start) * whole)));
  }

  private boolean isLastResort(List<Arc> driven, Arc next) {
    return watched.contains(driven)
        && next == last(driven).opposite
        && !prescribed.getOrDefault(driven, Set.of()).contains(next);
  }

  private boolean allows(List<Arc> driven, Arc next) {
    return suffixes(driven)
        .allMatch(
            recent ->
                !banned.contains(with(recent, next))
                    && prescribed.getOrDefault(recent, Set.of(next)).contains(next));
  }

  /** Two-way roads are watched for two junctions past a restriction, and for 300 m up to six. */
  private void watchTheRoadsBeyond() {
    Map<List<Arc>, Integer> front = new HashMap<>();
    watched.forEach(arcs -> front.put(arcs, 0));
    for (int junctions = 0; junctions < 6; junctions++) {
      Map<List<Arc>, Integer> reached = new HashMap<>(front);
      front.clear();
      for (List<Arc> driven : reached.keySet()) {
        for (Arc next : streets.after(last(driven))) {
          if ((junctions < 2 || reached.get(driven) < 300)
              && next.opposite.open
              && next != last(driven).opposite
              && allows(driven, next)) {
            front.merge(List.of(next), reached.get(driven) + (int) next.metres(), Math::min);
          }
        }
      }
      watched.addAll(front.keySet());
    }
  }

  private static Stream<List<Arc>> suffixes(List<Arc> arcs) {
    return IntStream.range(0, arcs.size()).mapToObj(first -> arcs.subList(first, arcs.size()));
  }

  private static List<Arc> with(List<Arc> arcs, Arc next) {
    return Stream.concat(arcs.stream(), Stream.of(next)).toList();
  }

  private static Arc last(List<Arc> arcs) {
    return arcs.get(arcs.size() - 1);
  }
}
