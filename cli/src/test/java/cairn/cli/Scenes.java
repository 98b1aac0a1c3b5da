package cairn.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One map of small scenes, far apart. A point is "x,y", in thousandths of a degree: 111.2 m. */
final class Scenes {
  private static Path built;

  private final StringBuilder nodes = new StringBuilder();
  private final StringBuilder ways = new StringBuilder();
  private final Map<String, Integer> ids = new HashMap<>();

  private Scenes() {}

  static synchronized Path map() throws IOException {
    if (built == null) {
      Path folder = Files.createTempDirectory(Path.of("target"), "scenes");
      Path osm = Files.writeString(folder.resolve("scenes.osm"), new Scenes().draw());
      Run.cairn("build", osm, "--out", folder.resolve("car.cairn")).ok();
      built = folder.resolve("car.cairn");
    }
    return built;
  }

  /** Writes points as OSRM takes them. */
  static String lonLat(String points) {
    return Arrays.stream(points.split(" "))
        .map(point -> degrees(point, 0) + "," + degrees(point, 1))
        .collect(Collectors.joining(";"));
  }

  static String latLon(String point) {
    return degrees(point, 1) + "," + degrees(point, 0);
  }

  private String draw() {
    // A main road that six decimals miss by 4 cm, and five by 38; and a side street drawn inwards.
    way(1, "0,0.0034 4,0.0034 8,0.0034", "name=Main");
    way(2, "4,3 4,0.0034", "name=Side");
    way(3, "4,0.0034 4,-3", "name=Lower");
    // A block whose slanting side is one-way.
    way(10, "0,50 7,53", "oneway=yes");
    way(11, "7,53 0,55 0,50");
    // A roundabout with four arms.
    way(20, "0,99.8 0.2,100 0,100.2 -0.2,100 0,99.8", "junction=roundabout");
    way(21, "0,97 0,99.8");
    way(22, "0.2,100 3,100");
    way(23, "0,100.2 0,103");
    way(24, "-0.2,100 -3,100", "name=West");
    // A bridge with a point right over another road, and then a ferry with a bend far from land.
    way(30, "0,150.0004 3,150.0004 6,150.0004", "bridge=yes");
    way(31, "0,150.0004 0,147 3,147 3,153");
    way(32, "6,150.0004 26,152 46,150", "route=ferry", "motorcar=yes");
    way(33, "46,150 48,150");
    // One road, on which every stretch has its own obstacle.
    way(40, "0,200 2,200");
    way(41, "2,200 8,200", "name=Low Lane", "maxheight=3.25");
    way(42, "8,200 14,200");
    way(43, "14,200 16,200", "toll=yes");
    way(44, "16,200 20,200 70,200");
    way(45, "70,200 72,200", "access=private");
    way(46, "72,200 130,200");
    way(47, "130,200 136,200", "oneway=yes");
    way(48, "136,200 142,200");
    way(49, "20,200 20,202", "access=destination");
    // A dead end at which nobody may turn round.
    way(50, "0,250 6,250");
    String ban =
        """
        <relation id='1'><tag k='type' v='restriction'/><tag k='restriction' v='no_u_turn'/>
        <member type='way' ref='50' role='from'/><member type='way' ref='50' role='to'/>
        <member type='node' ref='%d' role='via'/></relation>
        """
            .formatted(ids.get("6,250"));
    return "<osm version='0.6'>" + nodes + ways + ban + "</osm>";
  }

  private void way(int id, String points, String... tags) {
    ways.append("<way id='").append(id).append("'>");
    for (String point : points.split(" ")) {
      if (ids.putIfAbsent(point, ids.size() + 1) == null) {
        nodes.append(
            "<node id='%d' lon='%s' lat='%s'/>\n"
                .formatted(ids.size(), degrees(point, 0), degrees(point, 1)));
      }
      ways.append("<nd ref='").append(ids.get(point)).append("'/>");
    }
    if (!Arrays.asList(tags).contains("route=ferry")) {
      ways.append("<tag k='highway' v='residential'/>");
    }
    for (String tag : tags) {
      ways.append("<tag k='%s' v='%s'/>".formatted((Object[]) tag.split("=", 2)));
    }
    ways.append("</way>\n");
  }

  private static String degrees(String point, int axis) {
    return String.format(Locale.ROOT, "%.7f", Double.parseDouble(point.split(",", 2)[axis]) / 1000);
  }
}
