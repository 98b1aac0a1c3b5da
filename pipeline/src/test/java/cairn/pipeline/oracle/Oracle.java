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
  public record Answer(double weight, double cost, int arcs, int avoided) {
    Answer plus(double moreWeight, double moreCost, boolean isAvoided) {
      return new Answer(
          weight + moreWeight, cost + moreCost, arcs + 1, avoided + (isAvoided ? 1 : 0));
    }
  }

  /**
   * A trip that is asked for.
   *
   * @param spots where it starts, stops and ends
   * @param moving whether it starts in the direction of its first spot's arc
   * @param factor what multiplies each arc's cost
   * @param signs whether it minds tolls and limits
   */
  public record Trip(List<Spot> spots, boolean moving, ToDoubleFunction<Arc> factor, Signs signs) {}

  private record Label(List<Arc> driven, int nextSpot, Answer sofar) {}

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

  /** Returns the best trip, or null. */
  public Answer best(Trip trip) {
    Spot from = trip.spots.get(0);
    PriorityQueue<Label> queue =
        new PriorityQueue<>(Comparator.comparingDouble(label -> label.sofar.weight));
    List<Arc> first =
        from.junction() != null
            ? streets.leaving(from.junction())
            : Stream.of(from.arc(), from.arc().opposite)
                .limit(trip.moving ? 1 : 2)
                .filter(arc -> arc.open)
                .toList();
    for (Arc arc : first) {
      double start = from.junction() != null ? 0 : from.shareOf(arc);
      // From a junction, a trip enters a zone or an avoided road if it could have kept off both.
      boolean couldKeepOff =
          from.junction() != null
              && first.stream()
                  .anyMatch(
                      other ->
                          entry(other, trip) == 0
                              && !trip.signs.close(other)
                              && Double.isFinite(trip.factor.applyAsDouble(other)));
      drive(
          new Label(List.of(), 1, new Answer(couldKeepOff ? entry(arc, trip) : 0, 0, 0, 0)),
          arc,
          start,
          trip,
          queue);
    }
    Set<List<Object>> settled = new HashSet<>();
    while (!queue.isEmpty() && !queue.peek().driven.isEmpty()) {
      Label label = queue.remove();
      if (settled.add(List.of(label.driven, label.nextSpot))) {
        for (Arc next : streets.after(last(label.driven))) {
          if (allows(label.driven, next) && !trip.signs.bar(last(label.driven), next)) {
            double seconds = byTime ? turns.seconds(last(label.driven), next) : 0;
            boolean meant =
                suffixes(label.driven)
                    .anyMatch(recent -> prescribed.getOrDefault(recent, Set.of()).contains(next));
            drive(
                new Label(
                    label.driven,
                    label.nextSpot,
                    label.sofar.plus(
                        seconds
                            + turns.penalty(last(label.driven), next, meant)
                            + turns.lastResort()
                                * trip.signs.lastResorts(last(label.driven), next, streets.mode),
                        seconds,
                        false)),
                next,
                0,
                trip,
                queue);
          }
        }
      }
    }
    return queue.isEmpty() ? null : queue.peek().sofar;
  }

  /** Queues the end of an arc, and the end of the trip, as a label with no arcs, if it is on it. */
  private void drive(Label label, Arc arc, double start, Trip trip, Queue<Label> queue) {
    double slower = trip.factor.applyAsDouble(arc);
    if (Double.isInfinite(slower) || trip.signs.close(arc)) {
      return;
    }
    double moving = streets.mode.movingSeconds(arc);
    double standing =
        arc.nodes.subList(1, arc.nodes.size() - 1).stream().mapToDouble(streets.mode::delay).sum();
    double usual = byTime ? moving * streets.mode.penalty(arc) + standing : arc.metres();
    boolean avoided = trip.signs.isAvoided(arc);
    double weight = slower * usual + (avoided ? 10 * usual : 0);
    double whole = slower * (byTime ? moving + standing : arc.metres());
    int nextSpot = label.nextSpot;
    for (double at = start; shareOf(trip.spots.get(nextSpot), arc) >= at; nextSpot++) {
      at = shareOf(trip.spots.get(nextSpot), arc);
      if (nextSpot == trip.spots.size() - 1) {
        queue.add(
            new Label(
                List.of(),
                nextSpot,
                label.sofar.plus((at - start) * weight, (at - start) * whole, avoided)));
        break;
      }
    }
    List<Arc> driven = with(label.driven, arc);
    queue.add(
        new Label(
            suffixes(driven).filter(watched::contains).findFirst().orElse(List.of(arc)),
            nextSpot,
            label.sofar.plus((1 - start) * weight, (1 - start) * whole, avoided)));
  }

  private double entry(Arc arc, Trip trip) {
    return turns.lastResort() * ((turns.isInZone(arc) ? 1 : 0) + trip.signs.lastResorts(arc));
  }

  private static double shareOf(Spot spot, Arc arc) {
    return arc.head() == spot.junction() ? 1 : spot.shareOf(arc);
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
