package cairn.pipeline.emit;

import cairn.format.BoxPage;
import cairn.format.IdIndexPage;
import cairn.format.PageKind;
import cairn.format.Road;
import cairn.format.RoadPage;
import cairn.geo.Box;
import cairn.graph.Vertex;
import cairn.pipeline.blocks.Blocks;
import cairn.pipeline.blocks.Exchange;
import cairn.pipeline.blocks.Partitions;
import cairn.pipeline.blocks.Ranking;
import cairn.pipeline.blocks.Results;
import cairn.pipeline.cells.Cells;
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
final class RoadShelves {
  private record Placed(int cell, Road road) implements Serializable {}

  private record Encoded(byte[][] pages, List<Box> boxes, List<WayInCell> ways)
      implements Serializable {}

  private record WayInCell(long way, int cell) implements Comparable<WayInCell>, Serializable {
    @Override
    public int compareTo(WayInCell other) {
      return way != other.way ? Long.compare(way, other.way) : Integer.compare(cell, other.cell);
    }
  }

  private RoadShelves() {}

  static List<Shelf> of(JavaRDD<List<Road>> roads, Cells cells) {
    int[] firstCell = cells.firstCell();
    JavaRDD<List<Placed>> placed =
        Partitions.zip(
            roads, cells.vertexOf().lookUp(roads.map(RoadShelves::ends)), RoadShelves::place);
    JavaRDD<Encoded> encoded =
        Partitions.keep(
            Partitions.map(
                Exchange.items(
                    placed, cells.tileCount(), road -> Cells.tileOf(firstCell, road.cell())),
                (tile, own) -> encode(firstCell[tile], firstCell[tile + 1], own)));
    return List.of(
        new Shelf(List.of(PageKind.ROADS), encoded.map(Encoded::pages)),
        boxes(encoded.flatMap(tile -> tile.boxes().iterator())),
        wayIndex(Ranking.of(encoded.map(Encoded::ways))));
  }

  /** Builds the spatial index, from a box for each cell in order. */
  static Shelf boxes(JavaRDD<Box> boxes) {
    return Shelf.of(
        Partitions.context(boxes),
        PageKind.BOXES,
        BoxPage.writeTree(Results.collect(boxes)).toArray(byte[][]::new));
  }

  private static Shelf wayIndex(Ranking<WayInCell> ways) {
    return new Shelf(
        List.of(PageKind.WAY_INDEX),
        ways.inBlocks(new Blocks(ways.count(), 1024 * IdIndexPage.CAPACITY))
            .map(
                own ->
                    IdIndexPage.toPages(
                        own.stream().mapToLong(WayInCell::way).toArray(),
                        own.stream().mapToInt(WayInCell::cell).toArray())));
  }

  private static int[] ends(List<Road> roads) {
    return roads.stream()
        .flatMap(road -> road.passages().stream())
        .flatMapToInt(passage -> IntStream.of(passage.tail(), passage.head()))
        .toArray();
  }

  private static List<Placed> place(List<Road> roads, Int2IntOpenHashMap vertexOf) {
    List<Placed> placed = new ArrayList<>();
    for (Road indexed : roads) {
      Road road = indexed.renumbered(vertexOf::get);
      road.passages().stream()
          .mapToInt(passage -> Vertex.cell(passage.tail()))
          .distinct()
          .forEach(cell -> placed.add(new Placed(cell, road)));
    }
    return placed;
  }

  /** A way's roads arrive together and in order, so a stable sort by way fixes the whole order. */
  private static Encoded encode(int firstCell, int endCell, List<Placed> placed) {
    Map<Integer, List<Road>> byCell =
        placed.stream()
            .collect(
                Collectors.groupingBy(
                    Placed::cell, Collectors.mapping(Placed::road, Collectors.toList())));
    byte[][] pages = new byte[endCell - firstCell][];
    List<Box> boxes = new ArrayList<>();
    for (int cell = firstCell; cell < endCell; cell++) {
      List<Road> roads = new ArrayList<>(byCell.getOrDefault(cell, List.of()));
      roads.sort(Comparator.comparingLong(Road::wayId));
      pages[cell - firstCell] = RoadPage.write(cell, roads);
      boxes.add(roads.stream().map(road -> road.line().box()).reduce(Box.EMPTY, Box::union));
    }
    return new Encoded(
        pages,
        boxes,
        placed.stream()
            .filter(one -> one.road().wayId() != Road.NO_WAY)
            .map(one -> new WayInCell(one.road().wayId(), one.cell()))
            .distinct()
            .toList());
  }
}
