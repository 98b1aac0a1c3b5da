package cairn.query.snap;

import cairn.query.search.Outcome;
import cairn.query.search.Strategy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses where and in which direction a trip passes each of its stops, so that the whole trip is
 * the lightest. The best way to reach a stop may be the worst to go on from, so each stop keeps its
 * best length for every way of passing it, as in Viterbi's algorithm.
 */
public final class StopPlanner {
  /**
   * One way to pass a place.
   *
   * @param arrival where a leg ends
   * @param departure where the next starts: the same point, perhaps with more ways on
   */
  public record Visit(Snap arrival, Snap departure) {}

  /** The best trip so far that passes a place in one way. */
  private record State(Visit visit, long length, @Nullable State before) {
    /** Of two equal trips, the better serves its stop the first time that it comes by. */
    boolean isWorseThan(long otherLength, State otherBefore) {
      return length != otherLength
          ? length > otherLength
          : before != null && before.length > otherBefore.length;
    }
  }

  private final SnappedSearch search;
  private final List<SnapCandidates> places;
  private final boolean turnsRound;
  private final int[] tried;
  private final List<List<State>> states = new ArrayList<>();

  private int furthest;

  /** Takes whether a trip may turn round at a stop, at no cost. */
  public StopPlanner(SnappedSearch search, List<SnapCandidates> places, boolean turnsRound) {
    this.search = search;
    this.places = places;
    this.turnsRound = turnsRound;
    tried = new int[places.size()];
  }

  /** Plans the trip. If it has no stops, the search is left holding its route. */
  public Outcome run(Strategy strategy) throws IOException {
    while (states.size() < places.size()) {
      furthest = Math.max(furthest, states.size());
      Outcome outcome = reach(states.size(), strategy);
      int moved = outcome == Outcome.NO_ROUTE ? placeToMove(states.size()) : -1;
      if (moved >= 0) {
        tried[moved]++;
        states.subList(moved, states.size()).clear();
      } else if (outcome != Outcome.FOUND) {
        return outcome;
      }
    }
    return Outcome.FOUND;
  }

  /** Returns the index of the place that a failed plan did not reach. */
  public int unreached() {
    return furthest;
  }

  /** Returns a visit for each place of the trip that was planned. */
  public List<Visit> visits() {
    List<Visit> visits = new ArrayList<>();
    for (State state = states.get(states.size() - 1).get(0); state != null; state = state.before) {
      visits.add(state.visit);
    }
    Collections.reverse(visits);
    return visits;
  }

  /**
   * Returns which place tries its next snap when a leg has no route, or -1. If neither end can, an
   * earlier place may be what has led the trip into a trap.
   */
  private int placeToMove(int next) throws IOException {
    if (places.get(next - 1).movesBefore(tried[next - 1], places.get(next), tried[next])) {
      return next - 1;
    }
    int place = next;
    while (place >= 0 && !places.get(place).hasAfter(tried[place])) {
      place--;
    }
    return place;
  }

  private Outcome reach(int place, Strategy strategy) throws IOException {
    SnapCandidates here = places.get(place);
    Snap snap = here.get(tried[place]);
    if (place == 0) {
      states.add(Collections.singletonList(new State(new Visit(snap, snap), 0, null)));
      return Outcome.FOUND;
    }
    boolean last = place == places.size() - 1;
    List<State> reached = new ArrayList<>();
    List<State> elsewhere = new ArrayList<>();
    for (State before : states.get(place - 1)) {
      Snap at = before.visit.departure;
      if (!last && here.isServedAt(at, tried[place])) {
        reached.add(new State(new Visit(at, at), before.length, before));
      } else {
        elsewhere.add(before);
      }
    }
    for (Visit visit : last ? Collections.singletonList(new Visit(snap, snap)) : visits(place)) {
      State best = null;
      for (State before : elsewhere) {
        Outcome outcome = search.between(before.visit.departure, visit.arrival, strategy);
        if (outcome == Outcome.LIMIT || outcome == Outcome.STOPPED) {
          return outcome;
        }
        long length = before.length + search.length();
        if (outcome == Outcome.FOUND && (best == null || best.isWorseThan(length, before))) {
          best = new State(visit, length, before);
        }
      }
      if (best != null) {
        reached.add(best);
      }
    }
    if (reached.isEmpty()) {
      return Outcome.NO_ROUTE;
    }
    states.add(reached);
    return Outcome.FOUND;
  }

  /** Lists the ways to pass a stop. Where it may stand for the trip's end, that comes first. */
  private List<Visit> visits(int stop) throws IOException {
    SnapCandidates here = places.get(stop);
    SnapCandidates end = places.get(places.size() - 1);
    List<Snap> readings = new ArrayList<>(here.readings(tried[stop]));
    for (int i = 0; here.isOnRoad(tried[stop]) && i < end.count(); i++) {
      if (here.isServedAt(end.get(i), 0)
          && readings.stream().noneMatch(end.get(i)::isAtSamePoint)) {
        readings.add(0, end.get(i));
      }
    }
    List<Visit> visits = new ArrayList<>();
    for (Snap snap : readings) {
      boolean turns = turnsRound && !snap.isAfloat();
      boolean halts = turns && !here.isVia();
      if (halts) {
        visits.add(new Visit(snap, snap));
      }
      // From a standstill at a zone's border, a trip that is inside would have to enter again.
      if (!halts || (here.isOnRoad(tried[stop]) && snap.bordersZone())) {
        snap.passes().forEach(pass -> visits.add(new Visit(pass, turns ? pass.eitherWay() : pass)));
      }
    }
    return visits;
  }
}
