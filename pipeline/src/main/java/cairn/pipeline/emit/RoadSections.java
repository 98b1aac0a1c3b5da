package cairn.pipeline.emit;

import cairn.format.pages.BoxPage;
import cairn.format.pages.IdIndexPage;
import cairn.format.pages.PageKind;
import cairn.format.v1.RoadPage;
import cairn.geo.Box;
import cairn.graph.Vertex;
import cairn.pipeline.partition.Cells;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Ranking;
import cairn.pipeline.spark.Results;
import cairn.road.Edge;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/** The sections that tie the graph to the world: the roads' shapes, and the index over them. */
final class RoadSections {
  private record Placed(int cell, Edge road) implements Serializable {}

  private record Encoded(byte[][] pages, List<Box> boxes, List<WayInCell> ways)
      implements Serializable {}

  private record WayInCell(long way, int cell) implements Comparable<WayInCell>, Serializable {
    @Override
    public int compareTo(WayInCell other) {
      return way != other.way ? Long.compare(way, other.way) : Integer.compare(cell, other.cell);
    }
  }

  private RoadSections() {}

  static List<SectionPages> of(JavaRDD<List<Edge>> roads, Cells cells) {
    int[] firstCell = cells.firstCell();
    JavaRDD<List<Placed>> placed =
        Partitions.zip(
            roads, cells.vertexOf().lookUp(roads.map(RoadSections::ends)), RoadSections::place);
    JavaRDD<Encoded> encoded =
        Partitions.keep(
            Partitions.map(
                Exchange.items(
                    placed, cells.tileCount(), road -> Cells.tileOf(firstCell, road.cell())),
                (tile, own) -> encode(firstCell[tile], firstCell[tile + 1], own)));
    return List.of(
        new SectionPages(List.of(PageKind.ROADS), encoded.map(Encoded::pages)),
        boxes(encoded.flatMap(tile -> tile.boxes().iterator())),
        wayIndex(Ranking.of(encoded.map(Encoded::ways))));
  }

  /** Builds the spatial index, from a box for each cell in order. */
  static SectionPages boxes(JavaRDD<Box> boxes) {
    return SectionPages.of(
        Partitions.context(boxes),
        PageKind.BOXES,
        BoxPage.writeTree(Results.collect(boxes)).toArray(byte[][]::new));
  }

  private static SectionPages wayIndex(Ranking<WayInCell> ways) {
    return new SectionPages(
        List.of(PageKind.WAY_INDEX),
        ways.inBlocks(new Blocks(ways.count(), 1024 * IdIndexPage.CAPACITY))
            .map(
                own ->
                    IdIndexPage.toPages(
                        own.stream().mapToLong(WayInCell::way).toArray(),
                        own.stream().mapToInt(WayInCell::cell).toArray())));
  }

  private static int[] ends(List<Edge> roads) {
    return roads.stream()
        .flatMap(road -> road.arcs().stream())
        .flatMapToInt(arc -> IntStream.of(arc.tail(), arc.head()))
        .toArray();
  }

  private static List<Placed> place(List<Edge> roads, Int2IntOpenHashMap vertexOf) {
    List<Placed> placed = new ArrayList<>();
    for (Edge indexed : roads) {
      Edge road = indexed.renumbered(vertexOf::get);
      road.arcs().stream()
          .mapToInt(arc -> Vertex.cell(arc.tail()))
          .distinct()
          .forEach(cell -> placed.add(new Placed(cell, road)));
    }
    return placed;
  }

  /** A way's roads arrive together and in order, so a stable sort by way fixes the whole order. */
  private static Encoded encode(int firstCell, int endCell, List<Placed> placed) {
    Map<Integer, List<Edge>> byCell =
        placed.stream()
            .collect(
                Collectors.groupingBy(
                    Placed::cell, Collectors.mapping(Placed::road, Collectors.toList())));
    byte[][] pages = new byte[endCell - firstCell][];
    List<Box> boxes = new ArrayList<>();
    for (int cell = firstCell; cell < endCell; cell++) {
      List<Edge> roads = new ArrayList<>(byCell.getOrDefault(cell, List.of()));
      roads.sort(Comparator.comparingLong(Edge::wayId));
      pages[cell - firstCell] = RoadPage.write(cell, roads);
      boxes.add(roads.stream().map(road -> road.line().box()).reduce(Box.EMPTY, Box::union));
    }
    return new Encoded(
        pages,
        boxes,
        placed.stream()
            .filter(one -> one.road().wayId() != Edge.NO_WAY)
            .map(one -> new WayInCell(one.road().wayId(), one.cell()))
            .distinct()
            .toList());
  }
}
