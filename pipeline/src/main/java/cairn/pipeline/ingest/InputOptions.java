package cairn.pipeline.ingest;

import cairn.pipeline.ingest.profile.DrivingSide;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.table.TableOptions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name the inputs, and say how to read them. */
public final class InputOptions {
  @Parameters(
      paramLabel = "INPUT",
      arity = "0..*",
      description =
          "OpenStreetMap extracts (.osm.pbf, .osm) and changes (.osc.gz), Overture's segments, edge tables (.csv, .parquet) or a DIMACS graph (.gr); paths or Hadoop URIs.")
  List<String> names = new ArrayList<>();

  @Option(names = "--coordinates", paramLabel = "FILE.co", description = "DIMACS: the coordinates.")
  @Nullable String coordinates;

  @Option(
      names = "--profile",
      paramLabel = "NAME",
      description =
          "OpenStreetMap and Overture: car (default), bike, foot, truck, or a profile file.")
  @Nullable String profile;

  @Option(
      names = "--metric",
      paramLabel = "NAME",
      description = "OpenStreetMap and Overture: time (default) or distance.")
  @Nullable Metric metric;

  @Option(
      names = "--driving-side",
      paramLabel = "SIDE",
      description =
          "OpenStreetMap and Overture: left or right. By default, roundabouts show it, by place.")
  @Nullable DrivingSide drivingSide;

  @Option(
      names = "--allow-missing-changes",
      description = "OpenStreetMap: only warn of a gap in the change files' sequence numbers.")
  boolean allowMissingChanges;

  @Mixin TableOptions tables = new TableOptions();

  public boolean namesNoInput() {
    return names.isEmpty();
  }
}
