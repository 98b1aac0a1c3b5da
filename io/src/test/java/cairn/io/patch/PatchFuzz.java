package cairn.io.patch;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.MapUpdater;
import cairn.format.file.Checksum;
import cairn.format.file.Header;
import cairn.format.patch.PatchHeader;
import cairn.io.GoldenFiles;
import cairn.storage.MapException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * A good patch with its stream damaged, and packed and sealed again so that no checksum gives it
 * away. A device must either refuse it and keep its map, or arrive at the promised map.
 *
 * <p>The first byte picks the patch. The rest are XORed into its stream, whose map header comes
 * last; any that are left over lengthen the stream.
 */
public final class PatchFuzz {
  private static final int MAGIC_BYTES = 8;

  /** A patch, and the maps that it leads from and to. */
  record Update(byte[] old, byte[] promised, PatchHeader header, byte[] stream) {}

  /**
   * In format 1, in format 2, from one to the other, and between maps that have little in common.
   */
  static final List<Update> UPDATES =
      List.of(
          stored("v1/town"),
          stored("v2/town"),
          between("v1/town", "v2/town"),
          between("v2/town", "v2/table"),
          between("v2/table", "v2/grid"));

  private PatchFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    if (input.length == 0) {
      return;
    }
    Update update = UPDATES.get(Byte.toUnsignedInt(input[0]) % UPDATES.size());
    int length = update.stream.length;
    byte[] stream = Arrays.copyOf(update.stream, Math.max(length, input.length - 1));
    for (int i = 0; i < input.length - 1; i++) {
      stream[i < length ? (Header.BYTES + i) % length : i] ^= input[i + 1];
    }
    isAccepted(update, stream);
  }

  /** Offers a device a patch with this stream, and checks the map that it is left with. */
  static boolean isAccepted(Update update, byte[] stream) throws IOException {
    Path folder = Files.createTempDirectory("fuzz");
    try {
      Path map = Files.write(folder.resolve("map.cairn"), update.old);
      Path patch = Files.write(folder.resolve("next.patch"), packed(update.header, stream));
      boolean accepted = applies(map, patch);
      assertThat(Files.readAllBytes(map)).isEqualTo(accepted ? update.promised : update.old);
      assertThat(filesIn(folder)).containsExactlyInAnyOrder(map, patch);
      if (accepted) {
        try (CairnMap result =
            CairnMap.open(GoldenFiles.storage(Files.readAllBytes(map)), 1 << 20)) {
          result.verify();
        }
      }
      return accepted;
    } finally {
      for (Path file : filesIn(folder)) {
        Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  private static boolean applies(Path map, Path patch) throws IOException {
    try {
      MapUpdater.unsigned().patch(map, patch);
      return true;
    } catch (MapException e) {
      assertThat(e.getMessage()).isNotEmpty();
      return false;
    }
  }

  private static byte[] packed(PatchHeader header, byte[] stream) throws IOException {
    byte[] sealed = stream.clone();
    if (sealed.length >= Header.BYTES) {
      Checksum.seal(sealed, MAGIC_BYTES, Header.BYTES - MAGIC_BYTES, 0);
    }
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    PatchOutput out = new PatchOutput(patch, header);
    out.write(sealed);
    out.finish();
    return patch.toByteArray();
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static Update stored(String name) {
    byte[] old = GoldenFiles.bytes(name + ".cairn");
    byte[] patch = GoldenFiles.bytes(name + ".patch");
    try {
      return update(old, PatchBytes.applied(old, patch), patch);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Update between(String from, String to) {
    byte[] old = GoldenFiles.bytes(from + ".cairn");
    byte[] now = GoldenFiles.bytes(to + ".cairn");
    try {
      return update(old, now, PatchBytes.between(old, now));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Update update(byte[] old, byte[] now, byte[] patch) throws IOException {
    return new Update(
        old, now, PatchHeader.read(GoldenFiles.storage(patch)), PatchBytes.stream(patch));
  }
}
