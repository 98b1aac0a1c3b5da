package cairn.pipeline.ingest.replication;

import cairn.pipeline.files.Location;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One region's change files.
 *
 * @param changes as they were named
 * @param announced what its state files say has been published, with a change file or without
 */
record Feed(List<Change> changes, List<State> announced) {
  /**
   * A change file.
   *
   * @param file where it is
   * @param state what it brings the data to, if it has a number
   */
  record Change(Location file, @Nullable State state) {}

  /** Returns the states that its change files lead to, from the oldest. */
  List<State> states() {
    return changes.stream()
        .flatMap(change -> Stream.ofNullable(change.state))
        .sorted(Comparator.comparingLong(State::sequence))
        .toList();
  }

  boolean isNumbered() {
    return changes.stream().allMatch(change -> change.state != null);
  }

  Feed and(Feed other) {
    return new Feed(
        Stream.concat(changes.stream(), other.changes.stream()).toList(),
        Stream.concat(announced.stream(), other.announced.stream()).toList());
  }

  /** Tells whether two may be pieces of one feed: they cover neither the same numbers nor times. */
  boolean mayJoin(Feed other) {
    List<State> own = states();
    List<State> others = other.states();
    return own.isEmpty() || others.isEmpty() || precedes(own, others) || precedes(others, own);
  }

  /** Returns how many numbers lie between a state and the files that could follow it. */
  long distanceTo(State start) {
    List<State> states = states();
    return Math.max(
        0,
        Math.max(
            states.get(0).sequence() - 1 - start.sequence(),
            start.sequence() - last(states).sequence()));
  }

  /**
   * Tells whether its numbers count on from an extract's. Minutely changes, say, have other numbers
   * than the daily ones of which an extract was made. Files that all seem to be older than the
   * extract need a state file to show it.
   */
  boolean isInStepWith(State extract) {
    List<State> states = states();
    boolean seemOlder = !states.isEmpty() && last(states).sequence() < extract.sequence();
    return states.stream().noneMatch(extract::contradicts) && !(seemOlder && announced.isEmpty());
  }

  /** Returns the files after a sequence number. Those with numbers change places to be in order. */
  List<Location> after(long sequence) {
    List<Change> numbered = new ArrayList<>(changes);
    numbered.removeIf(change -> change.state == null);
    numbered.sort(Comparator.comparingLong(Feed::sequenceOf));
    var inOrder = numbered.iterator();
    List<Location> files = new ArrayList<>();
    for (Change named : changes) {
      Change change = named.state == null ? named : inOrder.next();
      if (sequenceOf(change) > sequence) {
        files.add(change.file);
      }
    }
    return files;
  }

  /** Describes the first changes that are missing, from an extract's state if that is known. */
  Optional<String> gap(@Nullable State extract) {
    State reached = extract;
    for (State next : states()) {
      if (reached != null && next.sequence() > reached.sequence() + 1) {
        return Optional.of(missing(reached, next, next.sequence() - 1));
      }
      reached = reached == null || next.sequence() > reached.sequence() ? next : reached;
    }
    State newest = announced.stream().max(Comparator.comparingLong(State::sequence)).orElse(null);
    // Files without numbers may hold what the state file announces.
    return reached != null
            && newest != null
            && newest.sequence() > reached.sequence()
            && isNumbered()
        ? Optional.of(missing(reached, newest, newest.sequence()))
        : Optional.empty();
  }

  private static String missing(State reached, State next, long last) {
    long first = reached.sequence() + 1;
    return (first == last
            ? "the change file %s is missing".formatted(describe(first))
            : "the change files from %s to %s are missing"
                .formatted(describe(first), describe(last)))
        + ": %s is at sequence %s, and %s at %s"
            .formatted(
                reached.source().name(), reached.sequence(), next.source().name(), next.sequence());
  }

  private static String describe(long sequence) {
    return String.format(
        Locale.ROOT,
        "%d (%03d/%03d/%03d.osc.gz)",
        sequence,
        sequence / 1_000_000,
        sequence / 1000 % 1000,
        sequence % 1000);
  }

  private static boolean precedes(List<State> earlier, List<State> later) {
    return last(earlier).sequence() < later.get(0).sequence()
        && !last(earlier).contradicts(later.get(0));
  }

  private static long sequenceOf(Change change) {
    return change.state == null ? Long.MAX_VALUE : change.state.sequence();
  }

  private static State last(List<State> states) {
    return states.get(states.size() - 1);
  }
}
