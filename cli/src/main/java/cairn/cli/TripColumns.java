package cairn.cli;

import cairn.io.PointColumns;
import cairn.io.csv.CsvTable;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The points of a table at which trips start and end.
 *
 * @param from the start's columns
 * @param to the end's
 */
record TripColumns(PointColumns from, PointColumns to) {
  /** Names are in lower case by now, so the longer words may run into the next one. */
  private static final Pattern START =
      Pattern.compile(
          "\\b(from|start|orig|source|pick ?up|depart|begin|(src|org|dep|pu|von|o|s|a)\\b)");

  private static final Pattern END =
      Pattern.compile(
          "\\b(dest|target|drop|arriv|deliver|finish|ziel|(to|end|dst|tgt|arr|do|nach|d|e|t|b)\\b)");

  /**
   * Tells the start from the end by their names; or else by their order, with a warning.
   *
   * @throws cairn.io.BadInputException if there are more points, and names do not decide
   */
  static TripColumns of(CsvTable table, Consumer<String> warn) {
    List<PointColumns> points = PointColumns.in(table.columns());
    for (List<Pattern> words :
        List.of(List.of(Pattern.compile("^from$"), Pattern.compile("^to$")), List.of(START, END))) {
      List<PointColumns> starts = named(points, words.get(0), words.get(1));
      List<PointColumns> ends = named(points, words.get(1), words.get(0));
      if (starts.size() == 1 && ends.size() == 1) {
        return new TripColumns(starts.get(0), ends.get(0));
      }
    }
    if (points.size() > 2) {
      throw table.fault(
          table.headerLine(),
          points.stream()
                  .map(point -> point.describe(table.columns()))
                  .collect(Collectors.joining(" and "))
              + " could each be meant; name two of them from_lat,from_lon and to_lat,to_lon");
    }
    TripColumns inOrder = new TripColumns(points.get(0), points.get(1));
    List<PointColumns> starts = named(points, START, END);
    List<PointColumns> ends = named(points, END, START);
    if (starts.size() + ends.size() == 1) {
      return starts.contains(inOrder.from) || ends.contains(inOrder.to)
          ? inOrder
          : inOrder.reversed();
    }
    String first = inOrder.from.qualifier();
    String second = inOrder.to.qualifier();
    if (first.replaceAll("\\d", "").strip().equals(second.replaceAll("\\d", "").strip())) {
      return first.compareTo(second) < 0 ? inOrder : inOrder.reversed();
    }
    warn.accept(
        "trips are taken to run from %s to %s"
            .formatted(
                inOrder.from.describe(table.columns()), inOrder.to.describe(table.columns())));
    return inOrder;
  }

  /** Returns the columns in the order of from_lat,from_lon,to_lat,to_lon. */
  int[] places() {
    return new int[] {from.latitude(), from.longitude(), to.latitude(), to.longitude()};
  }

  private TripColumns reversed() {
    return new TripColumns(to, from);
  }

  private static List<PointColumns> named(List<PointColumns> points, Pattern as, Pattern notAs) {
    return points.stream()
        .filter(
            point ->
                as.matcher(point.qualifier()).find() && !notAs.matcher(point.qualifier()).find())
        .toList();
  }
}
