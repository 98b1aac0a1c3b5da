package cairn.cli;

import cairn.RouteOptions;
import cairn.Search;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to search. */
final class SearchFlags {
  /** With this many bytes of heap for each, mutable nodes leave room for the cache. */
  private static final int HEAP_PER_NODE = 128;

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description = "border (default), alt, dijkstra or bidijkstra.")
  private @Nullable Search search;

  @Option(
      names = "--max-nodes",
      paramLabel = "M",
      description = "Give up past this many mutable nodes (default: what the heap can hold).")
  private int maxNodes =
      (int) Math.min(Runtime.getRuntime().maxMemory() / HEAP_PER_NODE, Integer.MAX_VALUE / 4);

  @Option(
      names = "--snap-radius",
      paramLabel = "METRES",
      description = "How far from a point to look for a road (default: 1000).")
  private @Nullable Double snapRadius;

  @Option(
      names = "--active",
      paramLabel = "N",
      description = "For experiments: N active landmarks, fixed at the start.")
  private @Nullable Integer active;

  @Option(names = "--no-pruning", description = "For experiments: search without pruning.")
  private boolean noPruning;

  @Option(
      names = "--no-path",
      description = "Costs, distances and durations alone, which is faster.")
  private boolean noPath;

  boolean noPath() {
    return noPath;
  }

  RouteOptions options() {
    RouteOptions options =
        RouteOptions.defaults().withMaxNodes(maxNodes).withPruning(!noPruning).withPath(!noPath);
    options = search == null ? options : options.withSearch(search);
    options = snapRadius == null ? options : options.withSnapRadius(snapRadius);
    return active == null ? options : options.withStaticLandmarks(active);
  }
}
