package cairn.query.alternative;

import cairn.map.graph.Distance;
import cairn.query.search.ViaSearch;
import java.util.ArrayList;
import java.util.List;

/**
 * Via vertices whose paths are equally long. Unless by a tie, they lie on one path, and on a
 * stretch of it that is in the shortest-path trees of both ends. Every piece of that path that is
 * no longer than the stretch is a shortest path (Abraham, Delling, Goldberg and Werneck,
 * <i>Alternative Routes in Road Networks</i>), so a long plateau rules out a pointless detour.
 */
final class Plateau implements Comparable<Plateau> {
  final List<ViaSearch.Via> vias = new ArrayList<>(4);
  private long from = Distance.UNREACHABLE;
  private long to;

  void add(ViaSearch.Via via) {
    vias.add(via);
    from = Math.min(from, via.from());
    to = Math.max(to, via.to());
  }

  long extent() {
    return to - from;
  }

  /** Short paths with long plateaus come first. */
  @Override
  public int compareTo(Plateau other) {
    int order =
        Long.compare(
            2 * vias.get(0).length() - extent(), 2 * other.vias.get(0).length() - other.extent());
    return order != 0 ? order : Integer.compare(vias.get(0).vertex(), other.vias.get(0).vertex());
  }
}
