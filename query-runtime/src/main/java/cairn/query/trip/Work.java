package cairn.query.trip;

/**
 * What a query took.
 *
 * @param scanned vertices
 * @param mutableNodes the most that a search held
 * @param bytesRead from the storage
 */
public record Work(int scanned, int mutableNodes, long bytesRead) {
  static final Work NONE = new Work(0, 0, 0);
}
