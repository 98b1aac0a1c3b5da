package cairn.map;

import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.List;

/** Finds vertices and ways by the ids that the input gave them. The map stores ids as numbers. */
public interface IdIndex {
  /** Returns a vertex that the input called by a number, or {@link Vertex#NONE}. */
  int find(long id) throws IOException;

  /** Returns a vertex that the input called by a text or a numeral, or {@link Vertex#NONE}. */
  int find(String id) throws IOException;

  /** Returns the first so many stored ids as the input spelled them. */
  List<String> spell(long[] ids, int count) throws IOException;

  /** Returns the cells that have a vertex with a stored id. */
  List<Integer> cellsWithId(long id) throws IOException;

  boolean hasWayIds();

  List<Integer> cellsWithWay(long way) throws IOException;
}
