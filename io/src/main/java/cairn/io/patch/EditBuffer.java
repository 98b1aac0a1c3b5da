package cairn.io.patch;

import cairn.format.file.Numbers;
import java.io.ByteArrayOutputStream;

/** The bytes of an edit, as they are before the patch is deflated. */
final class EditBuffer {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  /** Estimates the bits that a number takes once it is deflated. Small ones are the commonest. */
  static int bits(long value) {
    int width = Long.SIZE - Long.numberOfLeadingZeros(value);
    return 2 + width + (width > 2 ? 1 : 0) + (width > 7 ? 2 * (width / 7) : 0);
  }

  /** The same for the bytes of an edit. */
  static int bits(byte[] edit) {
    int bits = 0;
    for (byte b : edit) {
      bits += b < 0 ? 9 : bits(b);
    }
    return bits;
  }

  /** Appends an unsigned number, seven bits to a byte, the lowest first. */
  EditBuffer number(long value) {
    long rest = value;
    while (rest >>> 7 != 0) {
      out.write((int) (rest & 127) | 128);
      rest >>>= 7;
    }
    out.write((int) rest);
    return this;
  }

  EditBuffer signed(long value) {
    return number(Numbers.zigzag(value));
  }

  /** Starts a run, which is never empty. */
  EditBuffer run(int length) {
    return number(length - 1);
  }

  EditBuffer bytes(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  byte[] toBytes() {
    return out.toByteArray();
  }
}
