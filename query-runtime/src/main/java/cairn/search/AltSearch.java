package cairn.search;

import cairn.graph.Adjacency;
import cairn.graph.Distance;
import cairn.graph.Vertex;
import cairn.pages.MapReader;
import java.io.IOException;
import java.util.Arrays;

/**
 * Bidirectional A* with landmarks; without landmarks, Dijkstra's algorithm. Reusable, by one thread
 * at a time.
 *
 * <p>The two directions agree on reduced costs by using the average potential: half of {@code
 * toTarget - fromSource} going forward, and its negative going back. Keys are doubled to stay
 * whole:
 *
 * <pre>
 *   forward key = 2 d(s,v) + toTarget(v) - fromSource(v)
 *   reverse key = 2 d(v,t) + fromSource(v) - toTarget(v)
 * </pre>
 *
 * The potentials cancel in the sum of a vertex's two keys, so no path is left to find once the two
 * least keys add up to twice the best path's cost. That rule, unlike waiting for the directions to
 * meet, stays right when the potential changes on the way.
 */
public final class AltSearch {
  /** How a search ended. */
  public enum Outcome {
    FOUND,
    NO_ROUTE,
    LIMIT,
    STOPPED
  }

  private static final int SCANS_BETWEEN_STOPS = 32;

  private final MapReader map;
  private final Levels levels;
  private final Potential potential;
  private final Unpacker unpacker;
  private final Frontier forward = new Frontier(true);
  private final Frontier reverse = new Frontier(false);
  private final VertexPath path = new VertexPath();

  private boolean pruning;
  private int nodesLeft;

  /** The paper's μ: the cost of the best path so far, which runs through {@link #meeting}. */
  private long best;

  private int meeting;

  public AltSearch(MapReader map) {
    this.map = map;
    levels = new Levels(map);
    potential = new Potential(map, levels);
    unpacker = new Unpacker(map, levels);
  }

  /** Searches between two ends, and may drop those of their terminals that are of no use. */
  public Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException {
    pruning = strategy.pruning();
    nodesLeft = strategy.maxNodes();
    best = Distance.LIMIT;
    meeting = Vertex.NONE;
    keepIslandsOf(targets, sources);
    keepIslandsOf(sources, targets);
    boolean connected = sources.size() > 0;
    levels.reset(strategy, sources, targets);
    long bound = potential.start(sources, targets, connected ? strategy.activeLandmarks() : 0);
    forward.reset(bound);
    reverse.reset(bound);
    if (!connected || bound >= Distance.LIMIT) {
      return Outcome.NO_ROUTE;
    }
    seed(forward, reverse, sources);
    seed(reverse, forward, targets);
    while (nodesLeft >= 0 && !finished()) {
      if (scanned() % SCANS_BETWEEN_STOPS == 0 && strategy.stop().getAsBoolean()) {
        return Outcome.STOPPED;
      }
      if (strategy.bidirectional() && reverse.scanned < forward.scanned) {
        scan(reverse, forward);
      } else {
        scan(forward, reverse);
      }
    }
    if (nodesLeft < 0) {
      return Outcome.LIMIT;
    }
    return meeting == Vertex.NONE ? Outcome.NO_ROUTE : Outcome.FOUND;
  }

  /** Lets go of the last run's closures. */
  public void forget() {
    levels.forget();
  }

  public long cost() {
    return best;
  }

  public int scanned() {
    return forward.scanned + reverse.scanned;
  }

  public int mutableNodes() {
    return forward.nodes.size() + reverse.nodes.size();
  }

  /** Returns the vertices that one direction of the last run reached, for drawing. */
  public int[] reached(boolean forwardSide) {
    MutableNodes nodes = (forwardSide ? forward : reverse).nodes;
    return Arrays.copyOf(nodes.vertex, nodes.size());
  }

  /** Tells whether one of its island's landmarks steered the last run at its end. */
  public boolean isActive(int landmark) {
    return potential.isActive(landmark);
  }

  /** Returns the path that the last run found. */
  public VertexPath path() throws IOException {
    path.clear();
    follow(forward.nodes, forward.nodes.find(meeting));
    path.reverse();
    follow(reverse.nodes, reverse.nodes.parent[reverse.nodes.find(meeting)]);
    return unpacker.unpack(path);
  }

  private void follow(MutableNodes nodes, int start) {
    for (int node = start; node != MutableNodes.NONE; node = nodes.parent[node]) {
      path.add(nodes.vertex[node]);
    }
  }

  /**
   * Drops the terminals on islands that the other end does not touch. Several islands may be left,
   * as at a bollard between two, and the best route may lie on any of them.
   */
  private void keepIslandsOf(Terminals other, Terminals end) throws IOException {
    for (int i = end.size() - 1; i >= 0; i--) {
      if (!touches(other, island(end.vertex(i)))) {
        end.remove(i);
      }
    }
  }

  private boolean touches(Terminals end, int island) throws IOException {
    for (int i = 0; i < end.size(); i++) {
      if (island(end.vertex(i)) == island) {
        return true;
      }
    }
    return false;
  }

  private int island(int vertex) throws IOException {
    return map.landmarks(Vertex.cell(vertex)).island();
  }

  private void seed(Frontier side, Frontier other, Terminals end) throws IOException {
    for (int i = 0; i < end.size(); i++) {
      relax(side, other, MutableNodes.NONE, end.vertex(i), end.cost(i));
    }
  }

  private boolean finished() {
    return forward.heap.size() == 0
        || reverse.heap.size() == 0
        || forward.heap.minKey() + reverse.heap.minKey() >= 2 * best;
  }

  private void scan(Frontier side, Frontier other) throws IOException {
    int node = side.heap.removeMin();
    int vertex = side.nodes.vertex[node];
    long distance = side.nodes.distance[node];
    side.scanned++;
    long estimate = side.nodes.estimate[node];
    if (side.atCheckpoint(estimate) && potential.canImproveAt(vertex)) {
      side.passCheckpoint();
      if (potential.improve(vertex, side.forward, estimate)) {
        restart(forward);
        restart(reverse);
      }
    }
    int level = levels.of(vertex);
    Adjacency arcs = levels.graph(vertex, level).arcs(side.forward);
    int[] head = arcs.head();
    long[] length = arcs.length();
    int local = levels.place(vertex, level);
    int end = arcs.firstOut()[local + 1];
    for (int arc = arcs.firstOut()[local]; arc < end; arc++) {
      relax(side, other, node, head[arc], distance + length[arc]);
    }
  }

  private void relax(Frontier side, Frontier other, int parent, int vertex, long distance)
      throws IOException {
    MutableNodes nodes = side.nodes;
    int node = nodes.find(vertex);
    if (node == MutableNodes.NONE) {
      potential.evaluate(vertex);
      if ((pruning && distance + estimate(side) >= best) || --nodesLeft < 0) {
        return;
      }
      node = nodes.add(vertex);
      nodes.estimate[node] = estimate(side);
      side.heap.insert(node, key(side, distance));
    } else if (distance < nodes.distance[node] && side.heap.contains(node)) {
      side.heap.decrease(node, 2 * (nodes.distance[node] - distance));
    } else {
      return;
    }
    nodes.distance[node] = distance;
    nodes.parent[node] = parent;
    int twin = other.nodes.find(vertex);
    if (twin != MutableNodes.NONE && distance + other.nodes.distance[twin] < best) {
      best = distance + other.nodes.distance[twin];
      meeting = vertex;
    }
  }

  /** Gives the waiting nodes their keys under a new potential. Scanned nodes stay scanned. */
  private void restart(Frontier side) throws IOException {
    for (int place = 0; place < side.heap.size(); place++) {
      int node = side.heap.nodeAt(place);
      potential.evaluate(side.nodes.vertex[node]);
      side.nodes.estimate[node] = estimate(side);
      side.heap.setKeyAt(place, key(side, side.nodes.distance[node]));
    }
    side.heap.reorder();
  }

  private long estimate(Frontier side) {
    return side.forward ? potential.toTarget : potential.fromSource;
  }

  private long key(Frontier side, long distance) {
    long average = potential.toTarget - potential.fromSource;
    return 2 * distance + (side.forward ? average : -average);
  }
}
