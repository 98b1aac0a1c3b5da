package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.MapUpdater;
import cairn.io.Keys;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.release.Release;
import cairn.pipeline.release.ReleaseFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyPair;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A killed run cleans nothing up, so it leaves what the folder held at that moment. The folder is
 * copied after every change that a run makes, and the next night goes on from each copy.
 */
class KilledReleaseTest {
  private static final List<Map<Path, byte[]>> MOMENTS = new ArrayList<>();
  private static final List<byte[]> MAPS = new ArrayList<>();

  @TempDir static Path scratch;
  private static Path watched;
  private static KeyPair keys;

  /** Local files that appear empty when they are created, and are filled when they are closed. */
  private abstract static class Watched extends LocalStore {
    @Override
    OutputStream start(Path file) throws IOException {
      Files.createDirectories(file.getParent());
      noted(Files.write(file, new byte[0]));
      return new ByteArrayOutputStream() {
        @Override
        public void close() throws IOException {
          noted(Files.write(file, toByteArray()));
        }
      };
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      return noted(super.rename(from, to));
    }

    @Override
    public boolean delete(org.apache.hadoop.fs.Path path, boolean recursive) throws IOException {
      return noted(super.delete(path, recursive));
    }
  }

  /** Renames over a file in one step, as a local disk does. */
  public static final class Disk extends Watched {
    @Override
    public URI getUri() {
      return URI.create("file:///");
    }
  }

  /** Never renames over a file, like Hadoop's AzureBlobFileSystem. */
  public static final class Lake extends Watched {
    @Override
    public URI getUri() {
      return URI.create("abfs:///");
    }

    @Override
    public boolean rename(org.apache.hadoop.fs.Path from, org.apache.hadoop.fs.Path to)
        throws IOException {
      return !exists(to) && super.rename(from, to);
    }
  }

  @BeforeAll
  static void buildThreeMaps() throws Exception {
    keys = Keys.generate();
    Files.writeString(
        scratch.resolve("k.key"), Keys.pem(Keys.PRIVATE, keys.getPrivate().getEncoded()));
    for (int night = 1; night <= 3; night++) {
      TestGraph graph = new TestGraph(2).arc(1, 2, night);
      MAPS.add(Files.readAllBytes(TestBuilds.build(scratch, graph, PartitionSizes.DEFAULT)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"file", "abfs"})
  void theNextPatchFitsWhatDevicesHaveWhereverARunIsKilled(String scheme, @TempDir Path folder)
      throws Exception {
    Configuration hadoop = new Configuration();
    hadoop.set(
        "fs." + scheme + ".impl", (scheme.equals("abfs") ? Lake.class : Disk.class).getName());
    hadoop.setBoolean("fs." + scheme + ".impl.disable.cache", true);
    String store = scheme + "://" + folder;
    publish(store + "/run", hadoop, MAPS.get(1));
    String before = publish(store + "/run", hadoop, MAPS.get(0));
    MOMENTS.clear();
    watched = folder.resolve("run");
    String killed = publish(store + "/run", hadoop, MAPS.get(1));
    watched = null;

    Set<String> seen = new HashSet<>();
    for (int moment = 0; moment < MOMENTS.size(); moment++) {
      Path copy = folder.resolve("copy" + moment);
      for (Map.Entry<Path, byte[]> file : MOMENTS.get(moment).entrySet()) {
        Files.createDirectories(copy.resolve(file.getKey()).getParent());
        Files.write(copy.resolve(file.getKey()), file.getValue());
      }
      String again = store + "/copy" + moment;
      String latest = new ReleaseFolder(Location.of(again, hadoop)).latest().orElseThrow();
      String pointer = Files.readString(copy.resolve("latest")).strip();
      assertThat(latest).isEqualTo(pointer.isEmpty() ? before : pointer);
      assertThat(copy.resolve(latest).resolve("report.json")).hasContent("{}");
      seen.add(pointer + " " + Files.exists(copy.resolve(killed).resolve("report.json")));

      Path device = folder.resolve("device.cairn");
      MapUpdater updater = MapUpdater.trusting(keys.getPublic());
      updater.install(device, copy.resolve(latest).resolve("map.cairn"));
      String next = publish(again, hadoop, MAPS.get(2));
      updater.patch(device, copy.resolve(next).resolve("from-previous.patch"));
      assertThat(device).hasBinaryContent(MAPS.get(2));
      assertThat(copy.resolve("latest")).hasContent(next);
      assertThat(copy.resolve(latest).resolve("map.cairn")).as("for its readers").exists();
    }
    assertThat(seen).contains(before + " false", before + " true", killed + " true");
    assertThat(seen.contains(" true")).as("a moment with no name").isEqualTo(scheme.equals("abfs"));
  }

  @Test
  void aDeletedLatestReleaseGivesWayToTheOneBeforeWithAWarning(@TempDir Path folder)
      throws Exception {
    Configuration hadoop = new Configuration();
    String first = publish(folder.toString(), hadoop, MAPS.get(0));
    String second = publish(folder.toString(), hadoop, MAPS.get(1));
    ReleaseFolder releases = new ReleaseFolder(Location.of(folder.toString(), hadoop));
    releases.discard(second);
    assertThat(releases.published()).contains(first);
    Diagnostics diagnostics = new Diagnostics();
    releases.warnOfPointer(ReleaseFolder.nameAt(Instant.now()), diagnostics);
    assertThat(diagnostics.warnings()).singleElement().asString().contains("lack " + first);
  }

  /** Does all that a build does in the folder, with a map that is ready. */
  private static String publish(String folder, Configuration hadoop, byte[] map) throws Exception {
    Thread.sleep(2); // Releases sort by the millisecond of their start.
    Destination to =
        Destination.of(
            BuildOptions.parse(
                List.of("--release=" + folder, "--sign=" + scratch.resolve("k.key"))),
            hadoop);
    Release release = to.release();
    OutputFile.put(to.map(), map);
    release.complete(TestBuilds.spark(), to.replaced(), null);
    release.publish("{}", 2);
    return release.name();
  }

  private static <T> T noted(T result) throws IOException {
    if (watched != null) {
      Map<Path, byte[]> files = new TreeMap<>();
      try (Stream<Path> all = Files.walk(watched)) {
        for (Path file : all.filter(Files::isRegularFile).toList()) {
          files.put(watched.relativize(file), Files.readAllBytes(file));
        }
      }
      if (MOMENTS.isEmpty() || !sizes(files).equals(sizes(MOMENTS.get(MOMENTS.size() - 1)))) {
        MOMENTS.add(files);
      }
    }
    return result;
  }

  private static List<String> sizes(Map<Path, byte[]> files) {
    return files.entrySet().stream()
        .map(file -> file.getKey() + " " + file.getValue().length)
        .toList();
  }
}
