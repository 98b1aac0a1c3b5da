package cairn.map;

import cairn.map.geo.Box;
import java.io.IOException;
import java.util.List;

/** Finds the cells in some part of the world. */
public interface SpatialIndex {
  /** Chooses the cells that a search of the index visits. */
  interface CellVisitor {
    /** Returns a box's place in the order of visits, the least first. */
    double rank(Box box);

    /** Tells whether a box of this rank is still wanted. */
    boolean wants(double rank);

    void visit(int cell) throws IOException;
  }

  /** Returns the box of the whole map. */
  Box bounds() throws IOException;

  /** Returns the box of a cell's edges; without those, of its vertices. */
  Box box(int cell) throws IOException;

  /** Visits cells by their boxes; none in a map without coordinates. */
  void visitCells(CellVisitor visitor) throws IOException;

  /** Returns the cells in which an arc that meets a box may start. */
  List<Integer> cellsWithArcsIn(Box area) throws IOException;
}
