package cairn.pipeline.ingest.turns;

import java.util.List;
import java.util.Set;

/** The part of the road network that turn rules need, fetched a batch at a time. */
public interface ArcSource {
  /** Returns every move along the given ways. */
  List<WayArc> along(Set<Long> ways);

  /** Returns every move that leaves one of the given junctions. */
  List<WayArc> leaving(Set<Long> junctions);
}
