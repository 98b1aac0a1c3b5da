package cairn.storage;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;

/**
 * Bytes that can be read at any position: a file, a buffer, an Android asset, a raw flash card.
 *
 * <p>A map asks for whole 512-byte sectors, possibly from several threads at once.
 */
public interface Storage extends Closeable {
  /** Returns the number of bytes. */
  long size() throws IOException;

  /** Copies exactly {@code length} bytes from {@code position} to the array, or throws. */
  void read(long position, byte[] into, int offset, int length) throws IOException;

  @Override
  default void close() throws IOException {}

  /** Opens a file. */
  static Storage of(Path file) throws IOException {
    return new FileStorage(file.toFile());
  }

  /** Reads the remaining bytes of a buffer, which may be memory-mapped. */
  static Storage of(ByteBuffer buffer) {
    return new BufferStorage(buffer.slice());
  }
}
