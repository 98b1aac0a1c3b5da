package cairn.bench;

import cairn.CairnMap;
import cairn.RouteOptions;
import cairn.Search;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The targets against contraction hierarchies, on real roads and in a device's memory. */
@Command(
    name = "ch",
    description = "Measures the default search against GraphHopper's contraction hierarchies.")
final class HierarchyTargets implements Callable<Integer> {
  /** What a map is held to. */
  private record Targets(double warm, double small, int blocks, int costBlocks, int heap) {}

  private static final Targets ROADS = new Targets(2, 1, 30, 18, 16);
  private static final Targets BARE = new Targets(2.5, 0.7, 30, 18, 16);
  private static final Targets GENERATED = new Targets(2, 0.4, 100, 45, 32);
  private static final RouteOptions DRAWN = RouteOptions.defaults();
  private static final RouteOptions BY_IDS = DRAWN.withGeometry(false);
  private static final double THREAD_SECONDS = 0.7;

  @Mixin private Folders folders = new Folders();

  @Parameters(
      paramLabel = "MAP",
      description =
          "malta, portland, bike, foot, ny, bay or generated (default: all but the last).")
  private List<String> maps = List.of("malta", "portland", "bike", "foot", "ny", "bay");

  @Option(
      names = "--release",
      paramLabel = "CAIRN",
      description = "The command of an earlier release, to time builds against.")
  private @Nullable Path release;

  private final Scoreboard board = new Scoreboard();

  @Override
  public Integer call() throws IOException {
    Launcher.warmUp(folders.scratch("town.cairn"));
    for (String map : maps) {
      switch (map) {
        case "malta", "portland" -> roads(map, "car");
        case "bike", "foot" -> roads("malta", map);
        case "ny" -> bare(Dataset.newYork(folders.data), BARE);
        case "bay" -> bare(Dataset.bayArea(folders.data), BARE);
        case "generated" -> bare(Generate.dataset(folders, 10, 1), GENERATED);
        default -> throw new IOException("there is no map '" + map + "'");
      }
    }
    return board.print();
  }

  private void roads(String region, String profile) throws IOException {
    board.column(region + ", " + profile);
    Path extract = folders.data.resolve("osm/" + region + ".osm.pbf");
    Path pairs = folders.data.resolve("answers/" + region + ".trips.csv");
    Path file = Launcher.buildRegion(folders, region, profile);
    List<Trip> trips = Trip.read(pairs);
    try (CairnMap map = CairnMap.open(file)) {
      board.atMost(
          "wrong answers",
          (double)
              trips.stream()
                  .filter(
                      trip ->
                          trip.ask(map, DRAWN)
                                  .weight()
                                  .compareTo(
                                      trip.ask(
                                              map,
                                              DRAWN
                                                  .withSearch(Search.DIJKSTRA)
                                                  .withMaxNodes(1 << 24))
                                          .weight())
                              != 0)
                  .count(),
          0);
    }
    board.report("file, MB", Files.size(file) / 1e6);
    if (!profile.equals("car")) {
      board.report(
          "cold 4 KB blocks, with the path", BlockCounter.coldBlocks(file, trips, DRAWN).show());
      board.report(
          "cold 4 KB blocks, cost alone",
          BlockCounter.coldBlocks(file, trips, DRAWN.withPath(false)).show());
      race(file, trips, DRAWN, null, ROADS);
      return;
    }
    if (region.equals("malta")) {
      board.atMost("file, MB", Files.size(file) / 1e6, 2.4);
    }
    Launcher.Result small =
        Launcher.run(
            Map.of("JAVA_OPTS", "-Xmx16m"),
            List.of(Launcher.cairn(), "route", file, "--pairs", pairs));
    board.atLeast(
        "answers in a small heap",
        (double)
            small
                .output()
                .lines()
                .filter(row -> row.contains(",ok,") || row.contains(",no-route,"))
                .count(),
        trips.size());
    try (OsmPeer peer =
        new OsmPeer(OsmPeer.readable(extract, folders), OsmPeer.Preparation.CH, folders)) {
      board.atLeast(
          "trips that GraphHopper routes, %",
          100.0 * trips.stream().filter(trip -> peer.route(trip) > 0).count() / trips.size(), 99);
      measure(file, trips, DRAWN, peer::route, ROADS);
    }
  }

  private void bare(Dataset data, Targets targets) throws IOException {
    board.column(data.name());
    Path file = folders.scratch(data.name() + ".cairn");
    if (release != null) {
      double before =
          Launcher.build(Map.of(), List.of(release, "build"), data, file)
              .get("wall_seconds")
              .asDouble();
      board.atMost(
          "whole build, against the release's",
          Launcher.build(data, file).get("wall_seconds").asDouble() / before,
          targets.equals(BARE) ? 1 : 1.25);
    } else {
      Launcher.build(data, file);
    }
    RoadGraph graph = data.load();
    List<Query> queries = Query.read(data.pairs("rand"));
    try (CairnMap map = CairnMap.open(file)) {
      board.atMost("wrong answers", ColdRun.of(map, BY_IDS, graph, queries).wrong(), 0);
    }
    board.atMost(
        "file, bytes a vertex",
        (double) Files.size(file) / graph.size(),
        targets.equals(BARE) ? 20 : 22);
    board.atLeast(
        "answers in a small heap",
        (double) Launcher.rightInHeap(targets.heap, file, data.pairs("rand"), "border"),
        queries.size());
    Map<Trip, Query> byTrip = new LinkedHashMap<>();
    queries.forEach(query -> byTrip.put(Trip.of(query), query));
    ToIntFunction<Query> peer = new Peer(graph).hierarchies().router();
    measure(
        file,
        List.copyOf(byTrip.keySet()),
        BY_IDS,
        trip -> peer.applyAsInt(Objects.requireNonNull(byTrip.get(trip))),
        targets);
  }

  private void measure(
      Path file, List<Trip> trips, RouteOptions options, ToIntFunction<Trip> peer, Targets targets)
      throws IOException {
    board.atMost(
        "cold 4 KB blocks, with the path",
        BlockCounter.coldBlocks(file, trips, options),
        targets.blocks);
    board.atMost(
        "cold 4 KB blocks, cost alone",
        BlockCounter.coldBlocks(file, trips, options.withPath(false)),
        targets.costBlocks);
    race(file, trips, options, peer, targets);
    try (CairnMap map = CairnMap.open(Storage.of(file), 4 << 20)) {
      double[] gains = new double[11];
      Arrays.setAll(
          gains,
          round ->
              Trip.perSecond(map, trips, options, 2, THREAD_SECONDS)
                  / Trip.perSecond(map, trips, options, 1, THREAD_SECONDS));
      Arrays.sort(gains);
      if (targets.equals(GENERATED)) {
        board.report("two threads against one, 4 MB cache", gains[gains.length / 2]);
      } else {
        board.atLeast("two threads against one, 4 MB cache", gains[gains.length / 2], 1.7);
      }
    }
  }

  private void race(
      Path file,
      List<Trip> trips,
      RouteOptions options,
      @Nullable ToIntFunction<Trip> peer,
      Targets targets)
      throws IOException {
    try (CairnMap large = CairnMap.open(Storage.of(file), 1 << 30);
        CairnMap small = CairnMap.open(Storage.of(file), 4 << 20)) {
      Race<Trip> race = new Race<>(trips);
      Race.Entrant warm = race.enter(trip -> trip.ask(large, options).vertexIds().size());
      Race.Entrant paged = race.enter(trip -> trip.ask(small, options).vertexIds().size());
      RouteOptions costAlone = options.withPath(false);
      Race.Entrant cost = race.enter(trip -> trip.ask(large, costAlone).statistics().scanned());
      Race.Entrant ch = peer == null ? null : race.enter(peer);
      race.run();
      board.report("microseconds, warm", warm.micros().show());
      board.report("microseconds, 4 MB cache", paged.micros().show());
      board.report("microseconds, warm, cost alone", cost.micros().show());
      if (ch != null) {
        board.report("microseconds, GraphHopper CH", ch.micros().show());
        board.atLeast("warm, times as fast as CH", warm.timesFasterThan(ch), targets.warm);
        board.atLeast("4 MB cache, times as fast as CH", paged.timesFasterThan(ch), targets.small);
      }
    }
  }
}
