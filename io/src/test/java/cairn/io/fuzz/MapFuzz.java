package cairn.io.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.Avoid;
import cairn.CairnMap;
import cairn.Matrix;
import cairn.Place;
import cairn.Point;
import cairn.RouteOptions;
import cairn.Search;
import cairn.Traffic;
import cairn.format.file.Checksum;
import cairn.format.file.Directory;
import cairn.format.file.Header;
import cairn.format.file.MalformedPageException;
import cairn.format.file.Sector;
import cairn.io.GoldenFiles;
import cairn.storage.MapException;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Any bytes as a map, with every checksum that can be found made valid. */
public final class MapFuzz {
  private interface Query {
    Object ask() throws IOException;
  }

  private MapFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    exercise(sealed(input));
  }

  static byte[] sealed(byte[] input) throws IOException {
    byte[] bytes = Arrays.copyOf(input, Math.max(input.length, Header.BYTES));
    Checksum.seal(bytes, 8, Header.BYTES - 8, 0);
    try {
      Header header = Header.read(GoldenFiles.storage(bytes));
      for (int sector = 0;
          sector < Directory.sectorCount(header.pageCount(), header.sizeBits())
              && Directory.position(sector + 1) <= bytes.length;
          sector++) {
        seal(bytes, header, sector);
      }
    } catch (MapException | MalformedPageException e) {
      // The reader must come to the same conclusion.
    }
    return bytes;
  }

  /** Uses every part of a map, and tells whether it verifies. Nothing else may come of it. */
  static boolean exercise(byte[] bytes) throws IOException {
    try (CairnMap map = CairnMap.open(GoldenFiles.storage(bytes), 1 << 20)) {
      Traffic.Builder traffic =
          Traffic.builder().arc("110", "111", 2).arc("14", "15", Traffic.CLOSED);
      if (map.info().sections().containsKey("way-index")) {
        traffic
            .way(2, Traffic.CLOSED)
            .area(new Point(45.003, -29.999), new Point(45.004, -29.997), 3);
      }
      RouteOptions border = RouteOptions.defaults();
      for (RouteOptions options :
          List.of(border, border.withSearch(Search.ALT), border.withTraffic(traffic.build()))) {
        route(map, Place.at(45.002, -29.9995), Place.at(45.014, -29.980), options);
        route(map, Place.at(45.006, -29.992), Place.vertex(100), options);
        route(map, Place.vertex(1), Place.vertex(144), options);
        route(map, Place.vertex("mill"), Place.vertex("quay"), options);
      }
      List<Place> places =
          List.of(
              Place.at(45.002, -29.9995),
              Place.at(45.006, -29.992),
              Place.vertex(100),
              Place.vertex(1),
              Place.vertex("mill"));
      for (RouteOptions options : List.of(border, border.withAvoided(Avoid.values()))) {
        attempt(() -> map.route(places.subList(0, 3), options.withSteps(true)).segments());
        attempt(() -> map.route(places.subList(0, 2), options.withAlternatives(3)));
        attempt(() -> map.route(places.subList(2, 4), options.withAlternatives(3)));
        attempt(() -> map.reachFrom(places.get(0), 100, options));
        attempt(
            () -> {
              try (Matrix matrix = map.matrix(places, options)) {
                return List.copyOf(
                    List.of(matrix.from(places.get(0)), matrix.from(places.get(3))).get(0));
              }
            });
      }
      map.verify();
      return true;
    } catch (MapException e) {
      return false;
    }
  }

  private static void route(CairnMap map, Place from, Place to, RouteOptions options)
      throws IOException {
    attempt(() -> assertThat(map.route(from, to, options).vertexIds()).doesNotContainNull());
  }

  private static void attempt(Query query) throws IOException {
    try {
      query.ask();
    } catch (MapException e) {
      assertThat(e.getMessage()).contains("sector");
    } catch (IllegalArgumentException e) {
      assertThat(e.getMessage()).containsPattern("^the map has no|map.* lacks the");
    }
  }

  private static void seal(byte[] bytes, Header header, int sector) {
    int at = (int) Directory.position(sector);
    Checksum.seal(bytes, at, Sector.BYTES, header.salt(at));
    long[] starts =
        Directory.read(header, sector, Arrays.copyOfRange(bytes, at, at + 2 * Sector.BYTES));
    for (int i = 1; i < starts.length; i++) {
      Checksum.seal(
          bytes,
          (int) starts[i - 1],
          (int) (starts[i] - starts[i - 1]),
          header.salt(starts[i - 1]));
    }
  }
}
