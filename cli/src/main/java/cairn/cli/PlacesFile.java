package cairn.cli;

import cairn.io.csv.CsvTable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A file of places, as {@code cairn matrix} takes two. */
final class PlacesFile {
  private static final List<String> LATITUDE = List.of("lat", "latitude");
  private static final List<String> LONGITUDE = List.of("lon", "lng", "long", "longitude");

  /**
   * One row.
   *
   * @param line where it is in the file
   * @param label its id, or else its number among the rows, from 1
   * @param place where it is
   */
  record Entry(long line, String label, GivenPlace place) {}

  private PlacesFile() {}

  static List<Entry> read(Path file) {
    try (InputStream in = Files.newInputStream(file);
        CsvTable table =
            new CsvTable(
                file.toString(),
                in,
                StandardCharsets.UTF_8,
                names ->
                    names.contains("id")
                        || (!Collections.disjoint(names, LATITUDE)
                            && !Collections.disjoint(names, LONGITUDE)),
                "the columns lat,lon or id")) {
      return read(table);
    } catch (IOException e) {
      throw Failure.of(file, e);
    }
  }

  private static List<Entry> read(CsvTable table) throws IOException {
    int id = table.column("id");
    int latitude = column(table, LATITUDE);
    int longitude = column(table, LONGITUDE);
    if (latitude < 0 != longitude < 0) {
      throw table.fault(
          table.headerLine(),
          "there is a column for the "
              + (latitude < 0 ? "longitude, but none named lat" : "latitude, but none named lon"));
    }
    List<Entry> entries = new ArrayList<>();
    for (CsvTable.Row row = table.next(); row != null; row = table.next()) {
      String label =
          id < 0 ? Integer.toString(entries.size() + 1) : table.text(row, id, GivenPlace.REMEDY);
      entries.add(
          new Entry(
              row.line(),
              label,
              latitude < 0
                  ? GivenPlace.vertexIn(table, row, id)
                  : GivenPlace.pointIn(table, row, latitude, longitude)));
    }
    return entries;
  }

  private static int column(CsvTable table, List<String> names) {
    return names.stream()
        .mapToInt(table::column)
        .filter(place -> place >= 0)
        .findFirst()
        .orElse(-1);
  }
}
