package cairn.server;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.eclipse.jetty.io.ByteBufferPool;
import org.eclipse.jetty.io.Content;
import org.jspecify.annotations.Nullable;

/**
 * The body of a response, between the worker that writes it and the client that reads it. A large
 * one goes to a temporary file and is streamed from there, so a slow reader holds neither a worker
 * nor the heap. Its length is known before it is sent, which VROOM needs: it cannot read chunks.
 */
final class Spool extends OutputStream {
  private static final int MOST_IN_HEAP = 256 << 10;
  private static final int PIECE = 32 << 10;

  private ByteArrayOutputStream heap = new ByteArrayOutputStream(0);
  private @Nullable FileChannel file;
  private long length;

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  /** Fails unchecked, so that a full disk is not taken for a map that cannot be read. */
  @Override
  public void write(byte[] bytes, int offset, int count) {
    try {
      if (length <= MOST_IN_HEAP && length + count > MOST_IN_HEAP) {
        spill();
      }
      (file == null ? heap : Channels.newOutputStream(file)).write(bytes, offset, count);
      length += count;
    } catch (IOException e) {
      throw new UncheckedIOException("an answer cannot be written to java.io.tmpdir", e);
    }
  }

  long length() {
    return length;
  }

  /** Returns the memory that it takes while it is sent. */
  long heapBytes() {
    return file == null ? length : PIECE;
  }

  long diskBytes() {
    return file == null ? 0 : length;
  }

  /** Ends the writing, and returns what was written. */
  Content.Source content(ByteBufferPool buffers) throws IOException {
    if (file != null) {
      return Content.Source.from(
          new ByteBufferPool.Sized(buffers, true, PIECE), file.position(0), 0, length);
    }
    byte[] all = heap.toByteArray();
    heap = new ByteArrayOutputStream(0);
    // Java copies all of a buffer off the heap for each attempt to send some of it.
    return all.length <= MOST_IN_HEAP
        ? Content.Source.from(ByteBuffer.wrap(all))
        : Content.Source.from(
            new ByteBufferPool.Sized(buffers, false, PIECE), new ByteArrayInputStream(all));
  }

  @Override
  public void close() throws IOException {
    if (file != null) {
      file.close();
    }
  }

  private void spill() throws IOException {
    try {
      file = FileChannel.open(Files.createTempFile("cairn", null), READ, WRITE, DELETE_ON_CLOSE);
    } catch (IOException readOnly) {
      return; // A container may have nowhere to write. The answer then counts against the heap.
    }
    heap.writeTo(Channels.newOutputStream(file));
    heap = new ByteArrayOutputStream(0);
  }
}
