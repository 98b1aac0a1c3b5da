package cairn.pipeline.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.FuzzedFile;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.profile.Rules;
import com.google.protobuf.ByteString;
import crosby.binary.Fileformat;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Any bytes as a PBF file; or, unless they start as one does, as the content of a sound file's one
 * block.
 */
public final class PbfFuzz {
  private static final Rules RULES = new Rules(Profile.builtIn("car"));

  private PbfFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    ByteArrayOutputStream framed = new ByteArrayOutputStream();
    frame(new DataOutputStream(framed), "OSMHeader", new byte[0]);
    frame(new DataOutputStream(framed), "OSMData", input);
    FuzzedFile.read(
        input.length > 0 && input[0] == 0 ? input : framed.toByteArray(),
        file -> {
          for (OsmSource source : OsmFiles.sources(file, 1 << 20)) {
            ElementFilter.read(source, new RankedFile(0, new Chronology(1, List.of())), RULES)
                .forEachRemaining(
                    extract ->
                        assertThat(
                                IntStream.range(0, extract.ways().roads().size())
                                    .mapToObj(extract.ways().roads()::get))
                            .allMatch(way -> way.nodes().length != 1));
          }
        });
  }

  private static void frame(DataOutputStream out, String type, byte[] content) throws IOException {
    byte[] blob =
        Fileformat.Blob.newBuilder().setRaw(ByteString.copyFrom(content)).build().toByteArray();
    byte[] header =
        Fileformat.BlobHeader.newBuilder()
            .setType(type)
            .setDatasize(blob.length)
            .build()
            .toByteArray();
    out.writeInt(header.length);
    out.write(header);
    out.write(blob);
  }
}
