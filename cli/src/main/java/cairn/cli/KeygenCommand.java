package cairn.cli;

import cairn.io.Keys;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code cairn keygen}. */
@Command(
    name = "keygen",
    description = "Makes the keys for signed releases: NAME.key for builds, NAME.pub for devices.",
    footer = "  cairn keygen release")
final class KeygenCommand extends Subcommand {
  @Parameters(paramLabel = "NAME", description = "The path of both files, without its ending.")
  private String name = "";

  @Override
  public Integer call() throws GeneralSecurityException {
    Path secret = Path.of(name + ".key");
    Path open = Path.of(name + ".pub");
    if (Files.exists(secret) || Files.exists(open)) {
      throw Failure.badInput(
          secret + " or " + open + " exists, and devices may rely on it; choose another name");
    }
    KeyPair pair = Keys.generate();
    try {
      Files.createFile(
          secret,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
      Files.writeString(secret, Keys.pem(Keys.PRIVATE, pair.getPrivate().getEncoded()));
      Files.writeString(open, Keys.pem(Keys.PUBLIC, pair.getPublic().getEncoded()));
    } catch (IOException e) {
      throw Failure.badInput(secret + ": cannot be written: " + e.getMessage());
    }
    out().println("wrote " + secret + " and " + open);
    return 0;
  }
}
