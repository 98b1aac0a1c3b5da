package cairn.cli;

import cairn.io.PlaceColumns;
import cairn.io.csv.CsvTable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A file of places, as {@code cairn matrix} takes two. */
final class PlacesFile {
  /**
   * One row.
   *
   * @param line where it is in the file
   * @param label its id, or else its number among the rows, from 1
   * @param place where it is
   */
  record Entry(long line, String label, GivenPlace place) {}

  private PlacesFile() {}

  /** The file may be a pipe, which a channel's stream cannot read. */
  static List<Entry> read(Path file, Consumer<String> warn) {
    try (InputStream in = new FileInputStream(file.toFile());
        CsvTable table =
            new CsvTable(
                file.toString(),
                in,
                StandardCharsets.UTF_8,
                PlaceColumns::isHeader,
                "the columns lat,lon or id")) {
      PlaceColumns columns = columns(table);
      if (columns.id() < 0 && table.columns().size() > 2) {
        warn.accept(file + ": no column is named id, so the rows are labelled 1, 2, 3");
      }
      List<Entry> entries = new ArrayList<>();
      for (CsvTable.Row row = table.next(); row != null; row = table.next()) {
        entries.add(
            new Entry(
                row.line(),
                columns.id() < 0
                    ? Integer.toString(entries.size() + 1)
                    : table.text(row, columns.id(), GivenPlace.REMEDY),
                columns.hasPoints()
                    ? GivenPlace.pointIn(table, row, columns.latitude(), columns.longitude())
                    : GivenPlace.vertexIn(table, row, columns.id())));
      }
      return entries;
    } catch (IOException e) {
      throw Failure.of(file, e);
    }
  }

  private static PlaceColumns columns(CsvTable table) {
    try {
      PlaceColumns columns = PlaceColumns.of(table.columns());
      // Asking for a column refuses one that stands twice.
      IntStream.of(columns.id(), columns.latitude(), columns.longitude())
          .filter(place -> place >= 0)
          .mapToObj(table.columns()::get)
          .forEach(table::column);
      return columns;
    } catch (IllegalArgumentException e) {
      throw table.fault(table.headerLine(), String.valueOf(e.getMessage()));
    }
  }
}
