package cairn.pipeline.ingest.osmfile;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Takes what a file holds. A version is zero where the file gives none. */
public interface Elements {
  /**
   * A part of a relation.
   *
   * @param type "node", "way" or "relation"
   * @param id its id
   * @param role what it is to the relation
   */
  record Member(String type, long id, String role) {}

  /** Takes a node, or the place that a way gives for one, in ten-millionths of a degree. */
  void node(long id, int version, long latitude, long longitude, Map<String, String> tags);

  void way(long id, int version, long[] nodes, Map<String, String> tags);

  void relation(long id, int version, List<Member> members, Map<String, String> tags);

  /** Takes a deletion from a change file, with a type as in {@link Member}. */
  default void deleted(String type, long id, int version) {}

  /** Learns that the data is at least as new as this. */
  void dated(Instant time);
}
