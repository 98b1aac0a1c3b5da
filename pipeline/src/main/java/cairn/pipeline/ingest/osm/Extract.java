package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.turns.Restriction;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What matters for roads in a stretch of a file.
 *
 * @param nodes rows of {@link NodeJoin#NODE_ROW} numbers
 * @param ways those that are open
 * @param restrictions those that apply
 * @param otherWays the ways that are no roads
 * @param otherRelations the relations that restrict nothing
 * @param newest the latest date seen, in seconds
 * @param dropped counts by reason
 */
record Extract(
    int[] nodes,
    List<Way> ways,
    List<Restriction> restrictions,
    Versions otherWays,
    Versions otherRelations,
    long newest,
    Map<String, Long> dropped)
    implements Serializable {}
