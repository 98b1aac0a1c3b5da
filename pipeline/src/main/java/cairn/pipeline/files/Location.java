package cairn.pipeline.files;

import cairn.io.BadInputException;
import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;
import org.apache.spark.util.SerializableConfiguration;

/**
 * A file or folder that the driver and the executors can all reach.
 *
 * @param name as the user wrote it, for messages
 * @param uri in full, so that it means the same on every machine
 * @param hadoop how to reach its file system
 */
public record Location(String name, URI uri, SerializableConfiguration hadoop)
    implements Serializable {
  private static final Pattern HAS_SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z0-9+.-]+:/.*");

  /** Resolves a path or a URI against Hadoop's default file system. */
  public static Location of(String name, Configuration hadoop) {
    try {
      // Hadoop would take whatever precedes a colon in a plain file name for a scheme.
      Path path =
          HAS_SCHEME.matcher(name).matches()
              ? new Path(name)
              : new Path(null, null, name.startsWith("/") ? name : "./" + name);
      URI uri = path.getFileSystem(hadoop).makeQualified(path).toUri();
      return new Location(name, uri, new SerializableConfiguration(hadoop));
    } catch (IOException | RuntimeException | NoClassDefFoundError e) {
      boolean noConnector =
          e instanceof UnsupportedFileSystemException
              || Failures.causeOf(e) instanceof ClassNotFoundException;
      throw new BadInputException(
          name
              + ": cannot be reached: "
              + Failures.causeOf(e).getMessage()
              + (noConnector
                  ? "; add its connector's jars to CAIRN_CLASSPATH, or to spark-submit's --jars"
                  : ""),
          e);
    }
  }

  public Path path() {
    return new Path(uri);
  }

  /** Returns the file system, without the hidden checksum files that Hadoop adds on local disks. */
  public FileSystem fileSystem() throws IOException {
    FileSystem system = path().getFileSystem(hadoop.value());
    return system instanceof LocalFileSystem local ? local.getRaw() : system;
  }

  /** Returns the room on this location's disk; a file system that does not say has no end of it. */
  public long freeBytes() {
    try {
      Path known = path();
      while (!known.isRoot() && !fileSystem().exists(known)) {
        known = known.getParent();
      }
      return fileSystem().getStatus(known).getRemaining();
    } catch (IOException | IllegalArgumentException e) { // ViewFs throws the second.
      return Long.MAX_VALUE;
    }
  }

  public boolean exists() {
    try {
      return fileSystem().exists(path());
    } catch (IOException e) {
      throw fault("cannot be reached: " + e.getMessage());
    }
  }

  public boolean isFolder() {
    try {
      return exists() && fileSystem().getFileStatus(path()).isDirectory();
    } catch (IOException e) {
      throw fault("cannot be reached: " + e.getMessage());
    }
  }

  /** Returns the entry of this folder that has the given name. */
  public Location child(String entry) {
    Path path = new Path(path(), new Path(null, null, "./" + entry));
    return new Location(name + "/" + entry, path.toUri(), hadoop);
  }

  /** Returns the entry with the given name in the same folder as this one. */
  public Location sibling(String entry) {
    String folder = name.contains("/") ? name.substring(0, name.lastIndexOf('/')) : ".";
    return new Location(folder, path().getParent().toUri(), hadoop).child(entry);
  }

  public BadInputException fault(String message) {
    return new BadInputException(name + ": " + message);
  }

  public BadInputException fault(long line, String message) {
    return new BadInputException(name + ", line " + line + ": " + message);
  }
}
