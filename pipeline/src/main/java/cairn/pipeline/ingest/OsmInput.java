package cairn.pipeline.ingest;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.osm.Osm;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.spark.Fingerprint;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;

/** OpenStreetMap extracts and change files as the source of a build. */
record OsmInput(
    JavaSparkContext spark, List<InputFile> files, List<String> emptyFolders, Travelling travelling)
    implements Source {
  /** Of a folder, takes the change files. A replication folder has others beside them. */
  static OsmInput of(JavaSparkContext spark, List<Location> inputs, Travelling travelling) {
    return new OsmInput(
        spark,
        inputs.stream()
            .flatMap(
                input ->
                    input.isFolder() ? changesIn(input).stream() : Stream.of(InputFile.at(input)))
            .toList(),
        inputs.stream()
            .filter(input -> input.isFolder() && changesIn(input).isEmpty())
            .map(Location::name)
            .toList(),
        travelling);
  }

  @Override
  public long expectedVertices() {
    return Source.guessVertices(files);
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(Fingerprint.ofContent(spark, files), travelling);
  }

  @Override
  public Network read(PartitionSizes sizes, Diagnostics diagnostics) {
    emptyFolders.forEach(folder -> diagnostics.warn(folder + ": this folder has no change files"));
    return new Osm(spark, sizes, diagnostics).read(files, travelling);
  }

  private static List<InputFile> changesIn(Location folder) {
    List<InputFile> all = InputFile.anyIn(folder);
    List<InputFile> changes =
        all.stream()
            .filter(file -> file.location().name().matches(".*\\.osc(\\.(gz|bz2|xz|zst|lz4))?"))
            .toList();
    if (changes.isEmpty() && all.stream().anyMatch(OsmFiles::isOsm)) {
      throw folder.fault(
          "only change files, named *.osc or *.osc.gz, are taken from a folder; name extracts one by one");
    }
    return changes;
  }
}
