package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.pipeline.model.Diagnostics;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How a table says which ways a row may be driven.
 *
 * @param kind by what means
 * @param columns the columns that say so
 */
record OneWayRule(Kind kind, List<String> columns) implements Serializable {
  /** The means. */
  enum Kind {
    FORWARD,
    BOTH,
    /** A column with the cost of the way back, as in pgRouting. */
    REVERSE_COST,
    /** The signs of pgRouting's two columns, where another is the cost. */
    SIGNS,
    /** GMNS's column. */
    DIRECTED,
    ONEWAY
  }

  /** Which ways one row is open. */
  record Open(boolean forward, boolean backward) {}

  private static final Open AHEAD = new Open(true, false);
  private static final Open EITHER = new Open(true, true);
  private static final Open BACK = new Open(false, true);

  /** A lone T or F is "true" or "false" in some tables, and "to" or "from" in others. */
  private static final Map<Open, Set<String>> ONEWAY =
      Map.of(
          AHEAD, Set.of("yes", "y", "true", "1", "ft"),
          EITHER, Set.of("no", "false", "0", "b", ""),
          BACK, Set.of("-1", "reverse", "tf"));

  private static final Map<Open, Set<String>> DIRECTED =
      Map.of(
          AHEAD, Set.of("yes", "true", "t", "1", ""),
          EITHER, Set.of("no", "false", "f", "0"));

  /** OSMnx has a row for each direction, whatever its column "oneway" says. */
  static OneWayRule choose(TableHeader header, TableOptions options, String cost, boolean osmnx) {
    if (Stream.of(options.direction, options.oneway, options.reverseCost)
            .filter(Objects::nonNull)
            .count()
        > 1) {
      throw new BadInputException(
          "give only one of --direction, --oneway-column and --reverse-cost-column");
    }
    if (options.direction != null) {
      return new OneWayRule(
          options.direction == TableOptions.Direction.BOTH ? Kind.BOTH : Kind.FORWARD, List.of());
    }
    if (options.oneway != null) {
      return new OneWayRule(Kind.ONEWAY, List.of(header.named("--oneway-column", options.oneway)));
    }
    if (options.reverseCost != null || header.has("reverse_" + cost)) {
      return new OneWayRule(
          Kind.REVERSE_COST,
          List.of(
              header.named(
                  "--reverse-cost-column",
                  Objects.requireNonNullElse(options.reverseCost, "reverse_" + cost))));
    }
    if (header.has("cost", "reverse_cost")) {
      return new OneWayRule(Kind.SIGNS, List.of("cost", "reverse_cost"));
    }
    if (header.has("directed")) {
      return new OneWayRule(Kind.DIRECTED, List.of("directed"));
    }
    if (header.has("reverse_cost")) {
      throw header.fault(
          "is reverse_cost the way back's "
              + cost
              + "? Give --reverse-cost-column reverse_cost if so, or else --direction");
    }
    for (String column : List.of("oneway", "one_way")) {
      if (header.has(column) && !osmnx) {
        throw header.fault(
            "is a row a whole street, or one direction of it? Give --oneway-column "
                + column
                + " for the first, or --direction forward for the second");
      }
    }
    return new OneWayRule(Kind.FORWARD, List.of());
  }

  /**
   * Warns of a column that seems to speak of directions, where every row was taken to run forward.
   */
  void doubt(TableHeader header, TableOptions options, Diagnostics diagnostics) {
    if (kind == Kind.FORWARD && options.direction == null && !header.has("osmid")) {
      Stream.of("oneway", "direction", "dir", "two_way", "twoway", "bidirectional")
          .filter(header::has)
          .forEach(
              column ->
                  diagnostics.warn(
                      header.table()
                          + ": '"
                          + column
                          + "' is not used, and each row runs forward only; see --oneway-column and --direction"));
    }
  }

  Open of(Fields row, Set<Remark> remarks) {
    if (kind == Kind.DIRECTED && row.text(columns.get(0)).isEmpty()) {
      remarks.add(Remark.UNSTATED);
    }
    return switch (kind) {
      case FORWARD -> AHEAD;
      case BOTH, REVERSE_COST -> EITHER;
      case SIGNS ->
          new Open(isOpen(row.number(columns.get(0))), isOpen(row.number(columns.get(1))));
      case DIRECTED -> lookUp(row, DIRECTED, "true or false");
      case ONEWAY -> lookUp(row, ONEWAY, "yes, no, -1, FT, TF or B");
    };
  }

  String words() {
    return switch (kind) {
      case FORWARD -> "forward only";
      case BOTH -> "both ways";
      case SIGNS -> "by the signs of cost and reverse_cost";
      case REVERSE_COST, DIRECTED, ONEWAY -> "by " + columns.get(0);
    };
  }

  /** Tables for pgRouting also close a direction with a cost of one million. */
  private static boolean isOpen(BigDecimal cost) {
    return cost.signum() >= 0 && cost.compareTo(BigDecimal.valueOf(1_000_000)) != 0;
  }

  private Open lookUp(Fields row, Map<Open, Set<String>> meanings, String expected) {
    String value = row.text(columns.get(0));
    return meanings.entrySet().stream()
        .filter(meaning -> meaning.getValue().contains(value.toLowerCase(Locale.ROOT)))
        .findAny()
        .orElseThrow(
            () ->
                row.origin()
                    .fault(
                        "'%s' must be %s, but is %s"
                            .formatted(columns.get(0), expected, BadInputException.quote(value))))
        .getKey();
  }
}
