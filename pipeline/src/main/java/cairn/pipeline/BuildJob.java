package cairn.pipeline;

import cairn.io.BadInputException;
import cairn.pipeline.files.BadMapException;
import cairn.pipeline.files.Failures;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.spark.api.java.JavaSparkContext;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The {@code build} command, and the main class of the job jar. */
@Command(
    name = "build",
    mixinStandardHelpOptions = true,
    versionProvider = BuildJob.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    description = "Compiles a road network into a map.",
    footerHeading = "%nExample:%n",
    footer = {
      "  cairn build malta.osm.pbf --driving-side left --out malta.cairn",
      "  cairn build edges.csv --cost-column travel_time --out roads.cairn"
    })
public final class BuildJob implements Callable<Integer> {
  private static final int BAD_INPUT = 2;
  private static final int BAD_MAP = 3;
  private static final int FAILED = 4;

  /** Reads the version from the jar. */
  public static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = BuildJob.class.getPackage().getImplementationVersion();
      return new String[] {"cairn " + Objects.requireNonNullElse(version, "(unpackaged)")};
    }
  }

  @Mixin private BuildOptions options = new BuildOptions();

  @SuppressWarnings("NullAway.Init")
  @Spec
  private CommandSpec spec;

  /** Runs under spark-submit. */
  public static void main(String[] args) {
    int status =
        new CommandLine(new BuildJob())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .execute(args);
    // A cluster manager takes any exit from a driver that it hosts for a crash.
    if (status != 0 && "cluster".equals(System.getProperty("spark.submit.deployMode"))) {
      throw new IllegalStateException("the build failed with status " + status + "; see above");
    } else if (status != 0) {
      System.exit(status);
    }
  }

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    BuildReport report;
    try {
      if (options.inputs.namesNoInput()) {
        throw new BadInputException("name an input file; see 'cairn build --help'");
      }
      options.check();
      try (JavaSparkContext spark = SparkSetup.start(options)) {
        Build build = new Build(spark, spark.hadoopConfiguration(), options, err);
        report = build.run(build.inputs().files());
      }
    } catch (Exception | OutOfMemoryError e) { // Spark throws checked exceptions undeclared.
      return explain(e, err);
    }
    report.diagnostics().warnings().forEach(warning -> err.println("cairn: warning: " + warning));
    err.flush();
    if (options.json) {
      out.print(report.json());
      out.flush();
    } else {
      report.printText(out);
    }
    return 0;
  }

  /** Finds what lies under Spark's wrapping, says it in a line, and returns the exit status. */
  private int explain(Throwable failure, PrintWriter err) {
    if (options.verbose) {
      failure.printStackTrace(err);
    }
    Throwable cause = Failures.causeOf(failure);
    if (cause instanceof BadInputException || cause instanceof BadMapException) {
      err.println("cairn: " + cause.getMessage());
    } else if (cause instanceof OutOfMemoryError) {
      err.println(
          "cairn: out of memory; raise -Xmx in JAVA_OPTS, or spark-submit's memory options");
    } else {
      String reason =
          (cause.getClass() == IOException.class
                  ? String.valueOf(cause.getMessage())
                  : cause.toString())
              .lines()
              .findFirst()
              .orElse("");
      err.println("cairn: the build failed: " + reason + "\nRun it with --verbose to see more.");
    }
    err.flush();
    return cause instanceof BadInputException
        ? BAD_INPUT
        : cause instanceof BadMapException ? BAD_MAP : FAILED;
  }
}
