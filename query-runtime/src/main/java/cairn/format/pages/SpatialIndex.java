package cairn.format.pages;

import cairn.geo.Box;
import cairn.map.MapReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the cells in some part of the world. */
public final class SpatialIndex {

  private SpatialIndex() {}

  /** Visits nothing in a map without coordinates. */
  public static void search(PagedReader map, MapReader.CellVisitor visitor) throws IOException {
    if (map.pageCount(PageKind.BOXES) > 0) {
      int[] levelStarts = BoxPage.levelStarts(map.pageCount(PageKind.GRAPH));
      descend(map, visitor, levelStarts, levelStarts.length - 1, 0);
    }
  }

  /** Returns the cells whose boxes meet the given one. */
  public static List<Integer> cellsIn(PagedReader map, Box area) throws IOException {
    List<Integer> cells = new ArrayList<>();
    search(
        map,
        new MapReader.CellVisitor() {
          @Override
          public double rank(Box box) {
            return box.intersects(area) ? 0 : 1;
          }

          @Override
          public boolean wants(double rank) {
            return rank == 0;
          }

          @Override
          public void visit(int cell) {
            cells.add(cell);
          }
        });
    return cells;
  }

  private static void descend(
      PagedReader map, MapReader.CellVisitor visitor, int[] levelStarts, int level, int node)
      throws IOException {
    Box[] boxes = map.boxes(levelStarts[level] + node);
    double[] ranks = new double[boxes.length];
    Arrays.setAll(ranks, i -> visitor.rank(boxes[i]));
    // Few boxes are visited as a rule, so picking each in turn beats sorting all.
    for (int next = least(ranks); next >= 0 && visitor.wants(ranks[next]); next = least(ranks)) {
      ranks[next] = Double.POSITIVE_INFINITY;
      int child = node * BoxPage.FAN_OUT + next;
      if (level == 0) {
        visitor.visit(child);
      } else {
        descend(map, visitor, levelStarts, level - 1, child);
      }
    }
  }

  private static int least(double[] ranks) {
    int least = -1;
    double rank = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ranks.length; i++) {
      if (ranks[i] < rank) {
        rank = ranks[i];
        least = i;
      }
    }
    return least;
  }
}
