package cairn.pipeline.emit;

import cairn.format.pages.BoxPage;
import cairn.format.pages.IdIndexPage;
import cairn.format.pages.IdTextPage;
import cairn.format.pages.IslandPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.SummaryPage;
import cairn.format.v2.PartitionPage;
import cairn.format.v2.TraitsPage;
import cairn.io.layout.MapLayout;
import cairn.map.Part;
import cairn.map.Summary;
import cairn.map.geo.Footprint;
import cairn.map.graph.Vertex;
import cairn.map.road.RoadTraits;
import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.landmarks.Landmarks;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.overlay.ContractedPart;
import cairn.pipeline.overlay.ContractedParts;
import cairn.pipeline.partition.Partition;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Packing;
import cairn.pipeline.spark.Ranking;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Says what goes where in the file. What one query reads together lies together. */
public final class Sections {
  private static final int PAGES_PER_TASK = 1024;

  private record WayInCell(long way, int cell) implements Comparable<WayInCell>, Serializable {
    static final Packing<WayInCell> PACKING =
        new Packing<>(
            2,
            (key, rows) -> {
              rows.add(key.way);
              rows.add(key.cell);
            },
            (rows, at) -> new WayInCell(rows[at], (int) rows[at + 1]));

    @Override
    public int compareTo(WayInCell other) {
      return way != other.way ? Long.compare(way, other.way) : Integer.compare(cell, other.cell);
    }
  }

  private Sections() {}

  public static List<SectionPages> of(
      Network network,
      Cells cells,
      ContractedParts contracted,
      Landmarks landmarks,
      Map<String, String> properties) {
    JavaSparkContext spark = Rdds.context(cells.tiles());
    boolean roads = network.roads() != null;

    List<SectionPages> sections = new ArrayList<>();
    sections.add(
        SectionPages.of(
            spark, PageKind.SUMMARY, SummaryPage.write(summary(network, landmarks, properties))));
    if (network.metadata().located()) {
      List<Footprint> boxes =
          Results.collect(
              cells.tiles().flatMap(tile -> tile.cells().iterator()).map(Cell::footprint));
      sections.add(
          SectionPages.of(spark, PageKind.BOXES, BoxPage.writeTree(boxes).toArray(byte[][]::new)));
    }
    JavaRDD<List<ContractedPart>> parts = contracted.all();
    MainPaths main = MainPaths.of(cells, contracted, network.metadata().weighting());
    sections.add(
        new SectionPages(
                List.of(PageKind.PARTS),
                parts.map(own -> own.stream().map(ContractedPart::page).toArray(byte[][]::new)))
            .padded(PageKind.PART_PADDING, MapLayout.BLOCK_BYTES));
    sections.add(new SectionPages(List.of(PageKind.MAIN_PATHS), main.ofParts()));
    sections.add(new SectionPages(List.of(PageKind.MAIN_ROADS), main.ofCells()));
    sections.add(
        new SectionPages(
            List.of(PageKind.PART_PATHS),
            parts.map(own -> own.stream().map(ContractedPart::pathsPage).toArray(byte[][]::new))));

    sections.add(
        roads
            ? ofCells(cells, List.of(PageKind.GRAPH, PageKind.EDGES))
                .padded(PageKind.CELL_PADDING, MapLayout.BLOCK_BYTES / 3)
            : ofCells(cells, List.of(PageKind.GRAPH, PageKind.IDS)));
    sections.add(
        new SectionPages(
            List.of(PageKind.ID_INDEX),
            Rdds.zip(
                network.vertices(),
                cells.vertexOf().values(),
                (block, vertices) ->
                    IdIndexPage.toPages(
                        block.ids(), Arrays.stream(vertices).map(Vertex::cell).toArray()))));
    if (network.idTexts() != null) {
      sections.add(idTexts(network.idTexts()));
    }
    sections.add(
        new SectionPages(
            List.of(PageKind.LANDMARKS),
            landmarks.pages().map(own -> own.cells().toArray(byte[][]::new))));
    if (network.metadata().located()) {
      sections.add(roads ? wayIndex(cells) : ofCells(cells, List.of(PageKind.COORDINATES)));
    }
    sections.add(SectionPages.of(spark, PageKind.PARTITION, partitionPages(cells.partition())));
    sections.add(
        SectionPages.of(spark, PageKind.ISLANDS, IslandPage.write(landmarks.roots().landmarks())));
    if (network.metadata().weighting().hasTurns()) {
      sections.add(ofCells(cells, List.of(PageKind.EDGE_TRAITS)));
      sections.add(SectionPages.of(spark, PageKind.PART_TRAITS, TraitsPage.toPages(traits(cells))));
      sections.add(ofCells(cells, List.of(PageKind.CLOSED_ROADS)));
    }
    return sections;
  }

  private static byte[][] partitionPages(Partition partition) {
    return PartitionPage.toPages(
        partition.parentOfCell(),
        partition.parentOfPart(),
        partition.firstCell(),
        partition.firstPart());
  }

  private static SectionPages ofCells(Cells cells, List<PageKind> kinds) {
    return new SectionPages(
        kinds,
        cells
            .tiles()
            .map(
                tile ->
                    tile.cells().stream()
                        .flatMap(cell -> kinds.stream().map(cell::page))
                        .toArray(byte[][]::new)));
  }

  /**
   * Returns the traits across each cell and then each part, which has those of all its children.
   */
  private static List<RoadTraits> traits(Cells cells) {
    List<RoadTraits> all =
        new ArrayList<>(
            Results.collect(
                cells.tiles().flatMap(tile -> tile.cells().iterator()).map(Cell::traits)));
    int[] ofCell = cells.partition().parentOfCell();
    int[] ofPart = cells.partition().parentOfPart();
    all.addAll(Collections.nCopies(ofPart.length, RoadTraits.NONE));
    for (int child = 0; child < all.size(); child++) {
      int parent = child < ofCell.length ? ofCell[child] : ofPart[child - ofCell.length];
      if (parent != Part.NONE) {
        all.set(ofCell.length + parent, all.get(ofCell.length + parent).and(all.get(child)));
      }
    }
    return all;
  }

  /** Blocks of vertices need not end where pages do. */
  private static SectionPages idTexts(JavaRDD<List<String>> texts) {
    Ranking<String> all = Ranking.of(texts);
    return new SectionPages(
        List.of(PageKind.ID_TEXTS),
        all.inBlocks(new Blocks(all.count(), PAGES_PER_TASK * IdTextPage.CAPACITY))
            .map(IdTextPage::toPages));
  }

  private static SectionPages wayIndex(Cells cells) {
    Ranking<WayInCell> ways =
        Ranking.of(
            cells
                .tiles()
                .map(
                    tile ->
                        tile.cells().stream()
                            .flatMap(
                                cell ->
                                    Arrays.stream(cell.ways())
                                        .mapToObj(way -> new WayInCell(way, cell.number())))
                            .toList()),
            WayInCell.PACKING::pack);
    return new SectionPages(
        List.of(PageKind.WAY_INDEX),
        ways.inBlocks(new Blocks(ways.count(), PAGES_PER_TASK * IdIndexPage.CAPACITY))
            .map(
                own ->
                    IdIndexPage.toPages(
                        own.stream().mapToLong(WayInCell::way).toArray(),
                        own.stream().mapToInt(WayInCell::cell).toArray())));
  }

  private static Summary summary(
      Network network, Landmarks landmarks, Map<String, String> properties) {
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
        metadata.flags(),
        0,
        all);
  }
}
