package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a command printed, and its exit status. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("cairn.root"));
  static final String VERSION = System.getProperty("cairn.version");

  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs the command in this JVM. */
  static Run cairn(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** Runs a program in a folder. */
  static Run process(Path folder, Map<String, String> environment, Object... command)
      throws Exception {
    Path out = Files.createTempFile("cairn", ".out");
    Path err = Files.createTempFile("cairn", ".err");
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(Object::toString).toList());
    builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(8, TimeUnit.MINUTES)).as("ends: %s", builder.command()).isTrue();
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }

  /** Unpacks the archive that 'mvn package' has made into a folder, and returns its command. */
  static Path installed(Path folder) throws Exception {
    process(
            folder,
            Map.of(),
            "tar",
            "-xzf",
            ROOT.resolve("cli/target/cairn-" + VERSION + ".tar.gz"))
        .ok();
    return folder.resolve("cairn-" + VERSION + "/bin/cairn");
  }

  /** Checks that the command succeeded, and returns its output. */
  String ok() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** Returns the standard error of a command that must have succeeded. */
  String warnings() {
    ok();
    return err;
  }

  /** Checks that the command failed plainly, with this status and these words. */
  void fails(int expected, String... words) {
    assertThat(err).contains(words).doesNotContain("\tat ", "Exception");
    assertThat(status).isEqualTo(expected);
  }
}
