package cairn.cli;

import cairn.CairnMap;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Statistics;
import cairn.io.RouteRows;
import cairn.io.csv.CsvCells;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Routes every pair of a file, and prints a row of CSV for each. */
final class PairsRun {
  private static final List<String> COLUMNS =
      List.of(
          "status",
          "cost",
          "distance_m",
          "duration_s",
          "path_vertices",
          "scanned",
          "mutable_nodes",
          "bytes_read",
          "micros",
          "weight");

  private final CairnMap map;
  private final RouteOptions options;
  private final boolean cold;
  private final AvoidFlags avoid;
  private final Map<String, Long> rowsThatTake = new TreeMap<>();
  private long absent;
  private PairsFile.@Nullable Pair firstAbsent;

  PairsRun(CairnMap map, RouteOptions options, AvoidFlags avoid, boolean cold) {
    this.avoid = avoid;
    this.map = map;
    this.options = options.withGeometry(false);
    this.cold = cold;
  }

  void print(PairsFile pairs, PrintWriter out, PrintWriter err) throws IOException {
    CsvWriter csv = RouteFormat.csv(out);
    try {
      csv.writeRecord(Stream.concat(pairs.columns().stream(), COLUMNS.stream()).toList());
      pairs.forEach(pair -> csv.writeRecord(row(pair)));
    } finally {
      csv.flush();
    }
    rowsThatTake.forEach(
        (kind, count) ->
            err.printf(
                "cairn: warning: --avoid %s: the route still takes some in %s%n",
                kind, rows(count)));
    if (firstAbsent != null) {
      String why = firstAbsent.from().whyAbsent(map, options);
      err.printf(
          Locale.ROOT,
          "cairn: warning: no-road in %s; in line %d, %s%n",
          rows(absent),
          firstAbsent.line(),
          why != null ? why : firstAbsent.to().whyAbsent(map, options));
    }
  }

  private List<String> row(PairsFile.Pair pair) throws IOException {
    if (cold) {
      map.clearCache();
    }
    long start = System.nanoTime();
    Route route = map.route(pair.from().place(), pair.to().place(), options);
    long micros = (System.nanoTime() - start + 500) / 1000;
    if (route.status() == Route.Status.NO_ROAD && absent++ == 0) {
      firstAbsent = pair;
    }
    avoid.takenBy(route).forEach(kind -> rowsThatTake.merge(kind, 1L, Long::sum));
    boolean found = route.status() == Route.Status.OK;
    Statistics work = route.statistics();
    List<String> row = new ArrayList<>(pair.fields().stream().map(CsvCells::inert).toList());
    row.add(RouteRows.label(route.status()));
    row.add(found ? RouteFormat.plain(route.cost()) : "");
    row.add(RouteFormat.hundredths(route.metres()));
    row.add(RouteFormat.hundredths(route.seconds()));
    LongStream.of(
            route.vertexIds().size(), work.scanned(), work.mutableNodes(), work.bytesRead(), micros)
        .forEach(number -> row.add(Long.toString(number)));
    row.add(found ? RouteFormat.plain(route.weight()) : "");
    return row;
  }

  private static String rows(long count) {
    return count == 1 ? "one row" : count + " rows";
  }
}
