package cairn.query.traffic;

import cairn.map.geo.Box;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Raises the cost of some roads. Exactly one of the ways to name them is set.
 *
 * @param way the id of a way
 * @param arc the ids of an arc's tail and head
 * @param area a box, for every road that touches it
 * @param factor at least one; infinite for a closure
 */
public record Rule(
    @Nullable Long way, @Nullable List<String> arc, @Nullable Box area, double factor) {}
