package cairn.format.pages;

import cairn.map.LandmarkDistances;
import cairn.map.LandmarkReader;
import cairn.map.graph.CellSearch;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.List;

/** Reads the landmarks' distances, a cell at a time. */
final class PagedLandmarks implements LandmarkReader {
  private static final PageType<LandmarkDistances> DISTANCES =
      PageType.of(
          LandmarkDistances.class,
          PageKind.LANDMARKS,
          (page, cell, map) ->
              LandmarkPage.read(page, map.summary().landmarkCount(), Vertex.MAX_CELL_SIZE)
                  .decoded(cell, map.summary().weighting().shift),
          LandmarkDistances::storedBytes);

  private final PagedReader map;
  private final CellSearch cellSearch = new CellSearch();

  PagedLandmarks(PagedReader map) {
    this.map = map;
  }

  @Override
  public int count() {
    return map.summary().landmarkCount();
  }

  @Override
  public LandmarkDistances ofCell(int cell) throws IOException {
    return map.get(DISTANCES, cell);
  }

  @Override
  public long[] fill(LandmarkDistances cell, int landmark) throws IOException {
    long[] all = cell.fill(landmark, map.metric().graph(cell.index()), cellSearch);
    map.grow(DISTANCES, cell.index(), cell, 8 * all.length - 16 * cell.borderCount());
    return all;
  }

  @Override
  public List<int[]> islands() throws IOException {
    return map.read(PageKind.ISLANDS, 0, page -> IslandPage.read(page, map.cellCount()));
  }
}
