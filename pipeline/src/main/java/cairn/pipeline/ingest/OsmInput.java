package cairn.pipeline.ingest;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.osm.KeptOsm;
import cairn.pipeline.ingest.osm.Osm;
import cairn.pipeline.ingest.osm.OsmChanges;
import cairn.pipeline.ingest.replication.Timeline;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.kept.Store;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.spark.Fingerprint;
import java.util.List;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * OpenStreetMap extracts and change files as the source of a build. It alone can tell what has
 * changed without reading everything.
 *
 * @param spark where to read them
 * @param timeline the files
 * @param travelling how the roads are travelled
 */
public record OsmInput(JavaSparkContext spark, Timeline timeline, Travelling travelling)
    implements Source {
  @Override
  public List<InputFile> files() {
    return timeline.files();
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(
        Fingerprint.ofContent(spark, files()),
        timeline.chronology(),
        timeline.warnings(),
        travelling);
  }

  @Override
  public Network read(PartitionSizes sizes, Diagnostics diagnostics) {
    return read(sizes, diagnostics, null).network();
  }

  /** Reads all files; and keeps their elements, if it is given a store. */
  public Osm.Reading read(PartitionSizes sizes, Diagnostics diagnostics, @Nullable Store store) {
    timeline.warnings().forEach(diagnostics::warn);
    return new Osm(spark, sizes, diagnostics)
        .read(files(), timeline.chronology(), travelling, store);
  }

  /** Reads only the files that are new since some were kept, if that will do. */
  public Optional<OsmChanges.Update> update(
      KeptOsm kept, PartitionSizes sizes, Diagnostics diagnostics, Store store) {
    timeline.warnings().forEach(diagnostics::warn);
    return new OsmChanges(spark, store, kept)
        .read(files(), timeline.chronology(), travelling, sizes.splitBytes(), diagnostics);
  }
}
