package cairn.cli;

import cairn.CairnMap;
import cairn.Matrix;
import cairn.Route;
import cairn.RouteOptions;
import cairn.io.RouteRows;
import cairn.io.csv.CsvCells;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn matrix}. */
@Command(
    name = "matrix",
    sortOptions = false,
    description = "Prints the cost, distance and duration from each source to each target, as CSV.",
    footer = "  cairn matrix malta.cairn --sources depots.csv --targets customers.csv --limit 1800")
@SuppressWarnings("NullAway.Init")
final class MatrixCommand extends QueryCommand {
  @Option(
      names = "--sources",
      paramLabel = "FILE.csv",
      required = true,
      description = "Columns lat,lon and perhaps id, as a label; or id alone, for vertices.")
  private Path sourcesFile;

  @Option(names = "--targets", paramLabel = "FILE.csv", required = true, description = "Likewise.")
  private Path targetsFile;

  @Option(
      names = "--limit",
      paramLabel = "COST",
      description =
          "Leave out the pairs that cost more, or have no route. For OpenStreetMap, in seconds or metres.")
  private double limit = Double.POSITIVE_INFINITY;

  @Override
  int run(CairnMap map, RouteOptions options) throws IOException {
    limit = RouteRows.checkedLimit(limit);
    List<PlacesFile.Entry> sources = PlacesFile.read(sourcesFile, this::warn);
    List<PlacesFile.Entry> targets =
        targetsFile.equals(sourcesFile) ? sources : PlacesFile.read(targetsFile, this::warn);
    List<String> targetCells = targets.stream().map(MatrixCommand::cell).toList();
    try (Matrix matrix =
        map.matrix(targets.stream().map(target -> target.place().place()).toList(), options)) {
      out().print("source,target,status,cost,distance_m,duration_s\n");
      // Asking for errors flushes the row, and ends the work once nobody reads it.
      for (int source = 0; source < sources.size() && !out().checkError(); source++) {
        print(
            cell(sources.get(source)),
            targetCells,
            matrix.from(sources.get(source).place().place()));
      }
    }
    warnOfAbsent(sourcesFile, sources, map, options);
    if (!targetsFile.equals(sourcesFile)) {
      warnOfAbsent(targetsFile, targets, map, options);
    }
    return 0;
  }

  private void print(String source, List<String> targets, List<Route> row) {
    StringBuilder text = new StringBuilder();
    for (int target = 0; target < row.size(); target++) {
      Route route = row.get(target);
      boolean found = route.status() == Route.Status.OK;
      if (RouteRows.isListed(route, limit)) {
        text.append(source)
            .append(',')
            .append(targets.get(target))
            .append(',')
            .append(RouteRows.label(route.status()))
            .append(',')
            .append(found ? RouteFormat.plain(route.cost()) : "")
            .append(',')
            .append(RouteFormat.hundredths(route.metres()))
            .append(',')
            .append(RouteFormat.hundredths(route.seconds()))
            .append('\n');
      }
    }
    out().append(text);
  }

  private void warnOfAbsent(
      Path file, List<PlacesFile.Entry> entries, CairnMap map, RouteOptions options)
      throws IOException {
    String first = null;
    int count = 0;
    for (PlacesFile.Entry entry : entries) {
      if (!entry.place().isOn(map, options) && count++ == 0) {
        first = "in line " + entry.line() + ", " + entry.place().whyAbsent(map, options);
      }
    }
    if (count > 0) {
      warn(file + ": no-road for " + (count == 1 ? "one place" : count + " places") + "; " + first);
    }
  }

  /** Quotes a label once, for all its rows. */
  private static String cell(PlacesFile.Entry entry) {
    String text = CsvCells.inert(entry.label());
    return text.matches("[^\",\r\n]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
