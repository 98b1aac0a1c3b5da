package cairn.format.patch;

import cairn.format.file.Checksum;
import cairn.format.file.Header;
import cairn.format.file.Sector;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * The first sector of a patch.
 *
 * @param oldBuildId the map that it applies to
 * @param newDigest the SHA-256 of the map that it yields
 */
public record PatchHeader(byte[] oldBuildId, byte[] newDigest) {
  /** How much of the deflated stream each later sector holds, before its checksum. */
  public static final int PAYLOAD_BYTES = Sector.BYTES - Checksum.BYTES;

  private static final int VERSION = 1;
  private static final byte[] MAGIC = {(byte) 0x89, 'C', 'P', 'A', 'T', 'C', 'H', '\n'};

  public byte[] toBytes() {
    ByteBuffer out = ByteBuffer.allocate(Sector.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    out.put(MAGIC).putInt(VERSION).put(oldBuildId).put(newDigest);
    Checksum.seal(out.array(), MAGIC.length, Sector.BYTES - MAGIC.length, 0);
    return out.array();
  }

  /** Tells whether a file starts as a patch does. */
  public static boolean marks(Storage file) throws IOException {
    byte[] start = new byte[(int) Math.min(file.size(), MAGIC.length)];
    file.read(0, start, 0, start.length);
    return Arrays.equals(start, MAGIC);
  }

  public static PatchHeader read(Storage patch) throws IOException {
    ByteBuffer in = Header.readSealed(patch, MAGIC, Sector.BYTES, "patch", VERSION);
    in.getInt();
    PatchHeader header = new PatchHeader(new byte[Header.BUILD_ID_BYTES], new byte[Digests.BYTES]);
    in.get(header.oldBuildId).get(header.newDigest);
    return header;
  }
}
