package cairn.pipeline.ingest;

import cairn.io.BadInputException;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.dimacs.Dimacs;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.overture.OvertureSource;
import cairn.pipeline.ingest.parquet.ParquetFile;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.replication.Timeline;
import cairn.pipeline.ingest.table.TableSource;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.model.Source;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Tells the kind of the inputs by their content, and refuses the options that are for another. */
public final class Inputs {
  private enum Kind {
    OSM("OpenStreetMap data"),
    OVERTURE("Overture's segments"),
    DIMACS("a DIMACS graph"),
    TABLE("an edge table");

    final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private final JavaSparkContext spark;
  private final InputOptions options;
  private final Location out;

  /** Takes the map that will be written, which must not be one of the inputs. */
  public Inputs(JavaSparkContext spark, InputOptions options, Location out) {
    this.spark = spark;
    this.options = options;
    this.out = out;
  }

  public Source files() {
    List<Location> inputs = options.names.stream().map(this::locate).toList();
    Kind kind =
        kindOf(
            inputs.stream().filter(input -> !input.isFolder()).findFirst().orElse(inputs.get(0)));
    checkOptions(kind, inputs.get(0).name());
    if (kind == Kind.DIMACS && inputs.size() > 1) {
      throw new BadInputException(
          "a DIMACS build takes one graph; give a .co file to --coordinates");
    }
    String nodes = options.tables.nodes();
    return switch (kind) {
      case OSM ->
          new OsmInput(spark, new Timeline(inputs, options.allowMissingChanges), travelling());
      case OVERTURE -> OvertureSource.ofFiles(spark, inputs, travelling());
      case DIMACS ->
          new DimacsInput(
              spark,
              InputFile.at(inputs.get(0)),
              options.coordinates == null ? null : InputFile.at(locate(options.coordinates)));
      case TABLE ->
          TableSource.ofFiles(spark, options.tables, inputs, nodes == null ? null : locate(nodes));
    };
  }

  public Source datasets(Dataset<Row> edges, @Nullable Dataset<Row> nodes) {
    if (!options.namesNoInput() || options.tables.nodes() != null) {
      throw new BadInputException(
          "a build from data sets reads no files; pass the nodes as a data set too");
    }
    if (isOverture(List.of(edges.columns()))) {
      checkOptions(Kind.OVERTURE, "the segments");
      return OvertureSource.ofDataset(edges, travelling());
    }
    checkOptions(Kind.TABLE, "the edges");
    return TableSource.ofDatasets(spark, options.tables, edges, nodes);
  }

  /** Segments to which someone has added the ends of edges are an edge table. */
  private boolean isOverture(List<String> columns) {
    return OvertureSource.recognises(columns) && !options.tables.findsEndsAmong(columns);
  }

  private Kind kindOf(Location input) {
    List<InputFile> parts =
        input.isFolder() ? InputFile.allIn(input) : List.of(InputFile.at(input));
    // In Overture's own layout, the connectors come first.
    InputFile file = parts.get(parts.size() - 1);
    if (ParquetFile.isParquet(file) && isOverture(ParquetFile.open(file).columnNames())) {
      return Kind.OVERTURE;
    }
    if (input.isFolder()) {
      return Kind.TABLE;
    }
    return OsmFiles.isOsm(file) ? Kind.OSM : Dimacs.recognises(file) ? Kind.DIMACS : Kind.TABLE;
  }

  private void checkOptions(Kind kind, String input) {
    Map<String, Kind> given = new TreeMap<>();
    options.tables.given().keySet().forEach(option -> given.put(option, Kind.TABLE));
    if (options.profile != null || options.metric != null) {
      given.put(options.profile != null ? "--profile" : "--metric", Kind.OSM);
    }
    if (options.drivingSide != null) {
      given.put("--driving-side", Kind.OSM);
    }
    if (options.allowMissingChanges) {
      given.put("--allow-missing-changes", Kind.OSM);
    }
    if (options.coordinates != null) {
      given.put("--coordinates", Kind.DIMACS);
    }
    given.forEach(
        (option, fitting) -> {
          if (fitting != (kind == Kind.OVERTURE ? Kind.OSM : kind)) {
            throw new BadInputException(
                input
                    + ": "
                    + option
                    + " is for "
                    + fitting.words
                    + ", but this is read as "
                    + kind.words);
          }
        });
  }

  private Travelling travelling() {
    return new Travelling(
        profile(), Objects.requireNonNullElse(options.metric, Metric.TIME), options.drivingSide);
  }

  private Profile profile() {
    String name = Objects.requireNonNullElse(options.profile, "car");
    if (Profile.BUILT_IN.contains(name)) {
      return Profile.builtIn(name);
    }
    if (name.matches("\\w+") && !locate(name).exists()) {
      throw new BadInputException(
          "--profile takes car, bike, foot, truck or a file, not '" + name + "'");
    }
    InputFile file = InputFile.at(locate(name));
    try (InputStream in = file.open()) {
      return Profile.read(name, in);
    } catch (IOException e) {
      throw file.location().fault(file.explain(e));
    }
  }

  private Location locate(String name) {
    Location input = Location.of(name, out.hadoop().value());
    if (input.uri().equals(out.uri())) {
      throw out.fault("this is an input; --out must name another file");
    }
    return input;
  }
}
