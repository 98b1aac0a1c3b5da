package cairn.map.road;

import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import java.io.IOException;

/** Some of a cell's edges, which can be measured to before any is made an {@link Edge}. */
public interface EdgeShapes {
  int size();

  Way way(int edge);

  Line line(int edge);

  /** Returns the distance to an edge; or anything greater than the reach, if it is. */
  double metresTo(int edge, Probe probe, double reach);

  Edge edge(int edge) throws IOException;
}
