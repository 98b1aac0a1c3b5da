package cairn.pipeline.release;

import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * A file that holds a name, and goes from one name to the next in one step.
 *
 * <p>Some stores offer no such step. On ABFS, creating a file empties the old one at once, and a
 * rename never replaces. There the old name stands in a second file for as long as the first may be
 * empty, and holds until the new name is written.
 *
 * @param file where it is
 */
record Pointer(Location file) {
  private static final String STAND_IN = ".old";
  private static final int MOST_BYTES = 100;

  /** Returns nothing if no name was ever written, and an empty name if it has been lost. */
  Optional<String> read() throws IOException {
    Optional<String> name = read(file);
    if (isName(name)) {
      return name;
    }
    Optional<String> old = read(standIn());
    // With no stand-in, the writer may have finished meanwhile.
    return isName(old) ? old : read(file);
  }

  void write(String name) throws IOException {
    if (OutputFile.replacesAtOnce(file)) {
      OutputFile.put(file, line(name));
      return;
    }
    Optional<String> old = read(file);
    if (isName(old)) {
      overwrite(standIn(), old.orElseThrow());
    }
    overwrite(file, name);
    file.fileSystem().delete(standIn().path(), false);
  }

  private Location standIn() {
    return file.sibling(file.path().getName() + STAND_IN);
  }

  private static boolean isName(Optional<String> content) {
    return !content.orElse("").isEmpty();
  }

  private static Optional<String> read(Location source) throws IOException {
    try (InputStream in = source.fileSystem().open(source.path())) {
      return Optional.of(new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8).strip());
    } catch (FileNotFoundException e) {
      return Optional.empty();
    }
  }

  private static void overwrite(Location target, String name) throws IOException {
    try (OutputStream out = target.fileSystem().create(target.path(), true)) {
      out.write(line(name));
    }
  }

  private static byte[] line(String name) {
    return (name + "\n").getBytes(StandardCharsets.UTF_8);
  }
}
