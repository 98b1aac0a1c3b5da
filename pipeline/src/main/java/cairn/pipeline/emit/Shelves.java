package cairn.pipeline.emit;

import cairn.format.IdIndexPage;
import cairn.format.IdTextPage;
import cairn.format.IslandPage;
import cairn.format.PageKind;
import cairn.format.Summary;
import cairn.graph.Vertex;
import cairn.pipeline.blocks.Blocks;
import cairn.pipeline.blocks.Exchange;
import cairn.pipeline.blocks.Partitions;
import cairn.pipeline.blocks.Ranking;
import cairn.pipeline.blocks.Results;
import cairn.pipeline.border.Overlay;
import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.landmarks.LandmarkPages;
import cairn.pipeline.landmarks.Landmarks;
import cairn.pipeline.network.Legend;
import cairn.pipeline.network.Network;
import cairn.pipeline.network.VertexBlock;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Says what goes where in the file. What one query reads together lies together. */
public final class Shelves {
  /** One of the {@code count} pages that each region has, for all regions of a tile. */
  private record Row(int number, int count, byte[][] pages) implements Serializable {
    static List<Row> ofTile(List<byte[][]> regions) {
      int count = regions.get(0).length;
      return IntStream.range(0, count)
          .mapToObj(
              i -> new Row(i, count, regions.stream().map(own -> own[i]).toArray(byte[][]::new)))
          .toList();
    }
  }

  private Shelves() {}

  public static List<Shelf> of(
      Network network,
      Cells cells,
      JavaRDD<List<Overlay>> overlays,
      Landmarks landmarks,
      Map<String, String> properties) {
    JavaSparkContext spark = Partitions.context(cells.tiles());
    List<Shelf> shelves = new ArrayList<>();
    shelves.add(
        Shelf.of(spark, PageKind.SUMMARY, summary(network, cells, landmarks, properties).toPage()));
    shelves.add(
        new Shelf(
            List.of(
                PageKind.SHORTCUTS,
                PageKind.LANDMARKS,
                PageKind.GRAPH,
                PageKind.IDS,
                PageKind.ROUTES),
            Partitions.zip(overlays, landmarks.pages(), Shelves::cellPages)));
    shelves.add(
        new Shelf(
            List.of(PageKind.REGIONS),
            transposed(overlays.map(own -> own.stream().map(Overlay::tierPages).toList()))));
    shelves.add(
        new Shelf(
            List.of(PageKind.REGION_MARKS),
            transposed(landmarks.pages().map(LandmarkPages::regions))));
    if (network.legend().located()) {
      shelves.addAll(geography(network, cells));
    }
    shelves.add(
        new Shelf(
            List.of(PageKind.ID_INDEX),
            Partitions.zip(
                network.vertices(),
                cells.vertexOf().values(),
                (block, vertices) ->
                    IdIndexPage.toPages(
                        block.ids(), Arrays.stream(vertices).map(Vertex::cell).toArray()))));
    if (network.idTexts() != null) {
      shelves.add(idTexts(network.idTexts()));
    }
    shelves.add(Shelf.of(spark, PageKind.ISLANDS, IslandPage.write(landmarks.roots().landmarks())));
    return shelves;
  }

  /** Blocks of vertices need not end where pages do. */
  private static Shelf idTexts(JavaRDD<List<String>> texts) {
    Ranking<String> all = Ranking.of(texts);
    return new Shelf(
        List.of(PageKind.ID_TEXTS),
        all.inBlocks(new Blocks(all.count(), 1024 * IdTextPage.CAPACITY)).map(IdTextPage::toPages));
  }

  private static Summary summary(
      Network network, Cells cells, Landmarks landmarks, Map<String, String> properties) {
    List<long[]> ends =
        Results.collect(
            network
                .vertices()
                .map(VertexBlock::ids)
                .map(ids -> new long[] {ids[0], ids[ids.length - 1]}));
    Legend legend = network.legend();
    Map<String, String> all = new HashMap<>(legend.properties());
    all.putAll(properties);
    return new Summary(
        network.vertexCount(),
        network.arcCount(),
        landmarks.roots().count(),
        ends.get(0)[0],
        ends.get(ends.size() - 1)[1],
        legend.costDecimals(),
        legend.traits(),
        cells.regionBits(),
        all);
  }

  private static List<Shelf> geography(Network network, Cells cells) {
    List<Shelf> shelves = new ArrayList<>();
    shelves.add(
        new Shelf(
            List.of(PageKind.COORDINATES),
            cells
                .tiles()
                .map(
                    tile ->
                        tile.cells().stream().map(Cell::coordinatePage).toArray(byte[][]::new))));
    if (network.roads() != null) {
      shelves.addAll(RoadShelves.of(network.roads(), cells));
    } else {
      shelves.add(
          RoadShelves.boxes(
              cells
                  .tiles()
                  .flatMap(tile -> tile.cells().iterator())
                  .map(cell -> cell.coordinates().box())));
    }
    return shelves;
  }

  /**
   * Crossing a cell reads its first two pages, searching it the next two, unpacking the last three.
   */
  private static byte[][] cellPages(List<Overlay> overlays, LandmarkPages landmarks) {
    List<byte[]> pages = new ArrayList<>();
    Iterator<byte[]> distances = landmarks.cells().iterator();
    for (Overlay overlay : overlays) {
      for (int i = 0; i < overlay.cells().size(); i++) {
        Cell cell = overlay.cells().get(i);
        Collections.addAll(
            pages,
            overlay.shortcutPages()[i],
            distances.next(),
            cell.graphPage(),
            cell.idPage(),
            overlay.routePages()[i]);
      }
    }
    return pages.toArray(byte[][]::new);
  }

  /**
   * Puts the first page of every region first, then the second of each, and so on: a search reads
   * the same tier and the same few landmarks in many neighbouring regions.
   */
  private static JavaRDD<byte[][]> transposed(JavaRDD<List<byte[][]>> tiles) {
    int partitions = tiles.getNumPartitions();
    return Exchange.items(
            tiles.map(Row::ofTile), partitions, row -> row.number * partitions / row.count)
        .map(
            rows ->
                rows.stream()
                    .sorted(Comparator.comparingInt(Row::number))
                    .flatMap(row -> Arrays.stream(row.pages))
                    .toArray(byte[][]::new));
  }
}
