package cairn.pipeline.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A path that is banned, or that must be followed to its end once it is begun.
 *
 * @param only whether it is prescribed
 * @param arcs the {@link RoadEdge#key} of each direction in turn, two or more
 */
public record TurnRestriction(boolean only, List<Long> arcs)
    implements Comparable<TurnRestriction>, Serializable {
  static final Comparator<List<Long>> ORDER =
      (a, b) -> Arrays.compare(a.toArray(Long[]::new), b.toArray(Long[]::new));

  @Override
  public int compareTo(TurnRestriction other) {
    return only != other.only ? Boolean.compare(only, other.only) : ORDER.compare(arcs, other.arcs);
  }
}
