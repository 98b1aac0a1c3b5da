package cairn.format.patch;

import cairn.storage.Storage;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;

/** SHA-256 of whole files. */
public final class Digests {
  static final int BYTES = 32;

  /** Takes a file a piece at a time. */
  public interface Sink {
    void accept(byte[] bytes, int length) throws IOException;
  }

  private Digests() {}

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  public static byte[] of(Storage file) throws IOException {
    MessageDigest digest = sha256();
    stream(file, (bytes, length) -> digest.update(bytes, 0, length));
    return digest.digest();
  }

  public static void stream(Storage file, Sink sink) throws IOException {
    byte[] buffer = new byte[1 << 16];
    long size = file.size();
    for (long position = 0; position < size; position += buffer.length) {
      int length = (int) Math.min(buffer.length, size - position);
      file.read(position, buffer, 0, length);
      sink.accept(buffer, length);
    }
  }
}
