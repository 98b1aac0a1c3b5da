package cairn.pipeline.ingest.table;

import cairn.pipeline.ingest.parquet.ParquetTable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** A Parquet file, or a folder of them. */
final class ParquetSheet implements Sheet {
  private final ParquetTable table;
  private final TableHeader header;

  ParquetSheet(String name, ParquetTable table) {
    this.table = table;
    header = new TableHeader(name, table.columns());
  }

  @Override
  public TableHeader header() {
    return header;
  }

  @Override
  public <T> JavaRDD<T> read(List<String> columns, Parser<T> parser, long splitBytes) {
    return table.read(
        columns,
        (file, row, values) ->
            parser.parse(new TypedFields(values::get, new Origin(file + ", row", row))),
        splitBytes);
  }
}
