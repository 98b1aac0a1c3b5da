package cairn.query.search;

import cairn.map.Child;
import cairn.map.Hierarchy;
import cairn.map.MetricReader;
import cairn.map.Part;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Via vertices from the hierarchy. Both ends ascend, and then descend together into each part that
 * a short enough path crosses for a fair share of its length. Reusable, by one thread.
 */
public final class HierarchyVias implements ViaSearch {
  /** A part is entered if the paths through it run there for more than this share of the trip. */
  private static final int SPAN_DIVISOR = 4;

  private final Ascent forward;
  private final Ascent reverse;
  private final AscentPaths paths;
  private long limit;
  private long leastSpan;

  public HierarchyVias(MetricReader metric, Hierarchy hierarchy) {
    forward = new Ascent(metric, hierarchy, true);
    reverse = new Ascent(metric, hierarchy, false);
    paths = new AscentPaths(hierarchy, forward, reverse);
  }

  @Override
  public List<Via> run(Terminals sources, Terminals targets, long most, Strategy strategy)
      throws IOException {
    limit = most;
    leastSpan = (most - sources.leastCost() - targets.leastCost()) / SPAN_DIVISOR;
    forward.ascend(sources, limit + 1);
    reverse.ascend(targets, limit + 1);
    List<Via> vias = new ArrayList<>();
    int top =
        Math.max(forward.partBefore(Integer.MAX_VALUE), reverse.partBefore(Integer.MAX_VALUE));
    if (top != Part.NONE) {
      visit(top, vias);
    }
    return vias;
  }

  @Override
  public VertexPath path(Via via) throws IOException {
    return paths.path((int) (via.handle() >> 32), (int) via.handle());
  }

  @Override
  public int forget() {
    forward.forget();
    reverse.forget();
    return (forward.capacity() + reverse.capacity()) / PathSearch.ENTRIES_PER_NODE;
  }

  private void visit(int number, List<Via> vias) throws IOException {
    int frame = forward.descend(number);
    int there = forward.firstEntry(frame);
    int back = reverse.firstEntry(reverse.descend(number));
    Part part = forward.part(frame);
    for (int place = 0; place < part.children().length; place++) {
      long nearest = Distance.UNREACHABLE;
      long farthest = 0;
      for (int slot = part.firstSlot()[place]; slot < part.firstSlot()[place + 1]; slot++) {
        int rank = part.rankOfSlot()[slot];
        long distance = forward.distance(there + rank);
        long length = distance + reverse.distance(back + rank);
        if (length <= limit) {
          nearest = Math.min(nearest, distance);
          farthest = Math.max(farthest, distance);
          if (rank < part.contracted()) {
            vias.add(
                new Via(
                    part.vertex()[rank],
                    length,
                    distance,
                    distance,
                    ((long) (there + rank) << 32) | (back + rank)));
          }
        }
      }
      int child = part.children()[place];
      if (!Child.isCell(child)
          && (farthest - nearest > leastSpan
              || forward.frameOf(child) != Ascent.NONE
              || reverse.frameOf(child) != Ascent.NONE)) {
        visit(Child.part(child), vias);
      }
    }
  }
}
