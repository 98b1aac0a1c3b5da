package cairn.map;

import cairn.map.road.Way;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/**
 * What a map holds.
 *
 * @param vertexCount the number of vertices; where turns count, of junctions
 * @param arcCount the number of arcs, loops and parallel arcs included
 * @param landmarkCount how many landmarks an island has
 * @param leastId the least of the input's vertex ids
 * @param greatestId the greatest of them
 * @param costDecimals how many of a stored cost's digits come after the decimal point
 * @param flags a bit for each {@link Flag}, and those of the {@link Weighting}
 * @param regionBits in format 1, a region is two to this power of consecutive cells
 * @param properties facts in words, such as the data's credit
 */
public record Summary(
    long vertexCount,
    long arcCount,
    int landmarkCount,
    long leastId,
    long greatestId,
    int costDecimals,
    int flags,
    int regionBits,
    Map<String, String> properties) {
  public static final int MAX_LANDMARKS = 256;

  /** The property that names a published map's release. */
  public static final String RELEASE = "release";

  /** The property that holds the weight of entering a restricted zone. */
  public static final String ZONE_WEIGHT = "zone_weight";

  /** The property that says who travels: "driving", "cycling" or "walking". */
  public static final String MODE = "mode";

  /** The property that says on which side traffic keeps on most roads: "left" or "right". */
  public static final String DRIVING_SIDE = "driving_side";

  private static final Pattern WEIGHT = Pattern.compile("\\d{1,9}");

  /** What may be true of a map. */
  public enum Flag {
    /** Its roads know how long they take. */
    TIMED(1),
    /** Several vertices may stand for one junction, and share its id. */
    SPLIT(2);

    public final int bit;

    Flag(int bit) {
      this.bit = bit;
    }
  }

  public Weighting weighting() {
    return Weighting.of(flags);
  }

  /** Returns the weight of a last resort, such as entering a restricted zone. */
  public int zoneWeight() {
    String weight = properties.get(ZONE_WEIGHT);
    return weight != null && WEIGHT.matcher(weight).matches() ? Integer.parseInt(weight) : 0;
  }

  /** Returns a time in seconds, if the map knows speeds. */
  public OptionalDouble seconds(long centiseconds) {
    return has(Flag.TIMED) ? OptionalDouble.of(centiseconds / 100.0) : OptionalDouble.empty();
  }

  /** Returns a stored cost or weight in the input's own unit. */
  public double unscaled(long stored) {
    return stored / Math.pow(10, costDecimals);
  }

  public boolean isForWalking() {
    return "walking".equals(properties.get(MODE));
  }

  public boolean drivesOnLeft(Way way) {
    return "left".equals(properties.get(DRIVING_SIDE)) != way.is(Way.Flag.OTHER_SIDE);
  }

  public boolean has(Flag flag) {
    return (flags & flag.bit) != 0;
  }
}
