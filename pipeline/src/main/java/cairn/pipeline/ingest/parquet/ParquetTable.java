package cairn.pipeline.ingest.parquet;

import cairn.io.csv.CsvTable;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import java.io.Serializable;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import org.apache.parquet.format.RowGroup;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * A Parquet file, or a folder of them, as one table. Columns go by their names as {@link
 * CsvTable#normal} gives them, and one that cannot be read matters only if it is asked for. A
 * folder named KEY=VALUE adds a column.
 */
public final class ParquetTable {
  /** Makes something of a row, or throws its fault. */
  public interface RowParser<T> extends Serializable {
    /**
     * Takes a row's file, its number there from 1, and its values but for nulls: truth values,
     * numbers, text, bytes, dates, and lists and maps of these.
     */
    T parse(String file, long row, Map<String, Object> values);
  }

  /** What the driver needs of a footer. */
  private record Outline(List<String> columns, Map<String, String> obstacles, long[] groupRows)
      implements Serializable {}

  /** A run of row groups, and how many rows its file has before it. */
  private record Split(
      InputFile file, Map<String, String> keys, int firstGroup, int endGroup, long rowsBefore)
      implements Serializable {}

  private static final String NULL_KEY = "__HIVE_DEFAULT_PARTITION__";

  private final JavaSparkContext spark;
  private final Location location;
  private final List<InputFile> files;
  private final List<Outline> outlines;

  /** Opens a file, or a folder with the given files. */
  public ParquetTable(JavaSparkContext spark, Location location, List<InputFile> files) {
    LakeTables.refuseAround(location, files);
    this.spark = spark;
    this.location = location;
    this.files = files;
    outlines =
        files.size() == 1
            ? List.of(outline(files.get(0)))
            : Results.collect(
                Rdds.of(spark, files, Math.min(files.size(), spark.defaultParallelism()))
                    .map(ParquetTable::outline));
  }

  /** Returns the columns that any file has. */
  public List<String> columns() {
    return Stream.concat(
            outlines.stream().flatMap(outline -> outline.columns.stream()),
            files.stream().flatMap(file -> keys(file).keySet().stream()))
        .distinct()
        .toList();
  }

  /** Parses every row, in order, in tasks of about so many stored bytes or fewer. */
  public <T> JavaRDD<T> read(List<String> columns, RowParser<T> parser, long splitBytes) {
    long bytes = files.stream().mapToLong(InputFile::bytes).sum();
    long tasks = Math.max(spark.defaultParallelism(), bytes / splitBytes + 1);
    List<Split> splits = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      for (String column : columns) {
        String obstacle = outlines.get(i).obstacles.get(column);
        if (obstacle != null) {
          throw files.get(i).location().fault(obstacle);
        }
      }
      split(files.get(i), outlines.get(i).groupRows, bytes / tasks + 1, splits);
    }
    return Rdds.of(spark, splits, (int) Math.min(tasks, splits.size()))
        .flatMap(split -> new SplitRows<>(split, columns, parser));
  }

  /** Cuts a file into runs of about so many bytes, as if all its rows were of one size. */
  private void split(InputFile file, long[] groupRows, long splitBytes, List<Split> splits) {
    int runs = (int) Math.max(1, Math.min(groupRows.length, (file.bytes() - 1) / splitBytes + 1));
    long rows = 0;
    for (int run = 0, group = 0; run < runs; run++) {
      int end = (int) ((run + 1L) * groupRows.length / runs);
      splits.add(new Split(file, keys(file), group, end, rows));
      while (group < end) {
        rows += groupRows[group++];
      }
    }
  }

  /** Returns what the folders between the table's and a file say, as Hive escapes it. */
  private Map<String, String> keys(InputFile file) {
    Map<String, String> keys = new LinkedHashMap<>();
    String[] path = file.location().name().substring(location.name().length()).split("/", -1);
    for (int i = 0; i < path.length - 1; i++) {
      String[] pair = path[i].split("=", 2);
      if (pair.length == 2) {
        keys.put(CsvTable.normal(unescaped(pair[0])), unescaped(pair[1]));
      }
    }
    return keys;
  }

  private static String unescaped(String text) {
    return URLDecoder.decode(
        text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.UTF_8);
  }

  private static Outline outline(InputFile input) {
    ParquetFile file = ParquetFile.open(input);
    List<String> columns = new ArrayList<>();
    Map<String, String> obstacles = new HashMap<>();
    for (String name : file.columnNames()) {
      String column = CsvTable.normal(name);
      file.obstacle(name)
          .map(what -> "the column '%s' is needed, but %s is unsupported".formatted(column, what))
          .ifPresent(message -> obstacles.put(column, message));
      if (columns.contains(column)) {
        obstacles.put(column, "two columns are named '" + column + "'; rename one");
      }
      columns.add(column);
    }
    return new Outline(
        columns, obstacles, file.rowGroups().stream().mapToLong(RowGroup::getNum_rows).toArray());
  }

  /** Holds one row group at a time. */
  private static final class SplitRows<T> implements Iterator<T> {
    private final Split split;
    private final RowParser<T> parser;
    private final ParquetFile file;
    private final Iterator<RowGroup> groups;
    private final Map<String, String> columnOfName = new LinkedHashMap<>();
    private final Map<String, Object> keys = new HashMap<>();
    private Iterator<Map<String, Object>> rows = Collections.emptyIterator();
    private long row;

    SplitRows(Split split, List<String> columns, RowParser<T> parser) {
      this.split = split;
      this.parser = parser;
      file = ParquetFile.open(split.file);
      groups = file.rowGroups().subList(split.firstGroup, split.endGroup).iterator();
      row = split.rowsBefore;
      keys.putAll(split.keys);
      keys.values().removeIf(NULL_KEY::equals);
      file.columnNames().forEach(name -> columnOfName.put(name, CsvTable.normal(name)));
      columnOfName.values().retainAll(columns);
    }

    @Override
    public boolean hasNext() {
      while (!rows.hasNext() && groups.hasNext()) {
        rows = file.rows(groups.next(), List.copyOf(columnOfName.keySet()));
      }
      return rows.hasNext();
    }

    @Override
    public T next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      Map<String, Object> values = new HashMap<>(keys);
      rows.next().forEach((name, value) -> values.put(columnOfName.get(name), value));
      return parser.parse(split.file.location().name(), ++row, values);
    }
  }
}
