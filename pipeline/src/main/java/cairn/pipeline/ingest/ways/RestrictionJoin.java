package cairn.pipeline.ingest.ways;

import cairn.pipeline.ingest.turns.RestrictionPaths;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.ingest.turns.WayArc;
import cairn.pipeline.model.TurnRestriction;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;

/**
 * Joins restrictions with their ways to find their paths, and hands these to the ways that they run
 * along.
 */
final class RestrictionJoin {
  private record Question(int asker, long way) implements Serializable {}

  private record Answer(int asker, List<WayArc> arcs) implements Serializable {}

  private record Assignment(long way, TurnRestriction restriction) implements Serializable {}

  private record Resolved(List<Assignment> assignments, Map<String, Long> dropped)
      implements Serializable {}

  private final JavaRDD<Resolved> resolved;
  private final Owners wayOwners;

  RestrictionJoin(
      JavaRDD<List<SourceRestriction>> rules,
      JavaRDD<PlacedWays> ways,
      Owners wayOwners,
      Map<Long, Long> twins) {
    this.wayOwners = wayOwners;
    JavaRDD<List<Question>> questions =
        Exchange.items(
            Rdds.map(
                rules,
                (asker, own) ->
                    own.stream()
                        .flatMap(SourceRestriction::ways)
                        .distinct()
                        .map(way -> new Question(asker, way))
                        .toList()),
            wayOwners.count(),
            question -> wayOwners.of(question.way));
    JavaRDD<List<Answer>> answers =
        Exchange.items(
            Rdds.zip(
                ways,
                questions,
                (own, asked) ->
                    asked.stream()
                        .map(question -> new Answer(question.asker, own.arcs(question.way, twins)))
                        .toList()),
            rules.getNumPartitions(),
            Answer::asker);
    resolved = Rdds.keep(Rdds.zip(rules, answers, RestrictionJoin::resolve));
  }

  JavaRDD<Map<String, Long>> dropped() {
    return resolved.map(Resolved::dropped);
  }

  /** Returns, in each partition of ways, the restrictions of each way. */
  JavaRDD<Map<Long, List<TurnRestriction>>> byWay() {
    Owners owners = wayOwners;
    return Exchange.items(
            resolved.map(Resolved::assignments),
            owners.count(),
            assignment -> owners.of(assignment.way))
        .map(RestrictionJoin::grouped);
  }

  /** Does the whole join in one task, and counts what it drops of some of the rules. */
  static Map<Long, List<TurnRestriction>> within(
      List<SourceRestriction> rules,
      PlacedWays ways,
      Map<Long, Long> twins,
      Predicate<SourceRestriction> counted,
      Map<String, Long> dropped) {
    List<Answer> answers =
        rules.stream()
            .flatMap(SourceRestriction::ways)
            .distinct()
            .map(way -> new Answer(0, ways.arcs(way, twins)))
            .toList();
    resolve(rules.stream().filter(counted).toList(), answers)
        .dropped
        .forEach((reason, count) -> dropped.merge(reason, count, Long::sum));
    return grouped(resolve(rules, answers).assignments);
  }

  private static Map<Long, List<TurnRestriction>> grouped(List<Assignment> assignments) {
    return assignments.stream()
        .distinct()
        .sorted(Comparator.comparing(Assignment::restriction))
        .collect(
            Collectors.groupingBy(
                Assignment::way, Collectors.mapping(Assignment::restriction, Collectors.toList())));
  }

  void release() {
    Rdds.release(resolved);
  }

  private static Resolved resolve(List<SourceRestriction> rules, List<Answer> answers) {
    RestrictionPaths roads =
        new RestrictionPaths(answers.stream().flatMap(answer -> answer.arcs.stream()).toList());
    Resolved resolved = new Resolved(new ArrayList<>(), new HashMap<>());
    for (SourceRestriction rule : rules) {
      List<List<WayArc>> paths = rule.paths(roads);
      for (List<WayArc> path : paths) {
        TurnRestriction turns =
            new TurnRestriction(rule.only(), path.stream().map(WayArc::key).toList());
        path.stream()
            .map(WayArc::way)
            .distinct()
            .forEach(way -> resolved.assignments.add(new Assignment(way, turns)));
      }
      if (paths.isEmpty()) {
        resolved.dropped.merge(
            rule.isOnRoads(roads)
                ? "turn restrictions whose members do not make one drivable turn"
                : "turn restrictions on ways that are missing or closed",
            1L,
            Long::sum);
      }
    }
    return resolved;
  }
}
