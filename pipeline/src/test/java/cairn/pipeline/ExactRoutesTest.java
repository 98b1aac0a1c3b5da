package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.pipeline.model.PartitionSizes;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactRoutesTest {
  private static final RouteOptions ALT = RouteOptions.defaults().withSearch(Search.ALT);

  @TempDir Path folder;

  static List<RouteOptions> everySearch() {
    List<RouteOptions> all = new ArrayList<>();
    for (Search search : Search.values()) {
      all.add(RouteOptions.defaults().withSearch(search));
    }
    Collections.addAll(
        all, ALT.withPruning(false), ALT.withStaticLandmarks(1), ALT.withStaticLandmarks(99));
    return all;
  }

  @ParameterizedTest(name = "{1} vertices, lengths {2} to {3}, {4}")
  @CsvSource({
    "1, 1, 0, 5, bounds, true",
    "2, 7, 0, 5, bounds, true",
    "3, 40, 0, 1, maxcover, false",
    "4, 700, 0, 2, avoid, true",
    "5, 700, 5, 5, farb, true",
    "6, 900, 2147483000, 2147483647, fard, false",
    "7, 900, 0, 1000, random, true",
    "8, 12000, 1, 1000, bounds, false",
    "9, 5000, 0, 3, maxcover, false"
  })
  void everySearchAgreesWithDijkstra(
      long seed, int size, long least, long most, String selection, boolean fine)
      throws IOException {
    TestGraph graph = TestGraph.random(seed, size, random -> random.nextLong(least, most + 1));
    Path file =
        TestBuilds.build(
            folder, graph, fine ? TestBuilds.FINE : PartitionSizes.DEFAULT, "--select", selection);
    try (CairnMap roomy = CairnMap.open(file);
        CairnMap onePage =
            CairnMap.open(Storage.of(ByteBuffer.wrap(Files.readAllBytes(file))), 0)) {
      roomy.verify();
      assertThat(roomy.info().vertexCount()).isEqualTo(size);
      assertThat(roomy.info().arcCount()).isEqualTo(graph.arcCount());
      Random random = new Random(seed);
      List<Place> some = random.ints(24, 1, size + 2).mapToObj(Place::vertex).toList();
      ManyTrips.checkMatrix(
          roomy, some.subList(0, 14), some.subList(10, 24), RouteOptions.defaults());
      for (int source : random.ints(20, 1, size + 1).toArray()) {
        long[] distance = graph.distances(source);
        int[] targets =
            IntStream.concat(IntStream.of(source), random.ints(12, 1, size + 1)).toArray();
        for (int i = 0; i < targets.length; i++) {
          Route best =
              roomy.route(
                  Place.vertex(source),
                  Place.vertex(targets[i]),
                  RouteOptions.defaults().withAlternatives(3));
          for (Route other : best.alternatives()) {
            assertThat(other.cost().longValueExact())
                .isBetween(distance[targets[i]], distance[targets[i]] * 5 / 4);
            graph.check(other, source, targets[i], other.cost().longValueExact());
          }
          CairnMap map = i == 1 && size < 1000 ? onePage : roomy;
          for (RouteOptions options : everySearch()) {
            Route route = map.route(Place.vertex(source), Place.vertex(targets[i]), options);
            graph.check(route, source, targets[i], distance[targets[i]]);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"south-seattle.gr.gz, south-seattle.rand.csv", "USA-road-t.NY.gr.gz, NY-t.rand.csv"})
  void realGraphsGiveTheKnownCosts(String graph, String answers) throws IOException {
    Path file = folder.resolve("real.cairn");
    TestBuilds.run(TestBuilds.shared("dimacs/" + graph), file, PartitionSizes.DEFAULT);
    try (CairnMap map = CairnMap.open(file)) {
      for (String line :
          Files.readAllLines(TestBuilds.shared("answers/" + answers)).stream().skip(1).toList()) {
        String[] row = line.split(",", -1);
        Route route = map.route(Place.vertex(row[0]), Place.vertex(row[1]));
        assertThat(route.status() == Route.Status.NO_ROUTE ? "" : "" + route.cost())
            .as(line)
            .isEqualTo(row[2]);
      }
    }
  }
}
