package cairn.io.patch;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.format.file.Checksum;
import cairn.format.file.Header;
import cairn.format.file.Sector;
import cairn.format.patch.PatchHeader;
import cairn.format.patch.Patches;
import cairn.io.GoldenFiles;
import cairn.storage.MapException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;

/**
 * The golden patch's stream, XOR any bytes, packed and sealed again. The header's own bytes come
 * last.
 */
public final class PatchFuzz {
  private static final byte[] OLD = GoldenFiles.bytes("v1/town.cairn");
  private static final byte[] PATCH = GoldenFiles.bytes("v1/town.patch");

  private PatchFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    byte[] stream = stream();
    for (int i = 0; i < Math.min(input.length, stream.length); i++) {
      stream[(Header.BYTES + i) % stream.length] ^= input[i];
    }
    Checksum.seal(stream, 8, Header.BYTES - 8, 0);
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    PatchOutput out = new PatchOutput(patch, PatchHeader.read(GoldenFiles.storage(PATCH)));
    out.write(stream);
    out.finish();
    Path result = Files.createTempFile("fuzz", ".cairn");
    try (RandomAccessFile file = new RandomAccessFile(result.toFile(), "rw")) {
      Patches.apply(GoldenFiles.storage(OLD), GoldenFiles.storage(patch.toByteArray()), file);
    } catch (MapException e) {
      assertThat(e.getMessage()).isNotEmpty();
    } finally {
      Files.delete(result);
    }
  }

  private static byte[] stream() throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int at = Sector.BYTES; at < PATCH.length; at += Sector.BYTES) {
      packed.write(PATCH, at, PatchHeader.PAYLOAD_BYTES);
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
      return in.readAllBytes();
    }
  }
}
