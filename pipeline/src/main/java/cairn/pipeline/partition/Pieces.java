package cairn.pipeline.partition;

import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Some junctions, cut into pieces that each fit a cell.
 *
 * @param junctions in their order
 * @param links every link that touches one, once
 * @param pieceOf the piece of each junction
 * @param count how many pieces there are
 */
record Pieces(
    List<Junction> junctions, List<Link> links, Map<Junction, Integer> pieceOf, int count) {
  /** Cuts the junctions that lie in some cells. */
  static Pieces of(List<Link> links, IntPredicate cells, TilePlan plan) {
    List<Junction> junctions = Link.junctions(links, cells);
    NestedPartition cut = plan.cut(TileInput.of(junctions, links));
    Map<Junction, Integer> pieceOf = new HashMap<>();
    IntStream.range(0, junctions.size())
        .forEach(v -> pieceOf.put(junctions.get(v), cut.leafOf()[v]));
    return new Pieces(junctions, links, pieceOf, cut.parentOfLeaf().length);
  }

  /** Returns a junction's piece, or -1 if it lies outside. */
  int of(Junction junction) {
    return pieceOf.getOrDefault(junction, -1);
  }

  boolean isInside(Link link) {
    return of(link.start()) >= 0 && of(link.end()) >= 0;
  }

  /** Tells whether a link joins two pieces. */
  boolean cuts(Link link) {
    return isInside(link) && of(link.start()) != of(link.end());
  }
}
