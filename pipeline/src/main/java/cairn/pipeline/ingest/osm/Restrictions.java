package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.turns.Restriction;
import cairn.pipeline.ingest.turns.RestrictionPaths;
import cairn.pipeline.ingest.turns.WayArc;
import cairn.pipeline.model.TurnRestriction;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Partitions;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Turns the relations that restrict turns into rows of arcs, and hands these to the ways that they
 * run along.
 */
final class Restrictions {
  /**
   * Relations on their way to a bucket.
   *
   * @param restrictions those that apply
   * @param others the rest
   */
  private record Relations(List<Restriction> restrictions, Versions others)
      implements Serializable {}

  private record Question(int asker, long way) implements Serializable {}

  private record Answer(int asker, List<WayArc> arcs) implements Serializable {}

  private record Assignment(long way, TurnRestriction restriction) implements Serializable {}

  private record Resolved(List<Assignment> assignments, Map<String, Long> dropped)
      implements Serializable {}

  private static final int RELATIONS_PER_BUCKET = 1 << 15;

  private final JavaRDD<Resolved> resolved;
  private final Owners wayOwners;

  /** Takes the number of restrictions in the extracts. */
  Restrictions(
      JavaRDD<Extract> extracts,
      long count,
      JavaRDD<PlacedWays> ways,
      Owners wayOwners,
      Map<Long, Long> twins) {
    this.wayOwners = wayOwners;
    int buckets = (int) (count / RELATIONS_PER_BUCKET + 1);
    JavaRDD<List<Restriction>> newest =
        Exchange.deliver(extracts.flatMapToPair(extract -> spread(extract, buckets)), buckets)
            .map(Restrictions::newest);
    JavaRDD<List<Question>> questions =
        Exchange.items(
            Partitions.map(
                newest,
                (asker, own) ->
                    own.stream()
                        .flatMap(Restriction::ways)
                        .distinct()
                        .map(way -> new Question(asker, way))
                        .toList()),
            wayOwners.count(),
            question -> wayOwners.of(question.way));
    JavaRDD<List<Answer>> answers =
        Exchange.items(
            Partitions.zip(ways, questions, (own, asked) -> answer(own, asked, twins)),
            buckets,
            Answer::asker);
    resolved = Partitions.keep(Partitions.zip(newest, answers, Restrictions::resolve));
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
        .map(
            own ->
                own.stream()
                    .distinct()
                    .sorted(Comparator.comparing(Assignment::restriction))
                    .collect(
                        Collectors.groupingBy(
                            Assignment::way,
                            Collectors.mapping(Assignment::restriction, Collectors.toList()))));
  }

  void release() {
    Partitions.release(resolved);
  }

  private static Iterator<Tuple2<Integer, Relations>> spread(Extract extract, int buckets) {
    Stream<Tuple2<Integer, Relations>> own =
        extract.restrictions().stream()
            .collect(Collectors.groupingBy(one -> Owners.hash(one.id(), buckets)))
            .entrySet()
            .stream()
            .map(
                part -> new Tuple2<>(part.getKey(), new Relations(part.getValue(), Versions.NONE)));
    Stream<Tuple2<Integer, Relations>> others =
        extract.otherRelations().partedBy(id -> Owners.hash(id, buckets)).entrySet().stream()
            .map(part -> new Tuple2<>(part.getKey(), new Relations(List.of(), part.getValue())));
    return Stream.concat(own, others).iterator();
  }

  private static List<Restriction> newest(List<Relations> arrived) {
    Map<Long, Restriction> byId = new TreeMap<>();
    arrived.forEach(
        some ->
            some.restrictions.forEach(
                one ->
                    byId.merge(
                        one.id(),
                        one,
                        BinaryOperator.maxBy(Comparator.comparingInt(Restriction::version)))));
    arrived.forEach(some -> some.others.supersede(byId, Restriction::version));
    return List.copyOf(byId.values());
  }

  private static List<Answer> answer(
      PlacedWays ways, List<Question> questions, Map<Long, Long> twins) {
    return questions.stream()
        .filter(question -> ways.find(question.way) >= 0)
        .map(
            question ->
                new Answer(
                    question.asker, new WayCutter(ways, ways.find(question.way), twins).arcs()))
        .toList();
  }

  private static Resolved resolve(List<Restriction> restrictions, List<Answer> answers) {
    RestrictionPaths paths =
        new RestrictionPaths(answers.stream().flatMap(answer -> answer.arcs.stream()).toList());
    Resolved resolved = new Resolved(new ArrayList<>(), new HashMap<>());
    for (Restriction restriction : restrictions) {
      List<List<WayArc>> rows = paths.of(restriction);
      for (List<WayArc> row : rows) {
        TurnRestriction turns =
            new TurnRestriction(restriction.only(), row.stream().map(WayArc::key).toList());
        row.stream()
            .map(WayArc::way)
            .distinct()
            .forEach(way -> resolved.assignments.add(new Assignment(way, turns)));
      }
      if (rows.isEmpty()) {
        resolved.dropped.merge(
            paths.onRoads(restriction)
                ? "turn restrictions whose members do not make one drivable turn"
                : "turn restrictions on ways that are missing or closed",
            1L,
            Long::sum);
      }
    }
    return resolved;
  }
}
