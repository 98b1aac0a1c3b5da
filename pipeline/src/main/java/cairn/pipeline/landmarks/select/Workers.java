package cairn.pipeline.landmarks.select;

import cairn.pipeline.graph.Digraph;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Runs numbered jobs on one graph. The jobs, and so the results, are the same wherever they run.
 */
public interface Workers {
  /** One of several pieces of work that do not depend on each other. */
  interface Job<R> extends Serializable {
    R run(Digraph graph, int number);
  }

  /** Returns the results of the jobs from zero up to {@code count}, in that order. */
  <R> List<R> run(int count, Job<R> job);

  /** Returns workers of the same kind for another graph. */
  Workers on(Digraph other);

  /** Returns workers that run each job in turn, here. */
  static Workers inTurn(Digraph graph) {
    return new Workers() {
      @Override
      public Workers on(Digraph other) {
        return inTurn(other);
      }

      @Override
      public <R> List<R> run(int count, Job<R> job) {
        return IntStream.range(0, count).mapToObj(number -> job.run(graph, number)).toList();
      }
    };
  }
}
