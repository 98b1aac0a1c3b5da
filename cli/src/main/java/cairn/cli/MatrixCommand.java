package cairn.cli;

import cairn.CairnMap;
import cairn.Matrix;
import cairn.Route;
import cairn.RouteOptions;
import cairn.io.RouteRows;
import cairn.io.csv.CsvCells;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn matrix}. */
@Command(
    name = "matrix",
    sortOptions = false,
    description = "Prints the cost, distance and duration from each source to each target, as CSV.",
    footer = "  cairn matrix malta.cairn --sources depots.csv --targets customers.csv")
@SuppressWarnings("NullAway.Init")
final class MatrixCommand extends QueryCommand {
  @Option(
      names = "--sources",
      paramLabel = "FILE.csv",
      required = true,
      description = "Columns lat,lon and perhaps a label; or id alone, for vertices.")
  private Path sourcesFile;

  @Option(names = "--targets", paramLabel = "FILE.csv", required = true, description = "Likewise.")
  private Path targetsFile;

  @Option(
      names = "--limit",
      paramLabel = "COST",
      description =
          "Leave out the pairs that cost more, or have no route. For OpenStreetMap, in seconds or metres.")
  private double limit = Double.POSITIVE_INFINITY;

  @Option(names = "--explain", description = Remarks.EXPLAIN)
  private boolean explain;

  @Override
  int run(CairnMap map, RouteOptions options) throws IOException {
    limit = RouteRows.checkedLimit(limit);
    large("the places of " + sourcesFile, "split that file");
    List<PlacesFile.Entry> sources = PlacesFile.read(sourcesFile, this::warn);
    large(
        "the places of " + targetsFile + ", after " + sources.size() + " sources",
        "split the files");
    List<PlacesFile.Entry> targets =
        targetsFile.equals(sourcesFile) ? sources : PlacesFile.read(targetsFile, this::warn);
    large(targets.size() + " targets, of some kilobytes each", "split " + targetsFile);
    Remarks remarks = new Remarks(map);
    BitSet placedSources = new BitSet();
    BitSet placedTargets = new BitSet();
    List<String> targetLabels =
        targets.stream().map(target -> CsvCells.inert(target.label())).toList();
    try (Matrix matrix =
        map.matrix(targets.stream().map(target -> target.place().place()).toList(), options)) {
      CsvWriter csv = RouteFormat.csv(out());
      print(csv, Remarks.COLUMN, "source", "target", "status", "cost", "distance_m", "duration_s");
      csv.flush();
      // The work ends once nobody reads the rows.
      for (int source = 0; source < sources.size() && !out().checkError(); source++) {
        String label = CsvCells.inert(sources.get(source).label());
        List<Route> row = matrix.from(sources.get(source).place().place());
        for (int target = 0; target < row.size(); target++) {
          Route route = row.get(target);
          if (route.status() != Route.Status.NO_ROAD) {
            placedSources.set(source);
            placedTargets.set(target);
          }
          if (RouteRows.isListed(route, limit)) {
            String to = targetLabels.get(target);
            remarks.add(route, () -> "from " + label + " to " + to);
            print(csv, explain ? remarks.why(route) : "", cells(label, to, route));
          }
        }
        csv.flush();
      }
    }
    remarks.warn(this::warn);
    warnOfAbsent(sourcesFile, sources, placedSources, map, options);
    if (!targetsFile.equals(sourcesFile)) {
      warnOfAbsent(targetsFile, targets, placedTargets, map, options);
    }
    return 0;
  }

  private void print(CsvWriter csv, String why, String... cells) {
    csv.writeRecord(
        explain ? Stream.concat(Stream.of(cells), Stream.of(why)).toList() : List.of(cells));
  }

  private static String[] cells(String source, String target, Route route) {
    return new String[] {
      source,
      target,
      RouteRows.label(route.status()),
      route.status() == Route.Status.OK ? RouteFormat.plain(route.cost()) : "",
      RouteFormat.hundredths(route.metres()),
      RouteFormat.hundredths(route.seconds())
    };
  }

  /**
   * An entry is no-road if either end is, so a place with only such entries has yet to be tried
   * alone.
   */
  private void warnOfAbsent(
      Path file, List<PlacesFile.Entry> entries, BitSet placed, CairnMap map, RouteOptions options)
      throws IOException {
    String first = null;
    int count = 0;
    for (int i = placed.nextClearBit(0); i < entries.size(); i = placed.nextClearBit(i + 1)) {
      PlacesFile.Entry entry = entries.get(i);
      if (!entry.place().isOn(map, options) && count++ == 0) {
        first = "in line " + entry.line() + ", " + entry.place().whyAbsent(map, options);
      }
    }
    if (count > 0) {
      warn(file + ": no-road for " + (count == 1 ? "one place" : count + " places") + "; " + first);
    }
  }
}
