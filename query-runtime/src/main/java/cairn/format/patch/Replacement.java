package cairn.format.patch;

import cairn.storage.Storage;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;

/**
 * A file being written beside the one that it will replace. Until {@link #commit} renames it, the
 * old file is untouched; what a killed update leaves behind, the next one deletes.
 */
public final class Replacement implements Closeable {

  private final Path target;
  private final Path aside;
  private final RandomAccessFile file;
  private final UpdateLock lock;
  private boolean committed;

  public Replacement(Path name) throws IOException {
    target = Files.exists(name) ? name.toRealPath() : inRealFolder(name.toAbsolutePath());
    aside = target.resolveSibling("." + target.getFileName() + ".next");
    lock = new UpdateLock(target.resolveSibling("." + target.getFileName() + ".lock"));
    try {
      clearOlderUpdate(target.resolveSibling("." + target.getFileName() + ".update"));
      Files.deleteIfExists(aside);
      file = createLike(aside, target);
    } catch (IOException | RuntimeException e) {
      lock.close();
      throw e;
    }
  }

  /**
   * A library that knows only format 1 writes under this name and locks it, and may be at work
   * beside this one.
   */
  private static void clearOlderUpdate(Path older) throws IOException {
    if (Files.exists(older)) {
      new UpdateLock(older).close();
    }
  }

  /** Creates a file that the same users may read and write as another, if that one exists. */
  private static RandomAccessFile createLike(Path path, Path model) throws IOException {
    RandomAccessFile created = new RandomAccessFile(path.toFile(), "rw");
    try {
      PosixFileAttributeView view = Files.getFileAttributeView(path, PosixFileAttributeView.class);
      if (view != null && Files.exists(model)) {
        copyAccess(Files.readAttributes(model, PosixFileAttributes.class), view);
      }
      return created;
    } catch (IOException e) {
      created.close();
      Files.deleteIfExists(path);
      throw e;
    }
  }

  /** Sets only what differs, since a FAT card refuses any such request. */
  private static void copyAccess(PosixFileAttributes from, PosixFileAttributeView to)
      throws IOException {
    PosixFileAttributes own = to.readAttributes();
    if (!own.permissions().equals(from.permissions())) {
      to.setPermissions(from.permissions());
    }
    try {
      if (!own.group().equals(from.group())) {
        to.setGroup(from.group());
      }
      if (!own.owner().equals(from.owner())) {
        to.setOwner(from.owner());
      }
    } catch (FileSystemException e) {
      // Only root may give a file away, or to a group that it is not in.
    }
  }

  private static Path inRealFolder(Path path) throws IOException {
    return Objects.requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
  }

  public RandomAccessFile file() {
    return file;
  }

  /** Opens what has been written so far. */
  public Storage written() throws IOException {
    return Storage.of(aside);
  }

  /** Windows renames no open file, nor over one: the caller must have closed both. */
  public void commit() throws IOException {
    file.getFD().sync();
    file.close();
    Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
    committed = true;
    try (FileChannel folder = FileChannel.open(target.getParent(), StandardOpenOption.READ)) {
      folder.force(true);
    } catch (IOException e) {
      // Not every system can sync a folder. A power cut may then undo the rename, which is safe.
    }
  }

  @Override
  public void close() throws IOException {
    try (lock) {
      file.close();
      if (!committed) {
        Files.deleteIfExists(aside);
      }
    }
  }
}
