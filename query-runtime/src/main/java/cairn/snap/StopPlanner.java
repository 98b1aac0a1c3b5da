package cairn.snap;

import cairn.search.Outcome;
import cairn.search.Strategy;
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
  /** The best trip so far that passes a stop in one way. */
  private record State(Snap snap, long length, @Nullable State before) {}

  private final SnappedSearch search;
  private final List<SnapCandidates> places;
  private final boolean turnsRound;
  private final int[] tried;
  private final List<List<State>> states = new ArrayList<>();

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
      int next = states.size();
      Outcome outcome = reach(next, strategy);
      if (outcome == Outcome.NO_ROUTE
          && places.get(next - 1).movesBefore(tried[next - 1], places.get(next), tried[next])) {
        tried[next - 1]++;
        states.remove(next - 1);
      } else if (outcome == Outcome.NO_ROUTE && places.get(next).hasAfter(tried[next])) {
        tried[next]++;
      } else if (outcome != Outcome.FOUND) {
        return outcome;
      }
    }
    return Outcome.FOUND;
  }

  /** Returns a snap for each place of the trip that was planned. */
  public List<Snap> snaps() {
    List<Snap> snaps = new ArrayList<>();
    for (State state = states.get(states.size() - 1).get(0); state != null; state = state.before) {
      snaps.add(state.snap);
    }
    Collections.reverse(snaps);
    return snaps;
  }

  private Outcome reach(int place, Strategy strategy) throws IOException {
    Snap snap = places.get(place).get(tried[place]);
    if (place == 0) {
      states.add(Collections.singletonList(new State(snap, 0, null)));
      return Outcome.FOUND;
    }
    List<State> reached = new ArrayList<>();
    List<State> earlier = states.get(place - 1);
    boolean passing = place < places.size() - 1 && !turnsRound;
    if (passing && !snap.moving() && earlier.get(0).snap.isAtSamePoint(snap)) {
      earlier.forEach(state -> reached.add(new State(state.snap, state.length, state)));
      states.add(reached);
      return Outcome.FOUND;
    }
    for (Snap pass : passing ? snap.passes() : Collections.singletonList(snap)) {
      State best = null;
      for (State before : earlier) {
        Outcome outcome = search.between(before.snap, pass, strategy);
        if (outcome == Outcome.LIMIT || outcome == Outcome.STOPPED) {
          return outcome;
        }
        if (outcome == Outcome.FOUND
            && (best == null || before.length + search.length() < best.length)) {
          best = new State(pass, before.length + search.length(), before);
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
}
