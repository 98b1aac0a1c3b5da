package cairn.cli;

import cairn.CairnMap;
import cairn.Route;
import cairn.io.RouteRows;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What the figures of many routes do not tell: a count for each kind, and words for each row. */
final class Remarks {
  static final String COLUMN = "why";
  static final String EXPLAIN =
      "Add the column 'why': the reason for no route, or what a route had to take.";
  static final String LAST_RESORT =
      "takes a last resort, such as a private road or one for access only";

  private final CairnMap map;
  private final Map<String, Long> unavoided = new TreeMap<>();
  private long lastResorts;
  private String firstLastResort = "";
  private long missing;
  private String firstMissing = "";

  Remarks(CairnMap map) {
    this.map = map;
  }

  /** Returns a constant as flags and outputs spell it. */
  static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Counts a row, given how to name it. */
  void add(Route route, Supplier<String> row) throws IOException {
    route.unavoided().forEach(kind -> unavoided.merge(label(kind), 1L, Long::sum));
    if (route.takesLastResort() && lastResorts++ == 0) {
      firstLastResort = row.get();
    }
    if (route.status() == Route.Status.NO_ROUTE && missing++ == 0) {
      firstMissing = row.get() + ", " + map.explain(route).description();
    }
  }

  /** Returns a row's words for {@link #COLUMN}. */
  String why(Route route) throws IOException {
    if (route.status() == Route.Status.NO_ROUTE) {
      return label(map.explain(route).kind());
    } else if (route.status() == Route.Status.NO_ROAD) {
      return route.failedPlace().orElseThrow() == 0 ? "source" : "target";
    }
    List<String> words = new ArrayList<>(route.unavoided().stream().map(Remarks::label).toList());
    if (route.takesLastResort()) {
      words.add("last-resort");
    }
    return String.join(" ", words);
  }

  void warn(Consumer<String> warnings) {
    unavoided.forEach(
        (kind, count) ->
            warnings.accept("--avoid " + kind + ": the route still takes some in " + rows(count)));
    if (lastResorts > 0) {
      warnings.accept(
          "the route " + LAST_RESORT + ", in " + rows(lastResorts) + "; first " + firstLastResort);
    }
    if (missing > 0) {
      warnings.accept(
          RouteRows.label(Route.Status.NO_ROUTE) + " in " + rows(missing) + "; " + firstMissing);
    }
  }

  static String rows(long count) {
    return count == 1 ? "one row" : count + " rows";
  }
}
