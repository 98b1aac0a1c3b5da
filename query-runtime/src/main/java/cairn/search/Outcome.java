package cairn.search;

/** How a search ended. */
public enum Outcome {
  FOUND,
  NO_ROUTE,
  LIMIT,
  STOPPED
}
