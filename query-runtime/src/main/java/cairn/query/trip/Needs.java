package cairn.query.trip;

import cairn.map.MapReader;

/** Refuses a query that needs more than its map holds, and says how to get a map that will do. */
final class Needs {
  static final String TO_GO_ON = "to pass a stop without turning round";

  private Needs() {}

  static void turns(MapReader map) {
    if (!map.summary().weighting().hasTurns()) {
      throw refusal(map, TO_GO_ON, "turn costs", "OpenStreetMap or Overture");
    }
  }

  static void traits(MapReader map) {
    if (map.roads().traitIndex() == null) {
      throw refusal(
          map,
          "to avoid roads or to heed a vehicle's size",
          "tolls, road classes, surfaces and limits",
          "OpenStreetMap or Overture");
    }
  }

  /** Checks that the map knows the roads at each junction, and their shapes. */
  static void junctions(MapReader map, String purpose) {
    if (!map.roads().knowsJunctions()) {
      throw refusal(
          map,
          purpose,
          "junctions and turns",
          "OpenStreetMap, Overture or a table with coordinates");
    }
  }

  private static IllegalArgumentException refusal(
      MapReader map, String purpose, String lacking, String inputs) {
    return new IllegalArgumentException(
        map.formatVersion() == 1
            ? "a map of format 1 lacks the "
                + lacking
                + " needed "
                + purpose
                + "; build it again from "
                + inputs
                + " with this version of 'cairn build'"
            : "this map lacks the "
                + lacking
                + " needed "
                + purpose
                + "; build one from "
                + inputs);
  }
}
