package cairn.pipeline.cells;

import cairn.pipeline.graph.UnionFind;
import cairn.pipeline.model.EdgeBatch;
import java.util.Arrays;

/**
 * A tile's edges by component, with the lengths that {@link Zones} judges them by.
 *
 * @param network for each edge, the public edges that it is joined to without passing a gate
 * @param whole likewise, all that it is joined to
 * @param length of each network's public edges that the tile owns
 * @param longest for each whole, the greatest length among its networks
 */
record PublicNetworks(int[] network, int[] whole, long[] length, long[] longest) {
  static PublicNetworks of(RoadTile tile) {
    EdgeBatch edges = tile.roads().edges();
    int[] places = tile.roads().places(tile.graph());
    UnionFind networks = new UnionFind(edges.size());
    UnionFind wholes = new UnionFind(edges.size());
    int[] anyAt = new int[tile.graph().size()];
    int[] publicAt = new int[anyAt.length];
    Arrays.fill(anyAt, -1);
    Arrays.fill(publicAt, -1);
    for (int end = 0; end < places.length; end++) {
      int at = places[end];
      if (at >= 0) {
        anyAt[at] = anyAt[at] < 0 ? end / 2 : wholes.union(anyAt[at], end / 2);
        if (edges.isPublic(end / 2) && !edges.hasGate(end / 2, end % 2)) {
          publicAt[at] = publicAt[at] < 0 ? end / 2 : networks.union(publicAt[at], end / 2);
        }
      }
    }
    PublicNetworks own =
        new PublicNetworks(
            networks.grouping().groupOf(),
            wholes.grouping().groupOf(),
            new long[edges.size()],
            new long[edges.size()]);
    for (int edge = 0; edge < edges.size(); edge++) {
      own.length[own.network[edge]] +=
          edges.isPublic(edge) && places[2 * edge] >= 0 ? edges.centimetres(edge) : 0;
      own.longest[own.whole[edge]] =
          Math.max(own.longest[own.whole[edge]], own.length[own.network[edge]]);
    }
    return own;
  }
}
