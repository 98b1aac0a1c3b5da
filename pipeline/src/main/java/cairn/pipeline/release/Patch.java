package cairn.pipeline.release;

import cairn.format.patch.PageEdit;
import cairn.io.patch.MapDiff;
import cairn.io.patch.PatchOutput;
import cairn.pipeline.files.HadoopStorage;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.storage.Storage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Makes the patch between two stored maps. The executors find the edits, and the driver packs them.
 */
final class Patch {
  private static final int PAGES_PER_STRETCH = 128;
  private static final int STRETCHES_PER_TASK = 1024;

  /**
   * The edits of each of a task's stretches, and about how many bytes each section adds to the
   * patch.
   */
  private record Edits(List<byte[]> stretches, Map<String, Long> bytes) implements Serializable {}

  private Patch() {}

  /**
   * Writes the patch, and returns about how many of its bytes each section takes.
   *
   * @param digest the new map's SHA-256
   * @param changed the only pages that may differ without changing their size, if that is known
   */
  static Map<String, Long> write(
      JavaSparkContext spark,
      StoredMap before,
      StoredMap after,
      byte[] digest,
      @Nullable BitSet changed,
      Location target)
      throws IOException {
    Map<String, Long> bytes = new LinkedHashMap<>();
    try (Storage old = new HadoopStorage(before.location());
        Storage now = new HadoopStorage(after.location())) {
      OutputFile.write(
          target,
          out -> {
            MapDiff diff = new MapDiff(old, now);
            diff.newHeader().sections().forEach(section -> bytes.put(section.name(), 0L));
            Blocks stretches = new Blocks(diff.newHeader().pageCount(), PAGES_PER_STRETCH);
            JavaRDD<Edits> edits =
                Rdds.spread(
                        spark,
                        IntStream.range(0, stretches.count()).boxed().toList(),
                        STRETCHES_PER_TASK)
                    .map(own -> edits(before, after, stretches, own, changed));
            PatchOutput patch = diff.begin(out, digest);
            for (Edits own : Results.inTurn(edits)) {
              for (byte[] stretch : own.stretches) {
                patch.write(stretch);
              }
              own.bytes.forEach((section, more) -> bytes.merge(section, more, Long::sum));
            }
            patch.finish();
            return target;
          });
    }
    double scale =
        (double) target.fileSystem().getFileStatus(target.path()).getLen()
            / Math.max(1, bytes.values().stream().mapToLong(own -> own).sum());
    bytes.replaceAll((section, own) -> Math.round(own * Math.min(1, scale)));
    return bytes;
  }

  /** The new map has been verified, so damage that shows here is the old one's. */
  private static Edits edits(
      StoredMap before,
      StoredMap after,
      Blocks stretches,
      List<Integer> own,
      @Nullable BitSet changed) {
    return before.use(
        old -> {
          List<byte[]> all = new ArrayList<>();
          Map<String, ByteArrayOutputStream> ofSection = new HashMap<>();
          try (Storage now = new HadoopStorage(after.location())) {
            MapDiff diff = new MapDiff(old, now);
            for (int stretch : own) {
              ByteArrayOutputStream edits = new ByteArrayOutputStream();
              for (int page = stretches.start(stretch);
                  page < stretches.start(stretch) + stretches.length(stretch);
                  page++) {
                byte[] edit = diff.edit(page, changed == null || changed.get(page));
                edits.writeBytes(edit);
                if (edit[0] != PageEdit.SAME) {
                  ofSection
                      .computeIfAbsent(
                          diff.sectionOf(page).orElseThrow().name(),
                          absent -> new ByteArrayOutputStream())
                      .writeBytes(edit);
                }
              }
              all.add(edits.toByteArray());
            }
          }
          Map<String, Long> bytes = new HashMap<>();
          ofSection.forEach(
              (section, edits) ->
                  bytes.put(section, PatchOutput.deflatedBytes(edits.toByteArray())));
          return new Edits(all, bytes);
        });
  }
}
