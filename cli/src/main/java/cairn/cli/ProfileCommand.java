package cairn.cli;

import cairn.pipeline.ingest.profile.Profile;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cairn profile}. */
@Command(
    name = "profile",
    description = "Prints a built-in profile, to copy and edit.",
    footer = "  cairn profile car > van.profile")
final class ProfileCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "car, bike, foot or truck.")
  private String name = "";

  @Override
  public Integer call() throws IOException {
    if (!Profile.BUILT_IN.contains(name)) {
      throw Failure.badInput("the built-in profiles are " + String.join(", ", Profile.BUILT_IN));
    }
    out().print(Profile.text(name));
    return 0;
  }
}
