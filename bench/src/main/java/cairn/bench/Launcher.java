package cairn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs the real {@code cairn} command, as a user would. */
final class Launcher {
  /**
   * What a command did.
   *
   * @param status its exit status
   * @param output what it printed
   * @param seconds from starting it to its end
   */
  record Result(int status, String output, double seconds) {
    Result orThrow() throws IOException {
      if (status != 0) {
        throw new IOException("a command ended with status " + status + "; see above");
      }
      return this;
    }
  }

  private Launcher() {}

  static Path root() {
    return Path.of(System.getProperty("cairn.root", "."));
  }

  static Path cairn() {
    return root().resolve("cairn");
  }

  static Result run(Map<String, String> environment, List<?> command) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().put("JAVA_OPTS", "");
    builder.environment().putAll(environment);
    long start = System.nanoTime();
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(
        process.onExit().join().exitValue(), output, (System.nanoTime() - start) / 1e9);
  }

  /** The first build in a checkout compiles and archives classes, and must not be timed. */
  static void warmUp(Path map) throws IOException {
    build(Dataset.extract(root().resolve("examples/town.osm")), map);
  }

  /** Builds a map, and returns the build's summary. */
  static JsonNode build(Dataset data, Path map, Object... options) throws IOException {
    return build(Map.of(), List.of(cairn(), "build"), data, map, options);
  }

  /** Builds the map of one of the shared extracts, and returns its file. */
  static Path buildRegion(Folders folders, String region, String profile) throws IOException {
    Path file = folders.scratch(region + "-" + profile + ".cairn");
    build(
        Dataset.extract(folders.data.resolve("osm/" + region + ".osm.pbf")),
        file,
        "--profile",
        profile,
        "--driving-side",
        region.equals("malta") ? "left" : "right");
    return file;
  }

  /** Builds by a given command, which takes the arguments of {@code cairn build}. */
  static JsonNode build(
      Map<String, String> environment, List<?> command, Dataset data, Path map, Object... options)
      throws IOException {
    List<Object> arguments = new ArrayList<>(command);
    Collections.addAll(arguments, data.graph(), "--out", map, "--json");
    if (data.coordinates() != null) {
      Collections.addAll(arguments, "--coordinates", data.coordinates());
    }
    Collections.addAll(arguments, options);
    return report(environment, arguments);
  }

  /** Runs a build that prints its report, and adds how long the whole command took. */
  static JsonNode report(Map<String, String> environment, List<?> command) throws IOException {
    Result result = run(environment, command).orThrow();
    return ((ObjectNode) new ObjectMapper().readTree(result.output()))
        .put("wall_seconds", result.seconds());
  }

  /** Builds on a standalone cluster whose driver and executors have 2 GB each. */
  static JsonNode buildOnCluster(Dataset data, Path map, Folders folders) throws IOException {
    Path cluster = root().resolve("deploy/cluster");
    Map<String, String> settings =
        Map.of(
            "CLUSTER_DIR",
            folders.scratch("cluster").toAbsolutePath().toString(),
            "DRIVER_MEMORY",
            "2g",
            "WORKER_MEMORY",
            "2g");
    run(settings, List.of(cluster, "start")).orThrow();
    try {
      return build(
          settings,
          List.of(
              cluster,
              "submit",
              "--executor-memory",
              "2g",
              root().resolve("pipeline/target/cairn-job.jar")),
          data,
          map);
    } finally {
      run(settings, List.of(cluster, "stop"));
    }
  }

  /** Returns how long a build's whole command took. */
  static double seconds(JsonNode build) {
    return build.get("wall_seconds").asDouble();
  }

  /** Counts the pairs that the command answers rightly in a heap of the given size. */
  static long rightInHeap(int megabytes, Path map, Path pairs, String search) throws IOException {
    Result result =
        run(
            Map.of("JAVA_OPTS", "-Xmx" + megabytes + "m"),
            List.of(cairn(), "route", map, "--pairs", pairs, "--search", search));
    List<String> rows = result.output().lines().skip(1).toList();
    List<Query> queries = Query.read(pairs);
    return IntStream.range(0, rows.size())
        .filter(
            i -> {
              Query query = queries.get(i);
              String answer = query.cost() < 0 ? "no-route," : "ok," + query.cost();
              return rows.get(i)
                  .startsWith(query.source() + "," + query.target() + "," + answer + ",");
            })
        .count();
  }
}
