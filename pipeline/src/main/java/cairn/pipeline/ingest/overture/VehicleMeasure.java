package cairn.pipeline.ingest.overture;

import java.util.Locale;
import java.util.Map;

/** A measure of a vehicle, in whole centimetres or kilograms, as maps keep it. */
enum VehicleMeasure {
  HEIGHT,
  WIDTH,
  LENGTH,
  WEIGHT;

  private static final Map<String, Double> CENTIMETRES =
      Map.of(
          "in", 2.54, "ft", 30.48, "yd", 91.44, "mi", 160_934.4, "cm", 1.0, "m", 100.0, "km", 1e5);
  private static final Map<String, Double> KILOGRAMS =
      Map.of(
          "oz",
          0.028349523125,
          "lb",
          0.45359237,
          "st",
          907.18474,
          "lt",
          1016.0469088,
          "g",
          0.001,
          "kg",
          1.0,
          "t",
          1000.0);

  /** Returns its name in Overture, in a profile and, after "max", in OpenStreetMap. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns NaN for a unit that does not measure this. Drops the noise of binary fractions. */
  double measure(double value, String unit) {
    double factor = (this == WEIGHT ? KILOGRAMS : CENTIMETRES).getOrDefault(unit, Double.NaN);
    return Math.rint(value * factor * 1000) / 1000;
  }

  /** Returns the unit of profiles and of tags. */
  String usualUnit() {
    return this == WEIGHT ? "t" : "m";
  }

  /** Tells whether a limit on it is a matter of room, which no permit changes. */
  boolean isClearance() {
    return this == HEIGHT || this == WIDTH;
  }
}
