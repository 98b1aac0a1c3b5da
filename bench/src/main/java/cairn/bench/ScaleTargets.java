package cairn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The targets for large builds. */
@Command(
    name = "scale",
    description = "Measures large builds against their targets. All parts take half an hour.")
final class ScaleTargets implements Callable<Integer> {
  private enum Part {
    CORES,
    SIZE,
    CLUSTER,
    OSM
  }

  private static final Pattern HEAP_AFTER_GC = Pattern.compile("->(\\d+)M");

  @Mixin private Folders folders = new Folders();

  @Parameters(paramLabel = "PART", description = "cores, size, cluster or osm (default: all).")
  private List<Part> parts = new ArrayList<>();

  private final Scoreboard board = new Scoreboard();

  @Override
  public Integer call() throws IOException {
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      switch (part) {
        case CORES -> cores();
        case SIZE -> size();
        case CLUSTER -> cluster();
        case OSM -> osm();
      }
    }
    return board.print();
  }

  /** The whole JVM is held to one core, its compiler and its collector too. */
  private void cores() throws IOException {
    Dataset data = Generate.dataset(folders, 3, 1);
    JsonNode one =
        Launcher.build(
            Map.of("JAVA_OPTS", "-Xmx12g"),
            List.of("taskset", "-c", "0", Launcher.cairn(), "build"),
            data,
            map());
    JsonNode two = embedded(data, 12 << 10);
    board.report("seconds on one core", Launcher.seconds(one));
    board.atLeast(
        "two cores, times faster than one", Launcher.seconds(one) / Launcher.seconds(two), 1.6);
  }

  private void size() throws IOException {
    JsonNode small = embedded(Generate.dataset(folders, 3, 1), 12 << 10);
    Dataset data = Generate.dataset(folders, 30, 1);
    JsonNode large = embedded(data, 12 << 10);
    checkRoutes(data);
    board.atMost(
        "time a vertex, against 3 million",
        Launcher.seconds(large) / vertices(large) / (Launcher.seconds(small) / vertices(small)),
        1.5);
  }

  private void cluster() throws IOException {
    Dataset data = Generate.dataset(folders, 10, 1);
    board.column(data.name() + ", on a cluster of 2 GB each");
    describe(Launcher.buildOnCluster(data, map(), folders));
    checkRoutes(data);
  }

  /** Ten times the input gets three times the heap, and a build that does not fit ends the run. */
  private void osm() throws IOException {
    Path malta = folders.data.resolve("osm/malta.osm.pbf");
    double lastSeconds = 0;
    int megabytes = 512;
    for (int copies = 1; copies <= 100; copies *= 10, megabytes *= 3) {
      Path file = folders.scratch("malta-" + copies + ".osm.pbf");
      ShiftedCopies.write(malta, copies, file);
      double seconds = Launcher.seconds(embedded(Dataset.extract(file), megabytes));
      if (copies > 1) {
        board.atMost("time, against a tenth of the input", seconds / lastSeconds, 10);
      }
      lastSeconds = seconds;
    }
  }

  private JsonNode embedded(Dataset data, int megabytes) throws IOException {
    board.column(data.name());
    String options =
        "-Xmx" + megabytes + "m -Xlog:gc:file=" + folders.scratch("gc.log") + "::filecount=0";
    JsonNode build =
        Launcher.build(
            Map.of("JAVA_OPTS", options), List.of(Launcher.cairn(), "build"), data, map());
    describe(build);
    board.report("MB of heap allowed", megabytes);
    board.report("most MB of heap in use after a collection", heapMegabytes());
    return build;
  }

  private void describe(JsonNode build) {
    board.report("vertices", vertices(build));
    board.report("arcs", build.at("/counts/arcs").asDouble());
    board.reportStages(build);
  }

  private void checkRoutes(Dataset data) throws IOException {
    board.atLeast(
        "exact routes",
        (double) Launcher.rightInHeap(32, map(), data.pairs("rand"), "border"),
        Query.read(data.pairs("rand")).size());
  }

  private double heapMegabytes() throws IOException {
    return HEAP_AFTER_GC
        .matcher(Files.readString(folders.scratch("gc.log")))
        .results()
        .mapToDouble(found -> Double.parseDouble(found.group(1)))
        .max()
        .orElseThrow();
  }

  private Path map() throws IOException {
    return folders.scratch("scale.cairn");
  }

  private static double vertices(JsonNode build) {
    return build.at("/counts/vertices").asDouble();
  }
}
