package cairn.cli;

import cairn.io.BadInputException;
import cairn.io.PlaceColumns;
import cairn.io.csv.CsvTable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A file of places, as {@code cairn matrix} takes two. */
final class PlacesFile {
  /**
   * One row.
   *
   * @param line where it is in the file
   * @param label its id or name, or else its number among the rows, from 1
   * @param place where it is
   */
  record Entry(long line, String label, GivenPlace place) {}

  private static final Pattern NAMES_A_PLACE =
      Pattern.compile("(.*_)?(id|name|label|code|ref|key)");
  private static final Pattern QUANTITY = Pattern.compile("-?\\d+([.,]\\d+)?");

  private PlacesFile() {}

  static List<Entry> read(Path file, Consumer<String> warn) {
    try (CsvTable table =
        new SavedTable(file, warn).open(PlaceColumns::isHeader, "the columns lat,lon or id")) {
      PlaceColumns columns = columns(table);
      List<CsvTable.Row> rows = new ArrayList<>();
      for (CsvTable.Row row = table.next(); row != null; row = table.next()) {
        rows.add(row);
      }
      Consumer<String> remark = text -> warn.accept(file + ": " + text);
      if (!columns.hasPoints()) {
        UnreadCoordinates unread = new UnreadCoordinates(table.columns(), List.of("id"));
        rows.forEach(unread::see);
        unread
            .suspects()
            .ifPresent(
                suspects ->
                    remark.accept(
                        "id is read as a vertex id, though "
                            + suspects
                            + " could be coordinates; if so, give them as lat and lon"));
      }
      int label = columns.id() >= 0 ? columns.id() : label(table.columns(), columns, rows, remark);
      List<Entry> entries = new ArrayList<>();
      for (CsvTable.Row row : rows) {
        entries.add(
            new Entry(
                row.line(),
                label < 0
                    ? Integer.toString(entries.size() + 1)
                    : table.text(row, label, GivenPlace.REMEDY),
                columns.hasPoints()
                    ? GivenPlace.pointIn(table, row, columns.latitude(), columns.longitude())
                    : GivenPlace.vertexIn(table, row, columns.id())));
      }
      return entries;
    } catch (IOException e) {
      throw Failure.of(file, e);
    }
  }

  /**
   * Returns the column that labels the rows of a file without ids, or -1. It must tell them apart.
   * Numbers after the coordinates are rather a quantity, unless their name says otherwise.
   */
  private static int label(
      List<String> names, PlaceColumns columns, List<CsvTable.Row> rows, Consumer<String> remark) {
    int firstCoordinate = Math.min(columns.latitude(), columns.longitude());
    IntPredicate named = column -> NAMES_A_PLACE.matcher(names.get(column)).matches();
    List<Integer> fit =
        IntStream.range(0, names.size())
            .filter(column -> column != columns.latitude() && column != columns.longitude())
            .filter(
                column ->
                    values(rows, column).filter(value -> !value.isEmpty()).distinct().count()
                        == rows.size())
            .filter(
                column ->
                    column < firstCoordinate
                        || named.test(column)
                        || !values(rows, column).allMatch(QUANTITY.asMatchPredicate()))
            .boxed()
            .sorted(
                Comparator.comparingInt(
                    column -> named.test(column) ? 0 : names.get(column).isEmpty() ? 2 : 1))
            .toList();
    if (fit.isEmpty() && names.size() > 2) {
      remark.accept(
          "no column is named id or has a name for each row, so the rows are labelled 1, 2, 3");
    } else if (fit.size() > 1 && !named.test(fit.get(0))) {
      remark.accept(
          "no column is named id, so the rows are labelled by "
              + BadInputException.quote(names.get(fit.get(0))));
    }
    return fit.isEmpty() ? -1 : fit.get(0);
  }

  private static Stream<String> values(List<CsvTable.Row> rows, int column) {
    return rows.stream().map(row -> row.fields().get(column));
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
