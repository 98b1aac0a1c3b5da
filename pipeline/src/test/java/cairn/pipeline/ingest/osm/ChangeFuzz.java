package cairn.pipeline.ingest.osm;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.FuzzedFile;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.profile.Rules;
import java.io.IOException;
import java.util.List;

/** Any bytes as an XML file, such as a change file. */
public final class ChangeFuzz {
  private static final Rules RULES = new Rules(Profile.builtIn("truck"));

  private ChangeFuzz() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    FuzzedFile.read(
        input,
        file -> {
          for (OsmSource source : OsmFiles.sources(file, 1 << 20)) {
            ElementFilter.read(source, new RankedFile(0, new Chronology(0, List.of())), RULES)
                .forEachRemaining(extract -> assertThat(extract.ways()).isNotNull());
          }
        });
  }
}
