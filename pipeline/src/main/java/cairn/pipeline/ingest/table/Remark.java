package cairn.pipeline.ingest.table;

import java.util.Set;

/** What may be worth knowing about a row that is not at fault. */
enum Remark {
  TEXT_ID(""),
  LOCATED(""),
  CLOSED(""),
  OTHER_USES(""),
  DECIMAL_COMMA(""),
  UNKNOWN_USE(
      "'allowed_uses' has a name that Cairn does not know, and the link is left out; if it should be open, add the name, as in --uses auto,NAME"),
  WAY_LIST("the way id is a list, and only its first number closes the road"),
  ZEROED(
      "a cost is under 0.0005 and becomes zero, so routes may be absurd; name a column in a finer unit with --cost-column"),
  THOUSANDS(
      "a cost like 1,234 is read with a decimal comma; if the comma marks thousands, save the file without it"),
  POINTED_ID(
      "an id like 7.0 is text, and is not the vertex 7; if it should be, export the ids as whole numbers"),
  NO_WAY_ID("the way id is not a whole number, so the road can be closed only by arc or by area"),
  ROUNDED("a cost has more than three decimals, and is rounded; for exact costs, use a finer unit"),
  UNSTATED("'directed' is empty, and is taken for true; if not, give --direction both"),
  PROJECTED(
      "the coordinates are not longitude and latitude in degrees, but perhaps projected, so the map has none and routes by id alone; to route by point, convert them to EPSG:4326");

  /** What to tell the user, if anything. */
  final String warning;

  Remark(String warning) {
    this.warning = warning;
  }

  static void ofVertex(String id, Shape shape, Set<Remark> remarks) {
    if (!Id.isNumber(id)) {
      remarks.add(TEXT_ID);
      if (id.endsWith(".0")) {
        remarks.add(POINTED_ID);
      }
    }
    if (shape.projected() || shape.line() != null) {
      remarks.add(shape.projected() ? PROJECTED : LOCATED);
    }
  }
}
