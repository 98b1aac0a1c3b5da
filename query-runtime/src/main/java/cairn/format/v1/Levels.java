package cairn.format.v1;

import cairn.format.pages.PageKind;
import cairn.map.Changes;
import cairn.map.LandmarkDistances;
import cairn.map.Overlay;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The overlay of format 1. Level 1 is the cells, and level 2 the regions. Each level above joins
 * four consecutive parts of the one below; its shortcuts are stored region by region, as those of
 * level 2 that a search needs to cross the whole part.
 */
final class Levels implements Overlay {
  static final int CELLS = 1;
  static final int REGIONS = 2;

  private static final int[] NO_CELLS = {};

  private final ReaderV1 map;
  private final Unpacker unpacker;
  private final int regionBits;
  private final int regionCount;
  private final int topLevel;
  private int[] endCells = new int[4];
  private int endCount;
  private boolean shortcuts;
  private @Nullable Changes changes;
  private int[] changedCells = NO_CELLS;

  Levels(ReaderV1 map) {
    this.map = map;
    unpacker = new Unpacker(map);
    regionBits = map.summary().regionBits();
    regionCount = map.regionCount();
    topLevel = REGIONS + Math.max(0, map.pageCount(PageKind.REGIONS) / regionCount - 1);
  }

  @Override
  public void open(Terminals sources, Terminals targets, Changes now, boolean useShortcuts) {
    shortcuts = useShortcuts;
    changes = now;
    changedCells = now.cells();
    endCount = 0;
    openCells(sources);
    openCells(targets);
  }

  @Override
  public void close() {
    changes = null;
    changedCells = NO_CELLS;
  }

  /**
   * Parts are runs of cell numbers, so the highest bit in which two cells differ tells their common
   * part.
   */
  @Override
  public int level(int vertex) {
    if (!shortcuts) {
      return ARCS;
    }
    int cell = Vertex.cell(vertex);
    int difference = changedCells.length == 0 ? Integer.MAX_VALUE : differenceToChanged(cell);
    for (int i = 0; i < endCount; i++) {
      difference = Math.min(difference, endCells[i] ^ cell);
    }
    if (difference >>> regionBits == 0) {
      return difference == 0 ? ARCS : CELLS;
    }
    int highestBit = 31 - Integer.numberOfLeadingZeros(difference >>> regionBits);
    return Math.min(REGIONS + highestBit / Region.LEVEL_BITS, topLevel);
  }

  @Override
  public CellGraph graph(int vertex, int level) throws IOException {
    return switch (level) {
      case ARCS ->
          changes == null
              ? map.metric().graph(Vertex.cell(vertex))
              : changes.graph(map, Vertex.cell(vertex));
      case CELLS -> map.shortcuts(Vertex.cell(vertex));
      default -> map.region(page(vertex, level)).graph();
    };
  }

  @Override
  public int place(int vertex, int level) throws IOException {
    return level >= REGIONS
        ? map.region(page(vertex, level)).placeOf(vertex)
        : Vertex.local(vertex);
  }

  @Override
  public LandmarkDistances landmarks(int vertex, int level) throws IOException {
    return level >= REGIONS
        ? map.regionLandmarks(page(vertex, level))
        : map.landmarks().ofCell(Vertex.cell(vertex));
  }

  @Override
  public int landmarkPlace(int vertex, int level) throws IOException {
    return place(vertex, level);
  }

  @Override
  public long[] complete(LandmarkDistances table, int landmark, int level) throws IOException {
    return level >= REGIONS ? map.fetch(table, landmark) : map.landmarks().fill(table, landmark);
  }

  @Override
  public VertexPath unpack(VertexPath packed) throws IOException {
    return unpacker.unpack(packed, this);
  }

  int region(int vertex) {
    return Vertex.cell(vertex) >>> regionBits;
  }

  private int page(int vertex, int level) {
    return (level - REGIONS) * regionCount + region(vertex);
  }

  /** The changed cell with the longest prefix in common is next to this one in their order. */
  private int differenceToChanged(int cell) {
    int found = Arrays.binarySearch(changedCells, cell);
    int after = Math.min(found < 0 ? ~found : found, changedCells.length - 1);
    return Math.min(changedCells[after] ^ cell, changedCells[Math.max(0, after - 1)] ^ cell);
  }

  private void openCells(Terminals end) {
    for (int i = 0; i < end.size(); i++) {
      int cell = Vertex.cell(end.vertex(i));
      if (endCount == 0 || endCells[endCount - 1] != cell) {
        endCells = endCount == endCells.length ? Arrays.copyOf(endCells, 2 * endCount) : endCells;
        endCells[endCount++] = cell;
      }
    }
  }
}
