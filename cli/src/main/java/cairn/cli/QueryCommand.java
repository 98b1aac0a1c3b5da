package cairn.cli;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.Traffic;
import cairn.io.RouteRows;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that searches a map, with closures and roads to avoid. */
abstract class QueryCommand extends MapCommand {
  /** With this many bytes of heap for each, mutable nodes leave room for the cache. */
  private static final int HEAP_PER_NODE = 128;

  @Mixin AvoidFlags avoid = new AvoidFlags();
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
    return run(map, snapRadius == null ? options : options.withSnapRadius(snapRadius));
  }

  final void warn(String message) {
    err().println("cairn: warning: " + message);
  }

  /** Says why a query has no answer, and returns the exit status. */
  final int explain(
      Route.Status status, List<GivenPlace> places, CairnMap map, RouteOptions options)
      throws IOException {
    String why =
        status == Route.Status.LIMIT
            ? "the search needs more mutable nodes; raise --max-nodes, or -Xmx in JAVA_OPTS"
            : null;
    for (int i = 0; i < places.size() && why == null && status == Route.Status.NO_ROAD; i++) {
      why = places.get(i).whyAbsent(map, options);
    }
    if (why == null) {
      why =
          "no route leads from "
              + places.stream().map(GivenPlace::text).collect(Collectors.joining(" to "));
      RouteOptions plain =
          options
              .withTraffic(Traffic.builder().build())
              .withVehicle(0, 0, 0, 0)
              .withSearch(Search.BORDER)
              .withAlternatives(0)
              .withPath(false);
      if (places.size() > 1
          && map.route(places.stream().map(GivenPlace::place).toList(), plain).status()
              == Route.Status.OK) {
        why += "; there is one without the closures, a heading or the vehicle's size";
      }
    }
    err().println("cairn: " + RouteRows.label(status) + ": " + why);
    return Failure.NO_ROUTE;
  }
}
