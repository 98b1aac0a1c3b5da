package cairn.cli;

import cairn.io.PointColumns;
import cairn.io.csv.CsvTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * The file given to {@code --pairs}. It is read several times and never held, so it may be any
 * length.
 */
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

  private final SavedTable saved;

  /** Where the ids are, or else the coordinates. */
  private final int[] places;

  private PairsFile(SavedTable saved, int[] places) {
    this.saved = saved;
    this.places = places;
  }

  /** Reads the file through, so that a bad row is refused before anything is printed. */
  static PairsFile check(Path file, Consumer<String> warn) {
    try {
      SavedTable saved = new SavedTable(file, warn);
      try (CsvTable table = open(saved)) {
        boolean byId = table.columns().containsAll(IDS);
        PairsFile pairs =
            new PairsFile(
                saved,
                byId
                    ? IDS.stream().mapToInt(table::column).toArray()
                    : TripColumns.of(table, remark -> warn.accept(file + ": " + remark)).places());
        // Asking for a column refuses one that stands twice.
        Arrays.stream(pairs.places).mapToObj(table.columns()::get).forEach(table::column);
        UnreadCoordinates unread = new UnreadCoordinates(table.columns(), IDS);
        for (CsvTable.Row row = table.next(); row != null; row = table.next()) {
          pairs.pair(table, row);
          if (byId) {
            unread.see(row);
          }
        }
        unread
            .suspects()
            .filter(columns -> byId)
            .ifPresent(
                columns ->
                    warn.accept(
                        file
                            + ": source and target are read as vertex ids, though "
                            + columns
                            + " could be coordinates; to route between points, keep only "
                            + String.join(",", POINTS)));
        return pairs;
      }
    } catch (IOException e) {
      throw Failure.of(file, e);
    }
  }

  /** Returns the usual names of a pair's fields, whatever the file calls them. */
  List<String> columns() {
    return places.length == IDS.size() ? IDS : POINTS;
  }

  void forEach(Action action) throws IOException {
    try (CsvTable table = open(saved)) {
      for (CsvTable.Row row = table.next(); row != null; row = table.next()) {
        action.accept(pair(table, row));
      }
    }
  }

  private static CsvTable open(SavedTable saved) throws IOException {
    return saved.open(
        names -> names.containsAll(IDS) || PointColumns.in(names).size() > 1,
        "the columns source,target or from_lat,from_lon,to_lat,to_lon");
  }

  private Pair pair(CsvTable table, CsvTable.Row row) {
    return new Pair(
        row.line(),
        Arrays.stream(places).mapToObj(row.fields()::get).toList(),
        place(table, row, 0),
        place(table, row, 1));
  }

  private GivenPlace place(CsvTable table, CsvTable.Row row, int end) {
    return places.length == IDS.size()
        ? GivenPlace.vertexIn(table, row, places[end])
        : GivenPlace.pointIn(table, row, places[2 * end], places[2 * end + 1]);
  }
}
