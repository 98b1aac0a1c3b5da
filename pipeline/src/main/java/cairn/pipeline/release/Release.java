package cairn.pipeline.release;

import cairn.format.patch.Digests;
import cairn.format.patch.Signatures;
import cairn.io.Keys;
import cairn.pipeline.files.HadoopStorage;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import cairn.pipeline.files.StoredMap;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.PrivateKey;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * One release in the making.
 *
 * @param folder where releases go
 * @param name this one's name
 * @param key what to sign its files with, if anything
 */
public record Release(ReleaseFolder folder, String name, @Nullable PrivateKey key) {
  public Location map() {
    return file(ReleaseFolder.MAP);
  }

  /**
   * What a night knows of how its map differs from the one that it revised.
   *
   * @param revised that map
   * @param changed the only pages that may differ without changing their size
   */
  public record Difference(StoredMap revised, BitSet changed) {}

  /**
   * Adds the patch and the signatures to the map, and returns what the report should say of them.
   */
  public Map<String, Object> complete(
      JavaSparkContext spark, @Nullable StoredMap previous, @Nullable Difference known)
      throws IOException {
    Map<String, Object> facts = new LinkedHashMap<>();
    byte[] digest = seal(map());
    facts.put("name", name);
    facts.put("signed", key != null);
    facts.put("sha256", HexFormat.of().formatHex(digest));
    if (previous != null) {
      Location patch = file(ReleaseFolder.PATCH);
      String from = previous.buildId();
      BitSet changed = known != null && known.revised.buildId().equals(from) ? known.changed : null;
      Map<String, Long> sections =
          Patch.write(spark, previous, new StoredMap(map()), digest, changed, patch);
      facts.put("patch_from_build_id", from);
      facts.put("patch_sha256", HexFormat.of().formatHex(seal(patch)));
      facts.put("patch_bytes", patch.fileSystem().getFileStatus(patch.path()).getLen());
      facts.put("patch_sections", sections);
    }
    return facts;
  }

  public void publish(String report, int keep) throws IOException {
    String replaced = folder.published().orElse("");
    OutputFile.put(file(ReleaseFolder.REPORT), report.getBytes(StandardCharsets.UTF_8));
    folder.point();
    folder.prune(keep, replaced);
  }

  /** Removes what a failed build has left, unless that is a whole release. */
  public void abandon() throws IOException {
    if (!folder.isWhole(name)) {
      folder.discard(name);
    }
  }

  static Location signatureOf(Location file) {
    return file.sibling(file.path().getName() + Signatures.SUFFIX);
  }

  /** Returns the digest of a file as it was stored, and signs it. */
  private byte[] seal(Location file) throws IOException {
    try (Storage stored = new HadoopStorage(file)) {
      byte[] digest = Digests.of(stored);
      if (key != null) {
        OutputFile.put(signatureOf(file), Keys.sign(digest, key));
      }
      return digest;
    }
  }

  private Location file(String entry) {
    return folder.root().child(name).child(entry);
  }
}
