package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import cairn.CairnMap;
import cairn.Leg;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.pipeline.model.PartitionSizes;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKBWriter;
import org.locationtech.jts.linearref.LengthIndexedLine;

class OvertureTest {
  private static final String WHEN =
      "`when` struct<during:string,heading:string,using:array<string>,mode:array<string>,vehicle:array<struct<dimension:string,comparison:string,value:double,unit:string>>>";
  private static final String SCHEMA =
      "id string, geometry binary, subtype string, class string, names struct<primary:string>, connectors array<struct<connector_id:string,at:double>>,"
          + "access_restrictions array<struct<access_type:string,between:array<double>,%s>>, speed_limits array<struct<max_speed:struct<value:int,unit:string>,between:array<double>,%1$s>>,"
              .formatted(WHEN.replace("` ", "`:"))
          + "prohibited_transitions array<struct<sequence:array<struct<connector_id:string,segment_id:string>>,final_heading:string,%s>>"
              .formatted(WHEN.replace("` ", "`:"));

  @TempDir Path folder;

  @Test
  void rulesHoldForTheirRangesHeadingsAndModes() throws IOException {
    Dataset<Row> segments =
        table(
            segment(
                "fast",
                0,
                "'speed_limits':[{'max_speed':{'value':72,'unit':'km/h'}},{'max_speed':{'value':36,'unit':'km/h'},'between':[0.5,1],'when':{'heading':'forward'}}]"),
            segment(
                "one-way",
                20,
                "'access_restrictions':[{'access_type':'denied','when':{'heading':'backward'}}]"),
            segment(
                "reopened",
                40,
                "'access_restrictions':[{'access_type':'denied'},{'access_type':'allowed','when':{'mode':['car']}}]"),
            segment(
                "shut",
                60,
                "'access_restrictions':[{'access_type':'allowed','when':{'mode':['car']}},{'access_type':'denied','between':[0.4,0.6]}]"),
            segment(
                "low",
                80,
                "'access_restrictions':[{'access_type':'denied','between':[0.4,0.6],'when':{'vehicle':[{'dimension':'height','comparison':'greater_than','value':4,'unit':'ft'}]}}]"),
            segment(
                "timed",
                100,
                "'access_restrictions':[{'access_type':'denied','when':{'during':'Mo-Fr'}}]"));
    assertThat(
            MapBuild.of(segments)
                .withOptions("--profile", "car")
                .writeTo(folder.resolve("map.cairn").toString()))
        .contains("hold only at times");
    CairnMap map = TestBuilds.load(folder.resolve("map.cairn"));
    assertThat(map.route(Town.at(0, 0), Town.at(4, 0)).cost()).isEqualByComparingTo("33.36");
    assertThat(map.route(Town.at(4, 0), Town.at(0, 0)).legs())
        .extracting(Leg::name, leg -> leg.seconds().orElseThrow())
        .containsExactly(tuple("fast", 22.24));
    List<Boolean> open = new ArrayList<>();
    for (int y = 20; y <= 100; y += 20) {
      open.add(
          map.route(Town.at(0, y), Town.at(4, y), RouteOptions.defaults().withSnapRadius(1))
                  .status()
              == Route.Status.OK);
      open.add(
          map.route(Town.at(4, y), Town.at(0, y), RouteOptions.defaults().withSnapRadius(1))
                  .status()
              == Route.Status.OK);
    }
    assertThat(open)
        .containsExactly(true, false, true, true, false, false, false, false, true, true);
  }

  @Test
  void anEditionThatCannotBeReadIsRefusedByItsColumn() {
    Dataset<Row> segments = table(segment("a", 0, "'x':0"));
    Map.of(
            "no column 'connectors'",
            segments.withColumnRenamed("connectors", "connector_ids"),
            "column 'speed_limits' has a type",
            segments.withColumn("speed_limits", segments.col("id")),
            "column 'road'",
            segments.withColumn("road", segments.col("id")))
        .forEach(
            (message, rows) ->
                assertThatThrownBy(
                        () -> MapBuild.of(rows).writeTo(folder.resolve("map.cairn").toString()))
                    .hasMessageContaining(message));
  }

  /** Overture publishes a folder for each type, whose files have no column for it. */
  @Test
  void aPartitionedFolderGivesTheSameMapAsItsSegments() throws IOException {
    Dataset<Row> segments = table(segment("a", 0, "'x':0"), segment("b", 20, "'x':0"));
    Path theme = folder.resolve("theme=transportation");
    segments.repartition(2).write().parquet(theme.resolve("type=segment").toString());
    segments
        .selectExpr("concat(id, ' west') as id", "geometry")
        .write()
        .parquet(theme.resolve("type=connector").toString());
    TestBuilds.run(theme, folder.resolve("folder.cairn"), PartitionSizes.DEFAULT);
    MapBuild.of(segments).writeTo(folder.resolve("rows.cairn").toString());
    assertThat(folder.resolve("folder.cairn")).hasSameBinaryContentAs(folder.resolve("rows.cairn"));
  }

  /**
   * Asks for each ban from just before its first connector to just after its last, and measures the
   * way through it by JTS.
   */
  @ParameterizedTest
  @CsvSource({"boulder, 120", "older-schema, 15"})
  void everyProhibitedTransitionIsObeyed(String edition, int least) throws Exception {
    Path file = TestBuilds.shared("overture/" + edition + ".parquet");
    TestBuilds.run(
        file, folder.resolve("map.cairn"), PartitionSizes.DEFAULT, "--metric", "distance");
    CairnMap map = TestBuilds.load(folder.resolve("map.cairn"));
    Map<String, JsonNode> segments = new HashMap<>();
    for (String json :
        SparkSession.builder()
            .getOrCreate()
            .read()
            .parquet(file.toString())
            .where("type = 'segment'")
            .toJSON()
            .collectAsList()) {
      JsonNode segment = new ObjectMapper().readTree(json);
      segments.put(segment.get("id").asText(), segment);
    }
    int checked = 0;
    for (JsonNode segment : segments.values()) {
      for (JsonNode ban : segment.path("prohibited_transitions")) {
        JsonNode steps = ban.get("sequence");
        // Two points cannot ask for a U-turn.
        if (!segments.keySet().containsAll(steps.findValuesAsText("segment_id"))
            || steps.get(0).get("segment_id").equals(segment.get("id"))) {
          continue;
        }
        JsonNode last = steps.get(steps.size() - 1);
        List<Coordinate> through =
            new ArrayList<>(
                List.of(
                    beside(
                        segment,
                        steps.get(0),
                        ban.at("/when/heading").asText().equals("forward") ? -1 : 1)));
        for (JsonNode step : steps) {
          through.add(beside(segments.get(step.get("segment_id").asText()), step, 0));
        }
        through.add(
            beside(
                segments.get(last.get("segment_id").asText()),
                last,
                ban.get("final_heading").asText().equals("forward") ? 1 : -1));
        Route route =
            map.route(
                place(through.get(0)),
                place(through.get(through.size() - 1)),
                RouteOptions.defaults().withSnapRadius(0.2));
        checked += route.status() == Route.Status.OK ? 1 : 0;
        assertThat(route.metres().orElse(1e9))
            .as(ban.toString())
            .isGreaterThan(1.02 * metres(through) + 1);
      }
    }
    assertThat(checked).isGreaterThanOrEqualTo(least);
  }

  /**
   * Returns the point about three metres from a step's connector, along a segment or against it; or
   * the connector.
   */
  private static Coordinate beside(JsonNode segment, JsonNode step, int side) throws Exception {
    Geometry line = new WKBReader().read(segment.get("geometry").binaryValue());
    double squeeze = Math.cos(Math.toRadians(line.getCoordinate().y));
    Geometry flat = AffineTransformation.scaleInstance(squeeze, 1).transform(line);
    LengthIndexedLine index = new LengthIndexedLine(flat);
    for (JsonNode connector : segment.get("connectors")) {
      if (connector.get("connector_id").equals(step.get("connector_id"))) {
        Coordinate guess = index.extractPoint(connector.get("at").asDouble() * flat.getLength());
        Coordinate vertex =
            Collections.min(
                List.of(flat.getCoordinates()), Comparator.comparingDouble(guess::distance));
        Coordinate point = index.extractPoint(Math.max(0, index.project(vertex) + side * 3e-5));
        return new Coordinate(point.x / squeeze, point.y);
      }
    }
    throw new AssertionError("no such connector: " + step);
  }

  private static double metres(List<Coordinate> points) {
    double squeeze = Math.cos(Math.toRadians(points.get(0).y));
    return 111_195
        * IntStream.range(1, points.size())
            .mapToDouble(
                i ->
                    Math.hypot(
                        (points.get(i).x - points.get(i - 1).x) * squeeze,
                        points.get(i).y - points.get(i - 1).y))
            .sum();
  }

  private static Place place(Coordinate point) {
    return Place.at(point.y, point.x);
  }

  /** Returns a primary road of four steps to the east. */
  private static String segment(String name, int y, String rules) {
    Geometry line =
        new GeometryFactory()
            .createLineString(
                new Coordinate[] {
                  new Coordinate(0, y / 1000.0), new Coordinate(0.004, y / 1000.0)
                });
    return "{'id':'%s','geometry':'%s','subtype':'road','class':'primary','names':{'primary':'%1$s'},'connectors':[{'connector_id':'%1$s west','at':0},{'connector_id':'%1$s east','at':1}],%s}"
        .formatted(name, Base64.getEncoder().encodeToString(new WKBWriter().write(line)), rules);
  }

  private static Dataset<Row> table(String... segments) {
    TestBuilds.spark();
    SparkSession session = SparkSession.builder().getOrCreate();
    return session
        .read()
        .schema(SCHEMA)
        .option("mode", "FAILFAST")
        .json(session.createDataset(List.of(segments), Encoders.STRING()));
  }
}
