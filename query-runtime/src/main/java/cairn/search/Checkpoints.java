package cairn.search;

/** One direction of a search: its mutable nodes, its queue and its next checkpoint. */
final class Frontier {
  private static final int CHECKPOINTS = 10;
  private static final int SCANS_BETWEEN_ATTEMPTS = 100;

  final boolean forward;
  final MutableNodes nodes = new MutableNodes();
  final QuadHeap heap = new QuadHeap();
  int scanned;

  private long firstBound;
  private long checkpoint;
  private int earliestAttempt;

  Frontier(boolean forward) {
    this.forward = forward;
  }

  /** Starts afresh, given the lower bound on the whole trip. */
  void reset(long bound) {
    nodes.clear();
    heap.clear();
    scanned = 0;
    firstBound = bound;
    checkpoint = bound - bound / CHECKPOINTS;
    earliestAttempt = 0;
  }

  /** Tells whether a scan with so much left to go should look for a better landmark. */
  boolean atCheckpoint(long estimate) {
    return estimate < checkpoint && scanned >= earliestAttempt;
  }

  /** Moves on from 90% of the first bound to 80%, and so on. */
  void passCheckpoint() {
    checkpoint -= firstBound / CHECKPOINTS;
    earliestAttempt = scanned + SCANS_BETWEEN_ATTEMPTS;
  }
}
