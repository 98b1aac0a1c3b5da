package cairn.bench;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Writes a graph as one OpenStreetMap extract, with shape points, buildings and turn restrictions.
 * Osmium packs it.
 */
final class OsmContinent {
  private static final List<String> CLASSES =
      List.of(
          "residential",
          "residential",
          "residential",
          "residential",
          "unclassified",
          "tertiary",
          "secondary",
          "primary");
  private static final int JUNCTIONS_PER_BUILDING = 2;
  private static final int JUNCTIONS_PER_RESTRICTION = 200;
  private static final int[][] CORNERS = {{0, 0}, {0, 80}, {80, 80}, {80, 0}};

  /** Takes a street: an arc that stands for both directions, if there are two. */
  private interface Streets {
    void accept(int tail, int arc, boolean twoWay) throws IOException;
  }

  private final RoadGraph graph;
  private final Writer out;

  private OsmContinent(RoadGraph graph, Writer out) {
    this.graph = graph;
    this.out = out;
  }

  /** Returns the continent's file, which is written unless the work folder has it already. */
  static Path file(Folders folders, int millions) throws IOException {
    Path file = folders.scratch("continent-" + millions + ".osm.pbf");
    if (!Files.exists(file)) {
      write(Generate.dataset(folders, millions, 1).load(), file);
    }
    return file;
  }

  private static void write(RoadGraph graph, Path target) throws IOException {
    Opl.write(
        target,
        out -> {
          OsmContinent continent = new OsmContinent(graph, out);
          continent.nodes();
          continent.ways();
          continent.restrictions();
        });
  }

  private void nodes() throws IOException {
    int[] latitude = graph.latitude();
    int[] longitude = graph.longitude();
    for (int v = 0; v < graph.size(); v++) {
      node(v + 1, latitude[v], longitude[v]);
    }
    streets(
        (tail, arc, twoWay) ->
            node(
                shapePoint(arc),
                (latitude[tail] + latitude[graph.head()[arc]]) / 2 + arc % 21,
                (longitude[tail] + longitude[graph.head()[arc]]) / 2 + arc % 17));
    for (int v = 0; v < graph.size(); v += JUNCTIONS_PER_BUILDING) {
      for (int i = 0; i < CORNERS.length; i++) {
        node(corner(v, i), latitude[v] + 100 + CORNERS[i][0], longitude[v] + 100 + CORNERS[i][1]);
      }
    }
  }

  private void ways() throws IOException {
    streets(
        (tail, arc, twoWay) ->
            out.write(
                "w"
                    + (arc + 1)
                    + " v1 Thighway="
                    + CLASSES.get(tail / 64 % CLASSES.size())
                    + ",name=Street"
                    + tail / 8
                    + (twoWay ? "" : ",oneway=yes")
                    + " Nn"
                    + (tail + 1)
                    + ",n"
                    + shapePoint(arc)
                    + ",n"
                    + (graph.head()[arc] + 1)
                    + "\n"));
    for (int v = 0; v < graph.size(); v += JUNCTIONS_PER_BUILDING) {
      out.write(
          "w"
              + corner(v, 0)
              + " v1 Tbuilding=yes Nn"
              + corner(v, 0)
              + ",n"
              + corner(v, 1)
              + ",n"
              + corner(v, 2)
              + ",n"
              + corner(v, 3)
              + ",n"
              + corner(v, 0)
              + "\n");
    }
  }

  private void restrictions() throws IOException {
    for (int v = 0; v < graph.size(); v += JUNCTIONS_PER_RESTRICTION) {
      int first = graph.firstOut()[v];
      if (graph.firstOut()[v + 1] - first > 2) {
        out.write(
            "r"
                + (v + 1)
                + " v1 Ttype=restriction,restriction=no_left_turn Mw"
                + way(v, first)
                + "@from,n"
                + (v + 1)
                + "@via,w"
                + way(v, first + 1)
                + "@to\n");
      }
    }
  }

  private void streets(Streets streets) throws IOException {
    for (int tail = 0; tail < graph.size(); tail++) {
      for (int arc = graph.firstOut()[tail]; arc < graph.firstOut()[tail + 1]; arc++) {
        int head = graph.head()[arc];
        if (head != tail && way(tail, arc) == arc + 1) {
          streets.accept(tail, arc, graph.shortestArc(head, tail) >= 0);
        }
      }
    }
  }

  private int way(int tail, int arc) {
    int head = graph.head()[arc];
    int back = graph.shortestArc(head, tail);
    return 1 + (back >= 0 && head < tail ? back : graph.shortestArc(tail, head));
  }

  private long shapePoint(int arc) {
    return 1L + graph.size() + arc;
  }

  private long corner(int v, int i) {
    return shapePoint(graph.head().length) + (long) CORNERS.length * v + i;
  }

  private void node(long id, int latitude, int longitude) throws IOException {
    out.write(
        "n"
            + id
            + " v1 x"
            + BigDecimal.valueOf(longitude, 6).toPlainString()
            + " y"
            + BigDecimal.valueOf(latitude, 6).toPlainString()
            + "\n");
  }
}
