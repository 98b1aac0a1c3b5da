package cairn.pipeline.oracle;

import cairn.pipeline.oracle.Streets.Arc;
import cairn.pipeline.oracle.Streets.Spot;
import java.util.ArrayList;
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

  private record Turn(Arc onto, double weight, double seconds) {}

  private record Price(double weight, double cost) {}

  private final Turns turns;

  private final Streets streets;
  private final boolean byTime;
  private final Set<List<Arc>> banned = new HashSet<>();
  private final Map<List<Arc>, Set<Arc>> prescribed = new HashMap<>();

  /** The starts of restrictions. */
  private final Set<List<Arc>> watched = new HashSet<>();

  // These are the same for every trip, and working them out is most of a search.
  private final Map<List<Arc>, List<Turn>> turnsAfter = new HashMap<>();
  private final Map<Arc, Price> prices = new HashMap<>();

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
        Arc last = last(label.driven);
        for (Turn turn : turnsAfter.computeIfAbsent(label.driven, this::allowedTurns)) {
          if (!trip.signs.bar(last, turn.onto)) {
            double lastResorts =
                turns.lastResort() * trip.signs.lastResorts(last, turn.onto, streets.mode);
            Answer turned = label.sofar.plus(turn.weight + lastResorts, turn.seconds, false);
            drive(new Label(label.driven, label.nextSpot, turned), turn.onto, 0, trip, queue);
          }
        }
      }
    }
    return queue.isEmpty() ? null : queue.peek().sofar;
  }

  private List<Turn> allowedTurns(List<Arc> driven) {
    List<Turn> allowed = new ArrayList<>();
    for (Arc next : streets.after(last(driven))) {
      if (allows(driven, next)) {
        double seconds = byTime ? turns.seconds(last(driven), next) : 0;
        boolean meant =
            suffixes(driven)
                .anyMatch(recent -> prescribed.getOrDefault(recent, Set.of()).contains(next));
        allowed.add(new Turn(next, seconds + turns.penalty(last(driven), next, meant), seconds));
      }
    }
    return allowed;
  }

  private Price price(Arc arc) {
    double moving = streets.mode.movingSeconds(arc);
    double standing =
        arc.nodes.subList(1, arc.nodes.size() - 1).stream().mapToDouble(streets.mode::delay).sum();
    return byTime
        ? new Price(moving * streets.mode.penalty(arc) + standing, moving + standing)
        : new Price(arc.metres(), arc.metres());
  }

  /** Returns the last arcs that begin a restriction, or else the last alone. */
  private List<Arc> remembered(List<Arc> driven) {
    for (int first = 0; first < driven.size() - 1; first++) {
      if (watched.contains(driven.subList(first, driven.size()))) {
        return driven.subList(first, driven.size());
      }
    }
    return List.of(last(driven));
  }

  /** Queues the end of an arc, and the end of the trip, as a label with no arcs, if it is on it. */
  private void drive(Label label, Arc arc, double start, Trip trip, Queue<Label> queue) {
    double slower = trip.factor.applyAsDouble(arc);
    if (Double.isInfinite(slower) || trip.signs.close(arc)) {
      return;
    }
    Price usual = prices.computeIfAbsent(arc, this::price);
    boolean avoided = trip.signs.isAvoided(arc);
    double weight = slower * usual.weight + (avoided ? 10 * usual.weight : 0);
    double whole = slower * usual.cost;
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
    queue.add(
        new Label(
            remembered(with(label.driven, arc)),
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
    List<Arc> longer = new ArrayList<>(arcs);
    longer.add(next);
    return longer;
  }

  private static Arc last(List<Arc> arcs) {
    return arcs.get(arcs.size() - 1);
  }
}
