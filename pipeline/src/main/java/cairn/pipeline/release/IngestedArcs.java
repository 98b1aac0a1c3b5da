package cairn.pipeline.release;

import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Network;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** Checks arcs of the map against those that were ingested. Both go by the ids of their ends. */
final class IngestedArcs {
  /**
   * An arc as a route uses it.
   *
   * @param cell the cell that it starts in
   * @param tail the stored id at its start
   * @param head the same at its end
   * @param weight without any turn
   */
  record Used(int cell, long tail, long head, long weight) implements Serializable {}

  /** An ingested arc with its head by index, or by a hash of its id. */
  private record Known(long tail, int head, long weight) implements Serializable {}

  private IngestedArcs() {}

  /** Checks against a night's links. */
  static boolean include(RevisionTask task, List<Used> used) {
    return used.stream()
        .allMatch(
            arc ->
                task.links(arc.cell).stream()
                    .anyMatch(link -> has(link, 0, arc) || has(link, 1, arc)));
  }

  private static boolean has(Link link, int direction, Used arc) {
    return link.junction(direction).id() == arc.tail
        && link.junction(1 - direction).id() == arc.head
        && link.edge().weight(0, direction) == arc.weight;
  }

  static boolean include(Network network, Set<Used> used) {
    Blocks blocks = network.blocks();
    LongOpenHashSet tails = LongOpenHashSet.toSet(used.stream().mapToLong(Used::tail));
    JavaRDD<List<Known>> found =
        Rdds.keep(
            Rdds.zip(
                network.vertices(),
                network.arcs(),
                (vertices, arcs) ->
                    IntStream.range(0, arcs.count())
                        .filter(arc -> tails.contains(vertices.ids()[blocks.place(arcs.tail(arc))]))
                        .mapToObj(
                            arc ->
                                new Known(
                                    vertices.ids()[blocks.place(arcs.tail(arc))],
                                    arcs.head(arc),
                                    arcs.length(arc)))
                        .toList()));
    DistributedArray hashes =
        new DistributedArray(
            blocks,
            network
                .vertices()
                .map(own -> Arrays.stream(own.ids()).mapToInt(Long::hashCode).toArray()));
    Set<Known> known =
        new HashSet<>(
            Results.collect(
                Rdds.zip(
                        found,
                        hashes.lookUp(
                            found.map(own -> own.stream().mapToInt(Known::head).toArray())),
                        (own, hashOf) ->
                            own.stream()
                                .map(arc -> new Known(arc.tail, hashOf.get(arc.head), arc.weight))
                                .toList())
                    .flatMap(List::iterator)));
    Rdds.release(found);
    return used.stream()
        .allMatch(arc -> known.contains(new Known(arc.tail, Long.hashCode(arc.head), arc.weight)));
  }
}
