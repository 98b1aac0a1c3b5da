package cairn.search;

import cairn.graph.Distance;
import cairn.graph.Terminals;
import cairn.graph.Vertex;
import cairn.graph.VertexPath;
import cairn.map.MapReader;
import cairn.map.Overlay;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bidirectional A* with landmarks; without landmarks, Dijkstra's algorithm. It joins two {@link
 * Dijkstra}s, a {@link Potential} and a {@link StoppingRule}. Reusable, by one thread at a time.
 *
 * <p>The two directions agree on reduced costs by using the average potential: half of {@code
 * toTarget - fromSource} going forward, and its negative going back. Keys are doubled to stay
 * whole:
 *
 * <pre>
 *   forward key = 2 d(s,v) + toTarget(v) - fromSource(v)
 *   reverse key = 2 d(v,t) + fromSource(v) - toTarget(v)
 * </pre>
 */
public final class AltSearch {

  /** One direction: its search, and the potential as that direction sees it. */
  private final class Side implements Dijkstra.Visitor {
    final boolean isForward;
    final Dijkstra dijkstra;
    final Checkpoints checkpoints = new Checkpoints();

    /** For each node, a lower bound on the rest of the way. */
    long[] estimate = new long[0];

    Side(boolean isForward) {
      this.isForward = isForward;
      dijkstra = new Dijkstra(overlay, isForward, this);
    }

    @Override
    public long admit(int node, int vertex, long distance) throws IOException {
      if (node == estimate.length) {
        estimate = Arrays.copyOf(estimate, MutableNodes.grown(node));
      }
      long shift = evaluate(node, vertex);
      return (pruning && distance + estimate[node] >= rule.best()) || --nodesLeft < 0
          ? SKIP
          : shift;
    }

    @Override
    public void labelled(int vertex, long distance) {
      rule.offer(vertex, distance + (isForward ? reverse : forward).dijkstra.distanceOf(vertex));
    }

    long evaluate(int node, int vertex) throws IOException {
      potential.evaluate(vertex);
      estimate[node] = isForward ? potential.toTarget : potential.fromSource;
      return isForward
          ? potential.toTarget - potential.fromSource
          : potential.fromSource - potential.toTarget;
    }
  }

  private final MapReader map;
  private final Overlay overlay;
  private final Potential potential;
  private final StoppingRule rule = new StoppingRule();
  private final Side forward;
  private final Side reverse;
  private final VertexPath path = new VertexPath();
  private boolean pruning;
  private int nodesLeft;

  public AltSearch(MapReader map) {
    this.map = map;
    overlay = map.metric().newOverlay();
    potential = new Potential(map, overlay);
    forward = new Side(true);
    reverse = new Side(false);
  }

  /** Searches between two ends, and may drop those of their terminals that are of no use. */
  public Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException {
    pruning = strategy.pruning();
    nodesLeft = strategy.maxNodes();
    rule.reset();
    forward.dijkstra.clear();
    reverse.dijkstra.clear();
    keepSharedIslands(map, sources, targets);
    overlay.open(sources, targets, strategy.overrides(), strategy.shortcuts());
    long bound =
        potential.start(sources, targets, sources.size() > 0 ? strategy.activeLandmarks() : 0);
    if (sources.size() == 0 || bound >= Distance.LIMIT) {
      return Outcome.NO_ROUTE;
    }
    forward.checkpoints.reset(bound);
    reverse.checkpoints.reset(bound);
    forward.dijkstra.seed(sources);
    reverse.dijkstra.seed(targets);
    while (nodesLeft >= 0 && !rule.holds(forward.dijkstra, reverse.dijkstra)) {
      if (scanned() % Dijkstra.SCANS_BETWEEN_STOPS == 0 && strategy.stop().getAsBoolean()) {
        return Outcome.STOPPED;
      }
      step(
          strategy.bidirectional() && reverse.dijkstra.scanned() < forward.dijkstra.scanned()
              ? reverse
              : forward);
    }
    if (nodesLeft < 0) {
      return Outcome.LIMIT;
    }
    return rule.meeting() == Vertex.NONE ? Outcome.NO_ROUTE : Outcome.FOUND;
  }

  /** Lets go of the last run's closures. */
  public void forget() {
    overlay.close();
  }

  public long cost() {
    return rule.best();
  }

  public int scanned() {
    return forward.dijkstra.scanned() + reverse.dijkstra.scanned();
  }

  public int mutableNodes() {
    return forward.dijkstra.nodeCount() + reverse.dijkstra.nodeCount();
  }

  /** Returns the vertices that one direction of the last run reached, for drawing. */
  public int[] reached(boolean forwardSide) {
    Dijkstra dijkstra = (forwardSide ? forward : reverse).dijkstra;
    return IntStream.range(0, dijkstra.nodeCount()).map(dijkstra::vertex).toArray();
  }

  /** Tells whether one of its island's landmarks steered the last run at its end. */
  public boolean isActive(int landmark) {
    return potential.isActive(landmark);
  }

  /** Returns the path that the last run found. */
  public VertexPath path() throws IOException {
    return overlay.unpack(
        Dijkstra.join(forward.dijkstra, rule.meeting(), rule.meeting(), reverse.dijkstra, path));
  }

  private void step(Side side) throws IOException {
    int node = side.dijkstra.settle();
    int vertex = side.dijkstra.vertex(node);
    if (side.checkpoints.isReached(side.estimate[node], side.dijkstra.scanned())
        && potential.canImproveAt(vertex)) {
      side.checkpoints.pass(side.dijkstra.scanned());
      if (potential.improve(vertex, side.isForward, side.estimate[node])) {
        forward.dijkstra.rekey(forward::evaluate);
        reverse.dijkstra.rekey(reverse::evaluate);
      }
    }
    side.dijkstra.scan(node);
  }

  /**
   * Drops the terminals on islands that the other end does not touch. Several islands may be left,
   * as at a bollard between two, and the best route may lie on any of them.
   */
  static void keepSharedIslands(MapReader map, Terminals sources, Terminals targets)
      throws IOException {
    for (Terminals end : Arrays.asList(sources, targets)) {
      for (int i = end.size() - 1; i >= 0; i--) {
        if (!touches(map, end == sources ? targets : sources, island(map, end.vertex(i)))) {
          end.remove(i);
        }
      }
    }
  }

  private static boolean touches(MapReader map, Terminals end, int island) throws IOException {
    for (int i = 0; i < end.size(); i++) {
      if (island(map, end.vertex(i)) == island) {
        return true;
      }
    }
    return false;
  }

  private static int island(MapReader map, int vertex) throws IOException {
    return map.landmarks().ofCell(Vertex.cell(vertex)).island();
  }
}
