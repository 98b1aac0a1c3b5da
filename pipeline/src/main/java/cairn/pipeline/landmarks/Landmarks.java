package cairn.pipeline.landmarks;

import cairn.pipeline.blocks.Partitions;
import cairn.pipeline.blocks.Resources;
import cairn.pipeline.blocks.Shared;
import cairn.pipeline.border.Bone;
import cairn.pipeline.border.Overlay;
import cairn.pipeline.border.Skeleton;
import cairn.pipeline.components.Islands;
import cairn.pipeline.select.Workers;
import cairn.pipeline.trees.Digraph;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The landmarks, and their distances to and from every border vertex.
 *
 * @param roots each island's landmarks
 * @param pages the distances, for each tile
 * @param broadcast whether the skeleton was broadcast
 */
public record Landmarks(Roots roots, JavaRDD<LandmarkPages> pages, boolean broadcast)
    implements Serializable {
  /** A skeleton that is too big to broadcast stays on the driver, which then chooses by itself. */
  public static Landmarks build(
      JavaRDD<List<Overlay>> overlays,
      Islands islands,
      int regionBits,
      LandmarkChoice choice,
      TreeMethod method,
      Scratch scratch) {
    JavaSparkContext spark = Partitions.context(overlays);
    Shared<Islands> shared = Shared.of(spark, islands);
    JavaRDD<List<Bone>> bones =
        Partitions.keep(
            overlays.map(
                own -> own.stream().map(overlay -> Bone.of(overlay, shared.value())).toList()));
    Skeleton skeleton = Skeleton.of(bones);
    boolean broadcast =
        method.broadcasts(skeleton.graph().out().arcCount(), Resources.of(spark).executorBytes());
    Roots roots;
    JavaRDD<Distances> distances;
    if (broadcast) {
      Shared<Digraph> graph = Shared.of(spark, skeleton.graph());
      roots = choice.choose(skeleton, islands, new SparkWorkers(spark, graph));
      distances = Distances.byBroadcast(bones, graph, skeleton.vertices(), roots);
    } else {
      roots = choice.choose(skeleton, islands, Workers.inTurn(skeleton.graph()));
      scratch.use();
      distances = PregelTrees.run(bones, roots, regionBits);
    }
    JavaRDD<LandmarkPages> pages =
        Partitions.compute(
            Partitions.zip(
                Partitions.pair(overlays, bones),
                distances,
                (own, known) -> LandmarkPages.fill(own._1(), own._2(), known, shared.value())));
    Partitions.release(bones);
    return new Landmarks(roots, pages, broadcast);
  }
}
