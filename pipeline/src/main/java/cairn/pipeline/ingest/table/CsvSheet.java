package cairn.pipeline.ingest.table;

import cairn.io.csv.CsvTable;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/** A CSV file. A large one is parsed in parallel if it is plain UTF-8, parted by commas. */
final class CsvSheet implements Sheet {
  /**
   * How to know the header from the titles above it.
   *
   * @param anyOf sets of columns, one of which it has
   * @param words the same, for the message if no row has
   */
  record Wanted(List<List<String>> anyOf, String words) implements Serializable {}

  private record Stored(InputFile file, String charset, Wanted wanted) implements Serializable {
    CsvTable open(CsvSplits.Split split) throws IOException {
      InputStream in = split.open(file);
      try {
        return new CsvTable(
                file.location().name(),
                in,
                Charset.forName(charset),
                names -> wanted.anyOf.stream().anyMatch(names::containsAll),
                wanted.words)
            .passingOver(split.linesPassed());
      } catch (IOException | RuntimeException e) {
        in.close();
        throw e;
      }
    }
  }

  private record CsvFields(CsvTable table, CsvTable.Row row, Origin origin) implements Fields {
    @Override
    public String text(String column) {
      return table.text(
          row,
          table.column(column),
          "name it with --encoding, such as windows-1252, or save the file as UTF-8");
    }

    @Override
    public BigDecimal number(String column) {
      return table.number(row.line(), column, text(column));
    }
  }

  private final JavaSparkContext spark;
  private final Stored stored;
  private final TableHeader header;
  private final long headerLine;
  private final boolean splittable;

  CsvSheet(JavaSparkContext spark, InputFile file, Charset charset, Wanted wanted) {
    this.spark = spark;
    stored = new Stored(file, charset.name(), wanted);
    try (CsvTable table = stored.open(CsvSplits.Split.WHOLE)) {
      headerLine = table.headerLine();
      byte[] start = file.head(2);
      // Other separators allow either decimal mark, and one reader must see that a table keeps to
      // one.
      splittable =
          file.compression() == null
              && table.separator() == ','
              && charset.equals(StandardCharsets.UTF_8)
              && start[0] != 0
              && start[1] != 0
              && (start[0] & 0xff) < 0xfe;
      header = new TableHeader(file.location().name(), table.columns());
    } catch (IOException e) {
      throw file.location().fault(file.explain(e));
    }
  }

  @Override
  public TableHeader header() {
    return header;
  }

  @Override
  public <T> JavaRDD<T> read(List<String> columns, Parser<T> parser, long splitBytes) {
    Stored own = stored;
    long line = headerLine;
    List<CsvSplits.Split> splits =
        splittable && own.file.bytes() > splitBytes
            ? Results.collect(
                Rdds.of(spark, List.of(own.file))
                    .flatMap(file -> CsvSplits.of(file, line, splitBytes).iterator()))
            : List.of(CsvSplits.Split.WHOLE);
    return Rdds.ofShared(spark, splits).flatMap(split -> rows(own, split, parser));
  }

  private static <T> Iterator<T> rows(Stored stored, CsvSplits.Split split, Parser<T> parser)
      throws IOException {
    CsvTable table = stored.open(split);
    TaskContext.get()
        .addTaskCompletionListener(
            task -> {
              close(table);
            });
    String lines = stored.file.location().name() + ", line";
    return Stream.iterate(
            next(stored.file, table), Objects::nonNull, last -> next(stored.file, table))
        .map(row -> parser.parse(new CsvFields(table, row, new Origin(lines, row.line()))))
        .iterator();
  }

  private static CsvTable.@Nullable Row next(InputFile file, CsvTable table) {
    try {
      return table.next();
    } catch (IOException e) {
      if (file.compression() == null) {
        throw new UncheckedIOException(e); // Not the file's fault: let Spark try again.
      }
      throw file.location().fault(file.explain(e));
    }
  }

  private static void close(CsvTable table) {
    try {
      table.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
