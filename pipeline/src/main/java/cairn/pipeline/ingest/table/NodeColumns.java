package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.csv.CsvTable;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which columns of a table of vertices mean what.
 *
 * @param id the id
 * @param place x and y, or a geometry
 * @param anySrid whether a geometry is in degrees whatever its SRID
 */
record NodeColumns(String id, List<String> place, boolean anySrid)
    implements Sheet.Parser<NodeRow> {
  private static final String OPTION = "--node-columns";
  private static final List<String> IDS = List.of("node_id", "osmid", "id", "node", "vertex_id");
  private static final List<List<String>> DEGREES =
      List.of(
          List.of("lon", "lat"),
          List.of("lng", "lat"),
          List.of("long", "lat"),
          List.of("longitude", "latitude"));
  private static final List<List<String>> PLANES =
      List.of(List.of("x", "y"), List.of("x_coord", "y_coord"));

  static CsvSheet.Wanted wanted(TableOptions options) {
    List<String> ids =
        options.nodeColumns == null
            ? IDS
            : List.of(CsvTable.normal(options.nodeColumns.split(",", -1)[0]));
    return new CsvSheet.Wanted(
        ids.stream().map(List::of).toList(),
        "a column " + String.join(" or ", ids) + " (" + OPTION + " names others)");
  }

  /**
   * A table that has been projected often keeps its degrees beside x and y, so those come first.
   */
  static NodeColumns choose(TableHeader header, TableOptions options) {
    if (options.nodeColumns != null) {
      List<String> given =
          Stream.of(options.nodeColumns.split(",", -1))
              .map(name -> header.named(OPTION, name))
              .toList();
      if (given.size() < 2 || given.size() > 3) {
        throw new BadInputException(OPTION + " takes ID,X,Y or ID,GEOMETRY");
      }
      return new NodeColumns(
          given.get(0), List.copyOf(given.subList(1, given.size())), options.degrees);
    }
    String id = header.choose(OPTION, null, IDS.toArray(String[]::new));
    for (List<List<String>> usual :
        List.of(DEGREES, PLANES, EdgeColumns.GEOMETRIES.stream().map(List::of).toList())) {
      List<String> place = header.chooseSet(OPTION, usual);
      if (id != null && !place.isEmpty()) {
        return new NodeColumns(id, place, options.degrees);
      }
    }
    throw header.fault(
        "name the id and the coordinates with " + OPTION + " ID,X,Y; " + header.listed());
  }

  List<String> all() {
    return Stream.concat(Stream.of(id), place.stream()).toList();
  }

  @Override
  public NodeRow parse(Fields row) {
    NodeRow node =
        new NodeRow(
            row.origin(),
            row.id(id),
            Shape.read(row, place, /* point= */ true, anySrid),
            EnumSet.noneOf(Remark.class));
    if (node.shape().equals(Shape.NONE)) {
      throw row.origin().fault("'" + place.get(0) + "' is empty");
    }
    Remark.ofVertex(node.id(), node.shape(), node.remarks());
    return node;
  }
}
