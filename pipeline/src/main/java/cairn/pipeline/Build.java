package cairn.pipeline;

import cairn.format.file.Header;
import cairn.io.BadInputException;
import cairn.map.Weighting;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.components.Islands;
import cairn.pipeline.emit.Emit;
import cairn.pipeline.emit.Sections;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.ingest.Inputs;
import cairn.pipeline.landmarks.Landmarks;
import cairn.pipeline.landmarks.PregelCheckpoints;
import cairn.pipeline.landmarks.select.Selection;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.overlay.ContractedParts;
import cairn.pipeline.partition.KeptTiling;
import cairn.pipeline.partition.Previous;
import cairn.pipeline.partition.Tiling;
import cairn.pipeline.release.Gate;
import cairn.pipeline.release.PreviousChecks;
import cairn.pipeline.release.Release;
import cairn.pipeline.release.TripGate;
import cairn.pipeline.spark.Fingerprint;
import cairn.pipeline.spark.Resources;
import cairn.pipeline.spark.WorkFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** One build, from input files to a map or a release. */
final class Build {
  private record Ingested(Network network, Diagnostics diagnostics) implements Serializable {}

  private final JavaSparkContext spark;
  private final BuildOptions options;
  private final PartitionSizes sizes;
  private final @Nullable Location work;
  private final Stages stages;
  private final Destination to;

  Build(JavaSparkContext spark, Configuration hadoop, BuildOptions options, PrintWriter log)
      throws IOException {
    this.spark = spark;
    this.options = options;
    sizes = options.sizes;
    work = options.work == null ? null : Location.of(options.work, hadoop);
    stages = new Stages(log, work == null ? null : new WorkFolder(spark, work));
    to = Destination.of(options, hadoop);
  }

  BuildReport run(Source source) throws IOException {
    Release release = to.release();
    String pregel = ".pregel-" + UUID.randomUUID();
    try (PregelCheckpoints checkpoints =
        new PregelCheckpoints(
            spark, work != null ? work.child(pregel) : to.map().sibling(pregel))) {
      BuildReport report = build(source, checkpoints);
      if (release != null) {
        release.folder().warnOfPointer(release.name(), report.diagnostics());
        report.release().putAll(stages.run("patch", () -> release.complete(to.replaced())));
        release.publish(report.json(), options.keep);
      }
      stages.tidy();
      return report;
    } finally {
      if (release != null) {
        release.abandon();
      }
    }
  }

  Inputs inputs() {
    return new Inputs(spark, options.inputs, to.map());
  }

  private BuildReport build(Source source, PregelCheckpoints checkpoints) throws IOException {
    Ingested ingested = ingest(source);
    Network network = ingested.network();
    Previous previous = previous(network, ingested.diagnostics());
    CarryOver carryOver = new CarryOver(options, previous);
    Tiling tiling =
        stages.saved(
            "partition",
            () -> previous == null ? Tiling.of(network) : KeptTiling.of(network, previous));
    Cells cells = stages.saved("cells", () -> Cells.of(network, tiling, sizes, previous));
    Islands islands = stages.saved("components", () -> Islands.find(cells, sizes));
    Weighting weighting = network.metadata().weighting();
    ContractedParts contracted =
        stages.saved("overlay", () -> ContractedParts.of(cells, weighting));
    stages.dependOn(
        () -> List.of(options.landmarks, options.selection, options.seed, options.trees));
    Landmarks landmarks =
        stages.saved(
            "landmarks",
            () ->
                Landmarks.build(
                    cells,
                    contracted,
                    islands,
                    weighting,
                    carryOver.landmarkChoice(cells),
                    options.trees,
                    checkpoints));
    Map<String, String> properties = carryOver.properties(landmarks, to.release());
    Header header =
        stages.run(
            "emit",
            () ->
                Emit.write(
                    Sections.of(network, cells, contracted, landmarks, properties), to.map()));
    Map<String, Double> queries =
        to.release() == null
            ? Map.of()
            : stages.run("gate", () -> gate(network, ingested.diagnostics()));
    return new BuildReport(
        to.map().name(),
        header,
        BuildReport.counts(network, cells, islands, landmarks),
        BuildReport.method(cells, landmarks, stages.resumed()),
        stages.seconds(),
        queries,
        new LinkedHashMap<>(),
        ingested.diagnostics());
  }

  private Ingested ingest(Source source) throws IOException {
    checkRoom(source.expectedVertices());
    stages.dependOn(() -> List.of(Fingerprint.ofCode(), source.fingerprint(), sizes));
    Diagnostics diagnostics = new Diagnostics();
    Ingested ingested =
        stages.saved("ingest", () -> new Ingested(source.read(sizes, diagnostics), diagnostics));
    if (options.selection == Selection.PLANAR && !ingested.network().metadata().located()) {
      throw new BadInputException(
          "--select planar needs coordinates; give --coordinates or --nodes");
    }
    checkRoom(ingested.network().vertexCount());
    return ingested;
  }

  private void checkRoom(long vertices) {
    Estimate estimate = new Estimate(vertices);
    estimate.checkMemory(Resources.of(spark), sizes);
    estimate.checkDisks(spark, to.map(), work);
  }

  private @Nullable Previous previous(Network network, Diagnostics diagnostics) throws IOException {
    StoredMap replaced = to.replaced();
    if (replaced != null) {
      compare(replaced, network, diagnostics);
    }
    StoredMap stored = to.previous();
    if (stored == null || options.fresh) {
      return null;
    }
    stages.dependOn(() -> stored.read((file, map) -> file.header().buildIdText()));
    return stages.run("previous", () -> Previous.match(stored, network)).orElse(null);
  }

  /** Checks the map against its input, and then against the map that devices have. */
  private Map<String, Double> gate(Network network, Diagnostics diagnostics) throws IOException {
    StoredMap map = new StoredMap(to.map());
    Map<String, Double> statistics = new LinkedHashMap<>(Gate.check(map, network));
    StoredMap replaced = to.replaced();
    // Another vehicle's trips say nothing of this one's.
    if (replaced != null && PreviousChecks.otherVehicle(replaced, network).isEmpty()) {
      TripGate trips = TripGate.ask(spark, replaced, map);
      trips.judge(options.allowShrink, diagnostics);
      statistics.putAll(trips.statistics());
    }
    return statistics;
  }

  private void compare(StoredMap previous, Network network, Diagnostics diagnostics) {
    Release release = to.release();
    Optional<String> otherVehicle =
        release == null ? Optional.empty() : PreviousChecks.otherVehicle(previous, network);
    if (otherVehicle.isPresent() && !options.allowOtherVehicle) {
      throw new BadInputException(
          otherVehicle.orElseThrow()
              + "; check --profile and --release, or give --allow-other-vehicle once");
    }
    PreviousChecks.warnOfOtherOptions(previous, network, diagnostics);
    if (!options.allowShrink && otherVehicle.isEmpty()) {
      PreviousChecks.refuseShrinking(previous, network);
    }
    if (release != null) {
      PreviousChecks.warnOfLostSignature(previous, release, diagnostics);
    }
    if (release != null && !options.allowShrink) {
      PreviousChecks.refuseLosingCoordinates(previous, network);
    }
  }
}
