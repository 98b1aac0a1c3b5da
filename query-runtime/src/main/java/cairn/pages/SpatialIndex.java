package cairn.pages;

import cairn.format.BoxPage;
import cairn.format.PageKind;
import cairn.geo.Box;
import cairn.graph.CellGraph;
import cairn.graph.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Finds the cells in some part of the world. */
public final class SpatialIndex {
  /** Says which boxes matter, and takes the cells in them. */
  public interface Visitor {
    /** Returns a box's place in the order of visits, the least first. */
    double rank(Box box);

    /** Tells whether a box of this rank is still wanted. */
    boolean wants(double rank);

    void visit(int cell) throws IOException;
  }

  private SpatialIndex() {}

  /** Visits nothing in a map without coordinates. */
  public static void search(MapReader map, Visitor visitor) throws IOException {
    if (map.pageCount(PageKind.BOXES) > 0) {
      int[] levelStarts = BoxPage.levelStarts(map.pageCount(PageKind.GRAPH));
      descend(map, visitor, levelStarts, levelStarts.length - 1, 0);
    }
  }

  /** Returns the box of a cell, in a map with coordinates. */
  public static Box boxOf(MapReader map, int cell) throws IOException {
    return map.boxes(cell / BoxPage.FAN_OUT)[cell % BoxPage.FAN_OUT];
  }

  /** Returns the box of a whole map with coordinates. */
  public static Box bounds(MapReader map) throws IOException {
    return Arrays.stream(map.boxes(map.pageCount(PageKind.BOXES) - 1))
        .reduce(Box.EMPTY, Box::union);
  }

  /** Returns the cells whose boxes meet the given one. */
  public static List<Integer> cellsIn(MapReader map, Box area) throws IOException {
    List<Integer> cells = new ArrayList<>();
    search(
        map,
        new Visitor() {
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

  /**
   * Returns the cells in which an arc that meets a box may start. Without roads, a cell's box holds
   * only its vertices, and an arc to another cell can cross an area that neither box meets. So the
   * box is widened to those of the cell's neighbours; first for a whole region, to pass most by.
   */
  public static List<Integer> cellsWithArcsIn(MapReader map, Box area) throws IOException {
    if (map.pageCount(PageKind.ROADS) > 0) {
      return cellsIn(map, area);
    }
    List<Integer> cells = new ArrayList<>();
    int regionCells = 1 << map.summary().regionBits();
    for (int region = 0; region < map.regionCount(); region++) {
      int first = region * regionCells;
      int end = Math.min(first + regionCells, map.pageCount(PageKind.GRAPH));
      Box whole = Box.EMPTY;
      for (int cell = first; cell < end; cell++) {
        whole = whole.union(boxOf(map, cell));
      }
      if (mayMeet(map, whole, map.region(region).graph(), area)) {
        for (int cell = first; cell < end; cell++) {
          if (mayMeet(map, boxOf(map, cell), map.shortcuts(cell), area)) {
            cells.add(cell);
          }
        }
      }
    }
    return cells;
  }

  private static boolean mayMeet(MapReader map, Box own, CellGraph border, Box area)
      throws IOException {
    Box reach = own;
    for (int head : border.out().head()) {
      reach = reach.union(boxOf(map, Vertex.cell(head)));
    }
    return reach.hull().intersects(area);
  }

  private static void descend(
      MapReader map, Visitor visitor, int[] levelStarts, int level, int node) throws IOException {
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
