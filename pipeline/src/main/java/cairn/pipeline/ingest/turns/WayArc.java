package cairn.pipeline.ingest.turns;

import cairn.pipeline.model.RoadEdge;
import java.io.Serializable;

/**
 * One open direction of one edge.
 *
 * @param way the edge's way
 * @param indexInWay which of the way's edges it is, in order
 * @param backward whether it runs against the way
 * @param tail the junction that it leaves
 * @param head the junction that it reaches
 */
public record WayArc(long way, int indexInWay, boolean backward, long tail, long head)
    implements Serializable {
  public long key() {
    return RoadEdge.key(way, indexInWay, backward ? 1 : 0);
  }
}
