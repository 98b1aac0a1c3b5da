package cairn.query.search;

import cairn.map.Overlay;
import cairn.map.Totals;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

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
public final class AltSearch implements PathSearch {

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
      estimate[node] = isForward ? potential.toTarget() : potential.fromSource();
      return isForward
          ? potential.toTarget() - potential.fromSource()
          : potential.fromSource() - potential.toTarget();
    }
  }

  private final Overlay overlay;
  private final Potential potential;
  private final StoppingRule rule = new StoppingRule();
  private final Side forward;
  private final Side reverse;
  private final VertexPath packed = new VertexPath();
  private @Nullable VertexPath path;
  private int mostRoom;
  private boolean pruning;
  private int nodesLeft;

  /** Takes the overlay of the metric to search, and a potential that is feasible on it. */
  public AltSearch(Overlay overlay, Potential potential) {
    this.overlay = overlay;
    this.potential = potential;
    forward = new Side(true);
    reverse = new Side(false);
  }

  @Override
  public Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException {
    mostRoom = room();
    path = null;
    pruning = strategy.pruning();
    nodesLeft = strategy.maxNodes();
    rule.reset();
    forward.dijkstra.clear();
    reverse.dijkstra.clear();
    potential.keepConnected(sources, targets);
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

  @Override
  public void forget() {
    overlay.close();
  }

  @Override
  public long length() {
    return rule.best();
  }

  @Override
  public int scanned() {
    return forward.dijkstra.scanned() + reverse.dijkstra.scanned();
  }

  @Override
  public int mutableNodes() {
    return forward.dijkstra.nodeCount() + reverse.dijkstra.nodeCount();
  }

  @Override
  public int[] reached(boolean forwardSide) {
    Dijkstra dijkstra = (forwardSide ? forward : reverse).dijkstra;
    return IntStream.range(0, dijkstra.nodeCount()).map(dijkstra::vertex).toArray();
  }

  @Override
  public boolean isActive(int landmark) {
    return potential.isActive(landmark);
  }

  @Override
  public VertexPath path() throws IOException {
    if (path == null) {
      int meeting = rule.meeting();
      path =
          overlay.unpack(
              Dijkstra.join(forward.dijkstra, meeting, meeting, reverse.dijkstra, packed));
    }
    return path;
  }

  @Override
  public int terminal(boolean source) throws IOException {
    return path().get(source ? 0 : path().size() - 1);
  }

  @Override
  public boolean measure(Totals sum) {
    return false;
  }

  @Override
  public int room() {
    return Math.max(mostRoom, mutableNodes() + (path == null ? 0 : path.size()) / ENTRIES_PER_NODE);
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
}
