package cairn.map.road;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;

/**
 * The tolls and limits of an edge, by where they bind. A height bar or a toll booth stands at a
 * junction, and binds those who pass that junction: not those who start, end or turn round there.
 *
 * @param ahead along its line
 * @param back against its line
 * @param atStart for those who come in through the junction at the start of its line
 * @param atEnd likewise, at the end
 */
public record Signage(RoadTraits ahead, RoadTraits back, RoadTraits atStart, RoadTraits atEnd)
    implements Serializable {
  public static final Signage NONE =
      new Signage(RoadTraits.NONE, RoadTraits.NONE, RoadTraits.NONE, RoadTraits.NONE);

  /** How many numbers {@link #write} yields. */
  public static final int NUMBERS = 36;

  /** Returns that of an edge where the same holds in both directions, and for all traffic. */
  public static Signage uniform(int kinds, SizeLimits limits) {
    if (kinds == 0 && limits.equals(SizeLimits.NONE)) {
      return NONE;
    }
    RoadTraits both = new RoadTraits(kinds, limits, SizeLimits.NONE);
    return new Signage(both, both, RoadTraits.NONE, RoadTraits.NONE);
  }

  public static Signage read(IntSupplier in) {
    return new Signage(readTraits(in), readTraits(in), readTraits(in), readTraits(in));
  }

  public void write(IntConsumer out) {
    for (RoadTraits traits : Arrays.asList(ahead, back, atStart, atEnd)) {
      out.accept(traits.kinds());
      for (SizeLimits limits : Arrays.asList(traits.limits(), traits.throughLimits())) {
        out.accept(limits.height());
        out.accept(limits.width());
        out.accept(limits.length());
        out.accept(limits.weight());
      }
    }
  }

  public RoadTraits along(boolean backward) {
    return backward ? back : ahead;
  }

  /** Returns what stands at the junction that a direction leaves. */
  public RoadTraits before(boolean backward) {
    return backward ? atEnd : atStart;
  }

  /** Returns all that binds anywhere. */
  public RoadTraits summary() {
    return ahead.and(back).and(atStart).and(atEnd);
  }

  /** Tells whether its summary's kinds and limits say all. */
  public boolean isUniform() {
    return equals(uniform(ahead.kinds(), ahead.limits()));
  }

  private static RoadTraits readTraits(IntSupplier in) {
    return new RoadTraits(in.getAsInt(), readLimits(in), readLimits(in));
  }

  private static SizeLimits readLimits(IntSupplier in) {
    return SizeLimits.of(in.getAsInt(), in.getAsInt(), in.getAsInt(), in.getAsInt());
  }
}
