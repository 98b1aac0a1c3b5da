package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.MapUpdater;
import cairn.Place;
import cairn.Point;
import cairn.Route;
import cairn.RouteOptions;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fleet goes on from what earlier versions have stored. */
class UpgradeTest {
  private static final Path TOWN = Path.of(System.getProperty("cairn.root"), "examples/town.osm");

  @TempDir Path folder;

  @Test
  void aFormat1ReleaseFolderGoesOnWithPatchesThatADeviceApplies() throws IOException {
    Path releases = copy(TestBuilds.shared("format-1/andorra-releases"));
    Path device =
        Files.write(
            folder.resolve("device.cairn"),
            Files.readAllBytes(latest(releases).resolve("map.cairn")));
    long patchBytes = 0;
    for (String night : List.of("andorra-2013-05-22.osm.gz", "andorra-2013-05-28.osm.pbf")) {
      TestBuilds.run(TestBuilds.shared("osm/" + night), releases, PartitionSizes.DEFAULT);
      Path patch = latest(releases).resolve("from-previous.patch");
      MapUpdater.unsigned().patch(device, patch);
      assertThat(device).hasSameBinaryContentAs(latest(releases).resolve("map.cairn"));
      patchBytes = Files.size(patch);
    }
    assertThat(TestBuilds.load(device).info().formatVersion()).isEqualTo(2);
    assertThat(100.0 * patchBytes / Files.size(device))
        .as("the second patch, in % of the map")
        .isLessThan(2);
  }

  @Test
  void aFormat2ReleaseFolderGoesOnWithItsCellsAndLandmarks() throws IOException {
    Path releases = copy(TestBuilds.golden("v2/releases"));
    Path device = Files.copy(latest(releases).resolve("map.cairn"), folder.resolve("device.cairn"));
    assertThatThrownBy(
            () -> TestBuilds.run(TOWN, releases, PartitionSizes.DEFAULT, "--profile=truck"))
        .hasMessageContaining("--allow-other-vehicle");
    BuildReport report = TestBuilds.run(TOWN, releases, PartitionSizes.DEFAULT);
    assertThat(report.method()).containsEntry("cells", "kept").containsEntry("landmarks", "kept");
    MapUpdater.unsigned().patch(device, latest(releases).resolve("from-previous.patch"));
    assertThat(device).hasSameBinaryContentAs(latest(releases).resolve("map.cairn"));
  }

  @Test
  void theSecondReleasesFolderGoesOnWithASmallPatchAndThenWithChangesAlone() throws IOException {
    Nights nights = new Nights(folder, PartitionSizes.DEFAULT);
    Files.write(
        nights.device(),
        Files.readAllBytes(
            latest(copy(TestBuilds.shared("format-2/andorra-releases"))).resolve("map.cairn")));
    Path extract = TestBuilds.shared("osm/andorra-2013-05-22.osm.gz");
    Path change = TestBuilds.shared("changes/andorra-2013-05-22-to-28.osc.gz");

    BuildReport first = nights.build(extract);
    BuildReport second = nights.build(extract, change);

    assertThat(first.diagnostics().warnings())
        .anyMatch(warning -> warning.contains("nothing was kept"));
    assertThat((Long) first.release().get("patch_bytes"))
        .isLessThan(first.header().fileBytes() / 10);
    assertThat(second.method()).containsEntry("input", "changes");
    nights.checkAgainstWholeReading(second, extract, change);
  }

  @ParameterizedTest
  @CsvSource({
    "car, 1095.96, 1120.96",
    "bike, 1328.33, 1389.6",
    "foot, 2370.96, 2387.94",
    "truck, 1127.08, 1235.04"
  })
  void aProfileFileOfFormat2GivesItsCosts(String profile, String cost, String weight)
      throws IOException {
    Path map = folder.resolve("map.cairn");
    TestBuilds.run(
        TOWN,
        map,
        PartitionSizes.DEFAULT,
        "--profile",
        TestBuilds.golden("v2/" + profile + ".profile").toString());
    Route route = TestBuilds.load(map).route(Place.at(45.002, -29.9995), Place.at(45.014, -29.980));
    assertThat(route.cost()).isEqualByComparingTo(cost);
    assertThat(route.weight()).isEqualByComparingTo(weight);
  }

  @Test
  void theFirstReleasesProfileGivesItsCosts() throws IOException {
    TestBuilds.run(
        TestBuilds.shared("osm/malta.osm.pbf"),
        folder.resolve("map.cairn"),
        PartitionSizes.DEFAULT,
        "--profile",
        TestBuilds.shared("format-1/car.profile").toString());
    CairnMap before = TestBuilds.load(TestBuilds.shared("format-1/malta.cairn"));
    CairnMap now = TestBuilds.load(folder.resolve("map.cairn"));
    List<String> rows = Files.readAllLines(TestBuilds.shared("answers/malta.trips.csv"));
    int same = 0;
    for (String row : rows.subList(1, rows.size())) {
      double[] at = Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray();
      Place from = Place.at(at[0], at[1]);
      Place to = Place.at(at[2], at[3]);
      same +=
          before.route(from, to).cost().subtract(now.route(from, to).cost()).abs().doubleValue()
                  < 0.1
              ? 1
              : 0;
    }
    assertThat(100.0 * same / (rows.size() - 1))
        .as("the others had a U-turn, or paid twice for a zone")
        .isGreaterThan(95);
  }

  @Test
  void aFormat1MapHasMatricesReachesAndAlternativesAndNamesTheRemedyForTheRest()
      throws IOException {
    Path golden = TestBuilds.golden("v1");
    CairnMap city = TestBuilds.load(golden.resolve("city.cairn"));
    List<Point> points =
        Files.readAllLines(golden.resolve("city.routes.csv")).stream()
            .skip(1)
            .map(row -> row.split(","))
            .map(row -> new Point(Double.parseDouble(row[0]), Double.parseDouble(row[1])))
            .toList();
    List<Place> places =
        points.stream().map(point -> Place.at(point.latitude(), point.longitude())).toList();
    RouteOptions plain = RouteOptions.defaults();
    assertThat(ManyTrips.checkMatrix(city, places.subList(0, 8), places.subList(5, 30), plain))
        .isGreaterThan(100);
    assertThat(city.reachFrom(places.get(0), 300, plain).roads()).hasSizeBetween(50, 8000);
    int alternatives = 0;
    for (Place end : places.subList(1, 10)) {
      alternatives +=
          city.route(places.get(0), end, plain.withAlternatives(1)).alternatives().size();
    }
    assertThat(alternatives).isPositive();
    for (ThrowingCallable query :
        List.<ThrowingCallable>of(
            () -> city.route(places.subList(0, 2), plain.withSteps(true)),
            () -> city.route(places.subList(0, 2), plain.withAvoided(Avoid.FERRY)),
            () -> city.route(places.subList(0, 3), plain),
            () -> city.route(places.get(0).withHeading(0), places.get(1)))) {
      assertThatThrownBy(query).hasMessageContainingAll("format 1", "cairn build");
    }
  }

  private Path copy(Path stored) throws IOException {
    Path releases = folder.resolve("releases");
    try (Stream<Path> files = Files.walk(stored)) {
      for (Path file : files.toList()) {
        Path copy = releases.resolve(stored.relativize(file));
        if (Files.isDirectory(file)) {
          Files.createDirectories(copy);
        } else {
          Files.write(copy, Files.readAllBytes(file));
        }
      }
    }
    return releases;
  }

  private static Path latest(Path releases) throws IOException {
    return releases.resolve(Files.readString(releases.resolve("latest")).strip());
  }
}
