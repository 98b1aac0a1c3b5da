package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** The archive, the runtime's jars and the example program, used as a user would. */
class InstallIT {

  private static final String RUNTIME = "query-runtime/target/cairn-query-runtime-" + Run.VERSION;

  @TempDir static Path folder;
  private static Path cairn;

  @BeforeAll
  static void install() throws Exception {
    Path command = Run.installed(Files.createDirectory(folder.resolve("my programs")));
    cairn = Files.createSymbolicLink(folder.resolve("cairn"), folder.relativize(command));
    Files.createSymbolicLink(folder.resolve("examples"), command.resolveSibling("../examples"));
  }

  @Test
  void theReadmesCommandsAndTheExampleProgramWork() throws Exception {
    String printed = "";
    for (String line : Files.readAllLines(Run.ROOT.resolve("README.md"))) {
      if (line.startsWith("./cairn ") && !line.startsWith("./cairn view")) {
        printed += Run.process(folder, Map.of(), "sh", "-c", line).ok();
      }
    }
    assertThat(printed).contains("ferry: Skerry Ferry", "OpenStreetMap contributors");
    assertThat(
            Run.process(
                    folder,
                    Map.of(),
                    Run.JAVA,
                    "-cp",
                    Run.ROOT.resolve(RUNTIME + ".jar"),
                    "examples/Trip.java",
                    "town.cairn")
                .ok())
        .startsWith("OK")
        .contains("Skerry Ferry, ");

    Process viewer =
        new ProcessBuilder(cairn.toString(), "view", folder.resolve("town.cairn").toString())
            .start();
    try {
      assertThat(URI.create(viewer.inputReader().readLine() + "leaflet.js").toURL().openStream())
          .asString(StandardCharsets.UTF_8)
          .contains("Leaflet 1.9");
    } finally {
      viewer.destroy();
    }
  }

  @Test
  void theArchiveHasTheJarsThatTheTestsRanOn() throws IOException {
    List<String> tested =
        Stream.of(Files.readString(Run.ROOT.resolve("cli/target/build.classpath")).split(":"))
            .map(jar -> Path.of(jar).getFileName().toString())
            .toList();
    try (Stream<Path> files = Files.walk(cairn.toRealPath().resolveSibling("../lib"))) {
      assertThat(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".jar") && !name.startsWith("cairn-cli")))
          .containsExactlyInAnyOrderElementsOf(tested);
    }
  }

  @Test
  void readsParquet() throws Exception {
    Run.process(
            folder,
            Map.of(),
            cairn,
            "build",
            Run.ROOT.resolve("cli/src/test/resources/edges.parquet"),
            "--out",
            "a table.cairn")
        .ok();
    assertThat(
            Run.process(
                    folder,
                    Map.of(),
                    cairn,
                    "route",
                    "a table.cairn",
                    "--from",
                    "mill",
                    "--to",
                    "quay")
                .ok())
        .contains("cost     128.75", "Quay Road");
  }

  @Test
  void everyCommandHasHelpWithAnExampleAndAVersion() throws Exception {
    for (String command : new CommandLine(Main.class).getSubcommands().keySet()) {
      assertThat(Run.process(folder, Map.of(), cairn, command, "--help").ok())
          .containsPattern("Example:\\s+cairn " + command);
      assertThat(Run.process(folder, Map.of(), cairn, command, "--version").ok())
          .isEqualTo("cairn " + Run.VERSION + "\n");
    }
  }

  @Test
  void theRuntimeIsSmallAndComesWithSourcesAndJavadoc() throws IOException {
    assertThat(Files.size(Run.ROOT.resolve(RUNTIME + ".jar"))).isLessThan(600_000);
    for (Map.Entry<String, String> expected :
        Map.of("-sources.jar", "cairn/CairnMap.java", "-javadoc.jar", "cairn/cairn/CairnMap.html")
            .entrySet()) {
      try (JarFile jar = new JarFile(Run.ROOT.resolve(RUNTIME + expected.getKey()).toFile())) {
        assertThat(jar.getEntry(expected.getValue())).as(expected.getValue()).isNotNull();
      }
    }
  }
}
