package cairn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.format.patch.Replacement;
import cairn.storage.Storage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lost power, a full disk and a card that misreads. */
class DeviceFaultsTest {
  private static final byte[] OLD = Golden.bytes("town.cairn");
  private static final byte[] NEW = Golden.bytes("town-next.cairn");

  @TempDir Path folder;

  /** Patches a map and puts the old one back, round after round, in a process of its own. */
  static final class Updates {
    public static void main(String[] args) throws IOException {
      for (int round = 0; round < 100_000; round++) {
        MapUpdater.unsigned().patch(Path.of(args[0]), Golden.file("town.patch"));
        MapUpdater.unsigned().install(Path.of(args[0]), Golden.file("town.cairn"));
        System.out.println(round);
      }
    }
  }

  @Test
  void aKilledUpdateLeavesTheOldMapOrTheNew() throws Exception {
    Random random = new Random(1);
    for (int attempt = 0; attempt < 12; attempt++) {
      Process updates = start("unlimited");
      assertThat(updates.inputReader().readLine()).isEqualTo("0");
      Thread.sleep(random.nextInt(60));
      updates.destroyForcibly().waitFor();
      assertThat(Files.readAllBytes(folder.resolve("device.cairn"))).isIn(OLD, NEW);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "7", "20"})
  void aFullDiskLeavesTheOldMapAndNothingElse(String blocks) throws Exception {
    Process updates = start(blocks);
    assertThat(updates.inputReader().readLine()).contains("IOException");
    updates.waitFor();
    assertThat(folder.resolve("device.cairn")).hasBinaryContent(OLD);
    assertThat(folder.toFile().list()).containsExactly("device.cairn");
  }

  @ParameterizedTest
  @ValueSource(strings = {"rw-r-----", "r--------", "rw-rw-rw-"})
  @EnabledOnOs({OS.LINUX, OS.MAC})
  void anUpdateKeepsTheMapsPermissions(String permissions) throws IOException {
    Path map = Files.write(folder.resolve("device.cairn"), OLD);
    Files.setPosixFilePermissions(map, PosixFilePermissions.fromString(permissions));
    MapUpdater.unsigned().patch(map, Golden.file("town.patch"));
    assertThat(map).hasBinaryContent(NEW);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(map)))
        .isEqualTo(permissions);
    MapUpdater.unsigned().install(map, Golden.file("town.cairn"));
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(map)))
        .isEqualTo(permissions);
  }

  @Test
  void aSecondUpdateIsRefusedHereAndInAnotherProcess() throws Exception {
    Path map = Files.write(folder.resolve("device.cairn"), OLD);
    try (Replacement first = new Replacement(map)) {
      first.file().write(NEW);
      assertThatThrownBy(() -> MapUpdater.unsigned().patch(map, Golden.file("town.patch")))
          .hasMessageContaining("under way");
      Process other = start("unlimited");
      try {
        assertThat(other.inputReader().readLine()).contains("under way");
      } finally {
        other.destroy();
      }
      first.commit();
    }
    assertThat(map).hasBinaryContent(NEW);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theNewFileIsClosedByTheTimeItIsRenamed() throws IOException {
    Path map = Files.write(folder.resolve("device.cairn"), OLD).toRealPath();
    try (Replacement next = new Replacement(map)) {
      assertThat(openFiles()).contains(map.resolveSibling(".device.cairn.next").toFile());
      next.commit();
      assertThat(openFiles()).doesNotContain(map.toFile());
    }
  }

  private static List<File> openFiles() throws IOException {
    List<File> open = new ArrayList<>();
    for (File handle : new File("/proc/self/fd").listFiles()) {
      open.add(handle.getCanonicalFile());
    }
    return open;
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aBadReadFailsOneQueryAndPoisonsNoCache(boolean reported) throws IOException {
    AtomicInteger goodReadsLeft = new AtomicInteger(-1);
    Storage card =
        new Storage() {
          @Override
          public long size() {
            return OLD.length;
          }

          @Override
          public void read(long position, byte[] into, int offset, int length) throws IOException {
            System.arraycopy(OLD, (int) position, into, offset, length);
            if (goodReadsLeft.getAndDecrement() == 0) {
              Arrays.fill(into, offset, offset + length, (byte) 0x55);
              if (reported) {
                throw new IOException("the card is loose");
              }
            }
          }
        };
    try (CairnMap map = CairnMap.open(card, 1 << 20)) {
      map.clearCache();
      List<Point> right = trip(map);
      int reads = -1 - goodReadsLeft.get();
      assertThat(reads).isGreaterThan(10);
      for (int good = 0; good < reads / 2; good++) {
        map.clearCache();
        goodReadsLeft.set(good);
        assertThatThrownBy(() -> trip(map))
            .isInstanceOf(IOException.class)
            .hasMessageContaining(reported ? "loose" : "sector");
        assertThat(trip(map)).isEqualTo(right);
      }
    }
  }

  private static List<Point> trip(CairnMap map) throws IOException {
    return map.route(Place.at(45.002, -29.9995), Place.at(45.014, -29.980)).points();
  }

  /**
   * A limit on the size of a process's files, in blocks of 512 bytes, fails a write as a full disk
   * does.
   */
  private Process start(String blocks) throws IOException {
    Path map = Files.write(folder.resolve("device.cairn"), OLD);
    return new ProcessBuilder(
            "sh",
            "-c",
            "ulimit -f $0; exec \"$@\"",
            blocks,
            System.getProperty("java.home") + "/bin/java",
            "-Xmx16m",
            "-XX:-UsePerfData",
            "-Dcairn.root=" + System.getProperty("cairn.root"),
            "-cp",
            System.getProperty("java.class.path"),
            Updates.class.getName(),
            map.toString())
        .redirectErrorStream(true)
        .start();
  }
}
