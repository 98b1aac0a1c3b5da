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
import java.util.function.Consumer;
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
  private final boolean explain;
  private final Remarks remarks;
  private long absent;
  private PairsFile.@Nullable Pair firstAbsent;

  PairsRun(CairnMap map, RouteOptions options, boolean cold, boolean explain) {
    this.explain = explain;
    remarks = new Remarks(map);
    this.map = map;
    this.options = options.withGeometry(false);
    this.cold = cold;
  }

  void print(PairsFile pairs, PrintWriter out, Consumer<String> warnings) throws IOException {
    CsvWriter csv = RouteFormat.csv(out);
    try {
      csv.writeRecord(
          Stream.of(pairs.columns(), COLUMNS, explain ? List.of(Remarks.COLUMN) : List.<String>of())
              .flatMap(List::stream)
              .toList());
      pairs.forEach(pair -> csv.writeRecord(row(pair)));
    } finally {
      csv.flush();
    }
    remarks.warn(warnings);
    if (firstAbsent != null) {
      String why = firstAbsent.from().whyAbsent(map, options);
      warnings.accept(
          "no-road in "
              + Remarks.rows(absent)
              + "; in line "
              + firstAbsent.line()
              + ", "
              + (why != null ? why : firstAbsent.to().whyAbsent(map, options)));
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
    remarks.add(route, () -> "in line " + pair.line());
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
    if (explain) {
      row.add(remarks.why(route));
    }
    return row;
  }
}
