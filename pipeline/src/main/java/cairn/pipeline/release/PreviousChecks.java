package cairn.pipeline.release;

import cairn.format.patch.Digests;
import cairn.io.BadInputException;
import cairn.map.Summary;
import cairn.pipeline.files.HadoopStorage;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.NetworkSummary;
import cairn.storage.Storage;
import java.io.IOException;
import java.io.InputStream;
import java.security.PrivateKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares a network with the map that it is to follow. */
public final class PreviousChecks {
  private static final double LEAST_KEPT = 0.9;
  private static final double LEAST_KEPT_OF_FORMAT_1 = 0.5;
  private static final int MOST_SIGNATURE_BYTES = 256;

  private PreviousChecks() {}

  /** Refuses a network that is much smaller than the last, as after a cut-off download. */
  public static void refuseShrinking(StoredMap previous, NetworkSummary network) {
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
  public static void refuseLosingCoordinates(StoredMap previous, NetworkSummary network) {
    if (!network.metadata().located() && previous.read((file, map) -> map.hasCoordinates())) {
      throw new BadInputException(
          previous.location().name()
              + " has coordinates, and this network has none in degrees; check the input, or give --allow-shrink");
    }
  }

  /** A forgotten option gives a sound map that sends devices the wrong way. */
  public static void warnOfOtherOptions(
      StoredMap previous, NetworkSummary network, Diagnostics diagnostics) {
    Map<String, String> before = previous.summary().properties();
    for (String key : List.of(Profile.PROPERTY, "metric", Summary.DRIVING_SIDE)) {
      String now = network.metadata().properties().get(key);
      if (now != null && !now.equals(before.getOrDefault(key, now))) {
        diagnostics.warn(
            "the %s is '%s', but that of %s is '%s'"
                .formatted(
                    key.replace('_', ' '), now, previous.location().name(), before.get(key)));
      }
    }
  }

  /**
   * Says how the two differ, if they are for different vehicles. An older map does not name its
   * vehicle, which then goes by the name of its profile, such as "car" or "car.profile", or else by
   * its mode alone.
   */
  public static Optional<String> otherVehicle(StoredMap previous, NetworkSummary network) {
    Map<String, String> before = new HashMap<>(previous.summary().properties());
    String profile = before.getOrDefault(Profile.PROPERTY, "");
    String stem = profile.replaceFirst("^(.*/)?(\\w+)\\.profile$", "$2");
    if (Profile.BUILT_IN.contains(stem)
        && !profile.equals(network.metadata().properties().get(Profile.PROPERTY))) {
      before.putIfAbsent(Profile.VEHICLE_PROPERTY, stem);
    }
    for (String key : List.of(Profile.VEHICLE_PROPERTY, Summary.MODE)) {
      String now = network.metadata().properties().get(key);
      if (now != null && !now.equals(before.getOrDefault(key, now))) {
        return Optional.of(
            "this map's %s is '%s', but that of %s is '%s'"
                .formatted(key, now, previous.location().name(), before.get(key)));
      }
    }
    return Optional.empty();
  }

  /** Refuses a key that did not sign the folder's releases, since devices would refuse it too. */
  public static void refuseOtherKey(ReleaseFolder folder, PrivateKey key) throws IOException {
    StoredMap signed = folder.lastSigned().orElse(null);
    if (signed == null) {
      return;
    }
    Location signature = Release.signatureOf(signed.location());
    try (Storage content = new HadoopStorage(signed.location());
        InputStream in = signature.fileSystem().open(signature.path())) {
      if (SigningKey.made(key, in.readNBytes(MOST_SIGNATURE_BYTES), Digests.of(content))) {
        return;
      }
    }
    signed.verify(); // If the map is at fault and not the key, this says so.
    throw new BadInputException(
        signed.location().name()
            + " was signed with another key, and devices that trust that one would refuse this release; check --sign, or give --allow-other-key once they have the new key");
  }

  /** Devices that insist on a signature would take no more updates. */
  public static void warnOfLostSignature(
      StoredMap previous, Release release, Diagnostics diagnostics) {
    Location map = previous.location();
    if (release.key() == null && Release.signatureOf(map).exists()) {
      diagnostics.warn(
          map.name()
              + " is signed, and devices with its key will refuse this release; give --sign");
    }
  }
}
