package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.pipeline.model.PartitionSizes;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The shared cases, whose comments say what is right. They lie apart, so one map holds all of a
 * mode's.
 */
class ReportedCasesTest {
  private static final Pattern TRIP =
      Pattern.compile(
          "By (\\w+) from \\w+ \\((\\S+),(\\S+)\\) to \\w+ \\((\\S+),(\\S+)\\), the trip should \\D*?([\\d]+)(?: to (\\d+))? ([ms])\\.");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"car", "bike", "foot"})
  void eachGivesTheAnswerInItsComment(String profile) throws IOException {
    Map<Path, MatchResult> cases = new TreeMap<>();
    for (File file :
        TestBuilds.shared("cases").toFile().listFiles((in, name) -> name.endsWith(".osm"))) {
      MatchResult trip =
          TRIP.matcher(Files.readString(file.toPath()).replaceAll("\\s+", " "))
              .results()
              .findFirst()
              .orElseThrow();
      if (trip.group(1).equals(profile)) {
        cases.put(file.toPath(), trip);
      }
    }
    List<String> files = cases.keySet().stream().map(Path::toString).toList();
    TestBuilds.run(
        Path.of(files.get(0)),
        folder.resolve("map.cairn"),
        PartitionSizes.DEFAULT,
        Stream.concat(files.stream().skip(1), Stream.of("--profile", profile))
            .toArray(String[]::new));
    CairnMap map = TestBuilds.load(folder.resolve("map.cairn"));
    SoftAssertions softly = new SoftAssertions();
    for (Map.Entry<Path, MatchResult> one : cases.entrySet()) {
      double[] n =
          IntStream.rangeClosed(2, 7)
              .mapToDouble(
                  i ->
                      Double.parseDouble(
                          Objects.requireNonNullElse(
                              one.getValue().group(i), one.getValue().group(6))))
              .toArray();
      Route route = map.route(Place.at(n[0], n[1]), Place.at(n[2], n[3]));
      softly
          .assertThat(
              (one.getValue().group(8).equals("m") ? route.metres() : route.seconds()).orElse(-1))
          .as(one.getKey().getFileName().toString())
          .isBetween(n[4] - 2, n[5] + 2);
    }
    softly.assertAll();
  }

  @Test
  void aTripBetweenTwoBollardsTakesTheRoadBetween() throws IOException {
    TestBuilds.run(
        TestBuilds.shared("cases/between-two-bollards.osm.gz"),
        folder.resolve("map.cairn"),
        PartitionSizes.DEFAULT);
    CairnMap map = TestBuilds.load(folder.resolve("map.cairn"));
    for (int from = 1; from <= 2; from++) {
      assertThat(map.route(Place.vertex(from), Place.vertex(3 - from)).metres().orElseThrow())
          .isCloseTo(4100, within(5.0));
    }
  }
}
