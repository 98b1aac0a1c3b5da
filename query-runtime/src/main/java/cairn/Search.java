package cairn;

/** The ways to search. All give routes of the same, least, cost. */
public enum Search {
  /** The default and the fastest: it crosses the parts of the map by their shortcuts. */
  BORDER,
  /** Bidirectional A* with landmarks, as Goldberg and Werneck describe it. */
  ALT,
  /** Dijkstra's algorithm, for comparison. */
  DIJKSTRA,
  /** Dijkstra's algorithm from both ends, for comparison. */
  BIDIJKSTRA
}
