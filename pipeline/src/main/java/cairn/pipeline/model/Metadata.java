package cairn.pipeline.model;

import cairn.map.Summary;
import java.io.Serializable;
import java.util.Map;

/**
 * What a network's numbers mean.
 *
 * @param located whether its vertices have coordinates
 * @param costDecimals how many of a length's digits come after the decimal point
 * @param traits the bits of {@link Summary.Trait}
 * @param properties facts for the map to carry, such as the data's credit
 */
public record Metadata(
    boolean located, int costDecimals, int traits, Map<String, String> properties)
    implements Serializable {
  public static Metadata plain(boolean located) {
    return new Metadata(located, 0, 0, Map.of());
  }
}
