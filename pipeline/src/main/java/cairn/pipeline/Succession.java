package cairn.pipeline;

import cairn.io.BadInputException;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.NetworkSummary;
import cairn.pipeline.release.PreviousChecks;
import cairn.pipeline.release.Release;
import cairn.pipeline.release.TripGate;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a network may follow the map that devices have.
 *
 * @param options the build's
 * @param to where its map goes
 */
record Succession(BuildOptions options, Destination to) {
  /** Checks what shows in the counts and the options, before a map is written. */
  void compare(NetworkSummary network, Diagnostics diagnostics) throws IOException {
    StoredMap previous = to.replaced();
    if (previous == null) {
      return;
    }
    Release release = to.release();
    Optional<String> otherVehicle =
        release == null ? Optional.empty() : PreviousChecks.otherVehicle(previous, network);
    if (otherVehicle.isPresent() && !options.allowOtherVehicle) {
      throw new BadInputException(
          otherVehicle.orElseThrow()
              + "; check --profile and --release, or give --allow-other-vehicle once");
    }
    PreviousChecks.warnOfOtherOptions(previous, network, diagnostics);
    if (!options.allowShrink && otherVehicle.isEmpty()) {
      PreviousChecks.refuseShrinking(previous, network);
    }
    if (release != null) {
      PreviousChecks.warnOfLostSignature(previous, release, diagnostics);
    }
    if (release != null && !options.allowShrink) {
      PreviousChecks.refuseLosingCoordinates(previous, network);
    }
  }

  /**
   * Asks the written map for last night's trips, and returns the counts.
   *
   * @param breaks the junctions of {@code revised} at which a route may have been broken, if known
   */
  Map<String, Double> askTrips(
      JavaSparkContext spark,
      NetworkSummary network,
      @Nullable StoredMap revised,
      long @Nullable [] breaks,
      Diagnostics diagnostics)
      throws IOException {
    StoredMap replaced = to.replaced();
    // Another vehicle's trips say nothing of this one's.
    if (replaced == null || PreviousChecks.otherVehicle(replaced, network).isPresent()) {
      return Map.of();
    }
    boolean known = revised != null && revised.buildId().equals(replaced.buildId());
    TripGate trips = TripGate.ask(spark, replaced, new StoredMap(to.map()), known ? breaks : null);
    trips.judge(options.allowShrink, diagnostics);
    return trips.statistics();
  }
}
