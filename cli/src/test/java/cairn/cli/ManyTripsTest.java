package cairn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** cairn matrix and cairn isochrone. */
class ManyTripsTest {
  private static final String HEADER = "source,target,status,cost,distance_m,duration_s";

  @TempDir static Path folder;
  private static Path coast;

  /** Streets 111 m apart across 180 degrees, around a lake and a bay; and a ferry to an island. */
  @BeforeAll
  static void build() throws IOException {
    StringBuilder osm = new StringBuilder("<osm version='0.6'>");
    BiPredicate<Integer, Integer> land =
        (x, y) ->
            !(x > 3 && x < 11 && y > 3 && y < 11)
                && !(x > 17 && x < 22 && y > 5)
                && (x < 28 || x > 37)
                && x < 40
                && y < 16;
    String way = "<way id='%d'><nd ref='%d'/><nd ref='%d'/><tag k='%s' v='%s'/></way>\n";
    for (int node = 0; node < 40 * 16; node++) {
      int x = node % 40;
      int y = node / 40;
      osm.append("<node id='%d' lat='%s' lon='%s'/>".formatted(node + 1, y / 1000.0, longitude(x)));
      osm.append(
          land.test(x, y) && land.test(x + 1, y)
              ? way.formatted(2 * node + 2, node + 1, node + 2, "highway", "residential")
              : "");
      osm.append(
          land.test(x, y) && land.test(x, y + 1)
              ? way.formatted(2 * node + 3, node + 1, node + 41, "highway", "residential")
              : "");
    }
    coast = folder.resolve("coast.cairn");
    Run.cairn(
            "build",
            Files.writeString(
                folder.resolve("coast.osm"),
                osm + way.formatted(1, 28, 39, "route", "ferry") + "</osm>"),
            "--out",
            coast)
        .ok();
  }

  @Test
  void polygonsAreValidAndNestedKeepALakeAndBridgeNeitherABayNorASound() throws IOException {
    List<Geometry> areas = areas("--limits", "3000,0,100");
    assertThat(areas).allMatch(Geometry::isValid).allMatch(area -> !area.isEmpty());
    assertThat(areas.get(0).covers(areas.get(2)) && areas.get(2).covers(areas.get(1))).isTrue();
    assertThat(covered(areas.get(0), "0.5,0.5", "7,7", "19.5,12", "25.5,12.5", "33,0", "38.5,8.5"))
        .containsExactly(true, false, false, true, false, true);
    // At 30 km/h, 100 s are seven and a half blocks.
    assertThat(covered(areas.get(2), "7.3,0", "7.9,0", "1.5,1.5"))
        .containsExactly(true, false, true);
    assertThat(
            covered(
                areas("--limits", "3000", "--reverse", "--avoid", "ferry").get(0), "27,15", "38,0"))
        .containsExactly(true, false);
    Run.cairn("isochrone", coast, "--from", "10,10", "--limits", "60").fails(1, "no road near");
    Run.cairn("isochrone", coast, "--from", "1", "--limits", "60,-1").fails(2, "0 or more");
  }

  @Test
  void aMatrixKeepsItsOrderAndItsLabelsAndAnUnplacedPointSpoilsOnlyItsOwn() throws IOException {
    Path depots =
        Files.writeString(
            folder.resolve("depots.csv"),
            "\ufeffID;Lat;Lon\r\n=1+1;0;179,9865\r\n\"a,\"\"b\";5;5\r\n");
    Path vertices = Files.writeString(folder.resolve("vertices.csv"), "id\n3\n2\n");
    Run all = Run.cairn("matrix", coast, "--sources", depots, "--targets", vertices);
    assertThat(all.ok().lines())
        .containsExactly(
            HEADER,
            "'=1+1,3,ok,26.68,222.38,26.68",
            "'=1+1,2,ok,13.34,111.19,13.34",
            "\"a,\"\"b\",3,no-road,,,",
            "\"a,\"\"b\",2,no-road,,,");
    assertThat(all.err()).contains("depots.csv", "one place", "line 3");
    Path unnamed = Files.writeString(folder.resolve("unnamed.csv"), "lat,lon\n0,179.9865\n");
    assertThat(
            Run.cairn("matrix", coast, "--sources", unnamed, "--targets", vertices, "--limit", 20)
                .ok()
                .lines())
        .containsExactly(HEADER, "1,2,ok,13.34,111.19,13.34");
    Run bad =
        Run.cairn(
            "matrix",
            coast,
            "--sources",
            Files.writeString(folder.resolve("bad.csv"), "lat,lon\n0,0\nx,0\n"),
            "--targets",
            vertices);
    bad.fails(2, "bad.csv, line 3", "'lat'");
    assertThat(bad.out()).isEmpty();
    Run.cairn(
            "matrix",
            coast,
            "--sources",
            Files.writeString(folder.resolve("half.csv"), "id,Y,X\n1,0,0\n"),
            "--targets",
            vertices)
        .fails(2, "need the columns lat and lon");
  }

  private static List<Geometry> areas(Object... options) throws IOException {
    List<Geometry> areas = new ArrayList<>();
    String printed =
        Run.cairn(
                Stream.concat(Stream.of("isochrone", coast, "--from", "1"), Stream.of(options))
                    .toArray())
            .ok();
    for (JsonNode feature : new ObjectMapper().readTree(printed).get("features")) {
      String rings =
          feature
              .at("/geometry/coordinates")
              .toString()
              .replaceAll("\\[([^\\[,]+),([^]]+)]", "$1 $2")
              .replace('[', '(')
              .replace(']', ')');
      try {
        areas.add(new WKTReader().read("MULTIPOLYGON " + rings));
      } catch (ParseException e) {
        throw new IOException(e);
      }
    }
    return areas;
  }

  private static Stream<Boolean> covered(Geometry area, String... blocks) {
    return Stream.of(blocks)
        .map(block -> block.split(","))
        .map(
            at ->
                area.covers(
                    area.getFactory()
                        .createPoint(
                            new Coordinate(
                                longitude(Double.parseDouble(at[0])),
                                Double.parseDouble(at[1]) / 1000))));
  }

  private static double longitude(double x) {
    return Math.IEEEremainder(179.9865 + x / 1000, 360);
  }
}
