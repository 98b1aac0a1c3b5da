package cairn.cli;

import cairn.RouteOptions;
import cairn.Search;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to search. */
final class SearchFlags {

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description = "border (default: the contraction hierarchy), alt, dijkstra or bidijkstra.")
  private @Nullable Search search;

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

  RouteOptions addTo(RouteOptions base) {
    RouteOptions options = base.withPruning(!noPruning).withPath(!noPath);
    options = search == null ? options : options.withSearch(search);
    return active == null ? options : options.withStaticLandmarks(active);
  }
}
