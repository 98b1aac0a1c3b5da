package cairn.search;

import cairn.graph.Terminals;
import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.map.Overlay;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Via vertices from two walks over the overlay, which holds with any overrides, and sees every road
 * near the ends. Landmarks prune the first walk, and its distances the second. Reusable, by one
 * thread.
 */
public final class OverlayVias implements ViaSearch, Walk.Guide {
  private static final int ACTIVE_LANDMARKS = 4;

  private final MapReader map;
  private final Overlay overlay;
  private final Potential potential;
  private final Walk forward;
  private final Walk reverse;
  private final VertexPath path = new VertexPath();
  private boolean returning;
  private long limit;

  public OverlayVias(MapReader map) {
    this.map = map;
    overlay = map.newOverlay();
    potential = new Potential(map, overlay);
    forward = new Walk(overlay, true, this);
    reverse = new Walk(overlay, false, this);
  }

  @Override
  public List<Via> run(Terminals sources, Terminals targets, long most, Strategy strategy)
      throws IOException {
    limit = most;
    AltSearch.keepSharedIslands(map, sources, targets);
    overlay.open(sources, targets, strategy.overrides(), true);
    potential.start(sources, targets, sources.size() > 0 ? ACTIVE_LANDMARKS : 0);
    List<Via> vias = new ArrayList<>();
    reverse.clear();
    returning = false;
    if (forward.exhaust(sources, strategy.maxNodes(), strategy.stop()) != Outcome.FOUND) {
      return vias;
    }
    returning = true;
    if (reverse.exhaust(targets, strategy.maxNodes() - forward.nodeCount(), strategy.stop())
        != Outcome.FOUND) {
      return vias;
    }
    for (int node = 0; node < reverse.nodeCount(); node++) {
      int vertex = reverse.vertex(node);
      long distance = forward.distanceOf(vertex);
      long in = 0;
      long out = 0;
      if (overlay.level(vertex) == Overlay.ARCS) {
        // Where turns count, a vertex is the edge before it. Otherwise no path between the middles
        // of
        // its two arcs can be shorter.
        in = forward.lastArc(vertex);
        if (!map.summary().weighting().hasTurns()) {
          in /= 2;
          out = reverse.lastArc(vertex) / 2;
        }
      }
      vias.add(
          new Via(vertex, distance + reverse.distanceOf(vertex), distance - in, distance + out, 0));
    }
    return vias;
  }

  @Override
  public VertexPath path(Via via) throws IOException {
    return overlay.unpack(Walk.join(forward, via.vertex(), reverse, path));
  }

  @Override
  public int forget() {
    overlay.close();
    return forward.nodeCount() + reverse.nodeCount();
  }

  @Override
  public long admit(int node, int vertex, long distance) throws IOException {
    if (returning) {
      return distance + forward.distanceOf(vertex) > limit ? SKIP : 0;
    }
    potential.evaluate(vertex);
    return distance + potential.toTarget > limit ? SKIP : 0;
  }
}
