package cairn.cli;

import cairn.io.BadInputException;
import cairn.pipeline.BuildJob;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** Chooses the command, and turns whatever it throws into a few plain lines and a status. */
@Command(
    name = "cairn",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = BuildJob.Version.class,
    description = "Compiles road networks into small maps, and routes on them exactly.",
    subcommands = {
      BuildJob.class,
      RouteCommand.class,
      MatrixCommand.class,
      IsochroneCommand.class,
      ServeCommand.class,
      ViewCommand.class,
      InfoCommand.class,
      VerifyCommand.class,
      DiffCommand.class,
      PatchCommand.class,
      KeygenCommand.class,
      ProfileCommand.class
    },
    footerHeading = "%nExample:%n",
    footer = "  cairn route --help")
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command =
        new CommandLine(new Main())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .registerConverter(Double.class, new PlainNumber())
            .registerConverter(double.class, new PlainNumber())
            .setParameterExceptionHandler((e, given) -> usage(e))
            .setExecutionExceptionHandler((e, where, parsed) -> report(e, err));
    int status;
    try {
      status = command.execute(args);
    } catch (OutOfMemoryError e) {
      status = report(Failure.outOfMemory("in 'cairn " + String.join(" ", args) + "'"), err);
    }
    if (out.checkError()) {
      err.println("cairn: the output could not be written");
      status = Failure.FAILED;
    }
    err.flush();
    return status;
  }

  private static int usage(ParameterException e) {
    PrintWriter err = e.getCommandLine().getErr();
    err.println("cairn: " + e.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
    if (e.getCommandLine().getParent() == null) {
      err.println(
          "The commands are "
              + String.join(", ", e.getCommandLine().getSubcommands().keySet())
              + ".");
    }
    err.println("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
    return Failure.BAD_INPUT;
  }

  private static int report(Exception e, PrintWriter err) {
    if (e instanceof BadInputException || e instanceof IllegalArgumentException) {
      err.println("cairn: " + e.getMessage());
      return Failure.BAD_INPUT;
    }
    err.println("cairn: " + (e instanceof Failure ? e.getMessage() : "failed: " + e));
    return e instanceof Failure failure ? failure.status() : Failure.FAILED;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)));
  }
}
