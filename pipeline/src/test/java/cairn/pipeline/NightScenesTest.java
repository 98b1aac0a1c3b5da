package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Traffic;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Changes whose effects reach past the elements that they name, and changes that strain the
 * partition.
 */
class NightScenesTest {
  @TempDir Path folder;

  private int days;

  @Test
  void aChangeReachesAllThatDependsOnIt() throws IOException {
    Path extract = harbourTown().write(folder.resolve("town.osm"));
    Path changes = Files.createDirectory(folder.resolve("changes"));
    Nights nights = new Nights(folder, TestBuilds.FINE, "--landmarks=2", "--allow-shrink");
    nights.build(extract);
    for (String change :
        List.of(
            // A closed road bends, a ferry's other half grows, a missing node arrives, and a
            // restricted way is cut anew.
            node(103, 10, -1)
                + node(106, 25, 0)
                + node(200, 7.5, 9)
                + node(201, 0.5, 0)
                + way(1, "10 201 11 12 13 14 15 16 17 18")
                + way(51, "201 108"),
            // A zone is enclosed again, a road gets a twin across 180 degrees, and a closed road is
            // cut nearer.
            way(51, "201 108").replace("residential", "footway")
                + node(116, -180_000, 5)
                + way(49, "116 114 115")
                + way(52, "102 28"),
            // The route and the restriction lose their meaning, and a junction becomes a barrier.
            "<relation id='1' version='9'/><relation id='2' version='9'/>"
                + node(55, 5, 4).replace("/>", "><tag k='barrier' v='bollard'/></node>"))) {
      Files.writeString(
          changes.resolve(++days + ".osc"),
          "<osmChange version='0.6'><modify>"
              + change.replace("VERSION", "" + days)
              + "</modify></osmChange>");

      BuildReport night = nights.build(extract, changes);

      assertThat(night.method()).containsEntry("input", "changes");
      assertThat(night.roads().get("changed")).isGreaterThan(1);
      nights.checkAgainstWholeReading(night, extract, changes);
    }

    String roundabout =
        way(60, "33 43 44 34 33").replace("<tag", "<tag k='junction' v='roundabout'/><tag");
    Files.writeString(
        changes.resolve("4.osc"),
        "<osmChange version='0.6'><create>"
            + roundabout.replace("VERSION", "1")
            + "</create></osmChange>");
    BuildReport left = nights.build(extract, changes);
    assertThat(left.diagnostics().drivingSide()).containsEntry("side", "left");
    nights.checkAgainstWholeReading(left, extract, changes);

    String hub =
        IntStream.range(300, 352)
            .mapToObj(id -> node(id, id, 9) + way(id, "66 " + id))
            .collect(Collectors.joining());
    Files.writeString(
        changes.resolve("5.osc"),
        "<osmChange version='0.6'><create>"
            + hub.replace("VERSION", "1")
            + "</create></osmChange>");
    assertThatThrownBy(() -> nights.build(extract, changes))
        .hasMessageContainingAll("town.osm", "node 66");
  }

  @Test
  void theIndexKeepsItsPagesAsIdsComeAndGo() throws IOException {
    Path table = folder.resolve("edges.csv");
    Nights nights = new Nights(folder, PartitionSizes.DEFAULT, "--landmarks=1", "--allow-shrink");
    long[] ids = LongStream.range(0, 6000).map(i -> 10_000 * i).toArray();
    nights.build(chain(table, ids));
    Path before = Files.copy(nights.device(), folder.resolve("before.cairn"));
    // One page overflows, two run empty, and the last ones go.
    long[] now =
        LongStream.concat(
                Arrays.stream(ids, 0, 5400).filter(id -> id < 30_000_000 || id > 37_000_000),
                LongStream.range(5_000_001, 5_000_700))
            .sorted()
            .toArray();

    BuildReport night = nights.build(chain(table, now));

    assertThat(night.roads()).containsEntry("added", 701L).containsEntry("removed", 1303L);
    assertThat(Nights.changedPages(before, nights.device()).get("id-index")).isBetween(6, 12);
    CairnMap map = TestBuilds.load(nights.device());
    for (int i = 0; i < now.length; i += 13) {
      assertThat(
              map.route(
                      Place.vertex(0),
                      Place.vertex(now[i]),
                      RouteOptions.defaults().withPath(false))
                  .cost()
                  .intValue())
          .isEqualTo(i);
    }
    assertThat(map.route(Place.vertex(0), Place.vertex(33_000_000)).status())
        .isEqualTo(Route.Status.NO_ROAD);
    nights.checkAgainstWholeReading(night, table);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "n"})
  void aTableWithCoordinatesIsComparedWithWhatWasKept(String prefix) throws IOException {
    TestGraph monday = new TestGraph(900).lattice(1, 30, new Random(1));
    TestGraph tuesday =
        monday.edited(
            930, arc -> arc[0] + arc[1] == 71 ? -1 : arc[0] == 500 && arc[1] == 501 ? 1 : arc[2]);
    IntStream.rangeClosed(901, 930).forEach(v -> tuesday.arc(v - 30, v, 9).arc(v, v - 30, 9));
    Path table = folder.resolve("edges.csv");
    Nights nights = new Nights(folder, TestBuilds.FINE, "--landmarks=2");
    BuildReport night = null;
    for (TestGraph graph : List.of(monday, tuesday)) {
      night =
          nights.build(
              Files.writeString(
                  table,
                  graph.arcs().stream()
                      .map(
                          arc ->
                              "%s%d,%s%d,%d,%de-4,%de-4,%de-4,%de-4\n"
                                  .formatted(
                                      prefix,
                                      arc[0],
                                      prefix,
                                      arc[1],
                                      arc[2],
                                      (arc[0] - 1) % 30,
                                      (arc[0] - 1) / 30,
                                      (arc[1] - 1) % 30,
                                      (arc[1] - 1) / 30))
                      .collect(Collectors.joining("", "u,v,cost,x1,y1,x2,y2\n", ""))));
    }

    assertThat(night.method()).containsEntry("input", "compared");
    assertThat(night.roads())
        .isEqualTo(
            prefix.isEmpty() ? Map.of("added", 30L, "changed", 1L, "removed", 1L) : Map.of());
    CairnMap map = TestBuilds.load(nights.device());
    long[] distance = tuesday.distances(35);
    for (int v = 1; v <= 930; v += 7) {
      for (RouteOptions options : ExactRoutesTest.everySearch()) {
        assertThat(
                map.route(Place.vertex(prefix + 35), Place.vertex(prefix + v), options)
                    .cost()
                    .longValue())
            .isEqualTo(distance[v]);
      }
    }
    nights.checkAgainstWholeReading(night, table);
  }

  @Test
  void anOvertureEditionIsComparedWithWhatWasKept() throws IOException {
    Path boulder = TestBuilds.shared("overture/boulder.parquet");
    Path more = TestBuilds.shared("reports/overture-and-tags/cases.parquet");
    Nights nights = new Nights(folder, PartitionSizes.DEFAULT);
    nights.build(boulder);

    BuildReport night = nights.build(boulder, more);

    assertThat(night.method()).containsEntry("input", "compared");
    assertThat(night.roads()).containsEntry("changed", 0L).containsEntry("removed", 0L);
    assertThat((Long) night.release().get("patch_bytes"))
        .isLessThan(night.header().fileBytes() / 50);
    nights.checkAgainstWholeReading(night, boulder, more);
  }

  @Test
  void aCutThatNewRoadsHaveWornIsMadeAfresh() throws IOException {
    // Two long streets lie in cells of their own, until rungs make a ladder of them.
    TestGraph streets =
        new TestGraph(4160)
            .lattice(65, 64, new Random(1))
            .arc(1, 65, 5)
            .arc(65, 1, 5)
            .arc(1, 33, 5)
            .arc(33, 1, 5);
    IntStream.range(1, 64)
        .filter(v -> v != 32)
        .forEach(v -> streets.arc(v, v + 1, 5).arc(v + 1, v, 5));
    Path file = folder.resolve("graph.gr");
    Nights nights =
        new Nights(folder, new PartitionSizes(1 << 20, 1 << 18, 32, 2), "--landmarks=2");
    nights.build(Files.writeString(file, streets.dimacs()));
    IntStream.rangeClosed(2, 32).forEach(v -> streets.arc(v, v + 32, 7).arc(v + 32, v, 7));

    BuildReport night = nights.build(Files.writeString(file, streets.dimacs()));

    assertThat(night.method()).containsEntry("cells", "partly kept");
    streets.checkSome(TestBuilds.load(nights.device()), Traffic.builder().build());
    nights.checkAgainstWholeReading(night, file);
  }

  @Test
  void verticesThatAreNumberedAnewGiveAFreshMapAndAWarning() throws IOException {
    Path file = folder.resolve("graph.gr");
    Nights nights = new Nights(folder, PartitionSizes.DEFAULT, "--landmarks=2", "--allow-shrink");
    nights.build(
        Files.writeString(file, new TestGraph(3600).lattice(1, 60, new Random(1)).dimacs()));

    BuildReport night =
        nights.build(Files.writeString(file, TestGraph.random(1, 3600, random -> 5).dimacs()));

    assertThat(night.method()).containsEntry("cells", "fresh");
    assertThat(night.diagnostics().warnings())
        .anyMatch(warning -> warning.contains("too little in common"));
  }

  @Test
  void maltasNewSuburbCostsLittleMoreThanItAdds() throws IOException {
    Path malta = TestBuilds.shared("osm/malta.osm.pbf");
    Path suburb = TestBuilds.shared("reports/malta-new-suburb.osc.gz");
    Nights nights = new Nights(folder, PartitionSizes.DEFAULT);
    nights.build(malta);

    BuildReport night = nights.build(malta, suburb);

    assertThat(100.0 * (Long) night.release().get("patch_bytes") / night.header().fileBytes())
        .isLessThan(6);
    nights.checkAgainstWholeReading(night, malta, suburb);
  }

  /**
   * A grid with a closed road, a ferry of two ways, a zone, a restriction, and a way that lacks a
   * node.
   */
  private static Town harbourTown() {
    Town town = new Town().grid(9, 9);
    for (int row = 1; row <= 9; row++) {
      int line = row;
      town.way(row, ids(IntStream.range(0, 9).map(x -> 10 * line + x)));
      town.way(20 + row, ids(IntStream.range(1, 10).map(y -> 10 * y + line - 1)));
    }
    town.node(101, 9, 0)
        .node(102, 9.05, 0.02)
        .node(103, 10, 1)
        .node(104, 10, 3)
        .node(105, 14, 0)
        .node(106, 18, 0)
        .node(107, 19, 0)
        .node(108, -1, 0)
        .node(109, -2, 0)
        .node(110, -3, 0)
        .node(111, -3, 1)
        .node(112, 180_000, 5)
        .node(113, 179_999, 5)
        .node(114, -179_999, 5)
        .node(115, -179_990, 5)
        .way(40, "18 101")
        .way(41, "101 102 103", "highway=primary", "motorcar=no")
        .way(42, "102 104")
        .way(43, "101 105", "note=crossing")
        .way(44, "105 106", "note=crossing")
        .way(45, "106 107")
        .way(46, "10 108", "access=private")
        .way(47, "108 109 110 111")
        .way(48, "113 112")
        .way(49, "114 115")
        .way(50, "98 200 97")
        .relate("43 44", "", "type=route", "route=ferry", "duration=00:20")
        .restrict("w1 n18 w29", "restriction=no_left_turn");
    return town;
  }

  private static Path chain(Path file, long[] ids) throws IOException {
    return Files.writeString(
        file,
        IntStream.range(1, ids.length)
            .mapToObj(i -> ids[i - 1] + "," + ids[i] + ",1\n")
            .collect(Collectors.joining("", "source,target,cost\n", "")));
  }

  private static String ids(IntStream ids) {
    return ids.mapToObj(Integer::toString).collect(Collectors.joining(" "));
  }

  private static String node(long id, double x, double y) {
    return "<node id='%d' version='VERSION' lat='%s' lon='%s'/>".formatted(id, y / 1000, x / 1000);
  }

  private static String way(long id, String nodes) {
    return "<way id='%d' version='VERSION'>%s<tag k='highway' v='residential'/></way>"
        .formatted(id, nodes.replaceAll("(\\d+)", "<nd ref='$1'/>"));
  }
}
