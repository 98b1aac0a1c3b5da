package cairn.pipeline.ingest.profile;

import cairn.map.road.SizeLimits;
import java.util.List;
import java.util.function.ToIntFunction;

/** The measures of a vehicle that a road may limit. Sizes are in centimetres or kilograms. */
enum Dimension {
  HEIGHT("height", "maxheight", "maxheight:legal", "maxheight:physical"),
  WIDTH("width", "maxwidth", "maxwidth:legal", "maxwidth:physical"),
  LENGTH("length", "maxlength", "maxlength:physical"),
  WEIGHT("weight", "maxweight", "maxweightrating", "maxgcweight", "maxgcweightrating"),
  AXLE_LOAD("axle-load", "maxaxleload");

  private static final int MOST = 1_000_000;

  /** The setting of a profile that has its vehicle's size. */
  final String setting;

  /** The keys of its limits. */
  @SuppressWarnings("ImmutableEnumChecker")
  final List<String> keys;

  Dimension(String name, String... keys) {
    setting = "vehicle." + name;
    this.keys = List.of(keys);
  }

  /** Returns the limits that a map keeps, which are all but the axle load. */
  static SizeLimits limits(ToIntFunction<Dimension> limit) {
    return SizeLimits.of(
        limit.applyAsInt(HEIGHT),
        limit.applyAsInt(WIDTH),
        limit.applyAsInt(LENGTH),
        limit.applyAsInt(WEIGHT));
  }

  /** Returns a size as mappers write it, or zero if it cannot be read. */
  int read(String value) {
    return scale(isMass() ? Quantities.tonnes(value) : Quantities.metres(value));
  }

  /** Takes metres or tonnes. */
  int scale(double size) {
    return (int) Math.min(MOST, Math.round((isMass() ? 1000 : 100) * size));
  }

  private boolean isMass() {
    return this == WEIGHT || this == AXLE_LOAD;
  }
}
