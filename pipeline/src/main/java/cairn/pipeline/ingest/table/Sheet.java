package cairn.pipeline.ingest.table;

import cairn.io.csv.CsvTable;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/** One table, wherever it lies. Columns go by their names as {@link CsvTable#normal} gives them. */
interface Sheet {
  /** Turns a row into a value, or throws its fault. */
  interface Parser<T> extends Serializable {
    T parse(Fields row);
  }

  TableHeader header();

  /** Parses every row, in order. The parser may ask for the given columns alone. */
  <T> JavaRDD<T> read(List<String> columns, Parser<T> parser, long splitBytes);
}
