package cairn.pipeline.ingest;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.osm.Osm;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.spark.Fingerprint;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;

/** OpenStreetMap extracts as the source of a build. */
record OsmInput(
    JavaSparkContext spark,
    List<InputFile> files,
    Profile profile,
    Metric metric,
    boolean drivesOnLeft)
    implements Source {

  @Override
  public long expectedVertices() {
    return Source.guessVertices(files);
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(Fingerprint.ofContent(spark, files), profile, metric, drivesOnLeft);
  }

  @Override
  public Network read(PartitionSizes sizes, Diagnostics diagnostics) {
    return new Osm(spark, sizes, diagnostics).read(files, profile, metric, drivesOnLeft);
  }
}
