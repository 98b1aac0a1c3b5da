package cairn.pipeline.ingest.turns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns restrictions into vertices. A <em>memory</em> is a sequence of moves with which some
 * restriction starts, and it gets a copy of the junction that it reaches. A move leads to the
 * longest memory that the trip now ends with, as in string matching; so overlapping restrictions
 * all hold, and the graph is an ordinary one on which landmark bounds are exact.
 *
 * <p>A plain vertex cannot tell where the trip came from, so a U-turn there is free, and would undo
 * a ban just passed. The two-way roads beyond a restriction are therefore remembered too, for a
 * while, and a U-turn on them is a last resort.
 */
public final class TurnAutomaton {
  private static final int ALWAYS_GUARDED_ROADS = 2;
  private static final int MOST_GUARDED_ROADS = 6;
  private static final int GUARDED_METRES = 300;

  /** What may follow a memory. Where several turns are prescribed, any of them will do. */
  private record Rule(Set<WayArc> banned, Set<WayArc> prescribed) {
    boolean allows(WayArc move) {
      return !banned.contains(move) && (prescribed.isEmpty() || prescribed.contains(move));
    }
  }

  private final ArcSource streets;
  private final Map<List<WayArc>, Rule> memories = new HashMap<>();
  private final Map<Long, List<WayArc>> exits = new HashMap<>();

  private TurnAutomaton(ArcSource streets) {
    this.streets = streets;
  }

  /** Applies what restrictions it can, and reports a reason for each of the others. */
  public static Splits build(
      List<Restriction> restrictions, ArcSource streets, Consumer<String> dropped) {
    if (restrictions.isEmpty()) {
      return new Splits(Map.of());
    }
    TurnAutomaton automaton = new TurnAutomaton(streets);
    RestrictionPaths paths =
        new RestrictionPaths(
            streets.along(
                restrictions.stream().flatMap(Restriction::ways).collect(Collectors.toSet())));
    for (Restriction restriction : restrictions) {
      List<List<WayArc>> sequences = paths.of(restriction);
      sequences.forEach(sequence -> automaton.learn(sequence, restriction.only()));
      if (!paths.onRoads(restriction)) {
        dropped.accept("turn restrictions on ways that are missing or closed");
      } else if (sequences.isEmpty()) {
        dropped.accept("turn restrictions whose members do not make one drivable turn");
      }
    }
    automaton.guardAgainstUTurns();
    return automaton.splits();
  }

  private void learn(List<WayArc> sequence, boolean only) {
    for (int length = 1; length < sequence.size(); length++) {
      Rule rule = remember(List.copyOf(sequence.subList(0, length)));
      if (only) {
        rule.prescribed().add(sequence.get(length));
      } else if (length == sequence.size() - 1) {
        rule.banned().add(sequence.get(length));
      }
    }
  }

  private Rule remember(List<WayArc> memory) {
    return memories.computeIfAbsent(memory, absent -> new Rule(new HashSet<>(), new HashSet<>()));
  }

  private void guardAgainstUTurns() {
    Map<List<WayArc>, Integer> metresOn = new HashMap<>();
    memories.keySet().forEach(memory -> metresOn.put(memory, 0));
    Map<List<WayArc>, Integer> front = metresOn;
    for (int roads = 0; roads < MOST_GUARDED_ROADS && !front.isEmpty(); roads++) {
      fetchExits(front.keySet());
      Map<List<WayArc>, Integer> next = new HashMap<>();
      for (Map.Entry<List<WayArc>, Integer> reached : front.entrySet()) {
        List<WayArc> memory = reached.getKey();
        if (roads < ALWAYS_GUARDED_ROADS || reached.getValue() < GUARDED_METRES) {
          exits(memory).stream()
              .filter(move -> move.twoWay() && !move.reverses(last(memory)) && allows(memory, move))
              .forEach(
                  move -> next.merge(List.of(move), reached.getValue() + move.metres(), Math::min));
        }
      }
      next.keySet().forEach(this::remember);
      front = next;
    }
    fetchExits(memories.keySet());
  }

  private Splits splits() {
    Map<Long, List<Splits.Turn>> turns = new HashMap<>();
    for (List<WayArc> memory : memories.keySet()) {
      turnsOf(last(memory), turns);
      for (WayArc move : exits(memory)) {
        if (allows(memory, move)) {
          boolean uTurn =
              move.reverses(last(memory)) && !remember(memory).prescribed().contains(move);
          turnsOf(move, turns).add(new Splits.Turn(copy(memory), copy(after(memory, move)), uTurn));
        }
      }
    }
    turns
        .values()
        .forEach(own -> own.sort((a, b) -> Long.compareUnsigned(a.tailCopy(), b.tailCopy())));
    return new Splits(turns);
  }

  private List<Splits.Turn> turnsOf(WayArc move, Map<Long, List<Splits.Turn>> turns) {
    return turns.computeIfAbsent(
        move.fingerprint(),
        absent ->
            new ArrayList<>(List.of(new Splits.Turn(0, copy(after(List.of(), move)), false))));
  }

  /** Every memory that this one ends with has its say. */
  private boolean allows(List<WayArc> memory, WayArc move) {
    return suffixes(memory)
        .map(memories::get)
        .filter(Objects::nonNull)
        .allMatch(rule -> rule.allows(move));
  }

  private List<WayArc> after(List<WayArc> memory, WayArc move) {
    List<WayArc> trip = Stream.concat(memory.stream(), Stream.of(move)).toList();
    return suffixes(trip).filter(memories::containsKey).findFirst().orElse(List.of());
  }

  private void fetchExits(Set<List<WayArc>> of) {
    Set<Long> unknown =
        of.stream()
            .map(memory -> last(memory).head())
            .filter(junction -> !exits.containsKey(junction))
            .collect(Collectors.toSet());
    if (!unknown.isEmpty()) {
      unknown.forEach(junction -> exits.put(junction, List.of()));
      exits.putAll(streets.leaving(unknown).stream().collect(Collectors.groupingBy(WayArc::tail)));
    }
  }

  private List<WayArc> exits(List<WayArc> memory) {
    return exits.getOrDefault(last(memory).head(), List.of());
  }

  private static Stream<List<WayArc>> suffixes(List<WayArc> moves) {
    return IntStream.range(0, moves.size()).mapToObj(start -> moves.subList(start, moves.size()));
  }

  private static WayArc last(List<WayArc> memory) {
    return memory.get(memory.size() - 1);
  }

  private static long copy(List<WayArc> memory) {
    return memory.stream()
        .mapToLong(WayArc::fingerprint)
        .reduce(0, (hash, move) -> 31 * hash + move);
  }
}
