package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.io.csv.CsvTable;
import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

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
  private final TableHeader header;

  private final Map<String, String> unreadable;

  /** Takes, by their normal names, the columns that cannot be read, and why. */
  DatasetSheet(String name, Dataset<Row> rows, Map<String, String> unreadable) {
    this.unreadable = unreadable;
    this.rows = rows;
    header = new TableHeader(name, Stream.of(rows.columns()).map(CsvTable::normal).toList());
  }

  Dataset<Row> rows() {
    return rows;
  }

  @Override
  public TableHeader header() {
    return header;
  }

  @Override
  public <T> JavaRDD<T> read(List<String> columns, Parser<T> parser, long splitBytes) {
    String table = header.table() + ", row";
    return select(columns)
        .toJavaRDD()
        .zipWithIndex()
        .map(
            row -> parser.parse(new RowFields(columns, row._1(), new Origin(table, row._2() + 1))));
  }

  /** Goes by place, since Spark would read a dot in a name as a path. */
  private Dataset<Row> select(List<String> columns) {
    List<String> all = header.columns();
    for (String column : columns) {
      if (unreadable.containsKey(column)) {
        throw header.fault("the column '" + column + "' is needed, but " + unreadable.get(column));
      }
      if (all.indexOf(column) != all.lastIndexOf(column)) {
        throw header.fault("two columns are named '" + column + "'; rename one");
      }
    }
    return rows.toDF(
            IntStream.range(0, all.size()).mapToObj(place -> "c" + place).toArray(String[]::new))
        .selectExpr(
            columns.stream().map(column -> "c" + all.indexOf(column)).toArray(String[]::new));
  }
}
