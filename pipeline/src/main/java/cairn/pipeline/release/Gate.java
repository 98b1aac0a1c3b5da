package cairn.pipeline.release;

import cairn.format.file.PageFile;
import cairn.format.pages.PagedReader;
import cairn.pipeline.files.BadMapException;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.model.Network;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Resources;
import cairn.pipeline.spark.Results;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Verifies every page, then checks sampled routes and landmark distances. */
public final class Gate {
  static final int ROUTES = 100;

  /** A search by arcs may take a third of a task's heap, at 80 bytes a mutable node. */
  private static final int HEAP_PER_NODE = 3 * 80;

  private Gate() {}

  /** Returns statistics of the sampled queries, or throws {@link BadMapException}. */
  public static Map<String, Double> check(StoredMap stored, Network network) {
    Resources have = Resources.of(Rdds.context(network.arcs()));
    return check(
        stored,
        network,
        (int)
            Math.min(
                have.executorBytes() / have.executorCores() / HEAP_PER_NODE, Network.MAX_VERTICES));
  }

  /**
   * The same, with a given limit on a search by arcs. A route that passes it fails the build as too
   * little memory does.
   */
  public static Map<String, Double> check(StoredMap stored, Network network, int mostNodes) {
    int shares = network.blocks().count();
    List<Sampler.Sample> samples =
        Results.collect(
            Rdds.numbered(Rdds.context(network.arcs()), shares)
                .flatMap(
                    share ->
                        stored
                            .read((file, map) -> checkShare(file, map, share, shares, mostNodes))
                            .iterator()));
    requireArcs(stored, network.arcCount());
    requireFollowing(
        IngestedArcs.include(
            network,
            samples.stream()
                .flatMap(sample -> sample.arcs().stream())
                .collect(Collectors.toSet())));
    return statistics(samples);
  }

  static void requireArcs(StoredMap stored, long count) {
    require(
        stored.summary().arcCount() == count, "the map has another number of arcs than the input");
  }

  static void requireFollowing(boolean follows) {
    require(follows, "a route does not follow the input's arcs at their costs");
  }

  static Map<String, Double> statistics(List<Sampler.Sample> samples) {
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("sampled", (double) samples.size());
    statistics.put("routed", (double) samples.stream().filter(Sampler.Sample::routed).count());
    statistics.put(
        "mean_mutable_nodes",
        samples.stream().mapToInt(Sampler.Sample::mutableNodes).average().orElse(0));
    statistics.put(
        "mean_bytes_read",
        samples.stream().mapToLong(Sampler.Sample::bytesRead).average().orElse(0));
    return statistics;
  }

  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new BadMapException("the new map fails the gate, and is not published: " + fault);
    }
  }

  private static List<Sampler.Sample> checkShare(
      PageFile file, PagedReader map, int share, int shares, int mostNodes) throws IOException {
    map.verify(share, shares);
    Sampler sampler = new Sampler(file, map, mostNodes, true);
    List<Sampler.Sample> samples = new ArrayList<>();
    for (int route = share; route < ROUTES; route += shares) {
      samples.add(sampler.take(route, true));
    }
    return samples;
  }
}
