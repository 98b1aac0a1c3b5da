package cairn.query.guidance;

import cairn.query.snap.RouteLine;
import cairn.query.snap.SliceTotals;
import java.util.List;

/**
 * A manoeuvre as it is told, and the way from there to the next.
 *
 * @param manoeuvre what to do
 * @param signs what there is to read
 * @param sentence all that, in English
 * @param drivesOnLeft where it starts
 * @param junctions its own, and those up to the next
 * @param line up to the next
 * @param totals likewise
 */
public record Instruction(
    Manoeuvre manoeuvre,
    Signs signs,
    String sentence,
    boolean drivesOnLeft,
    List<JunctionRoads> junctions,
    RouteLine line,
    SliceTotals totals) {}
