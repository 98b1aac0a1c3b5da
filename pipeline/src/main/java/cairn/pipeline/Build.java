package cairn.pipeline;

import cairn.io.BadInputException;
import cairn.pipeline.files.Failures;
import cairn.pipeline.files.KeptStateException;
import cairn.pipeline.files.Location;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.ingest.Inputs;
import cairn.pipeline.ingest.OsmInput;
import cairn.pipeline.ingest.osm.KeptOsm;
import cairn.pipeline.ingest.osm.Osm;
import cairn.pipeline.ingest.osm.OsmChanges;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.Shelf;
import cairn.pipeline.kept.Store;
import cairn.pipeline.landmarks.PregelCheckpoints;
import cairn.pipeline.landmarks.select.Selection;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Source;
import cairn.pipeline.release.Release;
import cairn.pipeline.spark.Fingerprint;
import cairn.pipeline.spark.Resources;
import cairn.pipeline.spark.WorkFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * One build, from input files to a map or a release. It takes the cheapest way that is open: a
 * {@link Night} on the new change files alone; a night on the whole input; or a {@link FreshBuild}.
 */
final class Build {

  private final JavaSparkContext spark;
  private final BuildOptions options;
  private final @Nullable Location work;
  private final Stages stages;
  private final Destination to;
  private final KeptFolder kept;

  /** What has gone wrong with last night's work. */
  private final Diagnostics doubts = new Diagnostics();

  Build(JavaSparkContext spark, Configuration hadoop, BuildOptions options, PrintWriter log)
      throws IOException {
    this.spark = spark;
    this.options = options;
    work = options.work == null ? null : Location.of(options.work, hadoop);
    stages = new Stages(log, work == null ? null : new WorkFolder(spark, work));
    to = Destination.of(options, hadoop);
    Location home = to.release() != null ? to.release().folder().root() : work;
    kept =
        new KeptFolder(
            Store.at(
                spark,
                home != null
                    ? home.child(KeptFolder.NAME)
                    : to.map().sibling(".night-" + UUID.randomUUID())),
            home != null);
  }

  BuildReport run(Source source) throws IOException {
    Release release = to.release();
    String pregel = ".pregel-" + UUID.randomUUID();
    boolean saved = false;
    try (kept;
        PregelCheckpoints checkpoints =
            new PregelCheckpoints(
                spark, work != null ? work.child(pregel) : to.map().sibling(pregel))) {
      String revised = to.previous() == null ? "" : to.previous().buildId();
      LastNight last = LastNight.of(to.replaced(), release != null);
      Outcome outcome = build(source, revised, checkpoints);
      Built built = outcome.built;
      doubts.warnings().forEach(outcome.diagnostics::warn);
      kept.save(built.header().buildIdText(), built.state(), revised);
      saved = true;
      BuildReport report =
          BuildReport.of(
              to.map().name(), built, outcome.inputs, stages.seconds(), last, outcome.diagnostics);
      if (release != null) {
        release.folder().warnOfPointer(release.name(), report.diagnostics());
        report
            .release()
            .putAll(
                stages.run(
                    "patch", () -> release.complete(spark, to.replaced(), built.difference())));
        release.publish(report.json(), options.keep);
      }
      tidy(built.header().buildIdText(), revised, report.diagnostics());
      return report;
    } finally {
      if (release != null) {
        release.abandon();
      }
      // Saved stages name files of the store, and the next attempt may resume them.
      if (!saved && !stages.hasSaved()) {
        kept.abandon();
      }
    }
  }

  /** The map is out by now, so a failure here is no failure of the build. */
  private void tidy(String built, String revised, Diagnostics diagnostics) {
    try {
      StoredMap latest = to.release() == null ? null : to.replaced();
      kept.prune(new HashSet<>(List.of(built, revised, latest == null ? "" : latest.buildId())));
      stages.tidy();
    } catch (IOException e) {
      diagnostics.warn("old state could not be deleted: " + e.getMessage());
    }
  }

  Inputs inputs() {
    return new Inputs(spark, options.inputs, to.map());
  }

  private record Outcome(Built built, List<Map<String, Object>> inputs, Diagnostics diagnostics) {}

  private Outcome build(Source source, String revised, PregelCheckpoints checkpoints)
      throws IOException {
    StoredMap previous =
        options.fresh || to.previous() == null || !Night.canRevise(to.previous(), options, doubts)
            ? null
            : to.previous();
    KeptState state = null;
    if (previous != null && kept.lastingStore() != null) {
      try {
        state = kept.load(revised);
        Optional<Outcome> quick = applyChanges(source, previous, state);
        if (quick.isPresent()) {
          return quick.orElseThrow();
        }
      } catch (Exception e) { // Spark throws checked exceptions undeclared.
        if (!blamesKeptState(e, state)) {
          throw e;
        }
        state = null;
      }
    }
    Ingested input = ingest(source);
    new Succession(options, to).compare(input.network().summary(), input.diagnostics());
    Optional<Built> night = previous == null ? Optional.empty() : follow(input, previous, state);
    Built built =
        night.isPresent()
            ? night.orElseThrow()
            : new FreshBuild(spark, options, stages, to)
                .run(input, kept.lastingStore(), checkpoints);
    return new Outcome(built, BuildReport.inputs(source, file -> true), input.diagnostics());
  }

  private Optional<Outcome> applyChanges(Source input, StoredMap previous, KeptState state)
      throws IOException {
    KeptOsm elements = state.elements();
    if (elements == null || !(input instanceof OsmInput source)) {
      return Optional.empty();
    }
    if (!elements.isFor(source.travelling())) {
      doubts.warn(
          "the previous map had another profile, metric or driving side, so all input is read");
      return Optional.empty();
    }
    Diagnostics diagnostics = new Diagnostics();
    Optional<OsmChanges.Update> update =
        stages.run(
            "ingest", () -> source.update(elements, options.sizes, diagnostics, kept.store()));
    if (update.isEmpty()) {
      return Optional.empty();
    }
    new Estimate(previous.summary().vertexCount()).checkMapDisk(to.map());
    return night(previous, state.links(), diagnostics)
        .apply(update.orElseThrow())
        .map(
            built ->
                new Outcome(
                    built,
                    BuildReport.inputs(source, update.orElseThrow().read()::contains),
                    diagnostics));
  }

  private Optional<Built> follow(Ingested input, StoredMap previous, @Nullable KeptState state)
      throws IOException {
    Shelf links = state == null ? Shelf.EMPTY : state.links();
    if (state != null && !state.suits(input.network().metadata())) {
      doubts.warn(
          "the previous map had other costs of turns or another unit, so every cell is built afresh");
      links = Shelf.EMPTY;
    }
    Optional<Built> built;
    try {
      built = night(previous, links, input.diagnostics()).follow(input);
    } catch (Exception e) {
      if (!blamesKeptState(e, state)) {
        throw e;
      }
      built = night(previous, Shelf.EMPTY, input.diagnostics()).follow(input);
    }
    if (built.isEmpty()) {
      doubts.warn(
          "this network has too little in common with "
              + previous.location().name()
              + ", so its map is built afresh");
    }
    return built;
  }

  /** Tells whether a failure comes of unusable kept state, and if so warns and discards it. */
  private boolean blamesKeptState(Exception failure, @Nullable KeptState state) throws IOException {
    Throwable cause = Failures.causeOf(failure);
    if (cause instanceof KeptStateException) {
      doubts.warn(
          cause.getMessage()
              + "; so all input is read. That takes longer, and the patch is as small");
      if (state != null) {
        kept.discard(state);
      }
    }
    return cause instanceof KeptStateException;
  }

  private Night night(StoredMap previous, Shelf links, Diagnostics diagnostics) {
    return new Night(
        options, stages, to, new Revision(spark, previous, kept.store(), links), diagnostics);
  }

  private Ingested ingest(Source source) throws IOException {
    checkRoom(source.expectedVertices());
    stages.dependOn(
        () ->
            List.of(
                Fingerprint.ofCode(),
                source.fingerprint(),
                options.sizes,
                kept.store().folder().uri()));
    Ingested ingested =
        stages.saved(
            "ingest",
            () -> read(source),
            saved ->
                saved.elements() == null
                    || kept.store().missing(saved.elements().log().files()).isEmpty());
    if (options.selection == Selection.PLANAR && !ingested.network().metadata().located()) {
      throw new BadInputException(
          "--select planar needs coordinates; give --coordinates or --nodes");
    }
    checkRoom(ingested.network().vertexCount());
    return ingested;
  }

  private Ingested read(Source source) {
    Diagnostics diagnostics = new Diagnostics();
    if (source instanceof OsmInput osm) {
      Osm.Reading reading = osm.read(options.sizes, diagnostics, kept.lastingStore());
      return new Ingested(reading.network(), diagnostics, reading.kept());
    }
    return new Ingested(source.read(options.sizes, diagnostics), diagnostics, null);
  }

  private void checkRoom(long vertices) {
    Estimate estimate = new Estimate(vertices);
    estimate.checkMemory(Resources.of(spark), options.sizes);
    estimate.checkDisks(spark, to.map(), work);
  }
}
