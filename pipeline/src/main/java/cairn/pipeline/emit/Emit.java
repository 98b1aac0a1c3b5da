package cairn.pipeline.emit;

import cairn.format.file.Header;
import cairn.format.patch.Digests;
import cairn.io.layout.MapLayout;
import cairn.io.layout.MapWriter;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.OutputFile;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/**
 * Writes sections as a map. The header comes first and describes the rest, so the executors first
 * report their pages' sizes and digests. The driver then holds a few partitions at a time.
 */
public final class Emit {

  /** Each page has a digest of its own, so the build id does not depend on the partitions. */
  private record Manifest(int[] sizes, byte[] digest) implements Serializable {
    static Manifest of(byte[][] pages) {
      MessageDigest digest = Digests.sha256();
      ByteBuffer digests = ByteBuffer.allocate(pages.length * Header.BUILD_ID_BYTES);
      for (byte[] page : pages) {
        digests.put(digest.digest(page), 0, Header.BUILD_ID_BYTES);
      }
      return new Manifest(
          Arrays.stream(pages).mapToInt(page -> page.length).toArray(), digests.array());
    }
  }

  private Emit() {}

  public static Header write(List<SectionPages> sections, Location target) {
    MapLayout layout = new MapLayout();
    MessageDigest digest = Digests.sha256();

    List<JavaRDD<byte[][]>> kept =
        sections.stream().map(section -> Rdds.keep(section.pages)).toList();
    // Most sections have few partitions, so jobs take them together.
    JavaRDD<byte[][]> all = kept.stream().reduce(JavaRDD::union).orElseThrow();
    Iterator<Manifest> manifests = Results.collect(all.map(Manifest::of)).iterator();
    for (int i = 0; i < sections.size(); i++) {
      List<Manifest> own =
          Stream.generate(manifests::next).limit(kept.get(i).getNumPartitions()).toList();
      sections
          .get(i)
          .group
          .addTo(layout, own.stream().flatMapToInt(m -> Arrays.stream(m.sizes())).toArray());
      own.forEach(manifest -> digest.update(manifest.digest()));
    }
    byte[] buildId = Arrays.copyOf(digest.digest(), Header.BUILD_ID_BYTES);
    return OutputFile.write(
        target,
        out -> {
          MapWriter writer = layout.begin(out, Header.VERSION, buildId);
          for (byte[][] pages : Results.inTurn(all)) {
            for (byte[] page : pages) {
              writer.page(page);
            }
          }
          kept.forEach(Rdds::release);
          return writer.finish();
        });
  }
}
