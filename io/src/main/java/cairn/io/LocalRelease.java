package cairn.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Finds the map in a release folder on this machine. */
public final class LocalRelease {
  private static final Pattern NAME = Pattern.compile("\\w[\\w.-]*");
  private static final String MAP = "map.cairn";
  private static final int MOST_POINTER_BYTES = 200;

  private LocalRelease() {}

  /** Returns a folder's latest map, or else the path itself. */
  public static Path mapAt(Path source) throws IOException {
    if (!Files.isDirectory(source)) {
      return source;
    }
    Path pointer = source.resolve("latest");
    String release =
        Files.isRegularFile(pointer) && Files.size(pointer) < MOST_POINTER_BYTES
            ? Files.readString(pointer, StandardCharsets.ISO_8859_1).strip()
            : "";
    if (!NAME.matcher(release).matches()) {
      throw new IOException(
          "this is a folder, and has no file 'latest' that names a release"
              + (Files.exists(source.resolve(MAP)) ? "; name the " + MAP + " in it" : ""));
    }
    Path file = source.resolve(release).resolve(MAP);
    if (!Files.exists(file)) {
      throw new IOException("its latest release, " + release + ", has no " + MAP);
    }
    return file;
  }
}
