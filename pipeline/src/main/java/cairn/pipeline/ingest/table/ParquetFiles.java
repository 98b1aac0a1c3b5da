package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.csv.CsvTable;
import cairn.pipeline.files.Failures;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.execution.datasources.parquet.ParquetToSparkSchemaConverter;
import org.apache.spark.sql.internal.SQLConf;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** Opens Parquet files as a table. A column that Spark cannot read matters only if it is used. */
public final class ParquetFiles {
  /** A column of one file, with its type in Spark; or with null, if Spark has none for it. */
  private record Column(String name, String stored, @Nullable DataType type)
      implements Serializable {}

  private ParquetFiles() {}

  public static boolean isParquet(InputFile file) {
    return new String(file.head(4), StandardCharsets.ISO_8859_1).equals("PAR1");
  }

  public static List<String> columnNames(InputFile file) {
    return columns(file).stream().map(Column::name).toList();
  }

  /** Opens files for a reader that knows their columns. */
  public static Dataset<Row> rows(
      JavaSparkContext spark, Location location, List<InputFile> parts) {
    LakeTables.refuseAround(location, parts);
    return open(spark, location, parts).rows();
  }

  /** Opens a file, or a folder with the given files. Folders named KEY=VALUE add a column. */
  static DatasetSheet open(JavaSparkContext spark, Location location, List<InputFile> parts) {
    boolean keyed =
        parts.stream()
            .anyMatch(part -> part.location().name().indexOf('=', location.name().length()) >= 0);
    DataFrameReader reader =
        SparkSession.builder()
            .getOrCreate()
            .read()
            .option("__globPaths__", false) // Or else brackets in a name would be a pattern.
            .option("mergeSchema", true)
            .option("recursiveFileLookup", !keyed);
    Map<String, String> unreadable = new HashMap<>();
    Dataset<Row> rows;
    try {
      rows = reader.parquet(location.path().toString());
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      StructType schema = columnByColumn(spark, parts, unreadable);
      if (unreadable.isEmpty()) {
        throw notParquet(location, e);
      }
      rows = reader.schema(schema).parquet(location.path().toString());
    }
    if (rows.inputFiles().length != parts.size()) {
      throw location.fault(
          "only some of its files lie in folders named KEY=VALUE; name the folders one by one");
    }
    return new DatasetSheet(location.name(), rows, unreadable);
  }

  /** Merges the files' schemas, and notes why a column cannot be read. It then passes for text. */
  private static StructType columnByColumn(
      JavaSparkContext spark, List<InputFile> parts, Map<String, String> unreadable) {
    int tasks = Math.min(parts.size(), spark.defaultParallelism());
    Map<String, Column> merged = new LinkedHashMap<>();
    for (Column column :
        Results.collect(
            Partitions.of(spark, parts, tasks).flatMap(part -> columns(part).iterator()))) {
      Column first = merged.computeIfAbsent(column.name, absent -> column);
      if (column.type == null) {
        unreadable.put(
            CsvTable.normal(column.name), "Spark cannot read its type, " + column.stored);
      } else if (!column.type.equals(first.type)) {
        unreadable.putIfAbsent(
            CsvTable.normal(column.name),
            "its type differs between files: " + first.stored + " and " + column.stored);
      }
    }
    StructType schema = new StructType();
    for (Column column : merged.values()) {
      schema =
          schema.add(column.name, Objects.requireNonNullElse(column.type, DataTypes.StringType));
    }
    return schema;
  }

  private static List<Column> columns(InputFile file) {
    Location location = file.location();
    try (ParquetFileReader footer =
        ParquetFileReader.open(
            HadoopInputFile.fromPath(location.path(), location.hadoop().value()))) {
      return footer.getFileMetaData().getSchema().getFields().stream()
          .map(
              field ->
                  new Column(
                      field.getName(), field.toString().replaceAll("\\s+", " "), typeOf(field)))
          .toList();
    } catch (IOException | RuntimeException e) {
      throw notParquet(location, e);
    }
  }

  private static @Nullable DataType typeOf(Type field) {
    try {
      return new ParquetToSparkSchemaConverter(new SQLConf())
          .convert(new MessageType("row", field))
          .fields()[0]
          .dataType();
    } catch (Exception e) {
      return null;
    }
  }

  private static BadInputException notParquet(Location location, Exception e) {
    return location.fault(
        "cannot be read as Parquet, and may be cut short: "
            + String.valueOf(Failures.causeOf(e).getMessage()).lines().findFirst().orElse(""));
  }
}
