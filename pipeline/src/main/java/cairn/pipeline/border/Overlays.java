package cairn.pipeline.border;

import cairn.format.PageReader;
import cairn.format.RegionPage;
import cairn.graph.Region;
import cairn.pages.PageFile;
import cairn.pages.PageLoader;
import cairn.pipeline.blocks.Blocks;
import cairn.pipeline.blocks.Exchange;
import cairn.pipeline.blocks.Partitions;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.cells.Tile;
import cairn.pipeline.files.StoredMap;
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

  private record Numbered(int region, byte[][] tierPages) implements Serializable {}

  private Overlays() {}

  /** Returns the regions of each tile. The previous map, if given, has the same size of region. */
  public static JavaRDD<List<Overlay>> of(Cells cells, @Nullable StoredMap previous) {
    int regionCells = 1 << cells.regionBits();
    JavaRDD<List<Overlay>> overlays =
        cells
            .tiles()
            .map(
                tile ->
                    previous == null
                        ? ofTile(tile, regionCells, (kind, index) -> NO_PAGE)
                        : previous.read((file, map) -> ofTile(tile, regionCells, pagesOf(file))));
    overlays = Partitions.keep(overlays);
    JavaRDD<List<Overlay>> tiered = Partitions.compute(withTiers(overlays, cells));
    Partitions.release(overlays);
    return tiered;
  }

  private static List<Overlay> ofTile(Tile tile, int regionCells, Overlay.OldPages old)
      throws IOException {
    List<Overlay> overlays = new ArrayList<>();
    for (int first = 0; first < tile.cells().size(); first += regionCells) {
      overlays.add(Overlay.of(List.copyOf(tile.cells().subList(first, first + regionCells)), old));
    }
    return overlays;
  }

  private static Overlay.OldPages pagesOf(PageFile file) {
    PageLoader loader = new PageLoader(file);
    return (kind, index) ->
        index < file.section(kind).pageCount()
            ? loader.load(file.section(kind), index, PageReader::bytes)
            : NO_PAGE;
  }

  /** Groups of regions take no notice of tiles, so tier 0 travels to them, and the others back. */
  private static JavaRDD<List<Overlay>> withTiers(JavaRDD<List<Overlay>> overlays, Cells cells) {
    int bits = cells.regionBits();
    int[] firstCell = cells.firstCell();
    Blocks groups = new Blocks(cells.count() >> bits, Tiers.GROUP_REGIONS);
    JavaRDD<List<Numbered>> sent =
        overlays.map(
            own ->
                own.stream()
                    .map(one -> new Numbered(one.firstCell() >> bits, one.tierPages()))
                    .toList());
    JavaRDD<List<Numbered>> thinned =
        Exchange.items(sent, groups.count(), one -> groups.of(one.region))
            .map(group -> thin(group, bits, Tiers.count(groups.total())));
    return Partitions.zip(
        overlays,
        Exchange.items(
            thinned, cells.tileCount(), one -> Cells.tileOf(firstCell, one.region << bits)),
        (own, tiers) ->
            IntStream.range(0, own.size())
                .mapToObj(i -> own.get(i).with(tiers.get(i).tierPages))
                .toList());
  }

  private static List<Numbered> thin(List<Numbered> group, int regionBits, int tierCount) {
    List<Region> whole =
        group.stream()
            .map(one -> Overlay.region(one.tierPages[0], one.region << regionBits, 1 << regionBits))
            .toList();
    List<List<Region>> tiers = Tiers.of(whole, tierCount);
    List<Numbered> thinned = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      byte[][] pages = Arrays.copyOf(group.get(i).tierPages, tierCount);
      for (int tier = 1; tier < tierCount; tier++) {
        pages[tier] = RegionPage.write(tiers.get(tier).get(i));
      }
      thinned.add(new Numbered(group.get(i).region, pages));
    }
    return thinned;
  }
}
