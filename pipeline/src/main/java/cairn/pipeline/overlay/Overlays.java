package cairn.pipeline.overlay;

import cairn.format.file.PageFile;
import cairn.format.file.PageLoader;
import cairn.format.file.PageReader;
import cairn.format.v1.Region;
import cairn.format.v1.RegionPage;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.partition.Cells;
import cairn.pipeline.partition.Tile;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Partitions;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** Has each tile find the shortcuts of its regions, and each group of regions thin them. */
public final class Overlays {
  private static final byte[] NO_PAGE = {};

  private record Numbered(int region, byte[][] levelPages) implements Serializable {}

  private Overlays() {}

  /** Returns the regions of each tile. The previous map, if given, has the same size of region. */
  public static JavaRDD<List<RegionShortcuts>> of(Cells cells, @Nullable StoredMap previous) {
    int regionCells = 1 << cells.regionBits();
    JavaRDD<List<RegionShortcuts>> overlays =
        cells
            .tiles()
            .map(
                tile ->
                    previous == null
                        ? ofTile(tile, regionCells, (kind, index) -> NO_PAGE)
                        : previous.read((file, map) -> ofTile(tile, regionCells, pagesOf(file))));
    overlays = Partitions.keep(overlays);
    JavaRDD<List<RegionShortcuts>> all = Partitions.compute(withUpperLevels(overlays, cells));
    Partitions.release(overlays);
    return all;
  }

  private static List<RegionShortcuts> ofTile(
      Tile tile, int regionCells, RegionShortcuts.OldPages old) throws IOException {
    List<RegionShortcuts> overlays = new ArrayList<>();
    for (int first = 0; first < tile.cells().size(); first += regionCells) {
      overlays.add(
          RegionShortcuts.of(List.copyOf(tile.cells().subList(first, first + regionCells)), old));
    }
    return overlays;
  }

  private static RegionShortcuts.OldPages pagesOf(PageFile file) {
    PageLoader loader = new PageLoader(file);
    return (kind, index) ->
        index < file.section(kind).pageCount()
            ? loader.load(file.section(kind), index, PageReader::bytes)
            : NO_PAGE;
  }

  /**
   * Groups of regions take no notice of tiles, so the regions' level travels to them, and the
   * others back.
   */
  private static JavaRDD<List<RegionShortcuts>> withUpperLevels(
      JavaRDD<List<RegionShortcuts>> overlays, Cells cells) {
    int bits = cells.regionBits();
    int[] firstCell = cells.firstCell();
    Blocks groups = new Blocks(cells.count() >> bits, UpperLevels.GROUP_REGIONS);
    JavaRDD<List<Numbered>> sent =
        overlays.map(
            own ->
                own.stream()
                    .map(one -> new Numbered(one.firstCell() >> bits, one.levelPages()))
                    .toList());
    JavaRDD<List<Numbered>> thinned =
        Exchange.items(sent, groups.count(), one -> groups.of(one.region))
            .map(group -> thin(group, bits, UpperLevels.count(groups.total())));
    return Partitions.zip(
        overlays,
        Exchange.items(
            thinned, cells.tileCount(), one -> Cells.tileOf(firstCell, one.region << bits)),
        (own, levels) ->
            IntStream.range(0, own.size())
                .mapToObj(i -> own.get(i).with(levels.get(i).levelPages))
                .toList());
  }

  private static List<Numbered> thin(List<Numbered> group, int regionBits, int levelCount) {
    List<Region> whole =
        group.stream()
            .map(
                one ->
                    RegionShortcuts.region(
                        one.levelPages[0], one.region << regionBits, 1 << regionBits))
            .toList();
    List<List<Region>> levels = UpperLevels.of(whole, levelCount);
    List<Numbered> thinned = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      byte[][] pages = Arrays.copyOf(group.get(i).levelPages, levelCount);
      for (int level = 1; level < levelCount; level++) {
        pages[level] = RegionPage.write(levels.get(level).get(i));
      }
      thinned.add(new Numbered(group.get(i).region, pages));
    }
    return thinned;
  }
}
