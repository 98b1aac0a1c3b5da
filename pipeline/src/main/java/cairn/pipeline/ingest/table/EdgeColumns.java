package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.csv.CsvTable;
import cairn.map.road.Way;
import cairn.pipeline.model.Diagnostics;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of an edge table mean what.
 *
 * @param ends the ids of an edge's start and end
 * @param cost its cost
 * @param directions which ways it runs
 * @param uses who may use it, if the table says
 * @param shape its geometry; or x and y of both ends; or nothing
 * @param shapeFlag GMNS's column that is -1 where the geometry runs backward
 * @param name its road's name
 * @param way its way id
 * @param anySrid whether a geometry is in degrees whatever its SRID
 */
record EdgeColumns(
    List<String> ends,
    String cost,
    OneWayRule directions,
    @Nullable Uses uses,
    List<String> shape,
    @Nullable String shapeFlag,
    @Nullable String name,
    @Nullable String way,
    boolean anySrid)
    implements Sheet.Parser<EdgeRow> {
  static final List<String> GEOMETRIES = List.of("geometry", "geom", "the_geom", "geom_way", "wkt");

  private static final List<String> OSMNX = List.of("u", "v");
  private static final List<List<String>> ENDS =
      List.of(
          OSMNX,
          List.of("source", "target"),
          List.of("from_node_id", "to_node_id"),
          List.of("from_node", "to_node"),
          List.of("from_id", "to_id"),
          List.of("from", "to"),
          List.of("src", "dst"));
  private static final List<String> CORNERS = List.of("x1", "y1", "x2", "y2");
  private static final List<String> WAYS =
      List.of("osmid", "osm_id", "way_id", "link_id", "edge_id", "gid", "id");

  /** A number, or a list of them, as OSMnx has for an edge along several ways. */
  private static final Pattern WAY_ID =
      Pattern.compile("(-?\\d{1,18})(?:\\.0)?|\\w*[\\[(](\\d{1,18})\\b.*");

  /** Binary fractions print with a tail that was never meant. */
  private static final BigDecimal NOISE = new BigDecimal("1e-8");

  private static final BigDecimal MOST_COST = BigDecimal.valueOf(Integer.MAX_VALUE);

  static CsvSheet.Wanted wanted(TableOptions options) {
    if ((options.from == null) != (options.to == null)) {
      throw new BadInputException("give --from-column and --to-column together");
    }
    if (options.from != null && options.to != null) {
      List<String> given = List.of(CsvTable.normal(options.from), CsvTable.normal(options.to));
      return new CsvSheet.Wanted(List.of(given), "the columns " + String.join(",", given));
    }
    return new CsvSheet.Wanted(
        ENDS,
        "the ends of edges, such as u,v or source,target (--from-column and --to-column name others)");
  }

  static EdgeColumns choose(TableHeader header, TableOptions options) {
    List<String> ends = header.chooseSet("--from-column and --to-column", wanted(options).anyOf());
    if (ends.isEmpty()) {
      throw header.fault("expected " + wanted(options).words() + "; " + header.listed());
    }
    String cost =
        options.cost == null && header.has("cost")
            ? "cost"
            : header.choose(
                "--cost-column",
                options.cost,
                "travel_time",
                "length",
                "weight",
                "distance",
                "time",
                "duration",
                "length_m",
                "cost_s");
    if (cost == null) {
      throw header.fault("say which column is the cost, with --cost-column; " + header.listed());
    }
    String geometry =
        header.choose("--geometry-column", options.geometry, GEOMETRIES.toArray(String[]::new));
    return new EdgeColumns(
        ends,
        cost,
        OneWayRule.choose(header, options, cost, ends.equals(OSMNX)),
        Uses.choose(header, options),
        geometry != null
            ? List.of(geometry)
            : options.geometry == null && header.columns().containsAll(CORNERS)
                ? CORNERS
                : List.of(),
        geometry != null && header.has("dir_flag") ? "dir_flag" : null,
        header.choose("--name-column", options.name, header.has("name") ? "name" : "osm_name"),
        header.choose(
            "--way-column",
            options.way,
            WAYS.stream().filter(header::has).limit(1).toArray(String[]::new)),
        options.degrees);
  }

  /** OSMnx's travel times are seconds. No other table says what its unit is. */
  boolean costIsSeconds() {
    return ends.equals(OSMNX) && cost.equals("travel_time");
  }

  List<String> all() {
    return Stream.of(
            ends,
            directions.columns(),
            shape,
            Arrays.asList(cost, shapeFlag, name, way, uses == null ? null : Uses.COLUMN))
        .flatMap(List::stream)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  void tell(Diagnostics diagnostics, boolean located) {
    diagnostics.chose("from", ends.get(0));
    diagnostics.chose("to", ends.get(1));
    diagnostics.chose("cost", cost);
    diagnostics.chose("direction", directions.words());
    if (uses != null) {
      diagnostics.chose("uses", String.join(" ", uses.wanted()));
    }
    if (located) {
      diagnostics.chose("geometry", shape.isEmpty() ? "none" : String.join(" ", shape));
      diagnostics.chose("name", Objects.requireNonNullElse(name, "none"));
      diagnostics.chose("way", Objects.requireNonNullElse(way, "none"));
    }
  }

  @Override
  public EdgeRow parse(Fields row) {
    Set<Remark> remarks = EnumSet.noneOf(Remark.class);
    String from = row.id(ends.get(0));
    String to = row.id(ends.get(1));
    boolean allowed = uses == null || uses.allow(row, remarks);
    OneWayRule.Open open =
        allowed ? directions.of(row, remarks) : new OneWayRule.Open(false, false);
    long there = open.forward() ? thousandths(row, cost, remarks) : EdgeRow.CLOSED;
    long back =
        open.backward()
            ? thousandths(
                row,
                directions.kind() == OneWayRule.Kind.REVERSE_COST
                    ? directions.columns().get(0)
                    : cost,
                remarks)
            : EdgeRow.CLOSED;
    if (allowed && there == EdgeRow.CLOSED && back == EdgeRow.CLOSED) {
      remarks.add(Remark.CLOSED);
    }
    Shape line = Shape.read(row, shape, /* point= */ false, anySrid);
    Remark.ofVertex(from, line, remarks);
    Remark.ofVertex(to, line, remarks);
    return new EdgeRow(
        row.origin(),
        from,
        to,
        there,
        back,
        name == null ? "" : row.name(name),
        wayId(row, remarks),
        shapeFlag != null && row.text(shapeFlag).equals("-1") ? line.reversed() : line,
        remarks);
  }

  private long thousandths(Fields row, String column, Set<Remark> remarks) {
    BigDecimal exact = row.number(column);
    if (row.text(column).contains(",")) {
      remarks.add(
          row.text(column).matches("[1-9]\\d{0,2},\\d{3}")
              ? Remark.THOUSANDS
              : Remark.DECIMAL_COMMA);
    }
    if (exact.signum() < 0
        && (cost.equals("cost") || directions.kind() == OneWayRule.Kind.REVERSE_COST)) {
      return EdgeRow.CLOSED;
    }
    if (exact.signum() < 0 || exact.compareTo(MOST_COST) > 0) {
      throw row.origin()
          .fault(
              "'%s' must be from 0 to %s, but is %s"
                  .formatted(column, MOST_COST, BadInputException.quote(row.text(column))));
    }
    BigDecimal rounded = exact.setScale(EdgeRow.DECIMALS, RoundingMode.HALF_EVEN);
    if (rounded.subtract(exact).abs().compareTo(NOISE) > 0) {
      remarks.add(rounded.signum() == 0 ? Remark.ZEROED : Remark.ROUNDED);
    }
    return rounded.unscaledValue().longValueExact();
  }

  private long wayId(Fields row, Set<Remark> remarks) {
    if (way == null) {
      return Way.NO_ID;
    }
    Matcher number = WAY_ID.matcher(row.text(way));
    if (!number.matches()) {
      remarks.add(Remark.NO_WAY_ID);
      return Way.NO_ID;
    }
    if (number.group(1) == null) {
      remarks.add(Remark.WAY_LIST);
    }
    return Long.parseLong(Objects.requireNonNullElse(number.group(1), number.group(2)));
  }
}
