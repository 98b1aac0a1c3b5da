package cairn.cli;

import cairn.Point;
import cairn.io.csv.CsvTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file given to {@code --pairs}. It is read twice and never held, so it may be any length. */
final class PairsFile {
  private static final List<String> IDS = List.of("source", "target");
  private static final List<String> POINTS = List.of("from_lat", "from_lon", "to_lat", "to_lon");

  /**
   * One row.
   *
   * @param line where it is in the file
   * @param fields its values, for the output
   * @param from where the route starts
   * @param to where it ends
   */
  record Pair(long line, List<String> fields, GivenPlace from, GivenPlace to) {}

  /** Takes one pair. */
  interface Action {
    void accept(Pair pair) throws IOException;
  }

  private final Path file;
  private List<String> columns = IDS;

  /** A pipe can be read only once, so its content is kept. */
  private final byte @Nullable [] piped;

  private PairsFile(Path file) throws IOException {
    this.file = file;
    piped = Files.isRegularFile(file) ? null : Files.readAllBytes(file);
  }

  /** Reads the file through, so that a bad row is refused before anything is printed. */
  static PairsFile check(Path file) {
    try {
      PairsFile pairs = new PairsFile(file);
      pairs.forEach(pair -> {});
      return pairs;
    } catch (IOException e) {
      throw Failure.of(file, e);
    }
  }

  List<String> columns() {
    return columns;
  }

  void forEach(Action action) throws IOException {
    try (InputStream in =
            piped == null ? Files.newInputStream(file) : new ByteArrayInputStream(piped);
        CsvTable table =
            new CsvTable(
                file.toString(),
                in,
                StandardCharsets.UTF_8,
                names -> names.containsAll(IDS) || names.containsAll(POINTS),
                "the columns source,target or from_lat,from_lon,to_lat,to_lon")) {
      columns = table.columns().containsAll(IDS) ? IDS : POINTS;
      int[] places = columns().stream().mapToInt(table::column).toArray();
      for (CsvTable.Row row = table.next(); row != null; row = table.next()) {
        List<String> fields = new ArrayList<>();
        for (int place : places) {
          fields.add(table.text(row, place, "save the file as UTF-8"));
        }
        if (fields.contains("")) {
          throw table.fault(row.line(), "'" + columns().get(fields.indexOf("")) + "' is empty");
        }
        action.accept(
            new Pair(
                row.line(),
                fields,
                place(table, row.line(), fields, 0),
                place(table, row.line(), fields, 1)));
      }
    }
  }

  private static GivenPlace place(CsvTable table, long line, List<String> fields, int end) {
    if (fields.size() == IDS.size()) {
      return new GivenPlace(fields.get(end), null);
    }
    BigDecimal latitude = table.number(line, POINTS.get(2 * end), fields.get(2 * end));
    BigDecimal longitude = table.number(line, POINTS.get(2 * end + 1), fields.get(2 * end + 1));
    try {
      return GivenPlace.at(
          latitude.toPlainString() + "," + longitude.toPlainString(),
          new Point(latitude.doubleValue(), longitude.doubleValue()));
    } catch (Failure e) {
      throw table.fault(line, String.valueOf(e.getMessage()));
    }
  }
}
