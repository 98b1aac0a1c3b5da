package cairn.query.search;

import cairn.query.traffic.WeightOverrides;
import java.util.function.BooleanSupplier;

/**
 * Which of the paper's techniques a search uses.
 *
 * @param bidirectional whether it also searches back from the target
 * @param shortcuts whether it crosses the parts of the partition by their shortcuts
 * @param activeLandmarks how many landmarks steer it: none, a fixed number, or {@link #DYNAMIC}
 * @param pruning whether it skips vertices that cannot better the best path so far
 * @param maxNodes the paper's M: the most mutable nodes, both directions together
 * @param overrides the arcs that are closed or slow
 * @param stop asked now and then whether to give up
 */
public record Strategy(
    boolean bidirectional,
    boolean shortcuts,
    int activeLandmarks,
    boolean pruning,
    int maxNodes,
    WeightOverrides overrides,
    BooleanSupplier stop) {
  /** Start with two landmarks, and add more as the search goes. */
  public static final int DYNAMIC = -1;
}
