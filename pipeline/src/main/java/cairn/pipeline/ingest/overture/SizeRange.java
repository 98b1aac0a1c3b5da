package cairn.pipeline.ingest.overture;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The vehicles that one of a rule's comparisons picks.
 *
 * @param dimension what is compared
 * @param least the smallest measure that it picks
 * @param most the largest
 */
record SizeRange(VehicleMeasure dimension, int least, int most) {
  /** Profiles give no axles, so a vehicle has one for each nine tonnes begun, and two at least. */
  private static final int KILOGRAMS_PER_AXLE = 9000;

  private static final int FEWEST_AXLES = 2;
  private static final int ANY = Integer.MAX_VALUE;

  /** Reads an item of {@code when.vehicle}, unless it is not understood. */
  static Optional<SizeRange> of(Struct item) {
    String comparison = item.text("comparison");
    if (item.text("dimension").equals("axle_count")) {
      return of(VehicleMeasure.WEIGHT, comparison, item.number("value")).map(SizeRange::ofAxles);
    }
    return Stream.of(VehicleMeasure.values())
        .filter(dimension -> dimension.label().equals(item.text("dimension")))
        .findFirst()
        .flatMap(
            dimension ->
                of(
                    dimension,
                    comparison,
                    dimension.measure(item.number("value"), item.text("unit"))));
  }

  private static Optional<SizeRange> of(VehicleMeasure dimension, String comparison, double value) {
    int below = (int) (Math.ceil(value) - 1);
    int above = (int) (Math.floor(value) + 1);
    if (!(value >= 0 && above < ANY)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (comparison) {
          case "greater_than" -> new SizeRange(dimension, above, ANY);
          case "greater_than_equal" -> new SizeRange(dimension, below + 1, ANY);
          case "equal" -> new SizeRange(dimension, below + 1, above - 1);
          case "less_than_equal" -> new SizeRange(dimension, 0, above - 1);
          case "less_than" -> new SizeRange(dimension, 0, below);
          default -> null;
        });
  }

  private static SizeRange ofAxles(SizeRange axles) {
    return new SizeRange(
        VehicleMeasure.WEIGHT,
        axles.least <= FEWEST_AXLES ? 0 : (int) ((axles.least - 1.0) * KILOGRAMS_PER_AXLE + 1),
        axles.most < FEWEST_AXLES ? -1 : (int) ((double) axles.most * KILOGRAMS_PER_AXLE));
  }

  boolean contains(int measure) {
    return least <= measure && measure <= most;
  }

  boolean isUpperBound() {
    return least == 0 && most < ANY;
  }

  /** Returns the vehicles that are larger than all of these. */
  SizeRange beyond() {
    return new SizeRange(dimension, most + 1, ANY);
  }

  /** Returns the measures at which a growing vehicle enters the range, and leaves it. */
  List<Integer> steps() {
    return most == ANY ? List.of(least) : List.of(least, most + 1);
  }
}
