package cairn.query.search;

/** How a search ended. */
public enum Outcome {
  FOUND,
  NO_ROUTE,
  /** A place is not on the map, so nothing was searched. */
  NO_ROAD,
  LIMIT,
  STOPPED
}
