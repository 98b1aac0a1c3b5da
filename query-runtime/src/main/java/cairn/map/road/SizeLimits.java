package cairn.map.road;

import java.io.Serializable;

/**
 * The largest vehicle that a road takes. Zero stands for no limit.
 *
 * @param height in centimetres
 * @param width in centimetres
 * @param length in centimetres
 * @param weight in kilograms
 */
public record SizeLimits(int height, int width, int length, int weight) implements Serializable {
  public static final SizeLimits NONE = new SizeLimits(0, 0, 0, 0);

  public static SizeLimits of(int height, int width, int length, int weight) {
    return (height | width | length | weight) == 0
        ? NONE
        : new SizeLimits(height, width, length, weight);
  }

  /** Returns the limits for a vehicle that must meet both. */
  public SizeLimits and(SizeLimits other) {
    return of(
        least(height, other.height),
        least(width, other.width),
        least(length, other.length),
        least(weight, other.weight));
  }

  /** Returns those of these limits that are lower than another's. */
  public SizeLimits below(SizeLimits other) {
    return of(
        below(height, other.height),
        below(width, other.width),
        below(length, other.length),
        below(weight, other.weight));
  }

  private static int below(int limit, int other) {
    return other == 0 || limit < other ? limit : 0;
  }

  /** Tells whether a vehicle may pass. A measure of zero passes any limit. */
  public boolean admits(SizeLimits vehicle) {
    return (height == 0 || vehicle.height <= height)
        && (width == 0 || vehicle.width <= width)
        && (length == 0 || vehicle.length <= length)
        && (weight == 0 || vehicle.weight <= weight);
  }

  private static int least(int a, int b) {
    return a == 0 || b == 0 ? a + b : Math.min(a, b);
  }
}
