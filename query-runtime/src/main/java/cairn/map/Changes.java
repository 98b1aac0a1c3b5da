package cairn.map;

import cairn.map.graph.CellGraph;
import java.io.IOException;

/** Cells whose arcs are not those of the map, so that their shortcuts do not hold. */
public interface Changes {
  /** Returns the cells that are known beforehand to be changed, in rising order. */
  int[] cells();

  /** Tells whether a {@link Child} besides those cells must be opened once it is reached. */
  boolean opens(int child) throws IOException;

  /** Returns a cell's arcs as they are now. */
  CellGraph graph(MapReader map, int cell) throws IOException;
}
