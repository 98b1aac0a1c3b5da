package cairn.pipeline;

import static cairn.pipeline.Town.at;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Traffic;
import cairn.pipeline.model.PartitionSizes;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTest {
  @TempDir Path folder;

  @Test
  void everySearchEqualsDijkstraOnTheChangedGraph() throws IOException {
    TestGraph graph = TestGraph.random(3, 1500, random -> random.nextInt(90));
    CairnMap map = TestBuilds.load(TestBuilds.build(folder, graph, TestBuilds.FINE));
    for (int rarity : new int[] {7, 90}) {
      Traffic.Builder traffic = Traffic.builder();
      TestGraph changed =
          graph.edited(
              1500,
              arc -> {
                long lot = (arc[0] * 31 + arc[1]) % rarity;
                if (lot < 2) {
                  traffic.arc("" + arc[0], "" + arc[1], lot == 0 ? Traffic.CLOSED : 3);
                }
                return lot == 0 ? -1 : lot == 1 ? 3 * arc[2] : arc[2];
              });
      changed.checkSome(map, traffic.build());
    }
  }

  @Test
  void waysAndAreasCloseAndSlowRoads() throws IOException {
    Town town =
        new Town()
            .grid(5, 2)
            .way(1, "10 11")
            .way(2, "11 12 13")
            .way(3, "13 14")
            .way(4, "11 21 22 23 13");
    CairnMap map = town.build(folder, "--metric", "distance");
    assertThat(cost(map, Traffic.builder().way(2, Traffic.CLOSED).way(99, 2))).isEqualTo(5.5);
    assertThat(cost(map, Traffic.builder().way(2, 1.5))).isEqualTo(4.5);
    assertThat(cost(map, Traffic.builder().way(1, 3))).isEqualTo(4.5);
    assertThat(
            cost(
                map,
                Traffic.builder()
                    .area(new Point(-1e-4, 0.0014), new Point(1e-4, 0.0016), Traffic.CLOSED)))
        .isEqualTo(5.5);
    assertThat(
            cost(
                map,
                Traffic.builder()
                    .area(new Point(4e-4, 0.0014), new Point(6e-4, 0.0016), Traffic.CLOSED)))
        .isEqualTo(3.5);
    assertThatThrownBy(() -> Traffic.builder().way(2, 0.9))
        .hasMessageContaining("only while costs rise");
    RouteOptions options = RouteOptions.defaults();
    assertThat(map.route(at(0, 0), at(4, 0), options.withTimeout(Duration.ZERO)).status())
        .isEqualTo(Route.Status.CANCELLED);
    assertThat(map.route(at(0, 0), at(4, 0), options.withCancellation(() -> true)).status())
        .isEqualTo(Route.Status.CANCELLED);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 179_990_000})
  void anAreaClosesStraightArcsThatOnlyPassThroughIt(int west) throws IOException {
    Random random = new Random(1);
    TestGraph graph = new TestGraph(900).lattice(1, 30, random);
    for (int i = 0; i < 40; i++) {
      graph.arc(1 + random.nextInt(900), 1 + random.nextInt(900), 1);
    }
    IntUnaryOperator x = v -> west + (v - 1) % 30 * 1000;
    IntUnaryOperator y = v -> (v - 1) / 30 * 1000;
    IntUnaryOperator wrapped = east -> east > 180_000_000 ? east - 360_000_000 : east;
    Path places =
        Files.writeString(
            folder.resolve("g.co"),
            IntStream.rangeClosed(1, 900)
                .mapToObj(
                    v ->
                        "v %d %d %d\n"
                            .formatted(v, wrapped.applyAsInt(x.applyAsInt(v)), y.applyAsInt(v)))
                .collect(Collectors.joining("", "p aux sp co 900\n", "")));
    CairnMap map =
        TestBuilds.load(
            TestBuilds.build(folder, graph, TestBuilds.FINE, "--coordinates", places.toString()));
    for (long[] arc : graph.arcs()) {
      int from = (int) arc[0];
      int to = (int) arc[1];
      if (from == to || (arc[2] > 1 && random.nextInt(30) > 0)) {
        continue;
      }
      int left = (x.applyAsInt(from) + x.applyAsInt(to)) / 2 - 13;
      int south = (y.applyAsInt(from) + y.applyAsInt(to)) / 2 - 17;
      Rectangle2D area = new Rectangle2D.Double(left, south, 40, 40);
      TestGraph open =
          graph.edited(
              900,
              other ->
                  area.intersectsLine(
                          x.applyAsInt((int) other[0]),
                          y.applyAsInt((int) other[0]),
                          x.applyAsInt((int) other[1]),
                          y.applyAsInt((int) other[1]))
                      ? -1
                      : other[2]);
      Traffic traffic =
          Traffic.builder()
              .area(
                  new Point(south / 1e6, wrapped.applyAsInt(left) / 1e6),
                  new Point((south + 40) / 1e6, wrapped.applyAsInt(left + 40) / 1e6),
                  Traffic.CLOSED)
              .build();
      Route route =
          map.route(
              Place.vertex(from), Place.vertex(to), RouteOptions.defaults().withTraffic(traffic));
      open.check(route, from, to, open.distances(from)[to]);
    }
  }

  @Test
  void aSlowedCostMayPass32Bits() throws IOException {
    CairnMap map =
        new Town().grid(2, 1).way(1, "10 11", "route=ferry", "duration=100:00").build(folder);
    Traffic slow = Traffic.builder().way(1, 1000).build();
    Route route = map.route(at(0, 0), at(1, 0), RouteOptions.defaults().withTraffic(slow));
    assertThat(route.cost()).isEqualByComparingTo("360000000");
    assertThat(route.seconds()).hasValue(360_000_000);
  }

  @Test
  void delaysThatNoDistanceCouldHoldAreRefused() throws IOException {
    TestGraph road = new TestGraph(2200);
    Traffic.Builder slow = Traffic.builder();
    for (int v = 1; v < 2200; v++) {
      road.arc(v, v + 1, Integer.MAX_VALUE);
      slow.arc("" + v, "" + (v + 1), 1000);
    }
    CairnMap map = TestBuilds.load(TestBuilds.build(folder, road, PartitionSizes.DEFAULT));
    assertThatThrownBy(() -> map.isAffectedBy(slow.build())).hasMessageContaining("add up");
  }

  private static double cost(CairnMap map, Traffic.Builder traffic) throws IOException {
    Route route =
        map.route(at(0.5, 0), at(4, 0), RouteOptions.defaults().withTraffic(traffic.build()));
    return Math.rint(10 * route.cost().doubleValue() / Town.STEP) / 10;
  }
}
