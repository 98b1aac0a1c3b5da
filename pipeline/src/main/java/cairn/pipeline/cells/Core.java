package cairn.pipeline.cells;

import cairn.io.BadInputException;
import cairn.map.graph.MeasuredArcs;
import java.io.Serializable;

/**
 * What a cell or a part hands up to its parent.
 *
 * @param vertices its border, and any others that it has not contracted
 * @param arcs its shortcuts among those, and its cut arcs, out and in; no two with the same ends
 */
public record Core(int[] vertices, MeasuredArcs arcs) implements Serializable {
  /** Returns a shortcut's time or distance as it is stored. */
  public static int stored(long hundredths) {
    if (hundredths >= Integer.MAX_VALUE) {
      throw new BadInputException(
          "a way across one part of the map is over 21,474 km or 248 days long; check the costs and the coordinates");
    }
    return (int) hundredths;
  }
}
