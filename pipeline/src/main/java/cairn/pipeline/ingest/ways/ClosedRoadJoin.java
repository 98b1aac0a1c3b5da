package cairn.pipeline.ingest.ways;

import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;

/** Tells open ways of the closed roads that they meet. Only the nodes where they do so travel. */
final class ClosedRoadJoin {
  private record Question(int asker, long node) implements Serializable {}

  private record Answer(int asker, ClosedArm arm) implements Serializable {}

  private ClosedRoadJoin() {}

  /** Returns, in each partition of ways, the closed roads that leave its nodes. */
  static JavaRDD<Map<Long, List<ClosedArm>>> byNode(JavaRDD<PlacedWays> ways) {
    int count = ways.getNumPartitions();
    JavaRDD<List<Answer>> answers =
        Rdds.zip(
            Exchange.items(
                ways.map(ClosedArm::allOf), count, arm -> Owners.hash(arm.node(), count)),
            Exchange.items(
                Rdds.map(ways, ClosedRoadJoin::ask),
                count,
                question -> Owners.hash(question.node, count)),
            ClosedRoadJoin::answer);
    return Exchange.items(answers, count, Answer::asker)
        .map(own -> own.stream().map(Answer::arm).collect(Collectors.groupingBy(ClosedArm::node)));
  }

  private static List<Question> ask(int asker, PlacedWays placed) {
    return placed.meetings().stream()
        .mapToLong(place -> placed.ways().nodes()[place])
        .distinct()
        .mapToObj(node -> new Question(asker, node))
        .toList();
  }

  private static List<Answer> answer(List<ClosedArm> arms, List<Question> questions) {
    Map<Long, List<ClosedArm>> atNode =
        arms.stream().collect(Collectors.groupingBy(ClosedArm::node));
    List<Answer> answers = new ArrayList<>();
    for (Question question : questions) {
      for (ClosedArm arm : atNode.getOrDefault(question.node, List.of())) {
        answers.add(new Answer(question.asker, arm));
      }
    }
    return answers;
  }
}
