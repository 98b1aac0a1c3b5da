package cairn;

import cairn.format.MapFile;
import cairn.format.file.Sector;
import cairn.format.patch.Digests;
import cairn.format.patch.Patches;
import cairn.format.patch.Replacement;
import cairn.format.patch.Signatures;
import cairn.map.Summary;
import cairn.storage.MapException;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Updates a map file, all or nothing: killed at any moment, or with the disk full, it leaves the
 * old map or the new one, whole. It needs room for both, and streams in a few megabytes of heap. An
 * open {@link CairnMap} goes on using the old map until {@link CairnMap#reload}. Windows lets
 * nobody replace an open file, so there, close the map first.
 */
public final class MapUpdater {
  private static final int MAX_SIGNATURE_BYTES = 256;

  private final @Nullable PublicKey key;

  private MapUpdater(@Nullable PublicKey key) {
    this.key = key;
  }

  /** Returns an updater that takes any sound map or patch. */
  public static MapUpdater unsigned() {
    return new MapUpdater(null);
  }

  /**
   * Returns an updater that takes only files signed with this key's partner, and no release older
   * than the map in place. A file's signature lies beside it, with ".sig" after its name.
   */
  public static MapUpdater trusting(PublicKey key) {
    return new MapUpdater(Objects.requireNonNull(key));
  }

  /**
   * Applies a patch.
   *
   * @throws MapException if the patch is for another map, is not trusted, or either is damaged
   */
  public void patch(Path map, Path patch) throws IOException {
    try (Replacement next = new Replacement(map)) {
      try (Storage old = Storage.of(map);
          Storage edits = Storage.of(patch);
          Storage written = next.written()) {
        authenticate(patch, edits);
        if (!Arrays.equals(Patches.apply(old, edits, next.file()), Digests.of(written))) {
          throw Sector.damaged(0, "the patch does not yield the map that it promises");
        }
        refuseOlder(written, map);
      }
      next.commit();
    }
  }

  /**
   * Puts a copy of a whole map in place, whether or not one is there.
   *
   * @throws MapException if the new map is damaged or is not trusted
   */
  public void install(Path map, Path newMap) throws IOException {
    try (Replacement next = new Replacement(map)) {
      try (Storage source = Storage.of(newMap);
          Storage written = next.written()) {
        Digests.stream(source, (bytes, length) -> next.file().write(bytes, 0, length));
        authenticate(newMap, written);
        try (CairnMap copy = CairnMap.open(next.written(), 1 << 20)) {
          copy.verify();
        }
        refuseOlder(written, map);
      }
      next.commit();
    }
  }

  /**
   * Checks a file against its signature, and changes nothing. An updater without a key takes any
   * file.
   *
   * @throws MapException if it is unsigned or altered
   */
  public void authenticate(Path file) throws IOException {
    try (Storage content = Storage.of(file)) {
      authenticate(file, content);
    }
  }

  private void authenticate(Path file, Storage content) throws IOException {
    if (key == null) {
      return;
    }
    Path signature = file.resolveSibling(file.getFileName() + Signatures.SUFFIX);
    if (!Files.exists(signature)) {
      throw untrusted("it is not signed: there is no " + signature.getFileName());
    }
    if (Files.size(signature) > MAX_SIGNATURE_BYTES
        || !Signatures.holds(Files.readAllBytes(signature), Digests.of(content), key)) {
      throw untrusted("its signature does not hold: it was altered, or signed with another key");
    }
  }

  private void refuseOlder(Storage written, Path map) throws IOException {
    if (key != null && Files.exists(map)) {
      String offered = release(written);
      String present = "";
      try (Storage old = Storage.of(map)) {
        present = release(old);
      } catch (MapException e) {
        // A map too damaged to say its release must not stand in the way of its repair.
      }
      if (offered.compareTo(present) < 0) {
        throw untrusted("its release '" + offered + "' is older than the map's, '" + present + "'");
      }
    }
  }

  /** Releases are named by the time at which they were started, so they sort by age. */
  private static String release(Storage map) throws IOException {
    return new MapFile(map, 0).summary().properties().getOrDefault(Summary.RELEASE, "");
  }

  private static MapException untrusted(String why) {
    return new MapException(MapException.Kind.UNTRUSTED, 0, "refused: " + why);
  }
}
