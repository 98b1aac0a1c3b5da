package cairn.cli;

import cairn.storage.MapException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Ends a command with a message and an exit status. */
final class Failure extends RuntimeException {
  static final int NO_ROUTE = 1;
  static final int BAD_INPUT = 2;
  static final int BAD_MAP = 3;
  static final int FAILED = 4;

  private static final long serialVersionUID = 1L;

  private final int status;

  private Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  static Failure badInput(String message) {
    return new Failure(BAD_INPUT, message);
  }

  /** Takes with what the heap ran out, and any remedy but a larger one. */
  static Failure outOfMemory(String circumstances) {
    return new Failure(
        FAILED,
        "out of memory "
            + circumstances
            + "; the heap has "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB, and -Xmx in JAVA_OPTS raises that");
  }

  /** Explains why a file could not be used. */
  static Failure of(Path file, IOException e) {
    if (e instanceof MapException fault) {
      String remedy =
          switch (fault.kind()) {
            case NOT_A_MAP -> "Maps come from 'cairn build', and patches from 'cairn diff'.";
            case TOO_NEW -> "Upgrade Cairn to read it.";
            case DAMAGED -> "Copy or build it again.";
            case WRONG_MAP -> "If the map is out of date, fetch the whole map.";
            case UNTRUSTED -> "Fetch the latest release, with its .sig file.";
          };
      return new Failure(BAD_MAP, file + ": " + fault.getMessage() + "\n" + remedy);
    }
    if (Files.isDirectory(file)) {
      return badInput(file + ": this is a folder, not a file");
    }
    return badInput(file + (Files.exists(file) ? ": " + e.getMessage() : ": no such file"));
  }

  /** The same for a map, which a release folder may stand for. */
  static Failure ofMap(Path source, IOException e) {
    return Files.isDirectory(source) && !(e instanceof MapException)
        ? badInput(source + ": " + e.getMessage())
        : of(source, e);
  }

  int status() {
    return status;
  }
}
