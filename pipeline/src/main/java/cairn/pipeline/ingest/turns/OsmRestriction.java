package cairn.pipeline.ingest.turns;

import java.util.List;
import java.util.stream.Stream;

/**
 * A turn restriction that applies to this mode.
 *
 * @param id the relation's id
 * @param version its version
 * @param only whether it prescribes the turn, and does not ban it
 * @param from the ways that it starts on
 * @param viaNodes one node, or none
 * @param viaWays or else a chain of ways, in any order
 * @param to the ways that it ends on
 */
public record OsmRestriction(
    long id,
    int version,
    boolean only,
    List<Long> from,
    List<Long> viaNodes,
    List<Long> viaWays,
    List<Long> to)
    implements SourceRestriction {
  /** Tells whether it has members in every role, and one kind of via. */
  public boolean isWellFormed() {
    return !from.isEmpty() && !to.isEmpty() && viaNodes.size() == (viaWays.isEmpty() ? 1 : 0);
  }

  @Override
  public List<List<WayArc>> paths(RestrictionPaths roads) {
    return roads.of(this);
  }

  @Override
  public boolean isOnRoads(RestrictionPaths roads) {
    return from.stream().anyMatch(roads::has)
        && to.stream().anyMatch(roads::has)
        && viaWays.stream().allMatch(roads::has);
  }

  @Override
  public Stream<Long> ways() {
    return Stream.of(from, viaWays, to).flatMap(List::stream);
  }
}
