package cairn.pipeline.ingest.ways;

import cairn.map.Summary;
import cairn.map.Weighting;
import cairn.pipeline.ingest.profile.DrivingSide;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.TurnCosts;
import java.io.Serializable;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a map's roads are travelled.
 *
 * @param profile by whom
 * @param metric with the least of what
 * @param side on which side, if the data is not to decide
 */
public record Travelling(Profile profile, Metric metric, @Nullable DrivingSide side)
    implements Serializable {
  /** Takes what the source has to say of itself, and the side that holds in most places. */
  Metadata metadata(Map<String, String> ofSource, boolean drivesOnLeft) {
    TurnCosts turns = profile.turnCosts(metric, drivesOnLeft);
    Map<String, String> properties = new HashMap<>(ofSource);
    properties.put(Profile.PROPERTY, profile.name());
    properties.put(Profile.VEHICLE_PROPERTY, profile.vehicle());
    properties.put("metric", metric.name().toLowerCase(Locale.ROOT));
    properties.put(Summary.MODE, profile.mode());
    properties.put(Summary.DRIVING_SIDE, DrivingSides.word(drivesOnLeft));
    properties.put(Summary.ZONE_WEIGHT, Integer.toString(turns.zoneWeight()));
    Weighting weighting = metric == Metric.TIME ? Weighting.TIME : Weighting.DISTANCE;
    return new Metadata(
        true,
        Metric.DECIMALS,
        Summary.Flag.TIMED.bit | Summary.Flag.SPLIT.bit | weighting.flags,
        turns,
        properties);
  }
}
