package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.Statistics;
import cairn.format.MapFile;
import cairn.map.MapReader;
import cairn.map.graph.Terminals;
import cairn.pipeline.model.PartitionSizes;
import cairn.query.search.PathSearch;
import cairn.query.search.Strategy;
import cairn.query.traffic.WeightOverrides;
import cairn.query.trip.Searches;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.util.SizeEstimator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On a mainland, an island, and a one-way trap off the mainland that is itself large. */
class QueryBehaviourTest {
  private static final int MAINLAND = 1;
  private static final int ISLAND = 6401;
  private static final int TRAP = 10001;
  private static final RouteOptions ALT = RouteOptions.defaults().withSearch(Search.ALT);

  private static TestGraph graph;
  private static Path file;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    Random random = new Random(1);
    graph =
        new TestGraph(10900)
            .lattice(MAINLAND, 80, random)
            .lattice(ISLAND, 60, random)
            .lattice(TRAP, 30, random);
    file = TestBuilds.build(folder, graph.arc(MAINLAND, TRAP, 1), PartitionSizes.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(ints = {MAINLAND, ISLAND})
  void landmarksSteerTheSearchOnEachIsland(int first) throws IOException {
    try (CairnMap map = CairnMap.open(file)) {
      assertThat(nodes(map, first, ALT))
          .isLessThan(nodes(map, first, ALT.withSearch(Search.BIDIJKSTRA)) / 3);
    }
  }

  @Test
  void pruningAndDynamicLandmarksSaveNodes() throws IOException {
    try (CairnMap map = CairnMap.open(file)) {
      assertThat(nodes(map, MAINLAND, ALT))
          .isLessThan(nodes(map, MAINLAND, ALT.withPruning(false)))
          .isLessThan(nodes(map, MAINLAND, ALT.withStaticLandmarks(2)));
    }
  }

  @Test
  void twoToSixLandmarksAreActive() throws IOException {
    try (MapFile pages = new MapFile(Storage.of(file), 1 << 22)) {
      MapReader map = pages.newReader();
      PathSearch search = Searches.of(map).newAltSearch();
      Set<Long> counts = new HashSet<>();
      Random random = new Random(3);
      for (int trip = 0; trip < 200; trip++) {
        search.run(
            new Terminals().add(map.idIndex().find(MAINLAND + random.nextInt(3600)), 0),
            new Terminals().add(map.idIndex().find(MAINLAND + random.nextInt(3600)), 0),
            new Strategy(
                true, false, Strategy.DYNAMIC, true, 1 << 20, WeightOverrides.NONE, () -> false));
        counts.add(IntStream.range(0, 16).filter(search::isActive).count());
      }
      assertThat(counts).isSubsetOf(2L, 3L, 4L, 5L, 6L).contains(2L, 4L);
    }
  }

  @ParameterizedTest
  @CsvSource({"3000, 8000", "8000, 3000", "10500, 3000"})
  void aHopelessPairIsRefusedWithoutAScan(int source, int target) throws IOException {
    try (CairnMap map = CairnMap.open(file)) {
      assertThat(map.route(Place.vertex(source), Place.vertex(target)).status())
          .isEqualTo(Route.Status.NO_ROUTE);
      Route route = map.route(Place.vertex(source), Place.vertex(target), ALT);
      assertThat(route.status()).isEqualTo(Route.Status.NO_ROUTE);
      assertThat(route.statistics().scanned()).isZero();
      assertThatThrownBy(route::cost).isInstanceOf(IllegalStateException.class);
    }
  }

  @Test
  void theCapOnMutableNodesIsExact() throws IOException {
    try (CairnMap map = CairnMap.open(file)) {
      Place from = Place.vertex(100);
      Place to = Place.vertex(6000);
      int needed = map.route(from, to).statistics().mutableNodes();
      Route capped = map.route(from, to, RouteOptions.defaults().withMaxNodes(needed - 1));
      assertThat(capped.status()).isEqualTo(Route.Status.LIMIT);
      assertThat(capped.statistics().mutableNodes()).isEqualTo(needed - 1);
      assertThat(map.route(from, to, RouteOptions.defaults().withMaxNodes(needed)).status())
          .isEqualTo(Route.Status.OK);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "10901", "-3", "Main Street", "99999999999999999999"})
  void anUnknownIdIsNoRoad(String id) throws IOException {
    try (CairnMap map = CairnMap.open(file)) {
      assertThat(map.route(Place.vertex(1), Place.vertex(id)).status())
          .isEqualTo(Route.Status.NO_ROAD);
    }
  }

  @Test
  void readsAreFewWholeSectorsAndAllCounted() throws IOException {
    Storage stored = Storage.of(ByteBuffer.wrap(Files.readAllBytes(file)));
    AtomicLong asked = new AtomicLong();
    Storage counting =
        new Storage() {
          @Override
          public long size() throws IOException {
            return stored.size();
          }

          @Override
          public void read(long position, byte[] into, int offset, int length) throws IOException {
            assertThat(position % 512 + length % 512).isZero();
            asked.addAndGet(length);
            stored.read(position, into, offset, length);
          }
        };
    try (CairnMap map = CairnMap.open(counting, 4 << 20)) {
      assertThat(asked.getAndSet(0)).isLessThanOrEqualTo(5 * 512);
      Route cold = map.route(Place.vertex(100), Place.vertex(6000));
      assertThat(cold.statistics().bytesRead()).isPositive().isEqualTo(asked.get());
      assertThat(map.route(Place.vertex(100), Place.vertex(6000)).statistics().bytesRead())
          .isZero();
      map.clearCache();
      assertThat(map.route(Place.vertex(100), Place.vertex(6000)).statistics().bytesRead())
          .isPositive();
    }
  }

  @Test
  void anIdleMapGivesBackTheArraysOfALargeSearch() throws IOException {
    try (CairnMap map = CairnMap.open(Storage.of(ByteBuffer.wrap(Files.readAllBytes(file))), 0)) {
      long before = SizeEstimator.estimate(map);
      Route wide =
          map.route(Place.vertex(6400), Place.vertex(10900), ALT.withSearch(Search.DIJKSTRA));
      assertThat(wide.statistics().mutableNodes()).isGreaterThan(7000);
      assertThat(SizeEstimator.estimate(map) - before).isLessThan(50_000);
    }
  }

  @Test
  void eightThreadsOnATinyCacheGiveExactRoutes() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(8);
    try (CairnMap map = CairnMap.open(Storage.of(file), 60_000)) {
      List<Callable<Void>> jobs = new ArrayList<>();
      for (int source : new Random(2).ints(16, 1, ISLAND).toArray()) {
        jobs.add(
            () -> {
              long[] distance = graph.distances(source);
              for (int target : new Random(source).ints(15, 1, graph.size()).toArray()) {
                graph.check(
                    map.route(Place.vertex(source), Place.vertex(target)),
                    source,
                    target,
                    distance[target]);
              }
              return null;
            });
      }
      for (Future<Void> job : threads.invokeAll(jobs)) {
        job.get();
      }
    } finally {
      threads.shutdown();
    }
  }

  private static int nodes(CairnMap map, int first, RouteOptions options) throws IOException {
    return trips(map, first, options).mapToInt(Statistics::mutableNodes).sum();
  }

  private static Stream<Statistics> trips(CairnMap map, int first, RouteOptions options)
      throws IOException {
    Random random = new Random(3);
    List<Statistics> work = new ArrayList<>();
    for (int trip = 0; trip < 200; trip++) {
      Place from = Place.vertex(first + random.nextInt(3600));
      work.add(map.route(from, Place.vertex(first + random.nextInt(3600)), options).statistics());
    }
    return work.stream();
  }
}
