package cairn.format.pages;

import cairn.geo.Box;
import cairn.map.MapReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
    double[] ranks =
        Arrays.stream(map.boxes(levelStarts[level] + node)).mapToDouble(visitor::rank).toArray();
    Integer[] order = new Integer[ranks.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, Comparator.comparingDouble(i -> ranks[i]));
    for (int i = 0; i < order.length && visitor.wants(ranks[order[i]]); i++) {
      int child = node * BoxPage.FAN_OUT + order[i];
      if (level == 0) {
        visitor.visit(child);
      } else {
        descend(map, visitor, levelStarts, level - 1, child);
      }
    }
  }
}
