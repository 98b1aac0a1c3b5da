package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.Traffic;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.oracle.Mappers;
import cairn.pipeline.oracle.Mode;
import cairn.pipeline.oracle.Oracle;
import cairn.pipeline.oracle.RandomTown;
import cairn.pipeline.oracle.Roadworks;
import cairn.pipeline.oracle.Streets;
import cairn.pipeline.oracle.Streets.Spot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs of nights on change files, judged by an oracle that knows only each day's town. */
class RandomNightsTest {
  private static final PartitionSizes SIZES = new PartitionSizes(1 << 20, 400, 16, 1);

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"11, time", "12, distance"})
  void everyNightsRoutesAreTheOracles(long seed, String metric) throws IOException {
    RandomTown town = new RandomTown(seed, 14, 9, 3);
    Mappers mappers = new Mappers(town, seed);
    Path extract = town.write(folder.resolve("town.osm"));
    Path changes = Files.createDirectory(folder.resolve("changes"));
    Nights nights =
        new Nights(folder, SIZES, "--metric=" + metric, "--landmarks=4", "--allow-shrink");
    BuildReport first = nights.build(extract);
    RandomTown.Node harbour = town.ways.get(0).nodes().get(0);
    List<RandomTown.Node> island = List.of();
    long ferry = 0;
    Random random = new Random(seed);
    BuildReport night = first;
    for (int day = 1; day <= 8; day++) {
      switch (day) {
        case 2 -> island = mappers.foundDistrict(-12, 7);
        case 3 -> ferry = mappers.openFerry(island.get(45), harbour);
        case 4 -> mappers.setBollards(false);
        case 5 -> mappers.removeWay(ferry);
        case 6 -> mappers.setBollards(true);
        case 7 -> mappers.join(mappers.foundDistrict(-22, 8).get(60), island.get(3));
        default -> {}
      }
      mappers.work();
      mappers.write(changes.resolve("day" + day + ".osc"));
      night = nights.build(extract, changes);

      assertThat(night.method())
          .containsEntry("input", "changes")
          .containsEntry("landmarks", "kept");
      Streets streets = new Streets(town, Mode.of("car"));
      Oracle oracle = new Oracle(town, streets, metric.equals("time"), false);
      List<List<Spot>> trips = new ArrayList<>(RandomTownsTest.trips(List.of(), streets, random));
      trips.removeIf(
          trip ->
              trip.stream()
                  .anyMatch(
                      spot -> spot.arc() != null && spot.arc().way.tags().containsKey("route")));
      assertThat(
              RandomTownsTest.checkSearches(
                  TestBuilds.load(nights.device()),
                  oracle,
                  trips,
                  new Roadworks(streets, 2, random),
                  random))
          .isGreaterThan(trips.size() / 3);
      if (day % 4 == 0) {
        nights.checkAgainstWholeReading(night, extract, changes);
      }
    }
    assertThat(night.count("islands")).isEqualTo(first.count("islands") + 1);
    assertThat(night.count("parts")).isGreaterThan(first.count("parts"));
  }

  @Test
  void aBareGraphStaysExactAsItsArcsComeAndGo() throws IOException {
    Random random = new Random(3);
    TestGraph graph = TestGraph.random(3, 1500, own -> own.nextInt(200));
    Path file = folder.resolve("graph.gr");
    Nights nights = new Nights(folder, SIZES, "--landmarks=3", "--allow-shrink");
    nights.build(Files.writeString(file, graph.dimacs()));
    for (int day = 1; day <= 4; day++) {
      int size = graph.size();
      graph =
          graph
              .edited(
                  size + 101, arc -> random.nextInt(60) > 0 ? arc[2] : random.nextInt(300) - 100)
              .lattice(size + 1, 10, random);
      for (int arc = 0; arc < 4; arc++) {
        graph.arc(
            1 + random.nextInt(graph.size()), 1 + random.nextInt(graph.size()), random.nextInt(50));
      }
      BuildReport night = nights.build(Files.writeString(file, graph.dimacs()));

      assertThat(night.method()).containsEntry("input", "compared");
      graph.checkSome(TestBuilds.load(nights.device()), Traffic.builder().build());
      if (day == 4) {
        nights.checkAgainstWholeReading(night, file);
      }
    }
  }
}
