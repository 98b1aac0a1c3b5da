package cairn.pipeline.model;

import cairn.map.Summary;
import java.util.HashMap;
import java.util.Map;

/**
 * A network in brief, which is all that a night knows of the whole.
 *
 * @param vertexCount how many vertices it has; where turns count, junctions
 * @param arcCount how many arcs
 * @param metadata what its numbers mean
 */
public record NetworkSummary(long vertexCount, long arcCount, Metadata metadata) {
  /** Returns this as a map stores it, with the build's own properties. */
  public Summary stored(
      int landmarks, long leastId, long greatestId, Map<String, String> properties) {
    Map<String, String> all = new HashMap<>(metadata.properties());
    all.putAll(properties);
    return new Summary(
        vertexCount,
        arcCount,
        landmarks,
        leastId,
        greatestId,
        metadata.costDecimals(),
        metadata.flags(),
        0,
        all);
  }
}
