package cairn.pipeline.ingest;

import cairn.pipeline.ingest.osm.Osm;
import cairn.pipeline.ingest.replication.Timeline;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.spark.Fingerprint;
import org.apache.spark.api.java.JavaSparkContext;

/** OpenStreetMap extracts and change files as the source of a build. */
record OsmInput(JavaSparkContext spark, Timeline timeline, Travelling travelling)
    implements Source {
  @Override
  public long expectedVertices() {
    return Source.guessVertices(timeline.files());
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(
        Fingerprint.ofContent(spark, timeline.files()),
        timeline.chronology(),
        timeline.warnings(),
        travelling);
  }

  @Override
  public Network read(PartitionSizes sizes, Diagnostics diagnostics) {
    timeline.warnings().forEach(diagnostics::warn);
    return new Osm(spark, sizes, diagnostics)
        .read(timeline.files(), timeline.chronology(), travelling);
  }
}
