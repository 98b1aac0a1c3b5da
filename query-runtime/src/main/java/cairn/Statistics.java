package cairn;

import cairn.query.trip.Work;

/** The work that one query took, in the terms of Goldberg and Werneck. */
public final class Statistics {
  private final Work work;

  Statistics(Work work) {
    this.work = work;
  }

  /** Returns how many vertices had their arcs relaxed. */
  public int scanned() {
    return work.scanned();
  }

  /** Returns how many vertices were reached, counting each direction by itself. */
  public int mutableNodes() {
    return work.mutableNodes();
  }

  /** Returns all bytes asked of the storage, for finding the ends and reading the path too. */
  public long bytesRead() {
    return work.bytesRead();
  }
}
