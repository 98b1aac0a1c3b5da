package cairn.map;

import cairn.graph.CellGraph;
import java.io.IOException;

/** Cells whose arcs are not those of the map, so that their shortcuts do not hold. */
public interface Changes {
  /** Returns the changed cells, in rising order. */
  int[] cells();

  boolean changesCell(int cell);

  /** Returns a cell's arcs as they are now. */
  CellGraph graph(MapReader map, int cell) throws IOException;
}
