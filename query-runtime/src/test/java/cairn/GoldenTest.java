package cairn;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What a release stored opens, whole, in every later one. */
class GoldenTest {
  private static final Place HOME = Place.at(45.002, -29.9995);
  private static final Place SKERRY = Place.at(45.014, -29.980);

  @ParameterizedTest
  @EnumSource
  void aMapOfAGraph(Search search) throws IOException {
    try (CairnMap map = open(Golden.file("grid.cairn"))) {
      Route route =
          map.route(Place.vertex(1), Place.vertex(100), RouteOptions.defaults().withSearch(search));
      assertThat(route.cost()).isEqualByComparingTo("954");
      assertThat(String.join(" ", route.vertexIds()))
          .isEqualTo("1 2 14 15 27 39 51 63 64 76 88 100");
    }
  }

  @Test
  void aMapOfOpenStreetMapData() throws IOException {
    try (CairnMap map = open(Golden.file("town.cairn"))) {
      Route route = map.route(HOME, SKERRY);
      assertThat(route.seconds()).hasValue(783.96);
      assertThat(route.legs())
          .extracting(Leg::name)
          .containsExactly(
              "High Street", "East Road", "Harbour Road", "Skerry Ferry", "Lighthouse Loop");
      RouteOptions closure =
          RouteOptions.defaults().withTraffic(Traffic.builder().way(2, Traffic.CLOSED).build());
      assertThat(map.route(HOME, SKERRY, closure).cost()).isEqualByComparingTo("838.82");
    }
  }

  @Test
  void aMapOfATableWithTextIds() throws IOException {
    try (CairnMap map = open(Golden.file("table.cairn"))) {
      Route route = map.route(Place.vertex("mill"), Place.vertex("quay"));
      assertThat(route.cost()).isEqualByComparingTo("128.75");
      assertThat(route.vertexIds()).containsExactly("mill", "market", "church", "quay");
    }
  }

  @Test
  void aPatchThatOpenSslSigned(@TempDir Path folder) throws Exception {
    Path device = Files.copy(Golden.file("town.cairn"), folder.resolve("device.cairn"));
    MapUpdater.trusting(key(Golden.bytes("key.der"))).patch(device, Golden.file("town.patch"));
    assertThat(device).hasSameBinaryContentAs(Golden.file("town-next.cairn"));
    try (CairnMap map = open(device)) {
      assertThat(map.route(HOME, SKERRY).legs().get(0).name()).isEqualTo("Low Street");
    }
  }

  /** A generated city of 8,176 vertices, with restrictions, three islands and five tiers. */
  @ParameterizedTest
  @EnumSource
  void aMapWithEveryLevel(Search search) throws IOException {
    try (CairnMap map = open(Golden.file("city.cairn"))) {
      List<String[]> rows = rows(Golden.file("city.routes.csv"));
      assertThat(rows).hasSize(200);
      for (String[] row : rows) {
        Traffic.Builder traffic = Traffic.builder();
        if (!row[4].isEmpty()) {
          traffic.way(Long.parseLong(row[4]), Traffic.CLOSED);
        }
        Route route =
            route(
                map,
                row,
                RouteOptions.defaults()
                    .withSearch(search)
                    .withSnapRadius(0.5)
                    .withTraffic(traffic.build()));
        assertThat(route.status()).hasToString(row[5]);
        if (route.status() == Route.Status.OK) {
          assertThat(route.cost()).isEqualByComparingTo(row[6]);
          assertThat(route.metres()).hasValue(Double.parseDouble(row[7]));
          assertThat(route.vertexIds()).hasSize(Integer.parseInt(row[8]));
        }
      }
    }
  }

  @Test
  void aPatchOfEveryLevel(@TempDir Path folder) throws IOException {
    Path device = Files.copy(Golden.file("city.cairn"), folder.resolve("device.cairn"));
    MapUpdater.unsigned().patch(device, Golden.file("city.patch"));
    try (CairnMap map = open(device)) {
      assertThat(map.info().buildId()).isEqualTo("b4203bfe0c3e989c46724b95a466cb1e");
    }
  }

  @Test
  void maltaGivesTheAnswersOfTheFirstRelease() throws IOException {
    try (CairnMap map = open(Golden.shared("malta.cairn"))) {
      List<String[]> rows = rows(Golden.shared("malta.routes.csv"));
      assertThat(rows).hasSizeGreaterThan(200);
      for (String[] row : rows) {
        Route route = route(map, row, RouteOptions.defaults());
        assertThat(route.cost()).isEqualByComparingTo(row[5]);
        assertThat(route.metres()).hasValue(Double.parseDouble(row[6]));
        assertThat(route.seconds()).hasValue(Double.parseDouble(row[7]));
      }
    }
  }

  @Test
  void signedReleasesOfAndorra(@TempDir Path folder) throws Exception {
    String pem = Files.readString(Golden.shared("release.pub")).replaceAll("-----.*", "");
    MapUpdater updater = MapUpdater.trusting(key(Base64.getMimeDecoder().decode(pem)));
    Path first = Golden.shared("andorra-releases/20261219T223623756Z-42b7");
    Path latest = first.resolveSibling(Files.readString(first.resolveSibling("latest")).strip());
    Path device = folder.resolve("device.cairn");
    updater.install(device, first.resolve("map.cairn"));
    updater.patch(device, latest.resolve("from-previous.patch"));
    assertThat(device).hasSameBinaryContentAs(latest.resolve("map.cairn"));
  }

  @Test
  void oneTrafficFindsItsRoadsOnceForEachMap() throws IOException {
    Traffic traffic = Traffic.builder().way(2, Traffic.CLOSED).build();
    RouteOptions options = RouteOptions.defaults().withTraffic(traffic);
    try (CairnMap town = open(Golden.file("town.cairn"));
        CairnMap city = open(Golden.file("city.cairn"))) {
      assertThat(town.isAffectedBy(traffic) && city.isAffectedBy(traffic)).isTrue();
      for (CairnMap map : List.of(town, city, town)) {
        map.clearCache();
        assertThat(map.route(Place.vertex(-1), Place.vertex(-1), options).statistics().bytesRead())
            .isZero();
      }
    }
  }

  private static PublicKey key(byte[] encoded) throws Exception {
    return KeyFactory.getInstance("EC").generatePublic(new X509EncodedKeySpec(encoded));
  }

  private static List<String[]> rows(Path file) throws IOException {
    return Files.readAllLines(file).stream().skip(1).map(line -> line.split(",", -1)).toList();
  }

  private static Route route(CairnMap map, String[] row, RouteOptions options) throws IOException {
    double[] at = Stream.of(row).limit(4).mapToDouble(Double::parseDouble).toArray();
    return map.route(Place.at(at[0], at[1]), Place.at(at[2], at[3]), options);
  }

  private static CairnMap open(Path file) throws IOException {
    CairnMap map = CairnMap.open(file);
    map.verify();
    return map;
  }
}
