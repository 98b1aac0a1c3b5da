package cairn.pipeline.release;

import cairn.io.BadInputException;
import cairn.map.Summary;
import cairn.patch.Signatures;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import java.util.List;
import java.util.Map;

/** Compares a network with the map that it is to follow. */
public final class PreviousChecks {
  private static final double LEAST_KEPT = 0.9;
  private static final double LEAST_KEPT_OF_FORMAT_1 = 0.5;

  private PreviousChecks() {}

  /** Refuses a network that is much smaller than the last, as after a cut-off download. */
  public static void refuseShrinking(StoredMap previous, Network network) {
    Summary before = previous.summary();
    // Format 1 counted a junction once for each turn restriction that passed it, so the counts do
    // not compare.
    double least =
        before.has(Summary.Flag.SPLIT) && !before.weighting().hasTurns()
            ? LEAST_KEPT_OF_FORMAT_1
            : LEAST_KEPT;
    if (network.arcCount() < least * before.arcCount()
        || network.vertexCount() < least * before.vertexCount()) {
      throw new BadInputException(
          "the network has shrunk from %d arcs and %d vertices in %s to %d and %d; check that the input is whole, or give --allow-shrink"
              .formatted(
                  before.arcCount(),
                  before.vertexCount(),
                  previous.location().name(),
                  network.arcCount(),
                  network.vertexCount()));
    }
  }

  /** Refuses a release that devices could no longer ask for a route between two points. */
  public static void refuseLosingCoordinates(StoredMap previous, Network network) {
    if (!network.metadata().located() && previous.read((file, map) -> map.hasCoordinates())) {
      throw new BadInputException(
          previous.location().name()
              + " has coordinates, and this network has none in degrees; check the input, or give --allow-shrink");
    }
  }

  /** A forgotten option gives a sound map that sends devices the wrong way. */
  public static void warnOfOtherOptions(
      StoredMap previous, Network network, Diagnostics diagnostics) {
    Map<String, String> before = previous.summary().properties();
    for (String key : List.of("profile", "metric", Summary.DRIVING_SIDE)) {
      String now = network.metadata().properties().get(key);
      if (now != null && !now.equals(before.getOrDefault(key, now))) {
        diagnostics.warn(
            "the %s is '%s', but that of %s is '%s'"
                .formatted(
                    key.replace('_', ' '), now, previous.location().name(), before.get(key)));
      }
    }
  }

  /** Devices that insist on a signature would take no more updates. */
  public static void warnOfLostSignature(
      StoredMap previous, Release release, Diagnostics diagnostics) {
    Location map = previous.location();
    if (release.key() == null && map.sibling(map.path().getName() + Signatures.SUFFIX).exists()) {
      diagnostics.warn(
          map.name()
              + " is signed, and devices with its key will refuse this release; give --sign");
    }
  }
}
