package cairn.pipeline.ingest.table;

import cairn.io.csv.CsvTable;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** A program's data set. */
final class DatasetSheet implements Sheet {
  private final Dataset<Row> rows;
  private final TableHeader header;

  DatasetSheet(String name, Dataset<Row> rows) {
    this.rows = rows;
    header = new TableHeader(name, Stream.of(rows.columns()).map(CsvTable::normal).toList());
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
            row ->
                parser.parse(
                    new TypedFields(
                        column -> row._1().get(columns.indexOf(column)),
                        new Origin(table, row._2() + 1))));
  }

  /** Goes by place, since Spark would read a dot in a name as a path. */
  private Dataset<Row> select(List<String> columns) {
    List<String> all = header.columns();
    for (String column : columns) {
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
