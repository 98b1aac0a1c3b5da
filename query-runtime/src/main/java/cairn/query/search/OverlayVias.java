package cairn.query.search;

import cairn.map.Overlay;
import cairn.map.Weighting;
import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Via vertices from two searches over the overlay, which holds with any overrides, and sees every
 * road near the ends. Landmarks prune the first search, and its distances the second. Reusable, by
 * one thread.
 */
public final class OverlayVias implements ViaSearch, Dijkstra.Visitor {
  private static final int ACTIVE_LANDMARKS = 4;

  private final Weighting weighting;
  private final Overlay overlay;
  private final Potential potential;
  private final Dijkstra forward;
  private final Dijkstra reverse;
  private final VertexPath path = new VertexPath();
  private boolean returning;
  private long limit;

  public OverlayVias(Overlay overlay, Potential potential, Weighting weighting) {
    this.overlay = overlay;
    this.potential = potential;
    this.weighting = weighting;
    forward = new Dijkstra(overlay, true, this);
    reverse = new Dijkstra(overlay, false, this);
  }

  @Override
  public List<Via> run(Terminals sources, Terminals targets, long most, Strategy strategy)
      throws IOException {
    limit = most;
    potential.keepConnected(sources, targets);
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
      add(reverse.vertex(node), vias);
    }
    return vias;
  }

  @Override
  public VertexPath path(Via via) throws IOException {
    return overlay.unpack(Dijkstra.join(forward, via.vertex(), (int) via.handle(), reverse, path));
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
    return distance + potential.toTarget() > limit ? SKIP : 0;
  }

  /** A via's handle is the vertex from which the path goes on: the same, or the head of an arc. */
  private void add(int vertex, List<Via> vias) throws IOException {
    long distance = forward.distanceOf(vertex);
    long length = distance + reverse.distanceOf(vertex);
    if (overlay.level(vertex) != Overlay.ARCS) {
      vias.add(new Via(vertex, length, distance, distance, vertex));
    } else if (weighting.hasTurns()) {
      // The vertex stands for the edge before it.
      vias.add(new Via(vertex, length, distance - forward.lastArc(vertex), distance, vertex));
    } else {
      // No path between the middles of its two arcs can be shorter.
      vias.add(
          new Via(
              vertex,
              length,
              distance - forward.lastArc(vertex) / 2,
              distance + reverse.lastArc(vertex) / 2,
              vertex));
      addArcs(vertex, distance, vias);
    }
  }

  /** Without turns, a long road that is in neither tree has no vertex to stand for it. */
  private void addArcs(int tail, long distance, List<Via> vias) throws IOException {
    CellGraph graph = overlay.graph(tail, Overlay.ARCS);
    Adjacency out = graph.out();
    for (int arc = out.firstOut()[Vertex.local(tail)];
        arc < out.firstOut()[Vertex.local(tail) + 1];
        arc++) {
      int head = out.head()[arc];
      long end = distance + out.length()[arc];
      long length = end + reverse.distanceOf(head);
      if (length <= limit
          && end > forward.distanceOf(head)
          && length > distance + reverse.distanceOf(tail)
          && out.length()[arc] == graph.length(tail, head)) {
        vias.add(new Via(tail, length, distance, end, head));
      }
    }
  }
}
