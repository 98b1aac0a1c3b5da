package cairn.pipeline;

import cairn.format.pages.PageKind;
import cairn.format.v2.ReaderV2;
import cairn.io.Limits;
import cairn.map.Summary;
import cairn.pipeline.cells.RevisedCells;
import cairn.pipeline.components.RevisedIslands;
import cairn.pipeline.emit.RevisedMap;
import cairn.pipeline.emit.RevisedSections;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.ingest.osm.KeptOsm;
import cairn.pipeline.ingest.osm.OsmChanges;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.Wear;
import cairn.pipeline.landmarks.RevisedLabels;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.NetworkChange;
import cairn.pipeline.model.NetworkSummary;
import cairn.pipeline.overlay.RevisedParts;
import cairn.pipeline.partition.CellEdits;
import cairn.pipeline.partition.RevisedPartition;
import cairn.pipeline.partition.TilePlan;
import cairn.pipeline.release.NightGate;
import cairn.pipeline.release.Release;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/** The stages that make a map by revising last night's. Each costs about what has changed. */
final class Night {
  /** The new junctions are placed by the driver, so there is a limit to them. */
  private static final int MOST_NEW_JUNCTIONS = 2_000_000;

  /**
   * A smaller map may have too few border vertices for its landmarks, and takes no time to build.
   */
  private static final int TINY_MAP = 1000;

  private static final String CHANGES = "changes";

  /**
   * What the stages start from.
   *
   * @param edits the cells' new links
   * @param metadata tonight's
   * @param arcCount how many arcs the input has
   * @param idTexts as in {@link Network}
   * @param elements what is kept of the input
   * @param reading how the input was read, for the report
   */
  private record Input(
      CellEdits edits,
      Metadata metadata,
      long arcCount,
      @Nullable JavaRDD<List<String>> idTexts,
      @Nullable KeptOsm elements,
      String reading) {}

  private final BuildOptions options;
  private final Stages stages;
  private final Destination to;
  private final Revision revision;
  private final Summary before;
  private final boolean linksKept;
  private final Diagnostics diagnostics;

  Night(
      BuildOptions options,
      Stages stages,
      Destination to,
      Revision revision,
      Diagnostics diagnostics) {
    this.options = options;
    this.stages = stages;
    this.to = to;
    this.revision = revision;
    this.diagnostics = diagnostics;
    before = revision.previous().summary();
    linksKept = revision.knowsLinksBefore();
  }

  /** Tells whether a map has cells to keep, and landmarks that were chosen as the options ask. */
  static boolean canRevise(StoredMap previous, BuildOptions options, Diagnostics diagnostics) {
    Summary map = previous.summary();
    if (!previous.read((file, reader) -> reader instanceof ReaderV2)) {
      return false;
    }
    boolean alike =
        map.landmarkCount() == options.landmarks
            && map.properties().entrySet().containsAll(options.landmarkProperties().entrySet());
    boolean tiny = map.landmarkCount() < options.landmarks && map.vertexCount() < TINY_MAP;
    if (!alike && !tiny) {
      diagnostics.warn(
          previous.location().name()
              + " was built with other --landmarks, --select or --seed, so this map is built afresh");
    }
    return alike;
  }

  /** Applies a change. Returns nothing if the whole input has to be read after all. */
  Optional<Built> apply(OsmChanges.Update update) throws IOException {
    NetworkChange change = update.change();
    long arcs = before.arcCount() + change.arcGrowth();
    if (arcs == 0 || change.arcGrowth() > Math.min(before.arcCount(), MOST_NEW_JUNCTIONS)) {
      return Optional.empty();
    }
    CellEdits edits = stages.run("previous", () -> CellEdits.of(revision, change));
    // Reading the files again finds where the node stands, for the refusal.
    return edits.greatestDegree() > Limits.JUNCTION_DEGREE.most
        ? Optional.empty()
        : run(new Input(edits, change.metadata(), arcs, null, update.kept(), CHANGES));
  }

  /**
   * Compares a whole network with last night's. Returns nothing if they have too little in common.
   */
  Optional<Built> follow(Ingested input) throws IOException {
    Network network = input.network();
    boolean alike =
        before.flags() == network.metadata().flags()
            && revision
                .previous()
                .read(
                    (file, map) ->
                        map.hasCoordinates() == network.metadata().located()
                            && map.idIndex().areTexts() == (network.idTexts() != null));
    long mostNew = Math.min(network.vertexCount() / 2, MOST_NEW_JUNCTIONS);
    Optional<CellEdits> edits =
        alike
            ? stages.run("previous", () -> CellEdits.of(revision, network, mostNew))
            : Optional.empty();
    return edits.isEmpty()
        ? Optional.empty()
        : run(
            new Input(
                edits.orElseThrow(),
                network.metadata(),
                network.arcCount(),
                network.idTexts(),
                input.elements(),
                linksKept ? "compared" : "whole"));
  }

  private Optional<Built> run(Input input) throws IOException {
    long searched =
        input.metadata.weighting().hasTurns() ? before.arcCount() : before.vertexCount();
    TilePlan plan = TilePlan.of(options.sizes, searched, input.metadata);
    Optional<RevisedPartition> found =
        stages.run("partition", () -> RevisedPartition.of(revision, input.edits, plan, searched));
    if (found.isEmpty()) {
      return Optional.empty();
    }
    Shared<RevisedPartition> partition = Shared.of(revision.spark(), found.orElseThrow());
    int cellCount = partition.value().cellCount();
    RevisedCells cells =
        stages.run("cells", () -> RevisedCells.of(revision, partition, input.metadata));
    NetworkSummary network = cells.summary(before, input.metadata);
    // Of a whole network, the counts were known and compared before.
    if (input.reading.equals(CHANGES)) {
      new Succession(options, to).compare(network, diagnostics);
    }
    RevisedIslands islands =
        stages.run(
            "components", () -> RevisedIslands.of(revision, cells.renumbering(), plan.cellSize()));
    Wear wear = Wear.of(before).after(cells.wornCount(), cellCount);
    BitSet contracted =
        stages.run(
            "overlay", () -> RevisedParts.contract(revision, partition, cells.renumbering(), wear));
    stages.perform(
        "landmarks",
        () ->
            RevisedLabels.write(
                revision, cellCount, cells.renumbering(), islands, options.landmarkChoice(), wear));
    Map<String, String> properties = to.properties(options);
    wear.addTo(properties);
    // With --out naming the same file as --previous, last night's map is about to go.
    LongSet known = revision.previous().read((file, old) -> input.edits.roads().waysIn(old));
    RevisedMap map =
        stages.run(
            "emit",
            () -> {
              RevisedSections.write(
                  revision, partition, cells, contracted, wear, input.metadata, input.idTexts);
              RevisedSections.summarize(revision, network, properties);
              return RevisedMap.write(revision, input.metadata, to.map());
            });
    // Where ids are texts, a new one renumbers the rest, and no road can be known again.
    boolean roadsKnown = linksKept && revision.changed(PageKind.ID_TEXTS).isEmpty();
    Map<String, Double> queries =
        to.release() == null
            ? Map.of()
            : stages.run(
                "gate", () -> gate(input, map, network, roadsKnown && input.idTexts == null));
    return Optional.of(
        new Built(
            map.header(),
            BuildReport.counts(
                network, partition.value().partCount(), islands.count(), options.landmarks),
            BuildReport.method(
                input.reading,
                partition.value().renewed() ? "partly kept" : "kept",
                "kept",
                "repaired",
                stages.resumed()),
            roadsKnown
                ? new StoredMap(to.map())
                    .read((file, now) -> input.edits.roads().counts(known, now))
                : Map.of(),
            queries,
            new Release.Difference(revision.previous(), map.changed()),
            KeptState.of(input.metadata, revision.cellsToKeep(), input.elements)));
  }

  private Map<String, Double> gate(
      Input input, RevisedMap map, NetworkSummary network, boolean breaksKnown) throws IOException {
    Map<String, Double> statistics =
        new LinkedHashMap<>(
            NightGate.check(revision, new StoredMap(to.map()), map, input.arcCount));
    statistics.putAll(
        new Succession(options, to)
            .askTrips(
                revision.spark(),
                network,
                revision.previous(),
                breaksKnown ? input.edits.roads().breaks() : null,
                diagnostics));
    return statistics;
  }
}
