package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.files.Location;
import cairn.pipeline.kept.Store;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.Mappers;
import cairn.pipeline.oracle.RandomTown;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.assertj.core.api.ThrowingConsumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What one night keeps for the next: that it saves the work, and that losing it costs only time.
 */
class KeptStateTest {
  private static final PartitionSizes SIZES = new PartitionSizes(1 << 20, 400, 32, 2);

  @TempDir Path folder;

  private Mappers mappers;
  private Path extract;
  private Path changes;
  private Nights nights;
  private int days;

  @BeforeEach
  void writeATown() throws IOException {
    RandomTown town = new RandomTown(5, 16);
    mappers = new Mappers(town, 5);
    extract = town.write(folder.resolve("town.osm"));
    changes = Files.createDirectory(folder.resolve("changes"));
    nights = new Nights(folder, SIZES, "--landmarks=2", "--allow-shrink");
  }

  @Test
  void aNightReadsOnlyItsNewChangesAndSaysWhatTheyDid() throws IOException {
    Files.writeString(folder.resolve("town.state.txt"), "sequenceNumber=6");
    BuildReport first = nights.build(extract);
    // A reading of the extract would now fail.
    byte[] bytes = Files.readAllBytes(extract);
    FileTime time = Files.getLastModifiedTime(extract);
    Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 999, (byte) '<');
    Files.setLastModifiedTime(Files.write(extract, bytes), time);
    Files.writeString(
        changes.resolve("7.state.txt"), "sequenceNumber=7\ntimestamp=2026-12-01T20\\:21\\:02Z");
    Files.writeString(
        changes.resolve("7.osc"),
        """
        <osmChange version='0.6'><create><node id='9001' version='1' lat='46.999' lon='-0.001'/>
        <way id='9001' version='1'><nd ref='1'/><nd ref='9001'/><tag k='highway' v='service'/></way>
        </create><delete><way id='40' version='1'/></delete></osmChange>""");

    BuildReport night = nights.build(extract, changes);

    JsonNode json = new ObjectMapper().readTree(night.json());
    assertThat(json.at("/method/input").asText()).isEqualTo("changes");
    assertThat(json.get("inputs"))
        .map(file -> file.get("read") + " " + file.get("sequence"))
        .containsExactly("false 6", "true 7");
    assertThat(night.roads()).containsEntry("added", 1L).containsEntry("removed", 1L);
    assertThat(json.at("/previous/counts/arcs").asLong()).isEqualTo(first.count("arcs"));
    assertThat(json.at("/previous/stage_seconds/ingest").asDouble())
        .isEqualTo(first.seconds().get("ingest"));
    assertThat(json.at("/release/patch_sections/graph").asLong()).isPositive();
    StringWriter text = new StringWriter();
    night.printText(new PrintWriter(text));
    assertThat(text.toString())
        .contains("7.osc, sequence 7, of 2026-12-01T20:21:02Z", "1 added")
        .containsPattern("vertices +" + night.count("vertices") + " +" + first.count("vertices"));

    BuildReport quiet = nights.build(extract, changes);
    assertThat(quiet.roads().values()).containsOnly(0L);
    assertThat(quiet.release()).containsEntry("patch_bytes", 1024L);
  }

  @Test
  void stateThatIsLostOrDamagedGivesAWarningAndTheSameMap() throws IOException {
    nights.build(extract);
    Map<String, ThrowingConsumer<Path>> mishaps = new LinkedHashMap<>();
    mishaps.put("state is not there", file -> Files.delete(file));
    mishaps.put("state is damaged", file -> Files.write(file, new byte[40]));
    mishaps.put("blocks is missing", file -> Files.delete(file));
    mishaps.put(
        "blocks is damaged at byte",
        file -> {
          byte[] bytes = Files.readAllBytes(file);
          IntStream.range(0, bytes.length / 2).forEach(i -> bytes[i] ^= 1);
          Files.write(file, bytes);
        });
    for (Map.Entry<String, ThrowingConsumer<Path>> mishap : mishaps.entrySet()) {
      nights.keptFiles().stream()
          .filter(file -> file.toString().endsWith("." + mishap.getKey().split(" ")[0]))
          .forEach(mishap.getValue());

      BuildReport night = nextNight();

      assertThat(night.diagnostics().warnings())
          .anyMatch(warning -> warning.contains(mishap.getKey()));
      assertThat(night.method()).containsEntry("input", "whole").containsEntry("landmarks", "kept");
    }
    BuildReport mended = nextNight();
    assertThat(mended.method()).containsEntry("input", "changes");
    nights.checkAgainstWholeReading(mended, extract, changes);
  }

  @Test
  void stateOfOtherCodeOptionsOrInputsIsNotUsed() throws IOException {
    BuildReport first = nights.build(extract);
    JavaSparkContext spark = TestBuilds.spark();
    KeptFolder kept =
        new KeptFolder(
            Store.at(spark, Location.of(nights.releases() + "/kept", spark.hadoopConfiguration())),
            true);
    String id = first.header().buildIdText();
    KeptState state = kept.load(id);
    kept.save(id, new KeptState("older", state.turns(), state.links(), state.elements()), "");
    assertThat(nextNight().diagnostics().warnings())
        .anyMatch(warning -> warning.contains("another version of Cairn"));

    BuildReport left = nights.build(extract, changes, "--driving-side=left");
    assertThat(left.diagnostics().warnings())
        .anyMatch(warning -> warning.contains("another profile, metric or driving side"));
    nights.checkAgainstWholeReading(left, extract, changes, "--driving-side=left");

    // The change is withdrawn, and the extract is copied anew.
    Files.write(extract, Files.readAllBytes(extract));
    BuildReport withdrawn = nights.build(extract, "--driving-side=left");
    assertThat(withdrawn.method()).containsEntry("input", "compared");
    assertThat(withdrawn.count("arcs")).isEqualTo(first.count("arcs"));
    Files.setLastModifiedTime(extract, FileTime.fromMillis(0));
    assertThat(nights.build(extract, changes, "--driving-side=left").method())
        .containsEntry("input", "changes");

    BuildReport reseeded = nights.build(extract, changes, "--driving-side=left", "--seed=2");
    assertThat(reseeded.method()).containsEntry("cells", "fresh");
    assertThat(reseeded.diagnostics().warnings()).anyMatch(warning -> warning.contains("--seed"));
  }

  @Test
  void aKilledNightLeavesTheStateUsableAndOldStateGoes() throws IOException {
    nights.build(extract);
    nextNight();
    // A run that is killed before it moves the pointer has written all but that, and deleted
    // nothing.
    Map<Path, byte[]> before = new HashMap<>();
    for (Path file :
        Stream.concat(
                nights.keptFiles().stream(),
                Stream.of(nights.releases().resolve("latest"), nights.device()))
            .toList()) {
      before.put(file, Files.readAllBytes(file));
    }
    nextNight();
    List<Path> orphans =
        nights.keptFiles().stream().filter(file -> !before.containsKey(file)).toList();
    for (Map.Entry<Path, byte[]> file : before.entrySet()) {
      Files.write(file.getKey(), file.getValue());
    }
    for (Path orphan : orphans) {
      Files.setLastModifiedTime(Files.write(orphan, new byte[7]), FileTime.fromMillis(0));
    }

    BuildReport night = nextNight();

    assertThat(night.inputs())
        .map(file -> file.get("read"))
        .containsExactly(false, false, true, true);
    assertThat(nights.keptFiles())
        .doesNotContainAnyElementsOf(orphans)
        .filteredOn(file -> file.toString().endsWith(".state"))
        .hasSize(2);
    nights.checkAgainstWholeReading(night, extract, changes);
  }

  @Test
  void theSameHistoryGivesTheSameBytesOnAnyNumberOfCores() throws IOException {
    mappers.work();
    mappers.foundDistrict(-9, 6);
    mappers.write(changes.resolve("day1.osc"));
    SparkConf conf = TestBuilds.spark().sc().conf();
    try {
      for (String cores : List.of("1", "5")) {
        conf.set("spark.default.parallelism", cores);
        assertThat(TestBuilds.spark().defaultParallelism()).hasToString(cores);
        String work = "--work=" + folder.resolve("work" + cores);
        Path map = folder.resolve(cores + ".cairn");
        TestBuilds.run(extract, map, SIZES, work, "--landmarks=4");
        assertThat(
                TestBuilds.run(
                        extract,
                        map,
                        SIZES,
                        changes.toString(),
                        work,
                        "--landmarks=4",
                        "--previous=" + map)
                    .method())
            .containsEntry("input", "changes");
      }
    } finally {
      conf.remove("spark.default.parallelism");
    }
    assertThat(folder.resolve("5.cairn")).hasSameBinaryContentAs(folder.resolve("1.cairn"));
  }

  private BuildReport nextNight() throws IOException {
    mappers.work();
    mappers.write(changes.resolve("day" + ++days + ".osc"));
    return nights.build(extract, changes);
  }
}
