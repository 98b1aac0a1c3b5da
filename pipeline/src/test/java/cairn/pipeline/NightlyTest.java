package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.MapUpdater;
import cairn.Traffic;
import cairn.io.Keys;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.ingest.dimacs.Dimacs;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.release.Gate;
import cairn.pipeline.spark.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.KeyPair;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NightlyTest {
  private static final PartitionSizes SIZES = new PartitionSizes(1 << 20, 500, 12, 2);
  private static final TestGraph MONDAY =
      TestGraph.random(5, 2400, random -> 1 + random.nextInt(500));

  @TempDir Path folder;

  @Test
  void pregelGivesTheSameBytesAsBroadcast() throws IOException {
    assertThat(build(MONDAY, "a.cairn").method()).containsEntry("trees", "broadcast");
    assertThat(build(MONDAY, "b.cairn", "--trees", "pregel").method())
        .containsEntry("trees", "pregel");
    assertThat(folder.resolve("b.cairn")).hasSameBinaryContentAs(folder.resolve("a.cairn"));
  }

  @Test
  void aBuildResumesFromWholeAndCurrentStagesOnly() throws IOException {
    String work = folder.resolve("work").toString();
    build(MONDAY, "a.cairn", "--work", work);
    try (Stream<Path> files = Files.walk(Path.of(work))) {
      Files.write(
          files
              .filter(file -> file.toString().matches(".*/overlay-.*/.*-0"))
              .findAny()
              .orElseThrow(),
          new byte[9]);
    }
    assertThat(build(MONDAY, "b.cairn", "--work", work).method())
        .containsEntry("resumed_stages", "ingest partition cells components landmarks");
    assertThat(folder.resolve("b.cairn")).hasSameBinaryContentAs(folder.resolve("a.cairn"));
    assertThat(build(MONDAY, "b.cairn", "--work", work, "--seed", "2").method())
        .containsEntry("resumed_stages", "ingest partition cells components overlay")
        .containsEntry("resumed", "ingest tiles cells components border");
    assertThat(build(tuesday(), "b.cairn", "--work", work).method()).containsEntry("resumed", "");
  }

  @Test
  void thePreviousMapIsKeptWhileItServes() throws IOException {
    build(MONDAY, "a.cairn");
    String previous = folder.resolve("a.cairn").toString();
    build(MONDAY, "b.cairn", "--previous", previous);
    Set<PosixFilePermission> guarded = PosixFilePermissions.fromString("rw-r-----");
    Files.setPosixFilePermissions(folder.resolve("b.cairn"), guarded);
    assertThat(folder.resolve("b.cairn")).hasSameBinaryContentAs(folder.resolve("a.cairn"));
    assertThat(build(tuesday(), "b.cairn", "--previous", previous).method())
        .containsEntry("cells", "kept")
        .containsEntry("landmarks", "kept");
    assertThat(Files.getPosixFilePermissions(folder.resolve("b.cairn"))).isEqualTo(guarded);
    tuesday().checkSome(TestBuilds.load(folder.resolve("b.cairn")), Traffic.builder().build());
    TestGraph warped = MONDAY.edited(2400, arc -> arc[2] * (arc[0] % 7 == 0 ? 400 : 1));
    assertThat(build(warped, "b.cairn", "--previous", previous).method())
        .containsEntry("cells", "kept");
    warped.checkSome(TestBuilds.load(folder.resolve("b.cairn")), Traffic.builder().build());
  }

  @Test
  void aSuburbGetsCellsOfItsOwnAndRenumbersNoOther() throws IOException {
    TestGraph town = new TestGraph(14_400).lattice(1, 120, new Random(1));
    Path input = Files.writeString(folder.resolve("g.gr"), town.dimacs());
    Path map = TestBuilds.build(input, PartitionSizes.DEFAULT, "--landmarks", "1");
    // The suburb needs more cells than its tile has to spare.
    TestGraph grown = town.edited(16_516, arc -> arc[2]).lattice(14_401, 46, new Random(2));
    Files.writeString(input, grown.arc(1, 14_401, 9).arc(14_401, 1, 9).dimacs());
    BuildReport report =
        TestBuilds.run(
            input,
            folder.resolve("b.cairn"),
            PartitionSizes.DEFAULT,
            "--landmarks=1",
            "--previous=" + map);
    assertThat(report.seconds()).containsKey("previous");
    assertThat(report.method()).containsEntry("cells", "kept").containsEntry("landmarks", "kept");

    assertThat(Nights.changedPages(map, folder.resolve("b.cairn")).get("ids"))
        .as("a batch of new cells, and the two that it touches")
        .isLessThanOrEqualTo(34);

    grown.checkSome(TestBuilds.load(folder.resolve("b.cairn")), Traffic.builder().build());
  }

  @Test
  void labelsStayFeasibleThoughNearlyEveryTripGetsShorter() throws IOException {
    TestGraph plain = new TestGraph(1600).lattice(1, 40, new Random(1));
    build(plain, "a.cairn", "--landmarks", "4");
    // Fast roads to the middle draw the corners, where the landmarks are, into the centre of
    // things.
    TestGraph starred = plain.edited(1600, arc -> arc[2]);
    for (int v = 1; v <= 1600; v += 39) {
      starred.arc(v, 820, 1).arc(820, v, 1);
    }
    assertThat(
            build(
                    starred,
                    "b.cairn",
                    "--landmarks",
                    "4",
                    "--previous",
                    folder.resolve("a.cairn").toString())
                .method())
        .containsEntry("cells", "kept")
        .containsEntry("trees", "repaired");
    starred.checkSome(TestBuilds.load(folder.resolve("b.cairn")), Traffic.builder().build());
  }

  @Test
  void theGateRefusesAMapThatIsDamagedOrIsNotOfItsInput() throws IOException {
    build(MONDAY, "a.cairn");
    Network network =
        new Dimacs(TestBuilds.spark(), SIZES, new Diagnostics())
            .read(
                InputFile.at(
                    locate(Files.copy(folder.resolve("g.gr"), folder.resolve("monday.gr")))),
                null);

    StoredMap stored = new StoredMap(locate(folder.resolve("a.cairn")));
    assertThat(Gate.check(stored, network)).containsEntry("sampled", 100.0);

    byte[] bytes = Files.readAllBytes(folder.resolve("a.cairn"));
    bytes[bytes.length / 2] ^= 1;
    Files.write(folder.resolve("a.cairn"), bytes);
    assertThatThrownBy(() -> Gate.check(stored, network)).hasMessageContaining("damaged at sector");

    build(MONDAY.edited(2400, arc -> arc[2] + (arc[0] % 50 == 0 ? 1 : 0)), "a.cairn");
    assertThatThrownBy(() -> Gate.check(stored, network)).hasMessageContaining("fails the gate");
  }

  @Test
  void theGateFailsWhenItHasNoRoomToCheckARoute() throws IOException {
    TestGraph lattice = new TestGraph(1600).lattice(1, 40, new Random(1));
    Path file = folder.resolve("a.cairn");
    build(lattice, "a.cairn", "--landmarks", "1");
    Network network =
        new Dimacs(TestBuilds.spark(), SIZES, new Diagnostics())
            .read(InputFile.at(locate(folder.resolve("g.gr"))), null);

    StoredMap stored = new StoredMap(locate(file));
    assertThat(Gate.check(stored, network, 1600)).containsEntry("routed", 100.0);
    assertThatThrownBy(() -> Gate.check(stored, network, 1))
        .hasMessageContaining("needs over 1 mutable nodes");
  }

  @Test
  void releasesAreGatedSignedPatchedAndPruned() throws Exception {
    KeyPair keys = Keys.generate();
    String key =
        Files.writeString(
                folder.resolve("k.key"), Keys.pem(Keys.PRIVATE, keys.getPrivate().getEncoded()))
            .toString();
    MapUpdater updater = MapUpdater.trusting(keys.getPublic());
    Path device = folder.resolve("device.cairn");
    assertThat(build(MONDAY, "releases", "--sign", key).queries().get("routed")).isPositive();
    Path monday = latest();
    updater.install(device, monday.resolve("map.cairn"));
    build(tuesday(), "releases", "--sign", key);
    Path tuesday = latest();
    updater.patch(device, tuesday.resolve("from-previous.patch"));
    assertThat(device).hasSameBinaryContentAs(tuesday.resolve("map.cairn"));
    assertThatThrownBy(() -> updater.install(device, monday.resolve("map.cairn")))
        .hasMessageContaining("older");
    assertThatThrownBy(() -> updater.patch(device, tuesday.resolve("from-previous.patch")))
        .hasMessageMatching(".*build \\w{32} to \\w{32}.*build \\w{32}: .* already");
    assertThatThrownBy(
            () ->
                MapUpdater.trusting(Keys.generate().getPublic())
                    .install(device, tuesday.resolve("map.cairn")))
        .hasMessageContaining("signature");

    TestGraph cutOff = MONDAY.edited(2400, arc -> arc[0] < 1200 ? arc[2] : -1);
    assertThatThrownBy(() -> build(cutOff, "releases")).hasMessageContaining("--allow-shrink");
    assertThat(latest()).isEqualTo(tuesday);
    assertThat(build(cutOff, "releases", "--allow-shrink", "--keep", "2").diagnostics().warnings())
        .satisfiesExactly(
            warning -> assertThat(warning).endsWith("give --sign"),
            warning -> assertThat(warning).startsWith("a region is cut off"));
    assertThat(folder.resolve("releases").toFile().list())
        .containsExactlyInAnyOrder(
            "latest", "kept", tuesday.getFileName().toString(), latest().getFileName().toString());
    assertThatThrownBy(() -> updater.install(device, latest().resolve("map.cairn")))
        .hasMessageContaining("not signed");
    assertThat(device).hasSameBinaryContentAs(tuesday.resolve("map.cairn"));
  }

  @Test
  void tooLittleMemoryIsRefusedWithTheSettingToChange() {
    assertThatThrownBy(
            () ->
                new Estimate(300_000_000)
                    .checkMemory(
                        new Resources(false, 1L << 30, 8L << 30, 2), PartitionSizes.DEFAULT))
        .hasMessageContaining("--driver-memory");
  }

  /** Retimes and removes a few arcs, and adds a new street and a lone vertex. */
  private static TestGraph tuesday() {
    TestGraph graph =
        MONDAY.edited(2441, arc -> arc[0] % 400 == 0 ? -1 : arc[2] + (arc[1] % 400 == 1 ? 9 : 0));
    IntStream.range(2400, 2440).forEach(v -> graph.arc(v, v + 1, 3).arc(v + 1, v, 3));
    return graph;
  }

  private static Location locate(Path file) {
    return Location.of(file.toString(), TestBuilds.spark().hadoopConfiguration());
  }

  private Path latest() throws IOException {
    return folder
        .resolve("releases")
        .resolve(Files.readString(folder.resolve("releases/latest")).strip());
  }

  private BuildReport build(TestGraph graph, String out, String... options) throws IOException {
    return TestBuilds.run(
        Files.writeString(folder.resolve("g.gr"), graph.dimacs()),
        folder.resolve(out),
        SIZES,
        options);
  }
}
