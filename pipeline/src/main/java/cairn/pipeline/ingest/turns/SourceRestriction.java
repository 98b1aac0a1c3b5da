package cairn.pipeline.ingest.turns;

import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/** A source's rule about turning, which names ways and nodes. */
public interface SourceRestriction extends Serializable {
  /** Tells whether it prescribes its turns, and does not ban them. */
  boolean only();

  Stream<Long> ways();

  /** Returns each path of arcs that it speaks of. */
  List<List<WayArc>> paths(RestrictionPaths roads);

  /** Tells whether the map has the roads that it needs. */
  boolean isOnRoads(RestrictionPaths roads);
}
