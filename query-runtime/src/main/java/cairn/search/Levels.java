package cairn.search;

import cairn.format.PageKind;
import cairn.graph.CellGraph;
import cairn.graph.Region;
import cairn.graph.Vertex;
import cairn.pages.CellLandmarks;
import cairn.pages.MapReader;
import cairn.traffic.Disruption;
import java.io.IOException;
import java.util.Arrays;

/**
 * How closely a search looks at each part of the map. The cells of its ends, and any that traffic
 * changes, are open, and searched arc by arc. The other cells of those regions are crossed by
 * shortcuts between their borders, and so are whole regions elsewhere: the farther off, the thinner
 * their tier. Shortcuts keep distances, so landmark bounds stay feasible.
 */
final class Levels {
  static final int ARCS = 0;
  static final int CELLS = 1;

  /** Regions at tier 0. The later tiers follow it. */
  static final int REGIONS = 2;

  private final MapReader map;
  private final int regionBits;
  private final int regionCount;
  private final int lastTier;
  private int[] openCells = new int[4];
  private int openCount;
  private boolean shortcuts;
  private Disruption disruption = Disruption.NONE;

  Levels(MapReader map) {
    this.map = map;
    regionBits = map.summary().regionBits();
    regionCount = map.regionCount();
    lastTier = Math.max(0, map.pageCount(PageKind.REGIONS) / regionCount - 1);
  }

  void reset(Strategy strategy, Terminals sources, Terminals targets) {
    shortcuts = strategy.shortcuts();
    disruption = strategy.disruption();
    openCount = 0;
    open(sources);
    open(targets);
  }

  void forget() {
    disruption = Disruption.NONE;
  }

  /** Returns the level at which a vertex is scanned. */
  int of(int vertex) {
    if (!shortcuts) {
      return ARCS;
    }
    int cell = Vertex.cell(vertex);
    int nearest = Integer.MAX_VALUE;
    for (int i = 0; i < openCount; i++) {
      nearest = Math.min(nearest, openCells[i] ^ cell);
    }
    int apart = Math.min(nearest >>> regionBits, disruption.nearestChange(cell >>> regionBits));
    if (apart != 0) {
      // The highest bit that differs gives the largest group that holds nothing open.
      int groupBits = 31 - Integer.numberOfLeadingZeros(apart);
      return REGIONS + Math.min(groupBits / Region.TIER_BITS, lastTier);
    }
    return nearest == 0 || disruption.changesCell(cell) ? ARCS : CELLS;
  }

  int region(int vertex) {
    return Vertex.cell(vertex) >>> regionBits;
  }

  /** Returns the graph in which a vertex is scanned. */
  CellGraph graph(int vertex, int level) throws IOException {
    return switch (level) {
      case ARCS -> disruption.graph(map, Vertex.cell(vertex));
      case CELLS -> map.shortcuts(Vertex.cell(vertex));
      default -> map.region(index(vertex, level)).graph();
    };
  }

  CellLandmarks landmarks(int vertex, int level) throws IOException {
    return level >= REGIONS
        ? map.regionLandmarks(index(vertex, level))
        : map.landmarks(Vertex.cell(vertex));
  }

  /** Returns a vertex's place in its {@link #graph} and its {@link #landmarks}. */
  int place(int vertex, int level) throws IOException {
    return level >= REGIONS
        ? map.region(index(vertex, level)).placeOf(vertex)
        : Vertex.local(vertex);
  }

  private int index(int vertex, int level) {
    return (level - REGIONS) * regionCount + region(vertex);
  }

  private void open(Terminals end) {
    for (int i = 0; i < end.size(); i++) {
      int cell = Vertex.cell(end.vertex(i));
      if (openCount == 0 || openCells[openCount - 1] != cell) {
        openCells =
            openCount == openCells.length ? Arrays.copyOf(openCells, 2 * openCount) : openCells;
        openCells[openCount++] = cell;
      }
    }
  }
}
