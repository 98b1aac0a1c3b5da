package cairn.query.reach;

import cairn.map.MapReader;
import cairn.map.geo.Line;
import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Way;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.Snap;
import cairn.query.snap.VirtualArc;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Cuts roads where the routes of a {@link CostTree} pass its limit. */
public final class ReachedRoads {
  /** How the tree comes into an edge at one end, and what it adds on its way to the other. */
  private static final class Front {
    double weight = Double.POSITIVE_INFINITY;
    double cost = Double.POSITIVE_INFINITY;
    double weightAcross;
    double costAcross;

    /** Returns the share of the edge that it covers within a limit. */
    double within(long limit) {
      return cost > limit ? 0 : costAcross == 0 ? 1 : (limit - cost) / costAcross;
    }
  }

  private final MapReader map;
  private final CostTree tree;
  private final Set<Integer> served;
  private final Consumer<Line> sink;

  /** Takes the vertices whose roads to leave out, as their routes do not use this tree. */
  public ReachedRoads(MapReader map, CostTree tree, Set<Integer> served, Consumer<Line> sink) {
    this.served = served;
    this.map = map;
    this.tree = tree;
    this.sink = sink;
  }

  public void cut() throws IOException {
    List<Edge> own = new ArrayList<>();
    for (Snap.Anchor anchor : tree.place.anchors()) {
      if (!isAmong(anchor.edge(), own)) {
        own.add(anchor.edge());
        if (!isServed(anchor.edge())) {
          cutAround(anchor);
        }
      }
    }
    for (int cell = tree.cells.nextSetBit(0); cell >= 0; cell = tree.cells.nextSetBit(cell + 1)) {
      if (map.hasRoads()) {
        cutEdges(map.roads().edges(cell), own);
      } else {
        cutArcs(tree.overrides.graph(map, cell));
      }
    }
  }

  private void cutEdges(EdgeShapes edges, List<Edge> done) throws IOException {
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.edge(i);
      if (!isAmong(edge, done) && !isServed(edge)) {
        cut(edge, 0, front(edge, false), 1, front(edge, true));
      }
    }
  }

  /**
   * A bare graph's arcs are straight lines. One that is wholly within reach both ways is given
   * once.
   */
  private void cutArcs(CellGraph graph) throws IOException {
    Adjacency arcs = graph.arcs(tree.forward);
    for (int local = 0; local < graph.size(); local++) {
      int vertex = Vertex.of(graph.cell(), local);
      long left = served.contains(vertex) ? -1 : tree.limit - tree.costOf(vertex);
      for (int arc = arcs.firstOut()[local]; arc < arcs.firstOut()[local + 1] && left >= 0; arc++) {
        int other = arcs.head()[arc];
        long back = tree.forward ? graph.length(other, vertex) : graph.length(vertex, other);
        boolean whole = arcs.length()[arc] <= left;
        if (tree.costOf(other) + back > tree.limit || (whole && vertex < other)) {
          Line line = map.roads().straightLine(vertex, other);
          sink.accept(whole ? line : line.between(0, (double) left / arcs.length()[arc]));
        }
      }
    }
  }

  /** The place parts its own edge in two, and is where the tree comes into each. */
  private void cutAround(Snap.Anchor anchor) throws IOException {
    Edge edge = anchor.edge();
    Front[] onward = {front(edge, false), front(edge, true)};
    for (int side = 0; side <= 1; side++) {
      double share = side == 0 ? anchor.share() : 1 - anchor.share();
      onward[side].weight += share * onward[side].weightAcross;
      onward[side].cost += share * onward[side].costAcross;
    }
    for (VirtualArc own : tree.virtualArcs) {
      EdgeSlice slice = own.slice();
      if (slice != null && slice.edge().isSame(edge)) {
        Front front = onward[comesFromEnd(slice.arc()) ? 1 : 0];
        front.weight = tree.forward ? slice.turnWeight() : 0;
        front.cost = 0;
      }
    }
    cut(edge, 0, front(edge, false), anchor.share(), onward[1]);
    cut(edge, anchor.share(), onward[0], 1, front(edge, true));
  }

  /** Returns how the tree comes into an edge at the start of its line, or at the end. */
  private Front front(Edge edge, boolean atEnd) throws IOException {
    Front front = new Front();
    for (Arc stored : edge.arcs()) {
      Arc arc = comesFromEnd(stored) == atEnd ? tree.overrides.arc(map, edge, stored) : null;
      if (arc == null) {
        continue;
      }
      front.weightAcross = arc.weight();
      front.costAcross = arc.cost();
      int vertex = tree.forward ? arc.tail() : arc.head();
      long length = vertex == Vertex.NONE ? Distance.UNREACHABLE : tree.lengthOf(vertex);
      double weight =
          Math.scalb((double) length, -map.summary().weighting().shift)
              + (tree.forward ? arc.turnWeight() : 0);
      if (length < Distance.LIMIT && weight < front.weight) {
        front.weight = weight;
        front.cost =
            (double) tree.costOf(vertex)
                + (tree.forward ? tree.costOfTurn(arc.turnCentiseconds()) : 0);
      }
      if (!tree.forward) {
        break; // A trip that starts on the edge takes its first arc.
      }
    }
    return front;
  }

  /**
   * Between two shares of an edge, each front has the points to which it is the lighter, as far as
   * the limit lets it.
   */
  private void cut(Edge edge, double from, Front along, double to, Front back) {
    if (from == to || Math.min(along.cost, back.cost) > tree.limit) {
      return;
    }
    double even =
        from
            + (back.weight + (to - from) * back.weightAcross - along.weight)
                / Math.max(1, along.weightAcross + back.weightAcross);
    double meeting = Math.max(from, Math.min(to, even));
    double end = Math.min(meeting, from + along.within(tree.limit));
    double start = Math.max(meeting, to - back.within(tree.limit));
    if (end == start) {
      emit(edge, from, to);
    } else {
      emit(edge, from, end);
      emit(edge, start, to);
    }
  }

  /**
   * Tells whether the tree grows along an arc from the end of its edge's line. A tree to a place
   * grows against its arcs.
   */
  private boolean comesFromEnd(Arc arc) {
    return tree.forward ? arc.backward() : !arc.backward();
  }

  private boolean isServed(Edge edge) throws IOException {
    for (int i = 0; i < edge.arcs().size() && !served.isEmpty(); i++) {
      Arc arc = edge.arcs().get(i);
      if (served.contains(tree.forward ? arc.tail() : arc.head())
          && tree.overrides.arc(map, edge, arc) != null) {
        return true;
      }
    }
    return false;
  }

  private static boolean isAmong(Edge edge, List<Edge> edges) {
    for (Edge other : edges) {
      if (edge.isSame(other)) {
        return true;
      }
    }
    return false;
  }

  private void emit(Edge edge, double from, double to) {
    if (from < to && !edge.way().is(Way.Flag.FERRY)) {
      sink.accept(to - from == 1 ? edge.line() : edge.line().between(from, to));
    }
  }
}
