package cairn.cli;

import static cairn.cli.Scenes.latLon;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is said of a route that is missing, or that had to take what it should not. */
class ReasonsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,200 12,200 1,0      |                | 2 | island     | (stop 1 to the end): no road that
      140,200 100,200       |                | 1 | one-way    | only the way back
      1,200 12,200 18,200   | --close way:41 | 1 | closure    | closures, such as on Low Lane (way 41)
      18,200 12,200 1,200   | --height 4     | 2 | size-limit | Low Lane (way 41): at most 3.25 m high
      1,200 12,200          | --height 4 --close way:41 | 1 | size-limit | at most 3.25 m high
      4,250 2,250           | --heading 90   | 1 | direction  | another heading
      1,250 4,250 2,250     |                | 2 | direction  | cannot go on from the stop
      1,200 500,500 12,200  |                | 1 |            | no-road: stop 1: no road near 0.5
      """)
  void aMissingRouteNamesItsPlaceAndItsReason(
      String points, String flags, int place, String reason, String words) throws IOException {
    Run run = route(points, flags == null ? "" : flags);
    run.fails(1, words);
    JsonNode json = new ObjectMapper().readTree(run.out());
    assertThat(json.get("failed_place").asInt()).isEqualTo(place);
    assertThat(json.path("reason").textValue()).isEqualTo(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,200 12,200 1,0  |          | coordinate 1 to coordinate 2: no road that
      12,200 1,200      | height=4 | coordinate 0 to coordinate 1: the vehicle exceeds a limit
      """)
  void soDoesTheServer(String points, String options, String words) throws IOException {
    JsonNode reply = StopsTest.ask("route", points, options == null ? "" : options);
    assertThat(reply.get("code").asText()).isEqualTo("NoRoute");
    assertThat(reply.get("message").asText()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,200 12,200    | []       | false
      1,200 18,200    | ["toll"] | false
      15,200 18,200   | ["toll"] | false
      18,200 20,201   | []       | true
      20,201 18,200   | []       | false
      18,200 100,200  | []       | true
      12,200 100,200  | ["toll"] | true
      """)
  void aRouteSaysWhatItHadToTakeWithOrWithoutItsPath(
      String points, String unavoided, boolean lastResort) throws IOException {
    for (String flags : List.of("--avoid toll", "--avoid toll --no-path")) {
      Run run = route(points, flags);
      JsonNode json = new ObjectMapper().readTree(run.ok());
      assertThat(json.get("unavoided")).hasToString(unavoided);
      assertThat(json.get("last_resort").asBoolean()).isEqualTo(lastResort);
      assertThat(run.err().contains("--avoid toll")).isEqualTo(unavoided.contains("toll"));
      assertThat(run.err().contains("last resort")).isEqualTo(lastResort);
    }
    JsonNode route = StopsTest.ask("route", points, "exclude=toll").at("/routes/0");
    assertThat(route.has("unavoided")).isEqualTo(unavoided.contains("toll"));
    assertThat(route.has("last_resort")).isEqualTo(lastResort);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soDoesAMatrix(boolean avoiding) throws IOException {
    Run run =
        Run.cairn(
            "matrix",
            Scenes.map(),
            "--sources",
            places("sources", "12,200"),
            "--targets",
            places("targets", "1,200 18,200 20,201 100,200 1,0 500,500"),
            "--explain",
            avoiding ? "--avoid=toll" : "--snap-radius=1000");
    String toll = avoiding ? "toll" : "";
    String both = (toll + " last-resort").strip();
    assertThat(run.ok().lines().map(row -> row.substring(row.lastIndexOf(',') + 1)))
        .containsExactly("why", "", toll, both, both, "island", "target");
    assertThat(run.err())
        .contains("in 2 rows; first from 1 to 3", "no-route in one row; from 1 to 5");
    JsonNode table =
        StopsTest.ask(
            "table", "12,200 18,200 100,200", "sources=0" + (avoiding ? "&exclude=toll" : ""));
    assertThat(table.get("last_resort_cells")).hasToString("[[0,2]]");
    assertThat(table.path("unavoided_cells")).hasToString(avoiding ? "[[0,1],[0,2]]" : "");
  }

  @Test
  void aRouteGivesEachWayOnceForEachTimeThatItTakesIt() throws IOException {
    assertThat(new ObjectMapper().readTree(route("1,0 2,0 4,1 7,0", "").ok()).get("way_ids"))
        .hasToString("[1,2,1]");
  }

  @Test
  void runningOutOfMemoryNamesTheTargets() throws Exception {
    Path many = places("many", "4,0 ".repeat(40_000).strip());
    Run.process(
            folder,
            Map.of(),
            Run.JAVA,
            "-Xmx64m",
            "-XX:+UseParallelGC", // As the launcher runs a matrix.
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "matrix",
            Scenes.map().toAbsolutePath(),
            "--sources",
            places("one", "1,0"),
            "--targets",
            many)
        .fails(4, "out of memory with 40000 targets", "many.csv");
  }

  private Path places(String name, String points) throws IOException {
    return Files.write(
        folder.resolve(name + ".csv"),
        Stream.concat(Stream.of("lat,lon"), Stream.of(points.split(" ")).map(Scenes::latLon))
            .toList());
  }

  private static Run route(String points, String flags) throws IOException {
    List<Object> words = new ArrayList<>(List.of("route", Scenes.map(), "--format", "json"));
    String[] trip = points.split(" ", -1);
    for (int i = 0; i < trip.length; i++) {
      words.add((i == 0 ? "--from=" : i == trip.length - 1 ? "--to=" : "--via=") + latLon(trip[i]));
    }
    Stream.of(flags.split(" ")).filter(flag -> !flag.isEmpty()).forEach(words::add);
    return Run.cairn(words.toArray());
  }
}
