package cairn.query.search;

/** When one direction looks for a better landmark: at each tenth of the way, and not too often. */
final class Checkpoints {
  private static final int COUNT = 10;
  private static final int SCANS_BETWEEN_ATTEMPTS = 100;

  private long step;
  private long next;
  private int earliestAttempt;

  /** Starts afresh, given the lower bound on the whole trip. */
  void reset(long bound) {
    step = bound / COUNT;
    next = bound - step;
    earliestAttempt = 0;
  }

  /** Tells whether a scan with so much left to go has reached the next checkpoint. */
  boolean isReached(long estimate, int scanned) {
    return estimate < next && scanned >= earliestAttempt;
  }

  void pass(int scanned) {
    next -= step;
    earliestAttempt = scanned + SCANS_BETWEEN_ATTEMPTS;
  }
}
