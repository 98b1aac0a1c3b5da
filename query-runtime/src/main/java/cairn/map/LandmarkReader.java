package cairn.map;

import java.io.IOException;
import java.util.List;

/** The distances to and from the landmarks. */
public interface LandmarkReader {
  /** Returns how many landmarks an island has. */
  int count();

  /** Returns a cell's distances: at first, those of its border vertices alone. */
  LandmarkDistances ofCell(int cell) throws IOException;

  /** Derives one landmark's distances for every vertex of a cell, at the cache's expense. */
  long[] fill(LandmarkDistances cell, int landmark) throws IOException;

  /** Returns the landmarks of each island. */
  List<int[]> islands() throws IOException;
}
