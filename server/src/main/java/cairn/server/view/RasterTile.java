package cairn.server.view;

import cairn.map.MapReader;
import cairn.map.geo.Box;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Way;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * One square of the Web Mercator grid, drawn from a map's own pages. The browser then only moves
 * pictures.
 */
final class RasterTile {
  private static final int PIXELS = 256;

  /** How roads are drawn, in the order in which they are. */
  private enum Style {
    FERRY(0x8fbcdb, 0.8f),
    PATH(0xb9ceb0, 0.5f),
    SERVICE(0xcfd2d5, 0.6f),
    STREET(0xaeb3b8, 1),
    TERTIARY(0x8e9499, 1.4f),
    SECONDARY(0xd9c25a, 1.8f),
    PRIMARY(0xeba94f, 2.2f),
    HIGHWAY(0xe08a8a, 2.6f);

    final int colour;
    final float width;

    Style(int colour, float width) {
      this.colour = colour;
      this.width = width;
    }

    static Style of(Way way) {
      return way.is(Way.Flag.FERRY)
          ? FERRY
          : switch (way.roadClass()) {
            case MOTORWAY, TRUNK -> HIGHWAY;
            case PRIMARY -> PRIMARY;
            case SECONDARY -> SECONDARY;
            case TERTIARY -> TERTIARY;
            case SERVICE, TRACK -> SERVICE;
            case FOOTWAY, PATH, CYCLEWAY, PEDESTRIAN, STEPS -> PATH;
            default -> STREET;
          };
    }
  }

  /** Past this many cells, roads are not smoothed: they are shorter than a pixel. */
  private static final int MOST_SMOOTH_CELLS = 200;

  /** Past this many, a cell is a few pixels, and is drawn as a dot without being read. */
  private static final int MOST_READ_CELLS = 8000;

  /** A road just outside the tile may show in it by the width of its stroke. */
  private static final int MARGIN_PIXELS = 8;

  private final int zoom;
  private final int row;
  private final double unitsPerPixel;
  private final int centre;
  private final Map<Style, Path2D> lines = new EnumMap<>(Style.class);

  RasterTile(int zoom, int column, int row) {
    this.zoom = zoom;
    this.row = row;
    unitsPerPixel = 2.0 * Globe.HALF_TURN / PIXELS / (1 << zoom);
    centre = Globe.east(0, Math.round((column + 0.5) * PIXELS * unitsPerPixel) - Globe.HALF_TURN);
  }

  /** Returns the picture, as PNG. */
  byte[] draw(MapReader map) throws IOException {
    int margin = (int) (MARGIN_PIXELS * unitsPerPixel);
    long reach = (long) (PIXELS / 2.0 * unitsPerPixel) + margin;
    List<Integer> cells =
        map.spatialIndex()
            .cellsWithArcsIn(
                new Box(
                    latitude(row + 1) - margin,
                    latitude(row) + margin,
                    Globe.east(0, centre - reach),
                    2 * reach));
    BufferedImage image = new BufferedImage(PIXELS, PIXELS, BufferedImage.TYPE_INT_ARGB);
    Graphics2D pen = image.createGraphics();
    pen.setColor(new Color(Style.STREET.colour));
    if (cells.size() <= MOST_SMOOTH_CELLS) {
      pen.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      pen.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }
    for (int cell : cells) {
      if (cells.size() > MOST_READ_CELLS) {
        Box box = map.spatialIndex().box(cell);
        pen.fillRect(
            (int) x(box.west() + box.width() / 2),
            (int) y(box.south() / 2 + box.north() / 2),
            2,
            2);
      } else {
        drawCell(map, cell);
      }
    }
    lines.forEach(
        (style, all) -> {
          pen.setColor(new Color(style.colour));
          pen.setStroke(
              new BasicStroke(
                  style.width * Math.min(Math.max(0.8f, zoom - 13.5f), MARGIN_PIXELS / 1.5f),
                  BasicStroke.CAP_ROUND,
                  BasicStroke.JOIN_ROUND));
          pen.draw(all);
        });
    pen.dispose();
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
      ImageIO.write(image, "png", out);
    }
    return png.toByteArray();
  }

  private void drawCell(MapReader map, int cell) throws IOException {
    if (map.hasRoads()) {
      EdgeShapes roads = map.roads().edges(cell);
      for (int road = 0; road < roads.size(); road++) {
        drawLine(roads.line(road), Style.of(roads.way(road)));
      }
      return;
    }
    CellGraph graph = map.metric().graph(cell);
    for (Adjacency arcs :
        graph.symmetric() ? List.of(graph.out()) : List.of(graph.out(), graph.in())) {
      for (int v = 0; v < graph.size(); v++) {
        for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
          int other = arcs.head()[arc];
          if (Vertex.cell(other) != cell || Vertex.local(other) > v) {
            drawLine(map.roads().straightLine(Vertex.of(cell, v), other), Style.STREET);
          }
        }
      }
    }
  }

  private void drawLine(Line line, Style style) {
    Path2D path = lines.computeIfAbsent(style, absent -> new Path2D.Float());
    double x = x(line.longitude()[0]);
    path.moveTo(x, y(line.latitude()[0]));
    for (int i = 1; i < line.size(); i++) {
      x += Globe.east(line.longitude()[i - 1], line.longitude()[i]) / unitsPerPixel;
      path.lineTo(x, y(line.latitude()[i]));
    }
  }

  private double x(long longitude) {
    return PIXELS / 2.0 + Globe.east(centre, longitude) / unitsPerPixel;
  }

  private double y(int latitude) {
    double stretched = Math.log(Math.tan(Math.PI / 4 + Math.PI / 2 * latitude / Globe.HALF_TURN));
    return PIXELS * ((1 - stretched / Math.PI) / 2 * (1 << zoom) - row);
  }

  /** Returns the latitude of a row's upper edge. */
  private int latitude(int edge) {
    return Globe.units(
        Math.toDegrees(Math.atan(Math.sinh(Math.PI * (1 - 2.0 * edge / (1 << zoom))))));
  }
}
