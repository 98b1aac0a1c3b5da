package cairn.pipeline.ingest.turns;

import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * The arcs along the roads near turn restrictions.
 *
 * @param turns for a move's fingerprint, its arcs; the one from the plain vertex first
 */
public record Splits(Map<Long, List<Turn>> turns) implements Serializable {
  /**
   * An arc between two copies of junctions. Copy zero is the plain vertex, which remembers nothing.
   *
   * @param tailCopy the copy that it leaves
   * @param headCopy the copy that it reaches
   * @param uTurn whether it goes back along the road that led to its tail
   */
  public record Turn(long tailCopy, long headCopy, boolean uTurn) implements Serializable {}

  private static final List<Turn> PLAIN = List.of(new Turn(0, 0, false));

  public List<Turn> of(WayArc move) {
    return turns.getOrDefault(move.fingerprint(), PLAIN);
  }
}
