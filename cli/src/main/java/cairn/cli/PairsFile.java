package cairn.cli;

import cairn.io.csv.CsvTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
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
        action.accept(
            new Pair(
                row.line(),
                Arrays.stream(places).mapToObj(row.fields()::get).toList(),
                place(table, row, places, 0),
                place(table, row, places, 1)));
      }
    }
  }

  private static GivenPlace place(CsvTable table, CsvTable.Row row, int[] places, int end) {
    return places.length == IDS.size()
        ? GivenPlace.vertexIn(table, row, places[end])
        : GivenPlace.pointIn(table, row, places[2 * end], places[2 * end + 1]);
  }
}
