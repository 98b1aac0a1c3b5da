package cairn.format.patch;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps two updates of one file apart, in this process and across processes. */
final class UpdateLock implements Closeable {
  /** A lock belongs to the whole process, and closing any handle on its file would drop it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  /** Takes the lock, in a file that exists only while it is held, or after a crash. */
  UpdateLock(Path path) throws IOException {
    this.path = path;
    if (!HELD.add(path)) {
      throw busy();
    }
    try {
      channel = lock(path);
    } catch (IOException | RuntimeException e) {
      HELD.remove(path);
      throw e;
    }
  }

  /** Deletes before it unlocks, which a file that NIO has opened allows on Windows too. */
  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(path);
    } finally {
      HELD.remove(path);
    }
  }

  /** The last holder may delete the file between our opening and locking it. */
  private static FileChannel lock(Path path) throws IOException {
    Files.newOutputStream(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE).close();
    Object before = identity(path);
    FileChannel opened = FileChannel.open(path, StandardOpenOption.WRITE);
    try {
      if (opened.tryLock() == null
          || !Files.exists(path)
          || !Objects.equals(before, identity(path))) {
        throw busy();
      }
      return opened;
    } catch (IOException | RuntimeException e) {
      opened.close();
      throw e;
    }
  }

  private static @Nullable Object identity(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
  }

  private static IOException busy() {
    return new IOException("another update of it is under way");
  }
}
