package cairn.pipeline.ingest.table;

import cairn.pipeline.csv.CsvTable;
import cairn.pipeline.files.BadInputException;
import cairn.pipeline.files.Failures;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Limits;
import cairn.pipeline.files.Location;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/**
 * A Spark data set, such as a Parquet file. Its values are read as the text that a CSV file would
 * have.
 */
final class DatasetSheet implements Sheet {
  private record RowFields(List<String> columns, Row row, Origin origin) implements Fields {
    @Override
    public String text(String column) {
      Object value = row.get(columns.indexOf(column));
      int length =
          value instanceof byte[] bytes
              ? bytes.length
              : value instanceof String text ? text.length() : 0;
      if (length > Limits.ROW_CHARACTERS.most) {
        throw origin.fault(Limits.ROW_CHARACTERS.passedBy("'" + column + "'"));
      }
      if (value instanceof byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
      }
      if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
        return new BigDecimal(number.toString()).stripTrailingZeros().toPlainString();
      }
      return Objects.toString(value, "").strip();
    }

    @Override
    public BigDecimal number(String column) {
      String text = name(column);
      // An exponent of many digits would take long to round.
      if (!text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
        throw origin.fault(
            "'"
                + column
                + "' must be a number, but is "
                + (text.isEmpty() ? "empty" : BadInputException.quote(text)));
      }
      return new BigDecimal(text);
    }
  }

  private final Dataset<Row> rows;
  private final Heading heading;

  DatasetSheet(String name, Dataset<Row> rows) {
    this.rows = rows;
    heading = new Heading(name, Stream.of(rows.columns()).map(CsvTable::normal).toList());
  }

  /**
   * Opens a Parquet file, or a folder with the given files. Folders named KEY=VALUE add a column.
   */
  static DatasetSheet parquet(Location location, List<InputFile> parts) {
    boolean keyed =
        parts.stream()
            .anyMatch(part -> part.location().name().indexOf('=', location.name().length()) >= 0);
    Dataset<Row> rows = load(location, keyed);
    if (rows.inputFiles().length != parts.size()) {
      throw location.fault(
          "only some of its files lie in folders named KEY=VALUE; name the folders one by one");
    }
    return new DatasetSheet(location.name(), rows);
  }

  private static Dataset<Row> load(Location location, boolean keyed) {
    try {
      return SparkSession.builder()
          .getOrCreate()
          .read()
          .option("__globPaths__", false) // Or else brackets in a name would be a pattern.
          .option("mergeSchema", true)
          .option("recursiveFileLookup", !keyed)
          .parquet(location.path().toString());
    } catch (Exception e) { // Spark throws checked exceptions undeclared.
      Throwable cause = Failures.causeOf(e);
      throw location.fault(
          "cannot be read as Parquet, and may be cut short: "
              + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""));
    }
  }

  @Override
  public Heading heading() {
    return heading;
  }

  @Override
  public <T> JavaRDD<T> read(List<String> columns, Parser<T> parser) {
    String table = heading.table() + ", row";
    return select(columns)
        .toJavaRDD()
        .zipWithIndex()
        .map(
            row -> parser.parse(new RowFields(columns, row._1(), new Origin(table, row._2() + 1))));
  }

  /** Goes by place, since Spark would read a dot in a name as a path. */
  private Dataset<Row> select(List<String> columns) {
    List<String> all = heading.columns();
    for (String column : columns) {
      if (all.indexOf(column) != all.lastIndexOf(column)) {
        throw heading.fault("two columns are named '" + column + "'; rename one");
      }
    }
    return rows.toDF(
            IntStream.range(0, all.size()).mapToObj(place -> "c" + place).toArray(String[]::new))
        .selectExpr(
            columns.stream().map(column -> "c" + all.indexOf(column)).toArray(String[]::new));
  }
}
