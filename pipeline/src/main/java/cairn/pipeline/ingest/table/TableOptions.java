package cairn.pipeline.ingest.table;

import cairn.io.csv.CsvTable;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/** The options that say how to read edge tables. */
public final class TableOptions {
  /** Which ways a row may be driven. */
  enum Direction {
    FORWARD,
    BOTH
  }

  @Option(
      names = "--nodes",
      paramLabel = "FILE",
      description = "Tables: the vertices, with their coordinates.")
  @Nullable String nodes;

  @Option(
      names = "--cost-column",
      paramLabel = "NAME",
      description = "Tables: what a route should have least of.")
  @Nullable String cost;

  @Option(
      names = "--from-column",
      paramLabel = "NAME",
      description = "Tables: where an edge starts.")
  @Nullable String from;

  @Option(names = "--to-column", paramLabel = "NAME", description = "Tables: where it ends.")
  @Nullable String to;

  @Option(
      names = "--reverse-cost-column",
      paramLabel = "NAME",
      description = "Tables: the cost of the way back; negative if closed.")
  @Nullable String reverseCost;

  @Option(
      names = "--oneway-column",
      paramLabel = "NAME",
      description = "Tables: yes, no or -1, where a row is a whole street.")
  @Nullable String oneway;

  @Option(
      names = "--direction",
      paramLabel = "WAY",
      description = "Tables: every row runs forward, or both ways.")
  @Nullable Direction direction;

  @Option(
      names = "--uses",
      paramLabel = "NAMES",
      description =
          "Tables: take the GMNS links that allow one of these, like bike,walk; or all (default: auto).")
  @Nullable String uses;

  @Option(
      names = "--geometry-column",
      paramLabel = "NAME",
      description = "Tables: an edge's line, as WKT or WKB; or none.")
  @Nullable String geometry;

  @Option(
      names = "--name-column",
      paramLabel = "NAME",
      description = "Tables: a road's name; or none.")
  @Nullable String name;

  @Option(
      names = "--way-column",
      paramLabel = "NAME",
      description = "Tables: the number by which to close a road; or none.")
  @Nullable String way;

  @Option(
      names = "--node-columns",
      paramLabel = "ID,X,Y",
      description = "Tables: the columns of --nodes; or ID,GEOMETRY.")
  @Nullable String nodeColumns;

  @Option(
      names = "--degrees",
      description =
          "Tables: the coordinates are degrees, whatever their SRID and however long the edges.")
  boolean degrees;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Tables: the code page of CSV files, like windows-1252.")
  @Nullable Charset encoding;

  public @Nullable String nodes() {
    return nodes;
  }

  /** Returns the options that were given, by name. */
  public Map<String, Object> given() {
    Map<String, Object> given = new TreeMap<>();
    for (OptionSpec option : CommandSpec.forAnnotatedObject(this).options()) {
      Object value = option.getValue();
      if (value != null && !value.equals(false)) {
        given.put(option.longestName(), value);
      }
    }
    return given;
  }

  /** Tells whether a table with these columns has the two ends of each edge. */
  public boolean findsEndsAmong(List<String> columns) {
    List<String> normal = columns.stream().map(CsvTable::normal).toList();
    return EdgeColumns.wanted(this).anyOf().stream().anyMatch(normal::containsAll);
  }
}
