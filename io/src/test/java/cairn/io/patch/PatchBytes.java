package cairn.io.patch;

import static cairn.io.GoldenFiles.storage;
import static org.assertj.core.api.Assertions.assertThat;

import cairn.format.file.Sector;
import cairn.format.patch.Digests;
import cairn.format.patch.PatchHeader;
import cairn.format.patch.Patches;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.InflaterInputStream;

/** Makes, applies and unpacks patches that are held in arrays. */
final class PatchBytes {
  private PatchBytes() {}

  static byte[] between(byte[] old, byte[] now) throws IOException {
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    MapDiff.write(storage(old), storage(now), patch);
    return patch.toByteArray();
  }

  /** Returns the new map, which must have the digest that the patch promises. */
  static byte[] applied(byte[] old, byte[] patch) throws IOException {
    Path result = Files.createTempFile("patched", ".cairn");
    try (RandomAccessFile file = new RandomAccessFile(result.toFile(), "rw")) {
      byte[] promised = Patches.apply(storage(old), storage(patch), file);
      byte[] now = Files.readAllBytes(result);
      assertThat(Digests.sha256().digest(now)).isEqualTo(promised);
      return now;
    } finally {
      Files.delete(result);
    }
  }

  /** Returns the new map's header and the edits. Unlike the file, these do not depend on zlib. */
  static byte[] stream(byte[] patch) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    for (int at = Sector.BYTES; at < patch.length; at += Sector.BYTES) {
      packed.write(patch, at, PatchHeader.PAYLOAD_BYTES);
    }
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
      return in.readAllBytes();
    }
  }
}
