package cairn.pipeline.landmarks;

import cairn.format.pages.LandmarkPage;
import cairn.io.BadInputException;
import cairn.map.LandmarkDistances;
import cairn.map.Weighting;
import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Tile;
import cairn.pipeline.components.Islands;
import cairn.pipeline.graph.Tree;
import cairn.pipeline.overlay.BaseGraph;
import cairn.pipeline.overlay.TileOverlay;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One tile's landmark distances, encoded.
 *
 * @param cells a {@link LandmarkPage} for each cell
 */
public record LandmarkPages(List<byte[]> cells) implements Serializable {
  /**
   * Any route is within twice the farthest distance, plus what lies off the core, so this leaves
   * room.
   */
  private static final long MOST = 1L << 52;

  /** Spreads the overlay graph's distances to the borders of all cells. */
  static LandmarkPages fill(
      Tile tile, TileOverlay part, Distances known, Islands islands, Weighting weighting) {
    BaseGraph graph = BaseGraph.of(tile);
    long[][] trees = known.trees().toArray(long[][]::new);
    if (graph.size() > part.vertices().length) {
      Adjacency[] arcs = {graph.weights(true, weighting), graph.weights(false, weighting)};
      int[] seeds = Arrays.stream(part.vertices()).map(graph::slotOf).toArray();
      Arrays.setAll(trees, tree -> Tree.fromSeeds(arcs[tree % 2], seeds, trees[tree]).distance());
    }

    List<byte[]> pages = new ArrayList<>();
    int first = 0;
    for (Cell cell : tile.cells()) {
      pages.add(page(islands.ofCell()[cell.number()], first, cell.borderCount(), trees, weighting));
      first += cell.borderCount();
    }
    return new LandmarkPages(pages);
  }

  /** Encodes the labels that each tree has from some place on. */
  static byte[] page(int island, int first, int borderCount, long[][] trees, Weighting weighting) {
    long most = Math.min(MOST, (Distance.LIMIT / 4) >> weighting.shift);
    int count = island == LandmarkDistances.NO_ISLAND ? 0 : trees.length / 2;
    long[][] distances = new long[count][2 * borderCount];
    for (int tree = 0; tree < 2 * count; tree++) {
      for (int v = 0; v < borderCount; v++) {
        long distance = trees[tree][first + v];
        if (distance >= most && distance < Distance.UNREACHABLE) {
          throw new BadInputException(
              "routes weigh over 2^"
                  + Long.numberOfTrailingZeros(most)
                  + "; give lengths in a coarser unit");
        }
        distances[tree / 2][2 * v + tree % 2] = distance;
      }
    }
    return new LandmarkPage(island, borderCount, distances).toPage();
  }
}
