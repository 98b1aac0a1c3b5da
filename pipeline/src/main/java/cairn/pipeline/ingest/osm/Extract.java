package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.turns.OsmRestriction;
import cairn.pipeline.spark.Owners;
import java.io.Serializable;
import java.util.List;
import java.util.Map;

/**
 * What matters for roads in a stretch of a file.
 *
 * @param file its number in the {@link Chronology}
 * @param nodes all of them
 * @param meridian the id, latitude and longitude of those on the meridian of 180 degrees
 * @param waySpan the ids of all ways
 * @param ways those that their own tags settle
 * @param children the others
 * @param parents the relations that lend tags
 * @param restrictions those that apply
 * @param otherRelations the rest
 * @param newest the latest date seen, in seconds
 * @param dropped counts by reason
 */
record Extract(
    int file,
    NodeBatch nodes,
    List<long[]> meridian,
    Owners.Span waySpan,
    WayBatch ways,
    List<Inheritance.Child> children,
    List<Inheritance.Parent> parents,
    List<OsmRestriction> restrictions,
    Versions otherRelations,
    long newest,
    Map<String, Long> dropped)
    implements Serializable {}
