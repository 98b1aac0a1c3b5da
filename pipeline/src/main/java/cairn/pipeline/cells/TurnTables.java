package cairn.pipeline.cells;

import cairn.format.v2.JunctionGraph;
import cairn.map.graph.Adjacency;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.model.TurnCosts;
import cairn.pipeline.model.TurnRestriction;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Works out every turn of a cell: whether it is allowed, what it costs, and which state it leads
 * to.
 *
 * <p>A state is the longest start of a restriction that a trip ends with, as in Aho and Corasick's
 * string matching, so restrictions may overlap. An edge carries all that run along it, and so the
 * two cells of a cut edge agree on its states without asking each other.
 */
final class TurnTables {
  private record Turn(int weight, int centiseconds, int state) {
    static final Turn BANNED = new Turn(JunctionGraph.BANNED, 0, 0);
  }

  private TurnTables() {}

  /** Takes the cell's edges in order, and last night's kinds of turn, which keep their numbers. */
  static JunctionGraph.Turns of(
      JunctionGraph graph, List<RoadEdge> edges, TurnCosts costs, JunctionGraph.Turns before) {
    Adjacency exits = graph.exits();
    TurnModel model = new TurnModel(graph, exits, edges, costs);
    Object2IntLinkedOpenHashMap<Turn> counts = new Object2IntLinkedOpenHashMap<>();
    List<Turn> turns = new ArrayList<>();
    for (int d = 0; d < graph.tail().length; d++) {
      RoadEdge from = edges.get(d / 2);
      int at = graph.head(d);
      for (int state = 0; state < graph.states()[d] && at != JunctionGraph.FOREIGN; state++) {
        List<Long> history =
            from.rules().restrictions().isEmpty() ? List.of() : from.histories(d % 2).get(state);
        for (int exit = exits.firstOut()[at]; exit < exits.firstOut()[at + 1]; exit++) {
          int next = exits.head()[exit];
          Turn turn =
              turn(model, d, from.rules().restrictions(), history, next, edges.get(next / 2));
          turns.add(turn);
          counts.addTo(turn, 1);
        }
      }
    }
    // The commonest kinds get the least numbers, which are the shortest to store.
    List<Turn> kinds =
        inPlaces(
            counts.keySet().stream()
                .sorted(Comparator.comparingInt(turn -> -counts.getInt(turn)))
                .toList(),
            before);
    IntStream.range(0, kinds.size()).forEach(kind -> counts.put(kinds.get(kind), kind));
    return new JunctionGraph.Turns(
        turns.stream().mapToInt(counts::getInt).toArray(),
        kinds.stream().mapToInt(Turn::weight).toArray(),
        kinds.stream().mapToInt(Turn::centiseconds).toArray(),
        kinds.stream().mapToInt(Turn::state).toArray());
  }

  /** A new kind takes the place of one that is no longer used, or else goes last. */
  private static List<Turn> inPlaces(List<Turn> used, JunctionGraph.Turns before) {
    List<Turn> kinds = new ArrayList<>();
    IntStream.range(0, before.weight().length)
        .forEach(
            kind ->
                kinds.add(
                    new Turn(
                        before.weight()[kind], before.centiseconds()[kind], before.state()[kind])));
    Deque<Turn> added =
        used.stream()
            .filter(kind -> !kinds.contains(kind))
            .collect(Collectors.toCollection(ArrayDeque::new));
    kinds.replaceAll(kind -> added.isEmpty() || used.contains(kind) ? kind : added.remove());
    kinds.addAll(added);
    while (!kinds.isEmpty() && !used.contains(kinds.get(kinds.size() - 1))) {
      kinds.remove(kinds.size() - 1);
    }
    return kinds;
  }

  private static Turn turn(
      TurnModel model,
      int d,
      List<TurnRestriction> restrictions,
      List<Long> history,
      int next,
      RoadEdge to) {
    long key = history.isEmpty() ? 0 : to.key(next % 2);
    boolean prescribed = false;
    for (int first = 0; first < history.size(); first++) {
      List<Long> recent = history.subList(first, history.size());
      List<TurnRestriction> begun =
          restrictions.stream()
              .filter(
                  rule ->
                      rule.arcs().size() > recent.size()
                          && rule.arcs().subList(0, recent.size()).equals(recent))
              .toList();
      Predicate<TurnRestriction> goesOn = rule -> rule.arcs().get(recent.size()) == key;
      // Where several turns are prescribed, any of them will do.
      boolean follows = begun.stream().filter(TurnRestriction::only).anyMatch(goesOn);
      if ((!follows && begun.stream().anyMatch(TurnRestriction::only))
          || begun.stream()
              .anyMatch(
                  rule ->
                      !rule.only()
                          && rule.arcs().size() == recent.size() + 1
                          && goesOn.test(rule))) {
        return Turn.BANNED;
      }
      prescribed |= follows;
    }
    int time = model.centiseconds(d, next);
    return new Turn(
        model.weight(d, next, time, prescribed),
        time,
        history.isEmpty() ? 0 : stateAfter(history, key, to.histories(next % 2)));
  }

  private static int stateAfter(List<Long> history, long key, List<List<Long>> states) {
    List<Long> trip = Stream.concat(history.stream(), Stream.of(key)).toList();
    int first = 0;
    while (!states.contains(trip.subList(first, trip.size()))) {
      first++;
    }
    return states.indexOf(trip.subList(first, trip.size()));
  }
}
