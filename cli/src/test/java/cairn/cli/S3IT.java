package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.MapUpdater;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.util.VersionInfo;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The installed command, with Hadoop's own S3A added, against an S3 server on loopback. */
@EnabledIfSystemProperty(
    named = "cairn.cluster",
    matches = "true",
    disabledReason = "needs -Dcairn.cluster=true")
class S3IT {
  private static final Path JARS = Run.ROOT.resolve("cli/target/s3");
  private static final String PLUGIN = "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:";
  private static final Path TOWN = Run.ROOT.resolve("examples/town.osm");

  @TempDir static Path folder;
  private static S3Server s3;
  private static Path cairn;
  private static Map<String, String> environment;

  @BeforeAll
  static void start() throws Exception {
    Path pom = Run.ROOT.resolve("cli/src/test/s3/pom.xml");
    Run.process(
            folder,
            Map.of(),
            "mvn",
            "-B",
            "-q",
            "-f",
            pom,
            "-Dhadoop=" + VersionInfo.getVersion(),
            PLUGIN + "build-classpath",
            "-Dmdep.outputFile=" + JARS.resolve("s3a.classpath"))
        .ok();
    Run.process(
            folder,
            Map.of(),
            "mvn",
            "-B",
            "-q",
            PLUGIN + "copy",
            "-Dartifact=org.gaul:s3proxy:2.6.0:jar:jar-with-dependencies",
            "-DoutputDirectory=" + JARS)
        .ok();
    s3 = new S3Server(JARS.resolve("s3proxy-2.6.0-jar-with-dependencies.jar"), folder);
    cairn = Run.installed(folder);
    environment =
        Map.of(
            "CAIRN_CLASSPATH",
            Files.readString(JARS.resolve("s3a.classpath")),
            "JAVA_OPTS",
            s3.settings().entrySet().stream()
                .map(setting -> "-Dspark.hadoop." + setting)
                .collect(Collectors.joining(" ")));
  }

  @AfterAll
  static void stop() throws IOException {
    s3.close();
  }

  @Test
  void withoutAConnectorTheMessageSaysHowToAddOne() {
    Run.cairn("build", TOWN, "--out", "s3a://maps/a.cairn").fails(2, "CAIRN_CLASSPATH");
  }

  @Test
  void twoNightsOfReleasesTakeFewRequests() throws Exception {
    Path newYork = Run.ROOT.resolve("../shared/data/dimacs/USA-road-t.NY.gr.gz");
    if (!Files.exists(newYork)) {
      System.err.println("../shared/data is not there: counting requests on a small graph.");
    }
    upload(
        Files.exists(newYork) ? newYork : Run.ROOT.resolve("examples/grid.gr"), "s3a://maps/roads");

    Path device = folder.resolve("device.cairn");
    for (int night = 1; night <= 2; night++) {
      s3.requests.clear();
      build("s3a://maps/roads", "--release", "s3a://maps/releases", "--work", "s3a://maps/nights");
      System.out.println("Night " + night + " made " + s3.requests.size() + " requests.");
      assertThat(s3.requests).hasSizeBetween(20, 499);
      Path release =
          s3.bucket
              .resolve("releases")
              .resolve(Files.readString(s3.bucket.resolve("releases/latest")).strip());
      if (night == 1) {
        MapUpdater.unsigned().install(device, release.resolve("map.cairn"));
      } else {
        MapUpdater.unsigned().patch(device, release.resolve("from-previous.patch"));
      }
      assertThat(device).hasSameBinaryContentAs(release.resolve("map.cairn"));
    }
  }

  @Test
  void aTaskIsRetriedALostPartIsMadeAgainAndTheMapIsOverwritten() throws Exception {
    Object[] job = {
      TOWN,
      "--out",
      "s3a://maps/town.cairn",
      "--work",
      "s3a://maps/work",
      "--master",
      "local[2,3]",
      "--json"
    };
    s3.spoilOnce.set("PUT /maps/work/cells-\\S*-0 .*");
    build(job);
    assertThat(s3.spoilOnce).hasNullValue();
    byte[] map = Files.readAllBytes(s3.bucket.resolve("town.cairn"));

    try (Stream<Path> files = Files.walk(s3.bucket.resolve("work"))) {
      Files.delete(
          files
              .filter(file -> file.toString().matches(".*/overlay-.*/.*-0"))
              .findAny()
              .orElseThrow());
    }
    Files.writeString(s3.bucket.resolve("town.cairn"), "an older map");
    assertThat(build(job)).contains("ingest tiles cells components landmarks");
    assertThat(s3.bucket.resolve("town.cairn")).hasBinaryContent(map);
    assertThat(build(job)).contains("ingest tiles cells components border landmarks");
  }

  @Test
  void aParquetFolderIsRead() throws Exception {
    // Hadoop's shell puts a file only into a folder that it can see, and an empty one is none.
    upload(Run.ROOT.resolve("cli/src/test/resources/edges.parquet"), "s3a://maps/part-0.parquet");
    Files.move(
        s3.bucket.resolve("part-0.parquet"),
        Files.createDirectories(s3.bucket.resolve("lake/links")).resolve("part-0.parquet"));

    build("s3a://maps/lake/links", "--out", "links.cairn");
    assertThat(
            Run.cairn("route", folder.resolve("links.cairn"), "--from", "mill", "--to", "quay")
                .ok())
        .contains("128.75");
  }

  private static String build(Object... arguments) throws Exception {
    return Run.process(
            folder,
            environment,
            Stream.concat(Stream.of(cairn, "build"), Stream.of(arguments)).toArray())
        .ok();
  }

  private static void upload(Path file, String uri) throws Exception {

    String jars =
        Files.readString(Run.ROOT.resolve("cli/target/build.classpath"))
            + ":"
            + environment.get("CAIRN_CLASSPATH")
            + ":"
            + Files.writeString(
                    Files.createDirectories(folder.resolve("conf")).resolve("core-site.xml"),
                    "<configuration/>")
                .getParent();
    List<Object> command =
        new ArrayList<>(List.of(Run.JAVA, "-cp", jars, "org.apache.hadoop.fs.FsShell"));
    s3.settings().entrySet().forEach(setting -> command.add("-D" + setting));
    Collections.addAll(command, "-put", "-d", file, uri);
    Run.process(folder, Map.of(), command.toArray()).ok();
  }
}
