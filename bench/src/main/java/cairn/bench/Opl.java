package cairn.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads and writes OpenStreetMap files as lines of osmium's OPL, such as {@code n1 v2 x8.5 y47.1}.
 */
final class Opl {
  /** Writes lines. */
  interface Content {
    void writeTo(Writer out) throws IOException;
  }

  private Opl() {}

  /** Passes on each element of one type, as its fields by their letters. */
  static void read(
      Path file, String type, Predicate<String> wanted, Consumer<Map<Character, String>> sink)
      throws IOException {
    Process osmium = start("-t", type, "-f", "opl,add_metadata=version", file.toString());
    try (Stream<String> lines = osmium.inputReader(StandardCharsets.UTF_8).lines()) {
      lines
          .filter(wanted)
          .forEach(
              line -> {
                Map<Character, String> fields = new LinkedHashMap<>();
                Pattern.compile(" ")
                    .splitAsStream(line)
                    .forEach(field -> fields.put(field.charAt(0), field.substring(1)));
                sink.accept(fields);
              });
    }
    finish(osmium);
  }

  /** Writes a file of the kind that its name says. */
  static void write(Path target, Content content) throws IOException {
    Process osmium = start("--overwrite", "-F", "opl", "-o", target.toString());
    try (Writer out = osmium.outputWriter(StandardCharsets.UTF_8)) {
      content.writeTo(out);
    }
    finish(osmium);
  }

  /** Returns the id that a line starts with. */
  static long id(String line) {
    return Long.parseLong(line, 1, line.indexOf(' '), 10);
  }

  private static Process start(String... options) throws IOException {
    return new ProcessBuilder(
            Stream.concat(Stream.of("osmium", "cat"), Stream.of(options)).toList())
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private static void finish(Process osmium) throws IOException {
    new Launcher.Result(osmium.onExit().join().exitValue(), "", 0).orThrow();
  }
}
