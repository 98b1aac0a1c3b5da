package cairn.map.road;

import org.jspecify.annotations.Nullable;

/**
 * One arc of a path, with its edge.
 *
 * @param edge the edge; null for a turn alone, which the next arc's edge follows
 * @param arc the arc
 */
public record Traversal(@Nullable Edge edge, Arc arc) {}
