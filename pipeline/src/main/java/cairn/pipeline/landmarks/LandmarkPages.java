package cairn.pipeline.landmarks;

import cairn.format.pages.LandmarkPage;
import cairn.graph.Distance;
import cairn.io.BadInputException;
import cairn.map.LandmarkDistances;
import cairn.pipeline.components.Islands;
import cairn.pipeline.overlay.OverlayPart;
import cairn.pipeline.overlay.RegionGraph;
import cairn.pipeline.overlay.RegionShortcuts;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One tile's landmark distances, encoded.
 *
 * @param cells a {@link LandmarkPage} for each cell
 * @param regions for each region, one for each landmark and then each level
 */
public record LandmarkPages(List<byte[]> cells, List<byte[][]> regions) implements Serializable {
  /** Has each region spread the overlay graph's distances to the borders of all its cells. */
  static LandmarkPages fill(
      List<RegionShortcuts> overlays, List<OverlayPart> parts, Distances known, Islands islands) {
    LandmarkPages pages = new LandmarkPages(new ArrayList<>(), new ArrayList<>());
    int first = 0;
    for (int region = 0; region < overlays.size(); region++) {
      RegionShortcuts overlay = overlays.get(region);
      RegionGraph graph = overlay.graph();
      int[] seeds = parts.get(region).vertices();
      long[][] trees = new long[known.trees().size()][];
      for (int tree = 0; tree < trees.length; tree++) {
        trees[tree] =
            graph.spread(
                seeds,
                Arrays.copyOfRange(known.trees().get(tree), first, first + seeds.length),
                tree % 2 == 0);
      }
      first += seeds.length;
      for (int i = 0; i < overlay.cells().size(); i++) {
        int[] nodes = IntStream.range(graph.firstNode(i), graph.firstNode(i + 1)).toArray();
        pages.cells.add(page(islands.ofCell()[overlay.firstCell() + i], nodes, trees));
      }
      pages.regions.add(regionPages(overlay, graph, trees));
    }
    return pages;
  }

  /** A region may hold several islands; its pages say only that they have distances. */
  private static byte[][] regionPages(RegionShortcuts overlay, RegionGraph graph, long[][] trees) {
    int levels = overlay.levelPages().length;
    byte[][] pages = new byte[trees.length / 2 * levels][];
    for (int level = 0; level < levels; level++) {
      int[] nodes = Arrays.stream(overlay.region(level).vertices()).map(graph::node).toArray();
      for (int landmark = 0; landmark < trees.length / 2; landmark++) {
        pages[landmark * levels + level] =
            page(1, nodes, Arrays.copyOfRange(trees, 2 * landmark, 2 * landmark + 2));
      }
    }
    return pages;
  }

  private static byte[] page(int island, int[] nodes, long[][] trees) {
    int count = island == LandmarkDistances.NO_ISLAND ? 0 : trees.length / 2;
    long[][] distances = new long[count][2 * nodes.length];
    for (int tree = 0; tree < 2 * count; tree++) {
      for (int v = 0; v < nodes.length; v++) {
        long distance = trees[tree][nodes[v]];
        // Any route is within twice the farthest of these, plus what lies off the core.
        if (distance >= Distance.LIMIT / 4 && distance < Distance.UNREACHABLE) {
          throw new BadInputException("routes cost over 2^52; give lengths in a coarser unit");
        }
        distances[tree / 2][2 * v + tree % 2] = distance;
      }
    }
    return new LandmarkPage(island, nodes.length, distances).toPage();
  }
}
