package cairn.cli;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import cairn.io.RouteRows;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that searches a map, with closures and roads to avoid. */
abstract class QueryCommand extends MapCommand {
  /** With this many bytes of heap for each, mutable nodes leave room for the cache. */
  private static final int HEAP_PER_NODE = 128;

  @Mixin private AvoidFlags avoid = new AvoidFlags();
  @Mixin private TrafficFlags traffic = new TrafficFlags();

  @Option(
      names = "--snap-radius",
      paramLabel = "METRES",
      description = "How far from a point to look for a road (default: 1000).")
  private @Nullable Double snapRadius;

  @Option(
      names = "--cache",
      paramLabel = "SIZE",
      converter = Size.class,
      description = "Like 512K or 4M (default: a quarter of the heap, up to 256M).")
  private @Nullable Long cache;

  @Option(
      names = "--max-nodes",
      paramLabel = "M",
      description = "Give up past this many mutable nodes (default: what the heap can hold).")
  private int maxNodes =
      (int) Math.min(Runtime.getRuntime().maxMemory() / HEAP_PER_NODE, Integer.MAX_VALUE / 4);

  private String outOfMemory = "in a search; lower --max-nodes";

  /** Does the work, and returns the exit status. */
  abstract int run(CairnMap map, RouteOptions options) throws IOException;

  @Override
  final long cacheBytes() {
    return cache == null ? super.cacheBytes() : cache;
  }

  @Override
  final int run(CairnMap map) throws IOException {
    RouteOptions options =
        avoid.addTo(RouteOptions.defaults().withMaxNodes(maxNodes).withTraffic(traffic.traffic()));
    traffic.idleOn(map).forEach(rule -> warn(rule + " changes no road of this map"));
    try {
      return run(map, snapRadius == null ? options : options.withSnapRadius(snapRadius));
    } catch (OutOfMemoryError e) {
      map.clearCache();
      throw Failure.outOfMemory(outOfMemory + " or lower --cache");
    }
  }

  /** Names what takes this query's memory, and how to have less of it, in case that runs out. */
  final void large(String what, String remedy) {
    outOfMemory = "with " + what + "; " + remedy;
  }

  final void warn(String message) {
    tell("warning: " + message);
  }

  /** Says why a query has no answer, given any reason but its size, and returns the exit status. */
  final int fail(Route.Status status, @Nullable String why) {
    tell(
        RouteRows.label(status)
            + ": "
            + Objects.requireNonNullElse(
                why,
                "the search needs more mutable nodes; raise --max-nodes, or -Xmx in JAVA_OPTS"));
    return Failure.NO_ROUTE;
  }

  /** A name from the data must not be able to steer the terminal. */
  private void tell(String message) {
    err().println("cairn: " + message.replaceAll("\\p{Cc}", " "));
  }
}
