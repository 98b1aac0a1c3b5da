package cairn.pipeline.ingest.table;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.parquet.LakeTables;
import cairn.pipeline.ingest.parquet.ParquetFile;
import cairn.pipeline.ingest.parquet.ParquetTable;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.spark.Fingerprint;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Edge tables as the source of a build: files, folders of files, or a program's data sets. */
public final class TableSource implements Source {

  private final JavaSparkContext spark;
  private final TableOptions options;
  private final List<Sheet> edges = new ArrayList<>();
  private final List<Sheet> nodes = new ArrayList<>();
  private final List<InputFile> files = new ArrayList<>();
  private final List<Dataset<Row>> datasets = new ArrayList<>();

  private TableSource(JavaSparkContext spark, TableOptions options) {
    this.spark = spark;
    this.options = options;
  }

  public static Source ofFiles(
      JavaSparkContext spark,
      TableOptions options,
      List<Location> edges,
      @Nullable Location nodes) {
    TableSource source = new TableSource(spark, options);
    edges.forEach(location -> source.open(location, EdgeColumns.wanted(options), source.edges));
    if (nodes != null) {
      source.open(nodes, NodeColumns.wanted(options), source.nodes);
    }
    return source;
  }

  public static Source ofDatasets(
      JavaSparkContext spark,
      TableOptions options,
      Dataset<Row> edges,
      @Nullable Dataset<Row> nodes) {
    TableSource source = new TableSource(spark, options);
    source.add("the edges", edges, source.edges);
    if (nodes != null) {
      source.add("the nodes", nodes, source.nodes);
    }
    return source;
  }

  @Override
  public List<InputFile> files() {
    return files;
  }

  /** The names of files count too, since a Parquet folder keeps values in them. */
  @Override
  public String fingerprint() {
    return Fingerprint.of(
        options.given(),
        edges.size(),
        files.stream().map(file -> file.location().uri()).toList(),
        files.isEmpty() ? "" : Fingerprint.ofContent(spark, files),
        datasets.stream().map(Fingerprint::ofRows).toList());
  }

  @Override
  public Network read(PartitionSizes sizes, Diagnostics diagnostics) {
    return new EdgeTables(spark, options, sizes, diagnostics).read(edges, nodes);
  }

  private void add(String name, Dataset<Row> rows, List<Sheet> into) {
    datasets.add(rows);
    into.add(new DatasetSheet(name, rows));
  }

  private void open(Location location, CsvSheet.Wanted wanted, List<Sheet> into) {
    boolean folder = location.isFolder();

    List<InputFile> parts = folder ? InputFile.allIn(location) : List.of(InputFile.at(location));
    boolean parquet = ParquetFile.isParquet(parts.get(0));
    if (folder && !parquet) {
      LakeTables.refuseAround(location, parts);
    }
    files.addAll(parts);
    if (parquet) {
      into.add(new ParquetSheet(location.name(), new ParquetTable(spark, location, parts)));
    } else {
      parts.forEach(
          file ->
              into.add(
                  new CsvSheet(
                      spark,
                      file,
                      Objects.requireNonNullElse(options.encoding, StandardCharsets.UTF_8),
                      wanted)));
    }
  }
}
