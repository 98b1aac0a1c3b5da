package cairn.cli;

import cairn.io.BadInputException;
import cairn.io.PointColumns;
import cairn.io.csv.CsvTable;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Watches the other columns of a file that is read as vertex ids. Small numbers are ids of almost
 * any map, so a file whose coordinates go unnoticed would give plausible routes between wrong
 * places.
 */
final class UnreadCoordinates {
  private static final String NUMBER = "[-+\u2212]?\\d{1,20}([.,]\\d{1,20})?";
  private static final String FRACTION = "\\d[.,]\\d";

  /** Perhaps with a degree sign or a hemisphere. */
  private static final Pattern ONE_AXIS =
      Pattern.compile(
          "(?i)[NSEW]? ?"
              + NUMBER
              + "(e[-+]?\\d+)? ?(\u00b0[\\d\\p{Punct}\u2032\u2033 ]*)?[NSEW]?");

  /** Degrees have a fraction; metres and millionths of a degree have many digits. */
  private static final Pattern PRECISE = Pattern.compile(FRACTION + "|\\d{5}|\u00b0");

  /** Two numbers in one field, or WKT, or WKB. */
  private static final Pattern BOTH_AXES =
      Pattern.compile(
          "(?i)\\d\\.\\d{1,20}[^\\d.]{1,12}\\d{1,9}\\.\\d|\\d,\\d{1,20}[; ]{1,3}-?\\d{1,9},\\d|\u00b0.{1,30}\u00b0|point ?z? ?\\(|^0[01]\\p{XDigit}{40}");

  private final List<String> names;
  private final int[] others;
  private final int points;
  private final BitSet numeric = new BitSet();
  private final BitSet precise = new BitSet();
  private final BitSet whole = new BitSet();

  /** Takes a table's columns, and those of them that hold ids: one for each point of a row. */
  UnreadCoordinates(List<String> names, List<String> ids) {
    this.names = names;
    others = IntStream.range(0, names.size()).filter(i -> !ids.contains(names.get(i))).toArray();
    points = ids.size();
  }

  void see(CsvTable.Row row) {
    for (int column : others) {
      String field = row.fields().get(column);
      if (!precise.get(column) && ONE_AXIS.matcher(field).matches()) {
        numeric.set(column);
        precise.set(column, PRECISE.matcher(field).find());
      } else if (!numeric.get(column) && !whole.get(column)) {
        whole.set(column, BOTH_AXES.matcher(field).find());
      }
    }
  }

  /** Names the columns that could be coordinates, by their names or by the rows seen. */
  Optional<String> suspects() {
    BitSet suspects = new BitSet();
    for (PointColumns point : PointColumns.in(names)) {
      suspects.set(point.latitude());
      suspects.set(point.longitude());
    }
    if (suspects.isEmpty() && whole.cardinality() >= points) {
      suspects = whole;
    }
    if (suspects.isEmpty() && !precise.isEmpty() && numeric.cardinality() >= 2 * points) {
      suspects = numeric;
    }
    String list = suspects.stream().mapToObj(names::get).collect(Collectors.joining(","));
    return suspects.isEmpty() ? Optional.empty() : Optional.of(BadInputException.quote(list));
  }
}
