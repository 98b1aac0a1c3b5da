package cairn.pipeline.oracle;

import cairn.pipeline.oracle.Streets.Arc;
import java.util.Map;

/**
 * What a random town's tolls and limits mean to a trip, as docs/navigation.md words it. Shares no
 * code with the product.
 */
public enum Signs {
  /** The trip pays tolls, and its vehicle is the profile's, which meets every limit. */
  IGNORED,
  /** It avoids tolls, and its vehicle exceeds every limit on height and weight. */
  HEEDED;

  boolean close(Arc arc) {
    return this == HEEDED && has(arc, "maxheight");
  }

  boolean bar(Arc from, Arc to) {
    return this == HEEDED && to != from.opposite && from.head().tags().containsKey("maxheight");
  }

  boolean isAvoided(Arc arc) {
    return this == HEEDED && has(arc, "toll");
  }

  /** Counts the last resorts of starting into an arc from a standstill. */
  int lastResorts(Arc first) {
    return (isAvoided(first) ? 1 : 0) + (isForAccess(first) ? 1 : 0);
  }

  /** Counts those of a turn. */
  int lastResorts(Arc from, Arc to, Mode mode) {
    Map<String, String> passed =
        this == HEEDED && to != from.opposite ? from.head().tags() : Map.of();
    boolean charged =
        mode.motor()
            && "toll_gantry".equals(passed.get("highway"))
            && !has(to, "toll")
            && !has(to.opposite, "toll");
    return ((isAvoided(to) || charged) && !isAvoided(from) ? 1 : 0)
        + ((isForAccess(to) || passed.containsKey("maxweight")) && !isForAccess(from) ? 1 : 0);
  }

  private boolean isForAccess(Arc arc) {
    return this == HEEDED && has(arc, "maxweight") && !Turns.isPrivate(arc.way.tags());
  }

  private static boolean has(Arc arc, String key) {
    return arc.way.tags().containsKey(key)
        || arc.way.tags().containsKey(key + (arc.forward ? ":forward" : ":backward"));
  }
}
