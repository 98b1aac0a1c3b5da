package cairn.pipeline.ingest.ways;

import cairn.pipeline.ingest.profile.WayUse;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;

/**
 * A way that this mode can use, or a piece of one whose rules change along it.
 *
 * @param id its id
 * @param version its version
 * @param firstEdge the number of its first edge among all of the way's
 * @param nodes its nodes' ids, none twice in a row
 * @param use what its tags mean
 */
public record SourceWay(long id, int version, int firstEdge, long[] nodes, WayUse use)
    implements Serializable {
  /**
   * Of two extracts' copies the newer wins, and then the one that was clipped less. The rest keeps
   * their order from mattering.
   */
  public static final Comparator<SourceWay> PRECEDENCE =
      Comparator.comparingInt(SourceWay::version)
          .thenComparingInt(way -> way.nodes.length)
          .thenComparing(SourceWay::nodes, Arrays::compare)
          .thenComparing(way -> way.use.toString());
}
