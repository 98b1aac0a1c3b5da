package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.Place;
import cairn.Point;
import cairn.spark.CairnExtensions;
import cairn.spark.TravelMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.io.WKBReader;

/** The SQL functions and the matrix of two data sets. ClusterIT has them on a cluster. */
class SparkRoutingTest {
  private static final Path GOLDEN =
      Path.of(System.getProperty("cairn.root"), "query-runtime/src/test/resources/golden");
  private static final Path TOWN = GOLDEN.resolve("v2/town.cairn");
  private static final String TRIP = "45.002, -29.9995, 45.014, -29.980";
  private static SparkSession spark;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    TestBuilds.spark();
    forgetSessions();
    spark = SparkSession.builder().withExtensions(new CairnExtensions()).getOrCreate();
  }

  @AfterAll
  static void forgetSessions() {
    SparkSession.clearActiveSession();
    SparkSession.clearDefaultSession();
  }

  @Test
  void eachRowHasItsOwnStatus() {
    assertThat(
            rows(
                "SELECT cairn_route('%s', a, b, 45.014, '-29.980') FROM VALUES (45.002, -29.9995), (NULL, 1), (91, 0), (double('NaN'), 0), (0, 0) AS t(a, b)",
                TOWN))
        .containsExactly(
            "[[ok,1095.96,2587.79,1095.96]]",
            "[[bad-place,null,null,null]]",
            "[[bad-place,null,null,null]]",
            "[[bad-place,null,null,null]]",
            "[[no-road,null,null,null]]");
  }

  @Test
  void rowsCanBeGroupedByACall() {
    String call = "cairn_route('%1$s', 45.002, -29.9995, 45 + id, -29.98).status";
    assertThat(rows("SELECT " + call + ", count(*) FROM range(3) GROUP BY " + call, TOWN))
        .containsExactlyInAnyOrder("[ok,1]", "[no-road,2]");
  }

  @Test
  void theLineIsTheLibrarysAsWkb() throws Exception {
    byte[] wkb =
        spark.sql("SELECT cairn_route_line('" + TOWN + "', " + TRIP + ").line").first().getAs(0);
    assertThat(
            Stream.of(new WKBReader().read(wkb).getCoordinates()).map(at -> new Point(at.y, at.x)))
        .isEqualTo(
            TestBuilds.load(TOWN)
                .route(Place.at(45.002, -29.9995), Place.at(45.014, -29.980))
                .points());
  }

  @Test
  void aReleaseFolderIsPinnedForTheQuery() throws IOException {
    Files.copy(
        GOLDEN.resolve("v1/town.cairn"),
        Files.createDirectory(folder.resolve("a")).resolve("map.cairn"));
    Files.copy(TOWN, Files.createDirectory(folder.resolve("b")).resolve("map.cairn"));
    Files.writeString(folder.resolve("latest"), "a\n");
    String query = "SELECT cairn_route('" + folder.toUri() + "', " + TRIP + ").duration_s";
    Dataset<Row> planned = spark.sql(query);
    Files.writeString(folder.resolve("latest"), "b\n");
    assertThat(planned.first().getDouble(0)).isEqualTo(783.96);
    assertThat(spark.sql(query).first().getDouble(0)).isEqualTo(1095.96);
  }

  @Test
  void aMissingDamagedOrReplacedMapFailsTheQueryByName() throws IOException {
    String query = "SELECT cairn_route('%s', " + TRIP + ")";
    Path map = folder.resolve("night.cairn");
    assertThatThrownBy(() -> rows(query, map)).hasMessageContaining(map + ": no such file");
    assertThatThrownBy(() -> rows(query, folder)).hasMessageContaining("latest");
    byte[] bytes = Files.readAllBytes(TOWN);
    bytes[bytes.length - 1] ^= 1;
    Files.write(map, bytes);
    assertThatThrownBy(() -> rows(query, map)).hasStackTraceContaining(map + ": damaged");
    Dataset<Row> planned = spark.sql(query.formatted(map));
    Files.copy(GOLDEN.resolve("v1/town.cairn"), map, StandardCopyOption.REPLACE_EXISTING);
    assertThatThrownBy(planned::collectAsList).hasStackTraceContaining(map + ": it was replaced");
    assertThatThrownBy(
            () -> rows("SELECT cairn_route(m, 1, 2, 3, 4) FROM VALUES ('%s') AS t(m)", TOWN))
        .hasMessageContaining("constant");
    assertThatThrownBy(() -> rows("SELECT cairn_route('%s', 1, 2)", TOWN))
        .hasMessageContaining("from_lat");
  }

  @Test
  void aMatrixHasTheFunctionsAnswersAcrossItsBlocks() {
    Dataset<Row> depots =
        spark.sql(
            "SELECT * FROM VALUES ('=a', 45.002, -29.9995), ('b', 45.014, -29.98), ('c', NULL, 0) AS t(id, lat, lon)");
    Dataset<Row> homes =
        spark.sql(
            "SELECT id, if(id = 7, 95, 45 + id / 4e5) AS lat, -30 + id % 100 / 5e3 AS lon FROM range(5200)");
    depots.createOrReplaceTempView("depots");
    homes.createOrReplaceTempView("homes");
    Dataset<Row> single =
        spark.sql(
            "SELECT source, target, r.* FROM (SELECT d.id AS source, h.id AS target, cairn_route('"
                + TOWN
                + "', d.lat, d.lon, h.lat, h.lon) AS r FROM depots d, homes h)");
    TravelMatrix matrix = TravelMatrix.on(TOWN.toString());
    assertThat(sorted(matrix.between(depots, homes))).hasSize(3 * 5200).isEqualTo(sorted(single));
    assertThat(sorted(matrix.withLimit(100).between(depots, homes)))
        .hasSizeBetween(5300, 2 * 5200)
        .isEqualTo(sorted(single.where("cost <= 100 OR status IN ('bad-place', 'no-road')")));
    assertThatThrownBy(() -> matrix.between(depots.drop("lon"), homes))
        .hasMessageContaining("need the columns lat and lon");
  }

  private static List<String> rows(String query, Path map) {
    return spark.sql(query.formatted(map)).collectAsList().stream().map(Row::toString).toList();
  }

  private static List<String> sorted(Dataset<Row> table) {
    return table.collectAsList().stream().map(Row::toString).sorted().toList();
  }
}
