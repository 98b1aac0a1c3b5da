package cairn.bench;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Matrix;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.io.Json;
import cairn.io.isochrone.Isochrones;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The targets for matrices, isochrones and Spark SQL. */
@Command(
    name = "matrix",
    description = "Measures matrices, isochrones and Spark SQL. Valhalla needs npm.")
final class MatrixTargets implements Callable<Integer> {
  private static final RouteOptions TOTALS = RouteOptions.defaults().withPath(false);
  private static final int SIDE = 1000;
  private static final int LARGE_SIDE = 10_000;
  private static final int TRIPS = 1_000_000;

  @Mixin private Folders folders = new Folders();

  @Parameters(paramLabel = "PART", description = "ny, malta, heap, valhalla or sql (default: all).")
  private List<String> parts = List.of("ny", "malta", "heap", "valhalla", "sql");

  private final Scoreboard board = new Scoreboard();
  private final Random random = new Random(1);

  @Override
  public Integer call() throws IOException {
    Path ny = folders.scratch("NY-t.cairn");
    Launcher.build(Dataset.newYork(folders.data), ny);
    Path malta = Launcher.buildRegion(folders, "malta", "car");
    List<Point> roadside =
        Trip.read(folders.data.resolve("answers/malta.trips.csv")).stream()
            .map(Trip::degrees)
            .flatMap(at -> Stream.of(new Point(at[0], at[1]), new Point(at[2], at[3])))
            .toList();
    try (CairnMap bare = CairnMap.open(ny, 1 << 30);
        CairnMap roads = CairnMap.open(malta, 1 << 30)) {
      for (String part : parts) {
        board.column(part.equals("ny") || part.equals("heap") ? "NY-t" : "Malta");
        switch (part) {
          case "ny" ->
              againstPairs(
                  bare,
                  random
                      .longs(2L * SIDE, 1, bare.info().vertexCount())
                      .mapToObj(Place::vertex)
                      .toList());
          case "malta" -> {
            List<Place> places =
                Stream.generate(() -> place(near(roadside))).limit(2 * SIDE).toList();
            againstPairs(roads, places);
            sizes(roads, places);
          }
          case "heap" -> inSmallHeap(ny, bare.info().vertexCount());
          case "valhalla" -> againstValhalla(roads, roadside.subList(0, 200));
          case "sql" -> inSparkSql(malta, roads, roadside);
          default -> throw new IOException("there is no part '" + part + "'");
        }
      }
    }
    return board.print();
  }

  private void againstPairs(CairnMap map, List<Place> places) throws IOException {
    List<Place> sources = places.subList(0, SIDE);
    List<Place> targets = places.subList(SIDE, 2 * SIDE);
    long oneByOne = 0;
    int differ = 0;
    try (Matrix matrix = map.matrix(targets, TOTALS)) {
      for (Place source : sources) {
        List<Route> row = matrix.from(source);
        for (int target = 0; target < SIDE; target++) {
          long start = System.nanoTime();
          Route single = map.route(source, targets.get(target), TOTALS);
          oneByOne += System.nanoTime() - start;
          differ += facts(single).equals(facts(row.get(target))) ? 0 : 1;
        }
      }
    }
    double millis = millis(7, () -> matrix(map, sources, targets, TOTALS));
    board.atMost("1000 x 1000: entries that differ", differ, 0);
    board.report("1000 x 1000: milliseconds", millis);
    board.atLeast("1000 x 1000: times as fast as one by one", oneByOne / 1e6 / millis, 100);
  }

  /** Every page is in the cache by now, so what the heap gains is the matrix's own. */
  private void sizes(CairnMap map, List<Place> places) throws IOException {
    List<Place> targets = places.subList(SIDE, 2 * SIDE);
    // One matrix would be lost in the collector's own buffers.
    List<Matrix> held = new ArrayList<>();
    long before = heapInUse();
    while (held.size() < 50) {
      held.add(map.matrix(targets, TOTALS));
    }
    board.report(
        "KB of heap for each target", (heapInUse() - before) / 1024.0 / held.size() / SIDE);
    for (Matrix matrix : held) {
      matrix.close();
    }
    RouteOptions avoiding = TOTALS.withAvoided(Avoid.values());
    board.report(
        "a row of 1000, avoiding all four kinds: milliseconds",
        millis(3, () -> matrix(map, places.subList(0, 100), targets, avoiding)) / 100);
  }

  private static long heapInUse() {
    MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
    memory.gc();
    return memory.getHeapMemoryUsage().getUsed();
  }

  private void inSmallHeap(Path map, long vertices) throws IOException {
    List<Object> command =
        new ArrayList<>(
            List.of(
                "bash",
                "-c",
                "set -o pipefail; \"$@\" | grep -c ,ok,",
                "-",
                Launcher.cairn(),
                "matrix",
                map));
    for (String side : List.of("sources", "targets")) {
      command.add("--" + side);
      command.add(
          Files.writeString(
              folders.scratch(side + ".csv"),
              random
                  .longs(LARGE_SIDE, 1, vertices)
                  .mapToObj(Long::toString)
                  .collect(Collectors.joining("\n", "id\n", "\n"))));
    }
    Launcher.Result run = Launcher.run(Map.of("JAVA_OPTS", "-Xmx256m"), command).orThrow();
    board.atLeast(
        "10,000 x 10,000 in 256 MB: millions of routes",
        Double.parseDouble(run.output()) / 1e6,
        100);
    board.report("10,000 x 10,000: seconds, as CSV", run.seconds());
  }

  private void againstValhalla(CairnMap map, List<Point> points) throws IOException {
    Path peer = Launcher.root().resolve("bench/valhalla");
    Launcher.run(
            Map.of(),
            List.of(
                "npm",
                "install",
                "--prefix",
                peer,
                "--no-package-lock",
                "--ignore-scripts",
                "--no-audit",
                "--no-fund"))
        .orThrow();
    List<Object> command =
        new ArrayList<>(
            List.of(
                "node",
                peer.resolve("time.js"),
                folders.data.resolve("osm/malta.osm.pbf").toAbsolutePath(),
                Files.createDirectories(folders.scratch("valhalla")).toAbsolutePath()));
    points.forEach(point -> command.add(point.latitude() + "," + point.longitude()));
    String printed = Launcher.run(Map.of(), command).orThrow().output();
    JsonNode theirs = new ObjectMapper().readTree(printed.substring(printed.lastIndexOf('{')));
    List<Place> places = points.stream().map(MatrixTargets::place).toList();
    double matrix =
        millis(21, () -> matrix(map, places.subList(0, 100), places.subList(100, 200), TOTALS));
    board.report("100 x 100: milliseconds", matrix);
    board.atLeast(
        "100 x 100: times as fast as Valhalla", theirs.get("matrix").asDouble() / matrix, 50);
    double isochrone = 0;
    for (Place place : places.subList(0, 10)) {
      isochrone +=
          millis(
                  11,
                  () -> {
                    Isochrones area = new Isochrones(map, place, List.of(600.0), false, TOTALS);
                    StringWriter text = new StringWriter();
                    Json.print(text, json -> area.write(json, map.info()));
                    return text.toString().length();
                  })
              / 10;
    }
    board.report("10-minute isochrone: milliseconds", isochrone);
    board.atLeast(
        "10-minute isochrone: times as fast as Valhalla",
        theirs.get("isochrone").asDouble() / isochrone,
        1);
  }

  /**
   * Spark's time is that of the whole query in a fresh JVM, with the fetching and checking of the
   * map.
   */
  private void inSparkSql(Path file, CairnMap map, List<Point> roadside) throws IOException {
    List<Trip> trips =
        Stream.generate(() -> List.of(near(roadside), near(roadside)))
            .limit(TRIPS)
            .map(
                ends ->
                    new Trip(
                        place(ends.get(0)),
                        place(ends.get(1)),
                        new double[] {
                          ends.get(0).latitude(),
                          ends.get(0).longitude(),
                          ends.get(1).latitude(),
                          ends.get(1).longitude()
                        }))
            .toList();
    Path csv =
        Files.write(
            folders.scratch("trips.csv"),
            trips.stream()
                .map(
                    trip ->
                        Arrays.stream(trip.degrees())
                            .mapToObj(Double::toString)
                            .collect(Collectors.joining(",")))
                .toList());
    long start = System.nanoTime();
    double sum =
        trips.parallelStream().mapToDouble(trip -> trip.ask(map, TOTALS).seconds().orElse(0)).sum();
    double library = TRIPS / ((System.nanoTime() - start) / 1e9);
    Path root = Launcher.root();
    String[] spark =
        Launcher.run(
                Map.of(),
                List.of(
                    Path.of(System.getProperty("java.home"), "bin", "java"),
                    "@" + root.resolve("config/spark.jvm-options"),
                    "-Xmx2g",
                    "-XX:+UseParallelGC",
                    "-cp",
                    root.resolve("cli/target/cairn-cli.jar")
                        + ":"
                        + Files.readString(root.resolve("cli/target/build.classpath")),
                    root.resolve("bench/spark/TimeSql.java"),
                    file,
                    csv,
                    folders.scratch("trips.parquet")))
            .orThrow()
            .output()
            .strip()
            .split(" ", -1);
    board.atMost(
        "a million trips in Spark SQL: seconds by which their sum differs",
        Math.rint(Math.abs(Double.parseDouble(spark[1]) - sum)),
        0);
    board.report("a million trips: the library's a second, on two threads", library);
    board.atLeast(
        "a million trips: Spark SQL's rate against that",
        TRIPS / Double.parseDouble(spark[0]) / library,
        0.7);
  }

  /** Returns a point within about 300 m of one of some, as an address lies off its road. */
  private Point near(List<Point> points) {
    Point point = points.get(random.nextInt(points.size()));
    return new Point(
        point.latitude() + random.nextDouble(-0.002, 0.002),
        point.longitude() + random.nextDouble(-0.002, 0.002));
  }

  private static Place place(Point point) {
    return Place.at(point.latitude(), point.longitude());
  }

  /** Prepares the targets, and looks at every entry. */
  private static int matrix(
      CairnMap map, List<Place> sources, List<Place> targets, RouteOptions options)
      throws IOException {
    int hash = 0;
    try (Matrix matrix = map.matrix(targets, options)) {
      for (Place source : sources) {
        for (Route route : matrix.from(source)) {
          hash += route.status() == Route.Status.OK ? route.cost().hashCode() : 0;
        }
      }
    }
    return hash;
  }

  private static List<?> facts(Route route) {
    return route.status() == Route.Status.OK
        ? List.of(route.cost(), route.weight(), route.metres(), route.seconds())
        : List.of(route.status());
  }

  /** Returns the median time of some rounds. */
  private static double millis(int rounds, Callable<Integer> work) throws IOException {
    double[] laps = new double[rounds];
    for (int round = 0; round < rounds; round++) {
      long start = System.nanoTime();
      try {
        work.call();
      } catch (Exception e) {
        throw new IOException(e);
      }
      laps[round] = (System.nanoTime() - start) / 1e6;
    }
    Arrays.sort(laps);
    return laps[rounds / 2];
  }
}
