package cairn.pipeline.files;

import cairn.storage.MapException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Set;
import java.util.UUID;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FSError;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.StreamCapabilities;

/** Writes a file so that the old one stays until the new is whole. */
public final class OutputFile {
  /** Writes a file's bytes, and returns something to remember of them. */
  public interface Content<T> {
    T writeTo(OutputStream out) throws IOException;
  }

  private static final Set<String> RENAMING_SCHEMES =
      Set.of("file", "hdfs", "viewfs", "webhdfs", "swebhdfs");

  private OutputFile() {}

  /** Fails now, and not after the build, if the file could not be written. */
  public static void checkWritable(Location target) {
    try {
      FileSystem system = target.fileSystem();
      if (system.exists(target.path()) && system.getFileStatus(target.path()).isDirectory()) {
        throw target.fault("this is a folder; name the file to write");
      }
      Path probe = aside(target);
      system.create(probe, false).close();
      system.delete(probe, false);
    } catch (IOException e) {
      throw target.fault("cannot be written: " + e.getMessage());
    }
  }

  public static <T> T write(Location target, Content<T> content) {
    try {
      FileSystem system = target.fileSystem();
      return uploads(target)
          ? upload(system, target.path(), content)
          : writeAside(system, target, content);
    } catch (MapException e) {
      throw new BadMapException(
          "a map that " + target.name() + " is made from is " + e.getMessage());
    } catch (IOException | FSError e) {
      // The place could be written when the build began, so this is no bad input, and may pass.
      throw new UncheckedIOException(
          new IOException(target.name() + ": cannot be written: " + e.getMessage()));
    }
  }

  public static void put(Location target, byte[] content) {
    write(
        target,
        out -> {
          out.write(content);
          return content;
        });
  }

  /** Tells whether there is no moment, as a file is written again, at which it is missing. */
  public static boolean replacesAtOnce(Location target) throws IOException {
    return RENAMING_SCHEMES.contains(target.uri().getScheme()) || uploads(target);
  }

  private static boolean uploads(Location target) throws IOException {
    return target
        .fileSystem()
        .hasPathCapability(target.path(), CommonPathCapabilities.ABORTABLE_STREAM);
  }

  /** On S3 an object appears, and replaces the old, only when its upload is completed. */
  private static <T> T upload(FileSystem system, Path path, Content<T> content) throws IOException {
    FSDataOutputStream out = system.create(path, true);
    boolean whole = false;
    try {
      T result = content.writeTo(out);
      whole = true;
      return result;
    } finally {
      if (whole) {
        out.close();
      } else {
        out.abort();
      }
    }
  }

  private static <T> T writeAside(FileSystem system, Location target, Content<T> content)
      throws IOException {
    Path aside = aside(target);
    try {
      T result = writeAndSync(system, aside, content);
      if (RENAMING_SCHEMES.contains(target.uri().getScheme()) && system.exists(target.path())) {
        system.setPermission(aside, system.getFileStatus(target.path()).getPermission());
      }
      // Local disks replace the old file in one step; others do so only when asked this way.
      if (!renames(system, aside, target.path())) {
        FileContext.getFileContext(target.uri(), target.hadoop().value())
            .rename(aside, target.path(), Options.Rename.OVERWRITE);
      }
      return result;
    } finally {
      system.delete(aside, false);
    }
  }

  /** Where the target exists, some file systems answer false and others throw. */
  private static boolean renames(FileSystem system, Path from, Path to) throws IOException {
    try {
      return system.rename(from, to);
    } catch (FileAlreadyExistsException e) {
      return false;
    }
  }

  private static <T> T writeAndSync(FileSystem system, Path path, Content<T> content)
      throws IOException {
    try (FSDataOutputStream out = system.create(path, false, 1 << 16)) {
      T result = content.writeTo(out);
      if (out.hasCapability(StreamCapabilities.HSYNC)) {
        out.hsync();
      }
      return result;
    }
  }

  private static Path aside(Location target) {
    return target.sibling("." + target.path().getName() + "." + UUID.randomUUID() + ".part").path();
  }
}
