package cairn.format.file;

import java.util.zip.CRC32;

/** The four bytes that end the header, each directory sector and each page. */
public final class Checksum {
  public static final int BYTES = 4;

  private Checksum() {}

  /** Fills in the last four bytes of a range. The salt ties the range to its map and place. */
  public static void seal(byte[] bytes, int offset, int length, int salt) {
    int sum = of(bytes, offset, length - BYTES) ^ salt;
    for (int i = 0; i < BYTES; i++) {
      bytes[offset + length - BYTES + i] = (byte) (sum >>> (8 * i));
    }
  }

  /** Tells whether a range is as {@link #seal} left it. */
  public static boolean holds(byte[] bytes, int offset, int length, int salt) {
    int stored = 0;
    for (int i = 0; i < BYTES; i++) {
      stored |= (bytes[offset + length - BYTES + i] & 0xff) << (8 * i);
    }
    return stored == (of(bytes, offset, length - BYTES) ^ salt);
  }

  private static int of(byte[] bytes, int offset, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, offset, length);
    return (int) crc.getValue();
  }
}
