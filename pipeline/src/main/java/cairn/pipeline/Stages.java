package cairn.pipeline;

import cairn.pipeline.spark.Fingerprint;
import cairn.pipeline.spark.WorkFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs stages in turn: says which is running, times it, and saves or resumes it. */
final class Stages {
  /** The work of a stage. */
  interface Work<T> {
    T run() throws IOException;
  }

  private final PrintWriter log;
  private final @Nullable WorkFolder folder;
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private final List<String> resumed = new ArrayList<>();
  private String key = "";
  private boolean saved;

  Stages(PrintWriter log, @Nullable WorkFolder folder) {
    this.log = log;
    this.folder = folder;
  }

  /** Makes every later checkpoint depend on something. It is worked out only if they are kept. */
  void dependOn(Work<?> input) throws IOException {
    if (folder != null) {
      key = Fingerprint.of(key, input.run());
    }
  }

  /** Runs a stage, unless the work folder has its result for all that it depends on. */
  <T> T saved(String name, Work<T> work) throws IOException {
    return saved(name, work, result -> true);
  }

  /** The same, for a result that names other files, and so may have become useless. */
  <T> T saved(String name, Work<T> work, Predicate<T> usable) throws IOException {
    WorkFolder checkpoints = folder;
    if (checkpoints == null) {
      return run(name, work);
    }
    return run(
        name,
        () -> {
          @SuppressWarnings("unchecked") // The key covers the code, and so the type.
          Optional<T> known = (Optional<T>) checkpoints.load(name, key);
          if (known.filter(usable).isPresent()) {
            resumed.add(name);
            return known.get();
          }
          T result = work.run();
          checkpoints.save(name, key, result);
          saved = true;
          return result;
        });
  }

  <T> T run(String name, Work<T> work) throws IOException {
    log.printf(Locale.ROOT, "%-12s", name);
    log.flush();
    long start = System.nanoTime();
    try {
      T result = work.run();
      double taken = (System.nanoTime() - start) / 1e9;
      seconds.merge(name, taken, Double::sum);
      log.printf(Locale.ROOT, "%7.1f s%s", taken, resumed.contains(name) ? "  resumed" : "");
      return result;
    } finally {
      log.println();
      log.flush();
    }
  }

  /** Tells whether this run has saved any stage. */
  boolean hasSaved() {
    return saved;
  }

  /** Runs a stage that yields nothing. */
  void perform(String name, Runnable work) throws IOException {
    run(
        name,
        () -> {
          work.run();
          return name;
        });
  }

  void tidy() throws IOException {
    if (folder != null) {
      folder.prune();
    }
  }

  Map<String, Double> seconds() {
    return seconds;
  }

  List<String> resumed() {
    return resumed;
  }
}
