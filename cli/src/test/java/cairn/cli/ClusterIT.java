package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Submits the real job jar to a standalone cluster, with its files on HDFS. */
@EnabledIfSystemProperty(
    named = "cairn.cluster",
    matches = "true",
    disabledReason = "needs -Dcairn.cluster=true")
class ClusterIT {
  private static final Path CLUSTER = Run.ROOT.resolve("deploy/cluster");
  private static final Path JAR = Run.ROOT.resolve("pipeline/target/cairn-job.jar");

  @TempDir static Path folder;
  private static MiniDFSCluster hdfs;
  private static byte[] embedded;

  @BeforeAll
  static void start() throws IOException {
    Path graph = lattice(folder.resolve("lattice.gr"), 520);
    embeddedBuild(graph);
    Configuration configuration = new Configuration();
    configuration.set(MiniDFSCluster.HDFS_MINIDFS_BASEDIR, folder.resolve("hdfs").toString());
    hdfs = new MiniDFSCluster.Builder(configuration).build();
    for (Path file :
        List.of(
            graph,
            Run.ROOT.resolve("examples/town.osm"),
            Run.ROOT.resolve("cli/src/test/resources/edges.parquet"))) {
      hdfs.getFileSystem().copyFromLocalFile(path(file.toString()), path("/" + file.getFileName()));
    }
    Run.cairn(
            "build", Run.ROOT.resolve("examples/edges.csv"), "--out", folder.resolve("table.cairn"))
        .ok();
  }

  @AfterAll
  static void stop() {
    hdfs.shutdown();
  }

  @ParameterizedTest
  @CsvSource({"3.5.10, 17135, 1", "4.3.0, 17143, 4"})
  void theBytesAreThoseOfAnEmbeddedBuildThoughAnExecutorIsKilled(
      String version, String port, int splitMegabytes) throws Exception {
    Path state = folder.resolve(version);
    Map<String, String> cluster =
        new HashMap<>(
            Map.of(
                "SPARK_VERSION", version, "CLUSTER_PORT", port, "CLUSTER_DIR", state.toString()));
    String root = hdfs.getURI() + "/" + version;
    Run.process(folder, cluster, CLUSTER, "start").ok();
    ExecutorService saboteur = Executors.newSingleThreadExecutor();
    try {
      Future<Boolean> killed =
          saboteur.submit(() -> killExecutorAfterPartition(state, root + "/work"));
      Run.process(
              folder,
              cluster,
              CLUSTER,
              "submit",
              JAR,
              hdfs.getURI() + "/lattice.gr",
              "--out",
              root + "/map.cairn",
              "--work",
              root + "/work",
              "--select",
              "avoid",
              "--landmarks",
              4,
              "--split-mb",
              splitMegabytes)
          .ok();
      assertThat(killed.get(1, TimeUnit.SECONDS)).isTrue();
      assertThat(read(root + "/map.cairn")).isEqualTo(embedded);

      cluster.put("SPARK_SUBMIT", CLUSTER + " submit");
      cluster.putAll(
          Map.of(
              "CAIRN_INPUT",
              hdfs.getURI() + "/town.osm",
              "CAIRN_RELEASES",
              root + "/releases",
              "CAIRN_WORK",
              root + "/work"));
      Run.process(folder, cluster, Run.ROOT.resolve("deploy/nightly"), "--trees", "pregel").ok();
      String latest = new String(read(root + "/releases/latest"), StandardCharsets.UTF_8).strip();
      assertThat(
              new String(
                  read(root + "/releases/" + latest + "/report.json"), StandardCharsets.UTF_8))
          .contains("pregel", "sha256");
      runANight(cluster, root);
      Run.process(
              folder,
              cluster,
              CLUSTER,
              "submit",
              JAR,
              hdfs.getURI() + "/edges.parquet",
              "--out",
              root + "/table.cairn")
          .ok();
      assertThat(folder.resolve("table.cairn")).hasBinaryContent(read(root + "/table.cairn"));
      runAUsersProgram(cluster, root);
      if (version.startsWith("3")) {
        hostTheDriver(cluster);
      }
    } finally {
      saboteur.shutdownNow();
      Run.process(folder, cluster, CLUSTER, "stop").ok();
    }
  }

  private static void runANight(Map<String, String> cluster, String root) throws Exception {
    Path change =
        Files.writeString(
            folder.resolve("day.osc"),
            """
      <osmChange version='0.6'><create><node id='9001' version='1' lat='44.999' lon='-30'/>
      <way id='9001' version='1'><nd ref='100'/><nd ref='9001'/><tag k='highway' v='service'/></way>
      </create></osmChange>""");
    hdfs.getFileSystem()
        .copyFromLocalFile(path(change.toString()), path(root + "/changes/day.osc"));
    Map<String, String> night = new HashMap<>(cluster);
    night.put("CAIRN_CHANGES", root + "/changes");
    assertThat(Run.process(folder, night, Run.ROOT.resolve("deploy/nightly"), "--json").ok())
        .containsIgnoringWhitespaces("\"input\":\"changes\"", "\"added\":1,");
  }

  /** With Kryo, and so low a limit on results that the map cannot come in one job. */
  private static void runAUsersProgram(Map<String, String> cluster, String root) throws Exception {
    String table =
        IntStream.range(0, 12_000)
            .mapToObj(
                v ->
                    "%d,%d,%d,%d,%de-4,%de-4,%de-4,%de-4\n"
                        .formatted(
                            v / 2,
                            v / 2 + (v % 2 == 0 ? 1 : 80),
                            1 + v % 97,
                            1 + v % 89,
                            v / 2 % 80,
                            v / 160,
                            v / 2 % 80,
                            v / 160))
            .collect(Collectors.joining("", "u,v,cost,reverse_cost,x1,y1,x2,y2\n", ""));
    hdfs.getFileSystem()
        .copyFromLocalFile(
            path(Files.writeString(folder.resolve("edges.csv"), table).toString()),
            path(root + "/edges.csv"));
    Path program = folder.resolve("program.jar");
    ToolProvider.findFirst("jar")
        .orElseThrow()
        .run(
            System.out,
            System.err,
            "cf",
            program.toString(),
            "-C",
            Run.ROOT.resolve("cli/target/test-classes").toString(),
            "cairn/cli/UsersProgram.class");
    assertThat(
            Run.process(
                    folder,
                    cluster,
                    CLUSTER,
                    "submit",
                    "--jars",
                    JAR,
                    "--class",
                    UsersProgram.class.getName(),
                    "--conf",
                    "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                    "--conf",
                    "spark.driver.maxResultSize=200k",
                    program,
                    root)
                .ok())
        .containsIgnoringWhitespaces(
            "\"arcs\":24000",
            "\"sampled\":100",
            "\"trees\":\"pregel\"",
            "entries that equal their routes: 6000");
  }

  /** A worker runs the driver; and then the command's own bundled Spark drives the cluster. */
  private static void hostTheDriver(Map<String, String> cluster) throws Exception {
    String town = hdfs.getURI() + "/town.osm";
    Path nightly = Run.ROOT.resolve("deploy/nightly");
    Map<String, String> hosted = new HashMap<>(cluster);
    hosted.put("SPARK_SUBMIT", CLUSTER + " submit --deploy-mode cluster");
    Run.process(folder, hosted, nightly).ok();
    hosted.put("CAIRN_INPUT", hdfs.getURI() + "/absent.osm");
    Run failed = Run.process(folder, hosted, nightly);
    assertThat(failed.status()).as(failed.err()).isEqualTo(4);
    assertThat(failed.err()).contains("published nothing");
    Run.process(
            folder,
            Map.of("SPARK_LOCAL_IP", "127.0.0.1"),
            Run.installed(folder),
            "build",
            town,
            "--out",
            "driven.cairn",
            "--master",
            "spark://127.0.0.1:" + cluster.get("CLUSTER_PORT"))
        .ok();
    Run.cairn("build", Run.ROOT.resolve("examples/town.osm"), "--out", folder.resolve("town.cairn"))
        .ok();
    assertThat(folder.resolve("driven.cairn")).hasSameBinaryContentAs(folder.resolve("town.cairn"));
  }

  private static void embeddedBuild(Path graph) throws IOException {
    Run.cairn(
            "build",
            graph,
            "--out",
            folder.resolve("embedded.cairn"),
            "--select",
            "avoid",
            "--landmarks",
            4)
        .ok();
    embedded = Files.readAllBytes(folder.resolve("embedded.cairn"));
  }

  private static boolean killExecutorAfterPartition(Path state, String work) throws Exception {
    while (Objects.requireNonNullElse(
                hdfs.getFileSystem().globStatus(path(work + "/partition-*/result")),
                new FileStatus[0])
            .length
        == 0) {
      Thread.sleep(100);
    }
    long worker = Long.parseLong(Files.readString(state.resolve("worker-1.pid")).strip());
    return ProcessHandle.of(worker)
        .orElseThrow()
        .children()
        .findAny()
        .orElseThrow()
        .destroyForcibly();
  }

  /** Large enough for two tiles. */
  private static Path lattice(Path file, int side) throws IOException {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (int v = 1; v <= side * side; v++) {
      for (int w :
          new int[] {
            v % side == 0 ? 0 : v + 1,
            random.nextInt(3) == 0 && v + side <= side * side ? v + side : 0
          }) {
        if (w > 0) {
          Collections.addAll(
              lines,
              "a " + v + " " + w + " " + random.nextInt(99),
              "a " + w + " " + v + " " + random.nextInt(99));
        }
      }
    }
    lines.add(0, "p sp " + side * side + " " + lines.size());
    return Files.write(file, lines);
  }

  private static byte[] read(String uri) throws IOException {
    try (InputStream in = hdfs.getFileSystem().open(path(uri))) {
      return in.readAllBytes();
    }
  }

  private static org.apache.hadoop.fs.Path path(String name) {
    return new org.apache.hadoop.fs.Path(name);
  }
}
