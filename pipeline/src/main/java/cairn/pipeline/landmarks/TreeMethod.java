package cairn.pipeline.landmarks;

/** How the landmarks' trees are grown. The distances are the same either way. */
public enum TreeMethod {
  /** By broadcast if the overlay graph fits an executor, and otherwise by Pregel. */
  AUTO,
  /** Each tree in a task of its own, on a copy of the whole overlay graph. */
  BROADCAST,
  /** All trees at once, tile by tile; no executor holds more than its own tiles. */
  PREGEL;

  /** Both directions, and the serialized copy that Spark keeps beside them. */
  private static final int BYTES_PER_ARC = 40;

  boolean broadcasts(long arcCount, long executorBytes) {
    return this == BROADCAST || (this == AUTO && arcCount * BYTES_PER_ARC <= executorBytes / 3);
  }
}
