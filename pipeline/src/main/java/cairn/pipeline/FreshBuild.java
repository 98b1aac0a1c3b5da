package cairn.pipeline;

import cairn.format.file.Header;
import cairn.map.Weighting;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.components.Islands;
import cairn.pipeline.emit.Emit;
import cairn.pipeline.emit.Sections;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.kept.Store;
import cairn.pipeline.landmarks.Landmarks;
import cairn.pipeline.landmarks.PregelCheckpoints;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.overlay.ContractedParts;
import cairn.pipeline.partition.Tiling;
import cairn.pipeline.release.Gate;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** The stages that make a map from a network alone. */
final class FreshBuild {
  private final JavaSparkContext spark;
  private final BuildOptions options;
  private final Stages stages;
  private final Destination to;

  FreshBuild(JavaSparkContext spark, BuildOptions options, Stages stages, Destination to) {
    this.spark = spark;
    this.options = options;
    this.stages = stages;
    this.to = to;
  }

  /** Takes where to keep the cells' links, if anywhere. */
  Built run(Ingested input, @Nullable Store store, PregelCheckpoints checkpoints)
      throws IOException {
    Network network = input.network();
    Weighting weighting = network.metadata().weighting();
    Tiling tiling = stages.saved("partition", () -> Tiling.of(network));
    Cells cells =
        stages.saved(
            "cells",
            () -> Cells.of(network, tiling, options.sizes, store),
            saved -> store == null || store.missing(saved.links().files()).isEmpty());
    Islands islands = stages.saved("components", () -> Islands.find(cells, options.sizes));
    ContractedParts contracted =
        stages.saved("overlay", () -> ContractedParts.of(cells, weighting));
    stages.dependOn(() -> List.of(options.landmarkChoice(), options.trees));
    Landmarks landmarks =
        stages.saved(
            "landmarks",
            () ->
                Landmarks.build(
                    cells,
                    contracted,
                    islands,
                    weighting,
                    options.landmarkChoice(),
                    options.trees,
                    checkpoints));
    Header header =
        stages.run(
            "emit",
            () ->
                Emit.write(
                    Sections.of(network, cells, contracted, landmarks, to.properties(options)),
                    to.map()));
    Map<String, Double> queries =
        to.release() == null
            ? Map.of()
            : stages.run("gate", () -> gate(network, input.diagnostics()));
    return new Built(
        header,
        BuildReport.counts(
            network.summary(),
            cells.partition().parentOfPart().length,
            islands.count(),
            landmarks.roots().count()),
        BuildReport.method(
            "whole",
            "fresh",
            "fresh",
            landmarks.broadcast() ? "broadcast" : "pregel",
            stages.resumed()),
        Map.of(),
        queries,
        null,
        KeptState.of(network.metadata(), cells.links(), input.elements()));
  }

  /** Checks the map against its input, and then against the map that devices have. */
  private Map<String, Double> gate(Network network, Diagnostics diagnostics) throws IOException {
    Map<String, Double> statistics =
        new LinkedHashMap<>(Gate.check(new StoredMap(to.map()), network));
    statistics.putAll(
        new Succession(options, to).askTrips(spark, network.summary(), null, null, diagnostics));
    return statistics;
  }
}
