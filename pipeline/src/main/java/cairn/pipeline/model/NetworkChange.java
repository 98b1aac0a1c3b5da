package cairn.pipeline.model;

import java.util.List;

/**
 * How tonight's network differs from last night's. An edge that has changed is in both lists. No
 * link has its cells yet.
 *
 * @param removed last night's edges that are gone
 * @param added the new ones
 * @param metadata tonight's
 */
public record NetworkChange(List<Link> removed, List<Link> added, Metadata metadata) {
  /** Returns by how many arcs the network has grown. */
  public long arcGrowth() {
    return added.stream().mapToLong(Link::arcs).sum()
        - removed.stream().mapToLong(Link::arcs).sum();
  }
}
