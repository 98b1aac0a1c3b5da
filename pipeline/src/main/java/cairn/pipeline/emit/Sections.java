package cairn.pipeline.emit;

import cairn.format.pages.BoxPage;
import cairn.format.pages.IdIndexPage;
import cairn.format.pages.IdTextPage;
import cairn.format.pages.IslandPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.SummaryPage;
import cairn.format.v2.PartitionPage;
import cairn.format.v2.TraitsPage;
import cairn.map.Part;
import cairn.map.Summary;
import cairn.map.road.RoadTraits;
import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.landmarks.Landmarks;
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
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Gathers the pages of a fresh build, section by section. */
public final class Sections {
  static final int PAGES_PER_TASK = 1024;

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
    JavaRDD<List<ContractedPart>> parts = contracted.all();
    MainPaths main = MainPaths.of(cells, contracted, network.metadata().weighting());
    List<SectionPages> sections = new ArrayList<>();
    for (SectionGroup group : SectionGroup.of(network.metadata(), network.idTexts() != null)) {
      JavaRDD<byte[][]> pages =
          switch (group.kinds().get(0)) {
            case SUMMARY ->
                fromDriver(spark, SummaryPage.write(summary(network, landmarks, properties)));
            case BOXES ->
                fromDriver(
                    spark,
                    BoxPage.writeTree(ofEach(cells, Cell::footprint)).toArray(byte[][]::new));
            case PARTS ->
                parts.map(own -> own.stream().map(ContractedPart::page).toArray(byte[][]::new));
            case MAIN_PATHS -> main.ofParts();
            case MAIN_ROADS -> main.ofCells();
            case PART_PATHS ->
                parts.map(
                    own -> own.stream().map(ContractedPart::pathsPage).toArray(byte[][]::new));
            case ID_INDEX ->
                Rdds.zip(
                    network.vertices(),
                    cells.cellOf().values(),
                    (block, cellOf) -> IdIndexPage.toPages(block.ids(), cellOf));
            case ID_TEXTS -> idTexts(Objects.requireNonNull(network.idTexts()));
            case LANDMARKS -> landmarks.pages().map(own -> own.cells().toArray(byte[][]::new));
            case WAY_INDEX -> wayIndex(cells);
            case PARTITION -> fromDriver(spark, partitionPages(cells.partition()));
            case ISLANDS -> fromDriver(spark, IslandPage.write(landmarks.roots().landmarks()));
            case PART_TRAITS ->
                fromDriver(
                    spark,
                    traitPages(
                        ofEach(cells, Cell::traits),
                        cells.partition().parentOfCell(),
                        cells.partition().parentOfPart()));
            default -> ofCells(cells, group.kinds());
          };
      sections.add(new SectionPages(group, pages));
    }
    return sections;
  }

  private static JavaRDD<byte[][]> fromDriver(JavaSparkContext spark, byte[]... pages) {
    return Rdds.of(spark, Collections.singletonList(pages));
  }

  private static <T> List<T> ofEach(
      Cells cells, org.apache.spark.api.java.function.Function<Cell, T> part) {
    return Results.collect(cells.tiles().flatMap(tile -> tile.cells().iterator()).map(part));
  }

  private static byte[][] partitionPages(Partition partition) {
    return PartitionPage.toPages(
        partition.parentOfCell(),
        partition.parentOfPart(),
        partition.firstCell(),
        partition.firstPart());
  }

  private static JavaRDD<byte[][]> ofCells(Cells cells, List<PageKind> kinds) {
    return cells
        .tiles()
        .map(
            tile ->
                tile.cells().stream()
                    .flatMap(cell -> kinds.stream().map(cell::page))
                    .toArray(byte[][]::new));
  }

  /**
   * Encodes the traits across each cell and then each part, which has those of all its children.
   */
  static byte[][] traitPages(List<RoadTraits> ofCells, int[] ofCell, int[] ofPart) {
    List<RoadTraits> all = new ArrayList<>(ofCells);
    all.addAll(Collections.nCopies(ofPart.length, RoadTraits.NONE));
    for (int child = 0; child < all.size(); child++) {
      int parent = child < ofCell.length ? ofCell[child] : ofPart[child - ofCell.length];
      if (parent != Part.NONE) {
        all.set(ofCell.length + parent, all.get(ofCell.length + parent).and(all.get(child)));
      }
    }
    return TraitsPage.toPages(all);
  }

  /** Blocks of vertices need not end where pages do. */
  static JavaRDD<byte[][]> idTexts(JavaRDD<List<String>> texts) {
    Ranking<String> all = Ranking.of(texts);
    return all.inBlocks(new Blocks(all.count(), PAGES_PER_TASK * IdTextPage.CAPACITY))
        .map(IdTextPage::toPages);
  }

  private static JavaRDD<byte[][]> wayIndex(Cells cells) {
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
    return ways.inBlocks(new Blocks(ways.count(), PAGES_PER_TASK * IdIndexPage.CAPACITY))
        .map(
            own ->
                IdIndexPage.toPages(
                    own.stream().mapToLong(WayInCell::way).toArray(),
                    own.stream().mapToInt(WayInCell::cell).toArray()));
  }

  private static Summary summary(
      Network network, Landmarks landmarks, Map<String, String> properties) {
    List<long[]> ends =
        Results.collect(
            network
                .vertices()
                .map(VertexBlock::ids)
                .map(ids -> new long[] {ids[0], ids[ids.length - 1]}));
    return network
        .summary()
        .stored(
            landmarks.roots().count(), ends.get(0)[0], ends.get(ends.size() - 1)[1], properties);
  }
}
