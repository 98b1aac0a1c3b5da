package cairn.io.patch;

import cairn.format.file.Numbers;
import java.io.ByteArrayOutputStream;

/** The bytes of an edit, as they are before the patch is deflated. */
final class EditBuffer {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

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
