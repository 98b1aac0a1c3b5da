package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The script's own decisions, with a stand-in for spark-submit. ClusterIT runs the real one. */
class NightlyScriptTest {
  /** Each attempt takes its status from a line of "plan", and publishes if that line has a plus. */
  private static final String SUBMIT =
      """
      case "$*" in *LatestRelease*) echo "latest release: $(cat latest)"; exit;; esac
      printf '%s|' "$@" >>calls; echo >>calls
      step=$(sed -n "$(wc -l <calls)p" plan)
      case $step in *+) echo new >latest;; esac
      exit "${step%+}"
      """;

  @ParameterizedTest
  @CsvSource({"0+, 0", "2, 2", "3, 3", "4 0+, 0", "137 0+, 0", "0 0+, 0", "0 0, 4", "137 137, 137"})
  void succeedsOnlyIfLatestMovesAndResumesOnce(String plan, int status, @TempDir Path folder)
      throws Exception {
    Files.writeString(folder.resolve("submit"), SUBMIT);
    Files.writeString(folder.resolve("latest"), "old\n");
    Files.write(folder.resolve("plan"), List.of(plan.split(" ")));
    Map<String, String> settings =
        Map.of(
            "SPARK_SUBMIT",
            "sh submit",
            "CAIRN_JAR",
            "job.jar",
            "CAIRN_INPUT",
            "my roads.pbf",
            "CAIRN_CHANGES",
            "my days",
            "CAIRN_RELEASES",
            "out",
            "CAIRN_WORK",
            "work");
    assertThat(
            Run.process(folder, settings, Run.ROOT.resolve("deploy/nightly"), "--fresh").status())
        .isEqualTo(status);
    assertThat(Files.readAllLines(folder.resolve("calls")))
        .hasSize(plan.split(" ").length)
        .allMatch(
            call ->
                call.endsWith("|job.jar|my roads.pbf|my days|--release|out|--work|work|--fresh|"));
  }
}
