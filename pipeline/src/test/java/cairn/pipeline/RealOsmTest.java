package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Search;
import cairn.format.MapFile;
import cairn.map.MapReader;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.model.PartitionSizes;
import cairn.storage.Storage;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RealOsmTest {
  private static final int RELATED_TRIPS = Boolean.getBoolean("cairn.exhaustive") ? 40 : 12;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"malta, 0.95", "andorra, 0.95", "portland, 0.90", "singapore, 0"})
  void bansHoldAndTripsMatchThePeer(String region, double share) throws IOException {
    CairnMap map = build(region + ".osm.pbf", "--metric", "distance");
    for (String[] row : rows(region + ".turns.csv")) {
      assertThat(metres(map, row))
          .as(String.join(",", row))
          .isGreaterThan(Double.parseDouble(row[6]) + 1);
    }
    if (share > 0) {
      List<String[]> trips = rows(region + ".trips.csv");
      long near = 0;
      for (String[] row : trips) {
        near += Math.abs(metres(map, row) / Double.parseDouble(row[4]) - 1) <= 0.02 ? 1 : 0;
      }
      assertThat((double) near / trips.size()).isGreaterThanOrEqualTo(share);
    }
  }

  @ParameterizedTest
  @CsvSource({"malta, left", "andorra, right", "portland, right"})
  void timesAreNearThePeers(String region, String side) throws IOException {
    CairnMap map = build(region + ".osm.pbf", "--driving-side", side);
    for (String[] row : rows(region + ".turns.csv")) {
      assertThat(metres(map, row))
          .as(String.join(",", row))
          .isGreaterThan(Double.parseDouble(row[6]) + 1);
    }
    List<Double> ratios = new ArrayList<>();
    for (String[] row : rows(region + ".times.csv")) {
      ratios.add(route(map, row).seconds().orElse(0) / Double.parseDouble(row[5]));
    }
    Collections.sort(ratios);
    assertThat(ratios.get(ratios.size() / 2)).isBetween(0.95, 1.35);
  }

  /** Each file with one profile and metric; with -Dcairn.exhaustive, with all eight. */
  static Stream<Arguments> filesAndProfiles() throws IOException {
    List<String> files = Stream.of(TestBuilds.shared("osm").toFile().list()).sorted().toList();
    return IntStream.range(0, 8 * files.size())
        .filter(i -> Boolean.getBoolean("cairn.exhaustive") || i % 8 == i / 8 % 8)
        .mapToObj(
            i ->
                Arguments.of(
                    files.get(i / 8), Profile.BUILT_IN.get(i % 4), Metric.values()[i / 4 % 2]));
  }

  @ParameterizedTest
  @MethodSource("filesAndProfiles")
  void theDefaultSearchEqualsDijkstraAndRelatedQueriesAgree(
      String file, String profile, Metric metric) throws IOException {
    CairnMap map = build(file, "--profile", profile, "--metric", metric.name());
    List<Point> points = pointsNearRoads(80);
    List<Place> places =
        points.stream().map(point -> Place.at(point.latitude(), point.longitude())).toList();
    int found = 0;
    for (int i = 0; i < places.size(); i += 2) {
      Route route = map.route(places.get(i), places.get(i + 1));
      Route plain =
          map.route(
              places.get(i),
              places.get(i + 1),
              RouteOptions.defaults().withSearch(Search.DIJKSTRA));
      assertThat(route.status())
          .isEqualTo(plain.status())
          .isIn(Route.Status.OK, Route.Status.NO_ROUTE);
      if (route.status() == Route.Status.OK) {
        found++;
        double measure = (metric == Metric.TIME ? route.seconds() : route.metres()).orElseThrow();
        assertThat(route.cost())
            .isEqualTo(plain.cost())
            .isEqualByComparingTo(BigDecimal.valueOf(measure));
        assertThat(length(route.points())).isCloseTo(route.metres().orElseThrow(), within(2.0));
        if (found <= RELATED_TRIPS) {
          new RouteRelations(map, points.get(i), points.get(i + 1), i).check();
        }
      }
    }
    assertThat(found)
        .as("of 40; Fiji's islands keep some apart")
        .isGreaterThanOrEqualTo(file.startsWith("fiji") ? 20 : 36);
  }

  private CairnMap build(String file, String... options) throws IOException {
    TestBuilds.run(
        TestBuilds.shared("osm/" + file),
        folder.resolve("map.cairn"),
        PartitionSizes.DEFAULT,
        options);
    return TestBuilds.load(folder.resolve("map.cairn"));
  }

  private List<Point> pointsNearRoads(int count) throws IOException {
    try (MapFile file = new MapFile(Storage.of(folder.resolve("map.cairn")), 1 << 22)) {
      MapReader map = file.newReader();
      Random random = new Random(1);
      List<Point> places = new ArrayList<>();
      while (places.size() < count) {
        Line points = map.roads().coordinates(random.nextInt(map.cellCount()));
        if (points.size() == 0) {
          continue;
        }
        Point point = new Point(points.latitude()[0] / 1e7, points.longitude()[0] / 1e7);
        places.add(
            new Point(
                point.latitude() + random.nextDouble(-1e-3, 1e-3),
                point.longitude() * (1 - random.nextDouble(1e-5))));
      }
      return places;
    }
  }

  private static double length(List<Point> points) {
    return new Line(
            points.stream().mapToInt(point -> Globe.units(point.latitude())).toArray(),
            points.stream().mapToInt(point -> Globe.units(point.longitude())).toArray())
        .metres();
  }

  private static List<String[]> rows(String answers) throws IOException {
    return Files.readAllLines(TestBuilds.shared("answers/" + answers)).stream()
        .skip(1)
        .map(line -> line.split(","))
        .toList();
  }

  private static double metres(CairnMap map, String[] row) throws IOException {
    return route(map, row).metres().orElse(0);
  }

  private static Route route(CairnMap map, String[] row) throws IOException {
    double[] at = Stream.of(row).limit(4).mapToDouble(Double::parseDouble).toArray();
    return map.route(Place.at(at[0], at[1]), Place.at(at[2], at[3]));
  }
}
