package cairn.map;

import java.util.Map;

/**
 * What a map holds.
 *
 * @param vertexCount the number of vertices
 * @param arcCount the number of arcs, loops and parallel arcs included
 * @param landmarkCount how many landmarks an island has
 * @param leastId the least of the input's vertex ids
 * @param greatestId the greatest of them
 * @param costDecimals how many of a stored cost's digits come after the decimal point
 * @param traits a bit for each {@link Trait}
 * @param regionBits a region is two to this power of consecutive cells
 * @param properties facts in words, such as the data's credit
 */
public record Summary(
    long vertexCount,
    long arcCount,
    int landmarkCount,
    long leastId,
    long greatestId,
    int costDecimals,
    int traits,
    int regionBits,
    Map<String, String> properties) {
  public static final int MAX_LANDMARKS = 256;

  /** The property that names a published map's release. */
  public static final String RELEASE = "release";

  /** What may be true of a map. */
  public enum Trait {
    /** Its roads know how long they take. */
    TIMED(1),
    /** Several vertices may stand for one junction, and share its id. */
    SPLIT(2);

    public final int bit;

    Trait(int bit) {
      this.bit = bit;
    }
  }

  public boolean has(Trait trait) {
    return (traits & trait.bit) != 0;
  }
}
