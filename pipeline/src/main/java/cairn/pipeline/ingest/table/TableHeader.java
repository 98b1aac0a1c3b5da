package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.csv.CsvTable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table's columns, and how to choose among them: never by guessing between two.
 *
 * @param table its name, for messages
 * @param columns their normal names
 */
record TableHeader(String table, List<String> columns) {
  private static final String NONE = "none";

  boolean has(String... names) {
    return columns.containsAll(List.of(names));
  }

  /** Returns the column that an option names. */
  String named(String option, String given) {
    String column = CsvTable.normal(given);
    if (!has(column)) {
      throw fault(
          option
              + " names "
              + BadInputException.quote(given)
              + ", which is no column; "
              + listed());
    }
    return column;
  }

  /** Returns the column that an option names, or else the one that has a usual name, if any. */
  @Nullable String choose(String option, @Nullable String given, String... usual) {
    if (given != null) {
      return given.equalsIgnoreCase(NONE) && !has(NONE) ? null : named(option, given);
    }
    List<String> found = Stream.of(usual).filter(this::has).toList();
    if (found.size() > 1) {
      throw fault(String.join(" and ", found) + " could each be meant; choose one with " + option);
    }
    return found.isEmpty() ? null : found.get(0);
  }

  /** Returns the one of several usual sets of columns that is here, or no columns. */
  List<String> chooseSet(String options, List<List<String>> usual) {
    List<List<String>> found = usual.stream().filter(columns::containsAll).toList();
    if (found.size() > 1) {
      throw fault(
          found.stream().map(set -> String.join(",", set)).collect(Collectors.joining(" and "))
              + " could each be meant; choose with "
              + options);
    }
    return found.isEmpty() ? List.of() : found.get(0);
  }

  String listed() {
    return "the columns are "
        + columns.stream().map(BadInputException::quote).collect(Collectors.joining(", "));
  }

  BadInputException fault(String message) {
    return new BadInputException(table + ": " + message);
  }
}
