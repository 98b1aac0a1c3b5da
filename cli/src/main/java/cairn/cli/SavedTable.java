package cairn.cli;

import cairn.io.csv.CsvTable;
import cairn.io.csv.TextDecoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A user's CSV file, in Unicode or as Excel saves it on Windows. It may be read many times. */
final class SavedTable {
  private final Path file;
  private final Charset charset;

  /** A pipe can be read only once, so its content is kept. */
  private final byte @Nullable [] piped;

  SavedTable(Path file, Consumer<String> warn) throws IOException {
    this.file = file;
    piped = Files.isRegularFile(file) ? null : Files.readAllBytes(file);
    try (InputStream in = bytes()) {
      charset =
          TextDecoding.isCodePage(in) ? Charset.forName("windows-1252") : StandardCharsets.UTF_8;
    }
    if (!charset.equals(StandardCharsets.UTF_8)) {
      warn.accept(file + ": not UTF-8, so it is read as Windows-1252");
    }
  }

  /** Takes what {@link CsvTable} needs to find the header. */
  CsvTable open(Predicate<List<String>> isHeader, String needed) throws IOException {
    InputStream in = bytes();
    try {
      return new CsvTable(file.toString(), in, charset, isHeader, needed);
    } catch (IOException | RuntimeException e) {
      in.close();
      throw e;
    }
  }

  private InputStream bytes() throws IOException {
    return piped == null ? Files.newInputStream(file) : new ByteArrayInputStream(piped);
  }
}
