package cairn.bench;

import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code bench/run} command. */
@Command(
    name = "bench/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      AltTargets.class,
      HierarchyTargets.class,
      NavigationTargets.class,
      ServerTargets.class,
      MatrixTargets.class,
      ScaleTargets.class,
      IngestTargets.class,
      NightlyTargets.class,
      FlashModel.class,
      PaperLayout.class,
      Pairs.class,
      Generate.class,
      Profiling.class
    })
public final class Bench {
  private Bench() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Bench()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
