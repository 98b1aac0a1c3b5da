package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.MapBuild;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

/**
 * What a release has promised stays: public-api.txt may gain lines and never loses one. Adding a
 * line is a promise, so a new public member or option fails this test until it is listed.
 */
class PublicApiTest {
  @Test
  void theApiAndTheOptionsAreThoseListed() throws IOException {
    Set<String> found = new TreeSet<>();
    for (JavaClass imported :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cairn")) {
      if (List.of("cairn", "cairn.storage", "cairn.osrm", "cairn.spark")
              .contains(imported.getPackageName())
          || imported.isEquivalentTo(MapBuild.class)) {
        describe(imported.reflect(), found);
      }
    }
    new CommandLine(Main.class)
        .getSubcommands()
        .forEach(
            (name, command) ->
                found.addAll(
                    command.getCommandSpec().options().stream()
                        .filter(option -> !option.usageHelp() && !option.versionHelp())
                        .map(option -> "cairn " + name + " " + option.longestName())
                        .toList()));
    Files.write(Run.ROOT.resolve("cli/target/public-api.txt"), found);
    assertThat(found)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(Run.ROOT.resolve("cli/src/test/resources/public-api.txt")));
  }

  private static void describe(Class<?> type, Set<String> into) {
    if (Modifier.isPublic(type.getModifiers())) {
      Stream.<Member[]>of(type.getConstructors(), type.getDeclaredMethods(), type.getFields())
          .flatMap(Stream::of)
          .filter(member -> Modifier.isPublic(member.getModifiers()))
          .forEach(
              member ->
                  into.add(
                      (member instanceof Executable code
                              ? code.toGenericString()
                              : member.toString())
                          .replaceAll("public |synchronized |final |java\\.lang\\.", "")));
    }
  }
}
