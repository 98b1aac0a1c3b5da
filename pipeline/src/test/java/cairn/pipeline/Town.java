package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A made-up place on the equator. One step of x or y is a thousandth of a degree: 111.195 m. */
final class Town {
  static final double STEP = 111.195;

  private final StringBuilder xml = new StringBuilder();
  private int relations;

  Town node(long id, double x, double y, String... tags) {
    xml.append(
        "<node id='%d' lat='%s' lon='%s'>%s</node>\n"
            .formatted(id, y / 1000, x / 1000, tags(tags)));
    return this;
  }

  /** Adds nodes with the id {@code 10 * (y + 1) + x}, one step apart. */
  Town grid(int width, int height) {
    IntStream.range(0, width * height)
        .forEach(i -> node(10 * (i / width + 1) + i % width, i % width, i / width));
    return this;
  }

  /** Adds a residential road, unless the tags name another highway or a route. */
  Town way(long id, String nodes, String... tags) {
    String refs =
        Stream.of(nodes.split(" ")).map("<nd ref='%s'/>"::formatted).collect(Collectors.joining());
    boolean classed = Stream.of(tags).anyMatch(tag -> tag.matches("(highway|route|note)=.*"));
    xml.append(
        "<way id='%d'>%s%s%s</way>\n"
            .formatted(id, refs, classed ? "" : tags("highway=residential"), tags(tags)));
    return this;
  }

  /** Adds a restriction from members like "w1 n12 w2": from, any number of via, to. */
  Town restrict(String members, String... tags) {
    String[] parts = members.split(" ");
    xml.append("<relation id='").append(++relations).append("'>");
    for (int i = 0; i < parts.length; i++) {
      String role = i == 0 ? "from" : i == parts.length - 1 ? "to" : "via";
      xml.append(
          "<member type='%s' ref='%s' role='%s'/>"
              .formatted(parts[i].startsWith("w") ? "way" : "node", parts[i].substring(1), role));
    }
    xml.append(tags("type=restriction")).append(tags(tags)).append("</relation>\n");
    return this;
  }

  /** Adds a relation of ways, all in one role. */
  Town relate(String ways, String role, String... tags) {
    xml.append("<relation id='").append(++relations).append("'>");
    Stream.of(ways.split(" "))
        .forEach(way -> xml.append("<member type='way' ref='%s' role='%s'/>".formatted(way, role)));
    xml.append(tags(tags)).append("</relation>\n");
    return this;
  }

  Path write(Path file) throws IOException {
    return Files.writeString(file, "<osm version='0.6'>\n" + xml + "</osm>\n");
  }

  CairnMap build(Path folder, String... options) throws IOException {
    return TestBuilds.load(
        TestBuilds.build(write(folder.resolve("town.osm")), PartitionSizes.DEFAULT, options));
  }

  static Place at(double x, double y) {
    return Place.at(y / 1000, x / 1000);
  }

  /** Returns the length of the best route in steps, to one decimal; every search must agree. */
  static double steps(CairnMap map, Place from, Place to) throws IOException {
    Route route = map.route(from, to);
    assertThat(route.status()).isEqualTo(Route.Status.OK);
    for (RouteOptions options : ExactRoutesTest.everySearch()) {
      assertThat(map.route(from, to, options).cost()).isEqualTo(route.cost());
    }
    return Math.rint(10 * route.metres().orElseThrow() / STEP) / 10;
  }

  private static String tags(String... tags) {
    return Stream.of(tags)
        .map(tag -> "<tag k='%s' v='%s'/>".formatted((Object[]) tag.split("=", 2)))
        .collect(Collectors.joining());
  }
}
