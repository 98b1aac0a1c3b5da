package cairn.pipeline.emit;

import cairn.format.pages.IdIndexPage;
import cairn.format.pages.IdTextPage;
import cairn.format.pages.IslandPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.SummaryPage;
import cairn.graph.Vertex;
import cairn.map.Summary;
import cairn.pipeline.landmarks.LandmarkPages;
import cairn.pipeline.landmarks.Landmarks;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.overlay.RegionShortcuts;
import cairn.pipeline.partition.Cell;
import cairn.pipeline.partition.Cells;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Ranking;
import cairn.pipeline.spark.Results;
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
public final class Sections {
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

  private Sections() {}

  public static List<SectionPages> of(
      Network network,
      Cells cells,
      JavaRDD<List<RegionShortcuts>> overlays,
      Landmarks landmarks,
      Map<String, String> properties) {
    JavaSparkContext spark = Partitions.context(cells.tiles());
    List<SectionPages> sections = new ArrayList<>();
    sections.add(
        SectionPages.of(
            spark,
            PageKind.SUMMARY,
            SummaryPage.write(summary(network, cells, landmarks, properties))));
    sections.add(
        new SectionPages(
            List.of(
                PageKind.SHORTCUTS,
                PageKind.LANDMARKS,
                PageKind.GRAPH,
                PageKind.IDS,
                PageKind.ROUTES),
            Partitions.zip(overlays, landmarks.pages(), Sections::cellPages)));
    sections.add(
        new SectionPages(
            List.of(PageKind.REGIONS),
            transposed(
                overlays.map(own -> own.stream().map(RegionShortcuts::levelPages).toList()))));
    sections.add(
        new SectionPages(
            List.of(PageKind.REGION_MARKS),
            transposed(landmarks.pages().map(LandmarkPages::regions))));
    if (network.metadata().located()) {
      sections.addAll(geography(network, cells));
    }
    sections.add(
        new SectionPages(
            List.of(PageKind.ID_INDEX),
            Partitions.zip(
                network.vertices(),
                cells.vertexOf().values(),
                (block, vertices) ->
                    IdIndexPage.toPages(
                        block.ids(), Arrays.stream(vertices).map(Vertex::cell).toArray()))));
    if (network.idTexts() != null) {
      sections.add(idTexts(network.idTexts()));
    }
    sections.add(
        SectionPages.of(spark, PageKind.ISLANDS, IslandPage.write(landmarks.roots().landmarks())));
    return sections;
  }

  /** Blocks of vertices need not end where pages do. */
  private static SectionPages idTexts(JavaRDD<List<String>> texts) {
    Ranking<String> all = Ranking.of(texts);
    return new SectionPages(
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
    Metadata metadata = network.metadata();
    Map<String, String> all = new HashMap<>(metadata.properties());
    all.putAll(properties);
    return new Summary(
        network.vertexCount(),
        network.arcCount(),
        landmarks.roots().count(),
        ends.get(0)[0],
        ends.get(ends.size() - 1)[1],
        metadata.costDecimals(),
        metadata.traits(),
        cells.regionBits(),
        all);
  }

  private static List<SectionPages> geography(Network network, Cells cells) {
    List<SectionPages> sections = new ArrayList<>();
    sections.add(
        new SectionPages(
            List.of(PageKind.COORDINATES),
            cells
                .tiles()
                .map(
                    tile ->
                        tile.cells().stream().map(Cell::coordinatePage).toArray(byte[][]::new))));
    if (network.roads() != null) {
      sections.addAll(RoadSections.of(network.roads(), cells));
    } else {
      sections.add(
          RoadSections.boxes(
              cells
                  .tiles()
                  .flatMap(tile -> tile.cells().iterator())
                  .map(cell -> cell.coordinates().box())));
    }
    return sections;
  }

  /**
   * Crossing a cell reads its first two pages, searching it the next two, unpacking the last three.
   */
  private static byte[][] cellPages(List<RegionShortcuts> overlays, LandmarkPages landmarks) {
    List<byte[]> pages = new ArrayList<>();
    Iterator<byte[]> distances = landmarks.cells().iterator();
    for (RegionShortcuts overlay : overlays) {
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
   * the same level and the same few landmarks in many neighbouring regions.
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
