package cairn.pipeline.partition;

import cairn.map.graph.Vertex;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Splits the cells that have outgrown their room, and cuts a few worn parts afresh. */
final class Recut {
  /** One part is tried for each so many cells whose border has grown. */
  private static final int CELLS_PER_TRY = 16;

  /**
   * A new cut is worth its bytes in the patch if it has at most this share of the old one's links.
   */
  private static final double MOST_LEFT = 0.7;

  private final RevisionTask task;
  private final PartTree tree;
  private final TilePlan plan;
  private final Map<Junction, Integer> moves = new HashMap<>();
  private final BitSet cut = new BitSet();
  private boolean renewed;

  Recut(RevisionTask task, PartTree tree, TilePlan plan, Map<Integer, CellLoad> edited) {
    this.task = task;
    this.tree = tree;
    this.plan = plan;
    List<Map.Entry<Integer, CellLoad>> worn =
        edited.entrySet().stream()
            .filter(
                cell ->
                    cell.getValue().borderBefore() > 0
                        && cell.getValue().border() > cell.getValue().borderBefore())
            .sorted(Comparator.comparingInt(cell -> -cell.getValue().border()))
            .toList();
    worn.stream()
        .map(cell -> tree.parentOf(cell.getKey()))
        .distinct()
        .limit(1 + worn.size() / CELLS_PER_TRY)
        .toList()
        .forEach(this::renew);
    // The cells were cut for another size of network, so they have some leeway.
    int room = Math.min(Vertex.MAX_CELL_SIZE, 2 * plan.cellSize());
    edited.forEach(
        (cell, load) -> {
          if (load.vertices() > room && !cut.get(cell)) {
            adopt(new int[] {cell}, Pieces.of(task.links(cell), own -> own == cell, plan));
          }
        });
  }

  Map<Junction, Integer> moves() {
    return moves;
  }

  /** Returns each link of the cells that were cut, once. */
  List<Link> links() {
    return linksOf(cut);
  }

  boolean hasRenewed() {
    return renewed;
  }

  private void renew(int part) {
    int[] cells = tree.cellsOf(part);
    BitSet inside = new BitSet();
    Arrays.stream(cells).forEach(inside::set);
    Pieces pieces = Pieces.of(linksOf(inside), inside::get, plan);
    long before =
        pieces.links().stream().filter(link -> link.isCut() && pieces.isInside(link)).count();
    if (pieces.links().stream().filter(pieces::cuts).count() < MOST_LEFT * before) {
      adopt(cells, pieces);
      renewed = true;
    }
  }

  /** Pieces take over the cells with which they share most, so that few junctions move. */
  private void adopt(int[] cells, Pieces pieces) {
    Map<Junction, Integer> before = new HashMap<>();
    pieces
        .links()
        .forEach(
            link -> {
              before.put(link.start(), link.startCell());
              before.put(link.end(), link.endCell());
            });
    int[] shared = new int[pieces.count() * cells.length];
    for (Junction junction : pieces.junctions()) {
      shared[
          pieces.of(junction) * cells.length
              + Arrays.binarySearch(cells, before.getOrDefault(junction, -1))]++;
    }
    int[] pairs = IntStream.range(0, shared.length).toArray();
    IntArrays.stableSort(pairs, (a, b) -> shared[b] - shared[a]);
    int[] cellOf = new int[pieces.count()];
    Arrays.fill(cellOf, Link.NO_CELL);
    for (int pair : pairs) {
      int cell = cells[pair % cells.length];
      if (cellOf[pair / cells.length] == Link.NO_CELL && !cut.get(cell)) {
        cellOf[pair / cells.length] = cell;
        cut.set(cell);
      }
    }
    Arrays.stream(cells).filter(cell -> !cut.get(cell)).forEach(tree::empty);
    Arrays.stream(cells).forEach(cut::set);
    Arrays.setAll(
        cellOf,
        piece ->
            cellOf[piece] == Link.NO_CELL ? tree.newCell(tree.parentOf(cells[0])) : cellOf[piece]);
    for (Junction junction : pieces.junctions()) {
      if (cellOf[pieces.of(junction)] != before.getOrDefault(junction, -1)) {
        moves.put(junction, cellOf[pieces.of(junction)]);
      }
    }
  }

  private List<Link> linksOf(BitSet cells) {
    return cells.stream()
        .boxed()
        .flatMap(
            cell ->
                task.links(cell).stream()
                    .filter(link -> link.startCell() == cell || !cells.get(link.startCell())))
        .toList();
  }
}
