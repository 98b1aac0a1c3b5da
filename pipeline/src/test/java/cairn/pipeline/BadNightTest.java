package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.io.Keys;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What must not reach a fleet, and what must. */
class BadNightTest {
  private static final int FERRY = 1;
  private static final int BRIDGE = 2;
  private static final int LANE = 3;
  private static final int ROUND = 4;
  private static final int ISLAND = 3000;
  private static final String GONE = "note=gone";

  @TempDir Path folder;

  @Test
  void aBrokenRoadIsRefusedAndShown() throws IOException {
    release(country(Map.of()));
    String latest = Files.readString(folder.resolve("releases/latest"));
    assertThatThrownBy(() -> release(country(Map.of(FERRY, GONE))))
        .hasMessageContainingAll(
            "a region is cut off",
            "from 0.000000,0.000000 (vertex 1000) to 0.000000,-0.018000 (vertex 3002), on way 1\n",
            "from 0.000000,-0.018000 (vertex 3002) to 0.000000,0.000000 (vertex 1000), on way 1\n",
            "--allow-shrink");
    assertThatThrownBy(() -> release(country(Map.of(BRIDGE, "oneway=yes")), "--fresh"))
        .hasMessageContainingAll(
            "many trips have suffered",
            " 0 are lost",
            "from 0.000000,0.012000 (vertex 2000) to 0.000000,0.009000 (vertex 1009), on way 2\n")
        .hasMessageNotContaining("from 0.000000,0.009000");
    assertThatThrownBy(() -> release(country(Map.of(BRIDGE, "access=private", ROUND, GONE))))
        .hasMessageContainingAll("many trips have suffered", "on way 2\n");
    assertThatThrownBy(() -> release(country(Map.of(ISLAND, GONE))))
        .hasMessageContainingAll("a region is cut off", "(vertex 1000) to 0.000000,-0.018000");
    assertThat(folder.resolve("releases/latest")).hasContent(latest);
    assertThat(folder.resolve("releases").toFile().list())
        .containsOnly("latest", "kept", latest.strip());

    BuildReport allowed = release(country(Map.of(FERRY, GONE)), "--allow-shrink");
    assertThat(allowed.diagnostics().warnings()).singleElement().asString().contains("on way 1");
  }

  @Test
  void anotherVehicleOrKeyIsRefusedAndAnEditedProfileIsNot() throws Exception {
    Path country = country(Map.of());
    String sign = "--sign=" + key("first.key");
    release(country, sign);
    Path lorry = Files.writeString(folder.resolve("mine.profile"), Profile.text("truck"));
    assertThatThrownBy(() -> release(country, sign, "--profile=" + lorry))
        .hasMessageContainingAll("'truck'", "'car'", "--allow-other-vehicle");

    // Every trip takes over twice as long, and a farm has lost its lane.
    Path slow =
        Files.writeString(
            lorry, Profile.text("car").replaceAll("(?m)^(road.residential *= *)\\d+", "$15"));
    BuildReport edited = release(country(Map.of(LANE, GONE)), "--profile=" + slow);
    assertThat(Files.readString(slow)).isNotEqualTo(Profile.text("car"));
    assertThat(edited.queries().get("previous_trips")).isGreaterThan(150);

    // That night was not signed, and the key of the one before still holds.
    String other = "--sign=" + key("second.key");
    assertThatThrownBy(() -> release(country, other))
        .hasMessageContainingAll("another key", "--allow-other-key");
    assertThat(
            release(country, other, "--allow-other-key", "--profile=bike", "--allow-other-vehicle")
                .release())
        .containsEntry("signed", true);
    assertThatThrownBy(() -> release(country, sign, "--profile=bike"))
        .hasMessageContaining("another key");
  }

  @Test
  void aVillageThatCannotBeLeftIsRefusedInALargeGraphWithoutCoordinates() throws IOException {
    TestGraph graph =
        new TestGraph(3664).lattice(1, 60, new Random(1)).lattice(3601, 8, new Random(2));
    graph.arc(77, 3601, 500);
    Path file = folder.resolve("g.gr");
    String trap = graph.dimacs();
    release(Files.writeString(file, graph.arc(3601, 77, 500).dimacs()));
    assertThatThrownBy(() -> release(Files.writeString(file, trap)))
        .hasMessageContainingAll("a region is cut off", "from vertex 3601 to vertex 77\n");
  }

  @Test
  void aTableThatNumbersItsVerticesAnewIsComparedByPlace() throws IOException {
    release(table(id -> id));
    assertThat(release(table(id -> id * 37 % 144)).queries())
        .containsEntry("previous_trips_lost", 0.0)
        .containsEntry("previous_trips_longer", 0.0)
        .hasEntrySatisfying("previous_trips", trips -> assertThat(trips).isGreaterThan(100));
  }

  /**
   * Two towns with a bridge between them and a long road round; an island with a ferry; and a farm
   * at the end of a lane. Each of those ways takes the tag that is given for it, and the island may
   * be left out.
   */
  private Path country(Map<Integer, String> edits) throws IOException {
    Town town = new Town();
    streets(town, 1000, 0, 10);
    streets(town, 2000, 12, 10);
    if (!edits.containsKey(ISLAND)) {
      streets(town, ISLAND, -20, 3);
    }
    town.node(1, 10, 60).node(2, 25, 9).node(3, 26, 9);
    town.way(ROUND, "1099 1 2090", edits.getOrDefault(ROUND, "name=Long Way")).way(5, "2 3");
    town.way(FERRY, "1000 3002", edits.getOrDefault(FERRY, "route=ferry"), "motorcar=yes");
    town.way(BRIDGE, "1009 2000", edits.getOrDefault(BRIDGE, "bridge=yes"));
    town.way(LANE, "2099 2", edits.getOrDefault(LANE, "name=Farm Lane"));
    return town.write(folder.resolve("country.osm"));
  }

  private static void streets(Town town, int first, int west, int side) {
    for (int i = 0; i < side; i++) {
      StringBuilder row = new StringBuilder();
      StringBuilder column = new StringBuilder();
      for (int j = 0; j < side; j++) {
        town.node(first + side * i + j, west + j, i);
        row.append(first + side * i + j).append(' ');
        column.append(first + side * j + i).append(' ');
      }
      town.way(first + i, row.toString()).way(first + side + i, column.toString());
    }
  }

  /** A lattice whose vertices are a kilometre apart. */
  private Path table(IntUnaryOperator id) throws IOException {
    StringBuilder rows = new StringBuilder("from,to,cost,geometry\n");
    for (long[] arc : new TestGraph(144).lattice(1, 12, new Random(1)).arcs()) {
      int tail = (int) arc[0] - 1;
      int head = (int) arc[1] - 1;
      rows.append(
          "%d,%d,%d,\"LINESTRING (%s %s, %s %s)\"\n"
              .formatted(
                  id.applyAsInt(tail),
                  id.applyAsInt(head),
                  arc[2],
                  tail % 12 / 100.0,
                  Math.floorDiv(tail, 12) / 100.0,
                  head % 12 / 100.0,
                  Math.floorDiv(head, 12) / 100.0));
    }
    return Files.writeString(folder.resolve("edges.csv"), rows);
  }

  private Path key(String name) throws Exception {
    return Files.writeString(
        folder.resolve(name), Keys.pem(Keys.PRIVATE, Keys.generate().getPrivate().getEncoded()));
  }

  private BuildReport release(Path input, String... options) {
    return TestBuilds.run(
        input,
        folder.resolve("releases"),
        PartitionSizes.DEFAULT,
        Stream.concat(Stream.of("--landmarks=1"), Stream.of(options)).toArray(String[]::new));
  }
}
