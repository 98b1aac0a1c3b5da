package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import cairn.CairnMap;
import cairn.Leg;
import cairn.Place;
import cairn.Route;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TablesTest {
  private static final String STREETS =
      """
      u,v,oneway,name,travel_time,geometry
      mill,quay,False,Straße,10.125,"LINESTRING (0 0, 0.001 0, 0.002 0)"
      quay,mill,False,Straße,20,"LINESTRING (0.002 0, 0.001 0, 0 0)"
      quay,007,True,"Up, and ""away\"\"",0.1,"LINESTRING (0.002 0, 0.002 0.001)"
      """;

  @TempDir Path folder;

  @Test
  void textIdsDecimalCostsAndShapes() throws IOException {
    CairnMap map = TestBuilds.load(build(STREETS));
    Route route = map.route(Place.vertex("mill"), Place.vertex("007"));
    assertThat(route.cost()).isEqualByComparingTo("10.225");
    assertThat(route.vertexIds()).containsExactly("mill", "quay", "007");
    assertThat(route.legs())
        .extracting(Leg::name, Leg::metres, leg -> leg.seconds().orElseThrow())
        .containsExactly(tuple("Straße", 222.39, 10.12), tuple("Up, and \"away\"", 111.19, 0.1));
    assertThat(map.route(Place.vertex(7), Place.vertex("mill")).status())
        .isEqualTo(Route.Status.NO_ROAD);
    assertThat(map.route(Town.at(1.5, 0.1), Town.at(0.5, 0.1)).cost())
        .as("a point snaps to both rows")
        .isEqualByComparingTo("10");
  }

  @Test
  void howAFileWasSavedChangesNothing() throws IOException {
    byte[] expected = Files.readAllBytes(build(STREETS));
    List<String> lines = STREETS.lines().toList();
    String german =
        STREETS.replaceAll(",(?=\\S)", ";").replace("10.125", "10,125").replace(";0.1;", ";0,1;");
    for (String text :
        List.of(
            "\ufeff" + STREETS.replace("\n", "\r\n"),
            "\"Roads\" of the town\n\n" + STREETS.replace("u,v", "U, V") + ",,,\n",
            german,
            String.join("\n", lines.get(0), lines.get(3), lines.get(2), lines.get(1)))) {
      assertThat(build(text)).as(text).hasBinaryContent(expected);
    }
    assertThat(build(STREETS.getBytes(StandardCharsets.UTF_16))).hasBinaryContent(expected);
    byte[] legacy = STREETS.getBytes(StandardCharsets.ISO_8859_1);
    assertThat(build(legacy, "--encoding", "windows-1252")).hasBinaryContent(expected);
    assertThatThrownBy(() -> build(legacy))
        .hasMessageContaining("line 2")
        .hasMessageContaining("--encoding");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      source,target,cost,reverse_cost/1,2,5,7/2,1,-1,-1      |                                 | 5  | 7
      source,target,cost,reverse_cost/1,2,-1,7               |                                 |    | 7
      source,target,cost,reverse_cost,km/1,2,-1,7,3          | --cost-column=KM                |    | 3
      source,target,cost,reverse_cost,km/1,2,7,1000000,3     | --cost-column=km                | 3  |
          from_node_id,to_node_id,directed,length/1,2,false,4    |                                 | 4  | 4
      from_node_id,to_node_id,directed,length/1,2,,4         |                                 | 4  |
      a,b,w/1,2,2147483647                                   | --from-column=a --to-column=b --cost-column=w --direction=both | 2147483647 | 2147483647
      from,to,weight,oneway/1,2,0.30000000000000004,-1       | --oneway-column=oneway          |    | 0.3
      """)
  void directions(String table, String options, BigDecimal there, BigDecimal back)
      throws IOException {
    CairnMap map =
        TestBuilds.load(
            build(table.replace('/', '\n'), options == null ? new String[0] : options.split(" ")));
    assertThat(
            Stream.of(
                    map.route(Place.vertex(1), Place.vertex(2)),
                    map.route(Place.vertex(2), Place.vertex(1)))
                .map(route -> route.status() == Route.Status.NO_ROUTE ? null : route.cost()))
        .containsExactly(there, back);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      u,v,length,travel_time/1,2,3,4             | travel_time and length could each be meant; choose one with --cost-column
      u,v,source,target,cost/1,2,3,4,5           | choose with --from-column and --to-column
      source,target,cost,oneway/1,2,3,no         | --oneway-column oneway
      source,target,length,reverse_cost/1,2,3,4  | --reverse-cost-column reverse_cost
          source,target,price/1,2,3                  | with --cost-column; the columns are 'source', 'target', 'price'
      here,there/1,2                             | line 1: expected a header
      u,v,cost                                   | has no rows
      Title/u,v,cost/1,2,3//2,3,soon             | line 5: 'cost' must be a plain number
      u,v,cost/1,,3                              | line 2: 'v' is empty
      u,v,cost/1,2,3,4                           | line 2: the row has 4 fields
      u,v,length/1,2,-3                          | line 2: 'length' must be from 0
      u,v,cost/1,2,0.001/2,3,3000000             | line 3: the cost 3000000.000 is too great
      u,v,cost/9.38828E+09,2,3                   | line 2: 'u' is 9.38828E+09: a spreadsheet has rounded
      u,v,cost,name/1,2,3,"Open/2,3,4,Lost       | line 2: a quotation mark is never closed
      u,v,cost,name/1,2,3,"Open/2,3,4,"Lost"     | line 2: a quoted field does not end
      u,v,cost,name/1,2,3                        | line 2: the last row is short
          u,v,cost,wkt/1,2,3,"MULTILINESTRING((0 0,0 1),(1 0,1 1))" | line 2: the parts of 'wkt' do not join
          u,v,cost,wkt/1,2,3,POINT (1 2)             | line 2: 'wkt' must be a line
      u,v,cost,wkt/1,2,3,"LINESTRING(0 0,0 0)"/2,3,4, | line 3: the vertex '3' has no coordinates
      """)
  void whatIsWrongOrAmbiguousIsRefusedByName(String table, String message) {
    assertThatThrownBy(() -> build(table.replace('/', '\n'))).hasMessageContaining(message);
    assertThat(folder.resolve("map.cairn")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      id,lon,lat/1,14.5,35.9/2,14.501,35.9                                   | true
      id,x,y,lon,lat/1,5e5,4e6,14.5,35.9/2,5e5,4e6,14.501,35.9               | true
      id,geom/1,0101000020E610000000000000000024400000000000004640/2,POINT(10.001 44) | true
      node_id,x_coord,y_coord/1,1523373,1003235/2,1523873,1003225            | false
      id,x,y/1,2,0/2,2,1                                                     | false
      id,geom/1,SRID=3857;POINT(1 1)/2,SRID=3857;POINT(1.001 1)              | false
      """)
  void onlyDegreesAreTakenForDegrees(String nodes, boolean degrees) throws IOException {
    BuildReport report =
        TestBuilds.run(
            Files.writeString(folder.resolve("e.csv"), "source,target,cost\n1,2,3\n"),
            folder.resolve("map.cairn"),
            PartitionSizes.DEFAULT,
            "--nodes",
            Files.writeString(folder.resolve("n.csv"), nodes.replace('/', '\n')).toString());
    assertThat(
            TestBuilds.load(folder.resolve("map.cairn"))
                .route(Place.vertex(1), Place.vertex(2))
                .points())
        .hasSize(degrees ? 2 : 0);
    assertThat(report.diagnostics().warnings())
        .hasSize(degrees ? 0 : 1)
        .allMatch(warning -> warning.contains("projected"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
    u;v;cost/1;2;900/2;3;1,234 | line 3: a cost like 1,234
    u,v,cost/1,2.0,5/2,3,5     | line 2: an id like 7.0
    u,v,cost/1,2,1.0004        | line 2: a cost has more than three decimals
          u,v,cost/1,2,0.0004        | line 2: a cost is under 0.0005
          u,v,cost,dir/1,2,4,B       | 'dir' is not used
    """)
  void whatMayBeMisreadGetsAWarning(String table, String warning) throws IOException {
    assertThat(
            TestBuilds.run(
                    Files.writeString(folder.resolve("e.csv"), table.replace('/', '\n')),
                    folder.resolve("map.cairn"),
                    PartitionSizes.DEFAULT)
                .diagnostics()
                .warnings())
        .singleElement()
        .asString()
        .contains(warning);
  }

  @ParameterizedTest
  @CsvSource({
    "'', 4, 3",
    "--uses=bike, 2, 3",
    "--uses=truck, 3, 3",
    "--uses=TRAM, 1, 3",
    "--uses=all, 1, 0"
  })
  void gmnsLinksAreOpenToTheirUsesAlone(String option, String cost, long dropped)
      throws IOException {
    String table =
        "from_node_id,to_node_id,length,allowed_uses\n1,2,1,tram\n1,2,2,\"WALK, BIKE\"\n1,2,3,bus;truck\n1,2,4,Auto\n1,2,5,\n2,1,9,all\n";
    BuildReport report =
        TestBuilds.run(
            Files.writeString(folder.resolve("e.csv"), table),
            folder.resolve("map.cairn"),
            PartitionSizes.DEFAULT,
            option.isEmpty() ? new String[0] : new String[] {option});
    CairnMap map = TestBuilds.load(folder.resolve("map.cairn"));
    assertThat(map.route(Place.vertex(1), Place.vertex(2)).cost()).isEqualByComparingTo(cost);
    assertThat(report.diagnostics().dropped().getOrDefault("links for other uses", 0L))
        .isEqualTo(dropped);
    assertThat(report.diagnostics().warnings()).hasSize(cost.equals("1") ? 0 : 1);
  }

  @Test
  void coordinatesAreNotLostToOneBadRowNorBetweenReleases() throws IOException {
    String table =
        IntStream.range(0, 40)
            .mapToObj(v -> "%d,%d,1,0,%de-3,0,%de-3\n".formatted(v, v + 1, v, v + 1))
            .collect(Collectors.joining("", "u,v,cost,x1,y1,x2,y2\n", ""));
    assertThatThrownBy(() -> build(table + "40,41,1,0,0,0,91\n"))
        .hasMessageContaining("line 42: these coordinates");
    Path edges = Files.writeString(folder.resolve("e.csv"), table);
    TestBuilds.run(edges, folder.resolve("releases"), PartitionSizes.DEFAULT);
    assertThatThrownBy(
            () ->
                TestBuilds.run(
                    edges,
                    folder.resolve("releases"),
                    PartitionSizes.DEFAULT,
                    "--geometry-column",
                    "none"))
        .hasMessageContaining("has coordinates");
  }

  @Test
  void parquetAndADatasetGiveTheMapOfTheSameRowsInCsv() throws IOException {
    byte[] expected = Files.readAllBytes(build(STREETS));
    TestBuilds.spark();
    Dataset<Row> edges =
        SparkSession.builder()
            .getOrCreate()
            .read()
            .option("header", true)
            .option("escape", "\"")
            .schema(
                "u string, v string, oneway boolean, name string, travel_time float, geometry string")
            .csv(folder.resolve("edges.csv").toString())
            .repartition(2);
    edges.write().parquet(folder.resolve("lake [1]").toString());
    assertThat(TestBuilds.build(folder.resolve("lake [1]"), PartitionSizes.DEFAULT))
        .hasBinaryContent(expected);

    Path map = folder.resolve("api.cairn");
    MapBuild build = MapBuild.of(edges).withOptions("--work", folder.resolve("work").toString());
    assertThat(build.writeTo(map.toString()))
        .containsIgnoringWhitespaces("\"cost\":\"travel_time\"");
    assertThat(map).hasBinaryContent(expected);
    assertThatThrownBy(() -> build.withOptions("--cost-column", "name").writeTo(map.toString()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("the edges, row ");
  }

  @Test
  void manyTextIdsRouteExactlyAndKeepTheirCellsOvernight() throws IOException {
    TestGraph graph = new TestGraph(900).lattice(1, 30, new Random(1));
    String table =
        graph
            .dimacs()
            .replaceFirst("p .*", "from,to,cost")
            .replaceAll("a (\\d+) (\\d+) ", "n$1,n$2,");
    Path monday =
        Files.move(
            TestBuilds.build(Files.writeString(folder.resolve("e.csv"), table), TestBuilds.FINE),
            folder.resolve("monday.cairn"));
    BuildReport report =
        TestBuilds.run(
            Files.writeString(folder.resolve("e.csv"), table + "a new one,n1,5\n"),
            folder.resolve("releases"),
            TestBuilds.FINE,
            "--previous",
            monday.toString());
    assertThat(report.method()).containsEntry("cells", "kept").containsEntry("landmarks", "kept");
    CairnMap map = TestBuilds.load(Path.of(report.map()));
    assertThat(report.previous().number("counts", "vertices"))
        .hasValue(report.count("vertices") - 1);
    long[] distance = graph.distances(1);
    for (int target = 1; target <= 900; target++) {
      Route route = map.route(Place.vertex("a new one"), Place.vertex("n" + target));
      assertThat(route.cost().longValueExact()).isEqualTo(5 + distance[target]);
      assertThat(route.vertexIds()).startsWith("a new one", "n1").endsWith("n" + target);
    }
  }

  @Test
  void anOsmnxExportGivesTheKnownCosts() throws IOException {
    TestBuilds.run(
        TestBuilds.shared("tables/osmnx-edges.csv"),
        folder.resolve("map.cairn"),
        PartitionSizes.DEFAULT,
        "--cost-column",
        "travel_time");
    CairnMap map = TestBuilds.load(folder.resolve("map.cairn"));
    for (String line :
        Files.readAllLines(TestBuilds.shared("answers/osmnx.rand.csv")).stream().skip(1).toList()) {
      String[] row = line.split(",", -1);
      Route route = map.route(Place.vertex(row[0]), Place.vertex(row[1]));
      if (row[2].isEmpty()) {
        assertThat(route.status()).as(line).isEqualTo(Route.Status.NO_ROUTE);
      } else {
        assertThat(route.cost()).as(line).isEqualByComparingTo(row[2]);
      }
    }
  }

  private Path build(String table, String... options) throws IOException {
    return build(table.getBytes(StandardCharsets.UTF_8), options);
  }

  private Path build(byte[] table, String... options) throws IOException {
    return TestBuilds.build(
        Files.write(folder.resolve("edges.csv"), table), PartitionSizes.DEFAULT, options);
  }
}
