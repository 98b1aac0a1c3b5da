package cairn.pipeline.landmarks;

import cairn.pipeline.graph.Digraph;
import cairn.pipeline.landmarks.select.Workers;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs jobs as Spark tasks, on a graph that is broadcast once. */
final class SparkWorkers implements Workers {
  /** A task costs some milliseconds to start, so small jobs share one. */
  private static final int TASKS_PER_CORE = 3;

  private final JavaSparkContext spark;
  private final Shared<Digraph> graph;

  SparkWorkers(JavaSparkContext spark, Shared<Digraph> graph) {
    this.spark = spark;
    this.graph = graph;
  }

  static int mostTasks(JavaSparkContext spark) {
    return TASKS_PER_CORE * spark.defaultParallelism();
  }

  @Override
  public <R> List<R> run(int count, Job<R> job) {
    if (count == 0) {
      return List.of();
    }
    Shared<Digraph> shared = graph;
    int tasks = Math.min(count, mostTasks(spark));
    List<Integer> numbers = IntStream.range(0, count).boxed().toList();
    return Results.collect(
        Rdds.of(spark, numbers, tasks).map(number -> job.run(shared.value(), number)));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public Workers on(Digraph other) {
    return other == graph.value() ? this : new SparkWorkers(spark, Shared.of(spark, other));
  }
}
