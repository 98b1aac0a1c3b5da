package cairn.pipeline.model;

import cairn.map.Summary;
import cairn.map.Weighting;
import java.io.Serializable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a network's numbers mean.
 *
 * @param located whether its vertices have coordinates
 * @param costDecimals how many of a length's digits come after the decimal point
 * @param flags the bits of {@link Summary.Flag}
 * @param turns what turns cost, if they count
 * @param properties facts for the map to carry, such as the data's credit
 */
public record Metadata(
    boolean located,
    int costDecimals,
    int flags,
    @Nullable TurnCosts turns,
    Map<String, String> properties)
    implements Serializable {
  public static Metadata plain(boolean located) {
    return new Metadata(located, 0, 0, null, Map.of());
  }

  public Weighting weighting() {
    return Weighting.of(flags);
  }
}
