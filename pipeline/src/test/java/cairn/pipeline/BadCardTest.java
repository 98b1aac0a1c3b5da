package cairn.pipeline;

import static cairn.pipeline.Town.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.CairnMap;
import cairn.MapUpdater;
import cairn.Point;
import cairn.RouteOptions;
import cairn.io.patch.MapDiff;
import cairn.pipeline.model.PartitionSizes;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every cut and a flipped bit in every byte, of a map and of a patch. */
class BadCardTest {
  @TempDir static Path folder;
  private static byte[] old;
  private static byte[] now;
  private static byte[] patch;

  @BeforeAll
  static void build() throws IOException {
    Town town = new Town().grid(4, 2).way(1, "10 11 12 13").way(2, "11 21 22 12");
    old =
        Files.readAllBytes(
            TestBuilds.build(town.write(folder.resolve("a.osm")), PartitionSizes.DEFAULT));
    now =
        Files.readAllBytes(
            TestBuilds.build(
                town.way(3, "22 23 13").write(folder.resolve("a.osm")), PartitionSizes.DEFAULT));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MapDiff.write(storage(old), storage(now), out);
    patch = out.toByteArray();
  }

  @Test
  void aDamagedMapGivesTheRightRouteOrNamesASector() throws IOException {
    List<Point> right = CairnMap.open(storage(now), 1 << 20).route(at(0, 0), at(3, 1)).points();
    for (byte[] damaged : damagedCopies(now)) {
      try {
        assertThat(CairnMap.open(storage(damaged), 1 << 16).route(at(0, 0), at(3, 1)).points())
            .isEqualTo(right);
      } catch (MapException e) {
        assertThat(e).hasMessageContaining("sector");
      }
      assertThatThrownBy(() -> CairnMap.open(storage(damaged), 1 << 16).verify())
          .isInstanceOf(MapException.class);
    }
  }

  @Test
  void aDamagedPatchLeavesTheOldMap() throws IOException {
    Path map = Files.write(folder.resolve("device.cairn"), old);
    for (byte[] damaged : damagedCopies(patch)) {
      Path file = Files.write(folder.resolve("p.patch"), damaged);
      assertThatThrownBy(() -> MapUpdater.unsigned().patch(map, file))
          .isInstanceOf(MapException.class)
          .hasMessageContaining("sector");
    }
    assertThat(map).hasBinaryContent(old);
    assertThat(folder.resolve(".device.cairn.next")).doesNotExist();
  }

  @Test
  void aQueryUnderWayFinishesOnTheOldMap() throws IOException {
    Path file = Files.write(folder.resolve("live.cairn"), old);
    Files.write(folder.resolve(".live.cairn.update"), new byte[99_999]); // Left by a killed update.
    try (CairnMap map = CairnMap.open(file, 0)) {
      RouteOptions updating =
          RouteOptions.defaults()
              .withCancellation(
                  () -> {
                    try {
                      MapUpdater.unsigned()
                          .patch(file, Files.write(folder.resolve("live.patch"), patch));
                      map.reload();
                      return false;
                    } catch (IOException e) {
                      throw new UncheckedIOException(e);
                    }
                  });
      assertThat(map.route(at(0, 0), at(3, 1), updating).endSnapMetres()).isGreaterThan(100);
      Thread.currentThread().interrupt();
      assertThat(map.route(at(0, 0), at(3, 1)).endSnapMetres()).isZero();
      assertThat(Thread.interrupted()).isTrue();
    }
    assertThat(file).hasBinaryContent(now);
    assertThat(folder.resolve(".live.cairn.update")).doesNotExist();
  }

  private static List<byte[]> damagedCopies(byte[] whole) {
    List<byte[]> copies = new ArrayList<>();
    for (int at = 0; at < whole.length; at++) {
      byte[] flipped = whole.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      Collections.addAll(copies, flipped, Arrays.copyOf(whole, at));
    }
    return copies;
  }

  private static Storage storage(byte[] bytes) {
    return Storage.of(ByteBuffer.wrap(bytes));
  }
}
