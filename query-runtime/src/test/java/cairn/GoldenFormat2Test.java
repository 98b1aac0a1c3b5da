package cairn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the first release of format 2 stored opens, whole, in every later one, and gives the same
 * answers.
 */
class GoldenFormat2Test {
  /**
   * A generated city with restrictions, zones, tolls and low bridges; and a bare lattice of several
   * tiles.
   */
  @ParameterizedTest
  @ValueSource(strings = {"city", "lattice"})
  void aLargeMapGivesItsAnswers(String name) throws IOException {
    try (CairnMap map = open(Golden.file("v2/" + name + ".cairn"))) {
      List<String> rows = Files.readAllLines(Golden.file("v2/" + name + ".routes.csv"));
      assertThat(rows).hasSize(201);
      for (String line : rows.subList(1, rows.size())) {
        String[] row = line.split(",", -1);
        RouteOptions options = RouteOptions.defaults().withSnapRadius(0.5);
        options =
            row[4].isEmpty()
                ? options
                : options.withTraffic(
                    Traffic.builder().way(Long.parseLong(row[4]), Traffic.CLOSED).build());
        options =
            row[5].isEmpty()
                ? options
                : options.withAvoided(Avoid.TOLL).withVehicle(Double.parseDouble(row[5]), 0, 0, 0);
        for (RouteOptions search :
            List.of(options.withSteps(map.info().hasSteps()), options.withSearch(Search.ALT))) {
          Route route = map.route(place(row[0], row[1]), place(row[2], row[3]), search);
          assertThat(route.status()).as(line).hasToString(row[6]);
          if (route.status() == Route.Status.OK) {
            assertThat(route.cost()).as(line).isEqualByComparingTo(row[7]);
            assertThat(route.weight()).as(line).isEqualByComparingTo(row[8]);
          }
        }
      }
    }
  }

  @Test
  void aTownKeepsItsNamesAndItsSignedPatchApplies(@TempDir Path folder) throws Exception {
    Path device = Files.copy(Golden.file("v2/town.cairn"), folder.resolve("device.cairn"));
    PublicKey key =
        KeyFactory.getInstance("EC")
            .generatePublic(new X509EncodedKeySpec(Golden.bytes("v2/key.der")));
    MapUpdater.trusting(key).patch(device, Golden.file("v2/town.patch"));
    try (CairnMap map = open(device)) {
      Route route = map.route(Place.at(45.002, -29.9995), Place.at(45.014, -29.980));
      assertThat(route.seconds()).hasValue(1095.96);
      assertThat(route.legs()).extracting(Leg::name).contains("Low Street", "Skerry Ferry");
      Statistics work = route.statistics();
      assertThat(route.statistics()).isSameAs(work);
    }
  }

  @Test
  void aPatchOfTheCity(@TempDir Path folder) throws IOException {
    Path device = Files.copy(Golden.file("v2/city.cairn"), folder.resolve("device.cairn"));
    MapUpdater.unsigned().patch(device, Golden.file("v2/city.patch"));
    try (CairnMap map = open(device)) {
      assertThat(map.info().buildId()).isEqualTo("934138cfef6b3e172b87f5a0bae62ca0");
    }
  }

  @Test
  void aTableWithTextIdsAndAGrid() throws IOException {
    try (CairnMap table = open(Golden.file("v2/table.cairn"));
        CairnMap grid = open(Golden.file("v2/grid.cairn"))) {
      assertThat(table.route(Place.vertex("mill"), Place.vertex("quay")).vertexIds())
          .containsExactly("mill", "market", "church", "quay");
      assertThat(grid.route(Place.vertex(1), Place.vertex(100)).cost()).isEqualByComparingTo("954");
    }
  }

  private static Place place(String first, String second) {
    return second.isEmpty()
        ? Place.vertex(first)
        : Place.at(Double.parseDouble(first), Double.parseDouble(second));
  }

  private static CairnMap open(Path file) throws IOException {
    CairnMap map = CairnMap.open(file);
    assertThat(map.info().formatVersion()).isEqualTo(2);
    map.verify();
    return map;
  }
}
