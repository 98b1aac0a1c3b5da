package cairn.pipeline.landmarks;

import cairn.map.Weighting;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.components.Islands;
import cairn.pipeline.graph.Digraph;
import cairn.pipeline.landmarks.select.Workers;
import cairn.pipeline.overlay.ContractedParts;
import cairn.pipeline.overlay.OverlayGraph;
import cairn.pipeline.overlay.TileOverlay;
import cairn.pipeline.partition.Partition;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Resources;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The landmarks, and their distances to and from every border vertex.
 *
 * @param roots each island's landmarks
 * @param pages the distances, for each tile
 * @param broadcast whether the overlay graph was broadcast
 */
public record Landmarks(Roots roots, JavaRDD<LandmarkPages> pages, boolean broadcast)
    implements Serializable {
  /** On fewer nodes, choosing takes less time than starting its jobs. */
  private static final int FEWEST_FOR_TASKS = 512;

  /**
   * An overlay graph that is too big to broadcast stays on the driver, which then chooses by
   * itself.
   */
  public static Landmarks build(
      Cells cells,
      ContractedParts contracted,
      Islands islands,
      Weighting weighting,
      LandmarkChoice choice,
      TreeMethod method,
      PregelCheckpoints checkpoints) {
    JavaSparkContext spark = Rdds.context(cells.tiles());
    Shared<Partition> partition = Shared.of(spark, cells.partition());
    Shared<Islands> shared = Shared.of(spark, islands);
    JavaRDD<TileOverlay> parts =
        Rdds.keep(
            Rdds.map(
                Rdds.pair(cells.tiles(), contracted.ofTiles()),
                (tile, own) ->
                    TileOverlay.of(
                        tile,
                        own._1(),
                        own._2(),
                        partition.value().ofTile(tile),
                        shared.value(),
                        weighting)));
    OverlayGraph overlay = OverlayGraph.of(parts);
    boolean broadcast =
        method.broadcasts(overlay.graph().out().arcCount(), Resources.of(spark).executorBytes());
    Roots roots;
    JavaRDD<Distances> distances;
    if (broadcast) {
      Shared<Digraph> graph = Shared.of(spark, overlay.graph());
      Workers workers =
          overlay.graph().size() < FEWEST_FOR_TASKS
              ? Workers.inTurn(overlay.graph())
              : new SparkWorkers(spark, graph);
      roots = choice.choose(overlay, cell -> islands.ofCell()[cell], islands.count(), workers);
      distances =
          Distances.byBroadcast(
              spark, cells.partition().firstCell(), graph, overlay.vertices(), roots);
    } else {
      roots =
          choice.choose(
              overlay,
              cell -> islands.ofCell()[cell],
              islands.count(),
              Workers.inTurn(overlay.graph()));
      checkpoints.use();
      distances = PregelTrees.run(parts, roots, cells.partition().firstCell());
    }
    JavaRDD<LandmarkPages> pages =
        Rdds.compute(
            Rdds.zip(
                Rdds.pair(cells.tiles(), parts),
                distances,
                (own, known) ->
                    LandmarkPages.fill(own._1(), own._2(), known, shared.value(), weighting)));
    Rdds.release(parts);
    return new Landmarks(roots, pages, broadcast);
  }
}
