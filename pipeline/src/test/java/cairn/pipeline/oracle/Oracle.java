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
    Answer plus(double moreWeight, double moreCost) {
      return new Answer(weight + moreWeight, cost + moreCost, arcs + 1);
    }
  }

  private record Label(List<Arc> driven, Answer sofar) {}

  private final Turns turns;

  private final Streets streets;
  private final boolean byTime;
  private final Set<List<Arc>> banned = new HashSet<>();
  private final Map<List<Arc>, Set<Arc>> prescribed = new HashMap<>();

  /** The starts of restrictions. */
  private final Set<List<Arc>> watched = new HashSet<>();

  public Oracle(RandomTown town, Streets streets, boolean byTime, boolean onLeft) {
    turns = new Turns(streets, byTime, onLeft);
    this.streets = streets;
    this.byTime = byTime;
    for (RandomTown.Restriction restriction :
        streets.mode.vehicle() ? town.restrictions : List.<RandomTown.Restriction>of()) {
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
      // From a junction, a trip enters a zone if it could have stayed outside.
      boolean enters =
          from.junction() != null
              && turns.isInZone(arc)
              && first.stream()
                  .anyMatch(
                      other ->
                          !turns.isInZone(other) && Double.isFinite(factor.applyAsDouble(other)));
      drive(
          new Label(List.of(), new Answer(enters ? turns.lastResort() : 0, 0, 0)),
          arc,
          start,
          to,
          factor,
          queue);
    }
    Set<List<Arc>> settled = new HashSet<>();
    while (!queue.isEmpty() && !queue.peek().driven.isEmpty()) {
      Label label = queue.remove();
      if (settled.add(label.driven)) {
        for (Arc next : streets.after(last(label.driven))) {
          if (allows(label.driven, next)) {
            double seconds = byTime ? turns.seconds(last(label.driven), next) : 0;
            boolean meant =
                suffixes(label.driven)
                    .anyMatch(recent -> prescribed.getOrDefault(recent, Set.of()).contains(next));
            drive(
                new Label(
                    label.driven,
                    label.sofar.plus(
                        seconds + turns.penalty(last(label.driven), next, meant), seconds)),
                next,
                0,
                to,
                factor,
                queue);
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
    double slower = factor.applyAsDouble(arc);
    if (Double.isInfinite(slower)) {
      return;
    }
    double moving = streets.mode.movingSeconds(arc);
    double standing =
        arc.nodes.subList(1, arc.nodes.size() - 1).stream().mapToDouble(streets.mode::delay).sum();
    double weight =
        slower * (byTime ? moving * streets.mode.penalty(arc) + standing : arc.metres());
    double whole = slower * (byTime ? moving + standing : arc.metres());
    double stop = arc.head() == to.junction() ? 1 : to.shareOf(arc);
    if (stop >= start) {
      queue.add(
          new Label(List.of(), label.sofar.plus((stop - start) * weight, (stop - start) * whole)));
    }
    List<Arc> driven = with(label.driven, arc);
    queue.add(
        new Label(
            suffixes(driven).filter(watched::contains).findFirst().orElse(List.of(arc)),
            label.sofar.plus((1 - start) * weight, (1 - start) * whole)));
  }

  private boolean allows(List<Arc> driven, Arc next) {
    return suffixes(driven)
        .allMatch(
            recent ->
                !banned.contains(with(recent, next))
                    && prescribed.getOrDefault(recent, Set.of(next)).contains(next));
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
