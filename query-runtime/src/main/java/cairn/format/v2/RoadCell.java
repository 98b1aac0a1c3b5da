package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.format.file.PageReader;
import cairn.map.Totals;
import cairn.map.Weighting;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import java.util.Arrays;

/**
 * A {@link JunctionGraph}, expanded to an ordinary graph, so that searches, shortcuts and landmarks
 * need know nothing of turns.
 *
 * <p>Where turns count, an arc is a turn and the edge after it. At a cut edge the two come apart:
 * the turn stays in the cell, and the edge is the cut arc. So a cut edge adds one border vertex on
 * each side for each of its directions, however many roads meet at its ends.
 */
public final class RoadCell {
  /** Stands for no turn, or for no direction. */
  public static final int NONE = -1;

  /** Takes an arc: a kind of turn, and then a direction of an edge. Either may be {@link #NONE}. */
  public interface ArcSink {
    void accept(int tail, int head, int turn, int direction);
  }

  /**
   * What an arc is made of.
   *
   * @param turn a kind of turn, or {@link #NONE}
   * @param direction of the edge after it, or {@link #NONE}
   */
  public record Makeup(int turn, int direction) {}

  private final int cell;
  private final JunctionGraph roads;
  private final Weighting weighting;
  private final CellNumbering numbering;
  private final Adjacency exits;
  private final int[] firstTurn;
  private final int[] owned;
  private final CellGraph graph;

  public RoadCell(int cell, JunctionGraph roads, Weighting weighting) {
    this.cell = cell;
    this.roads = roads;
    this.weighting = weighting;
    numbering = CellNumbering.of(roads, weighting.hasTurns());
    exits = roads.exits();
    owned = roads.owned();
    firstTurn = new int[numbering.size()];
    int turns = 0;
    for (int d = 0; d < roads.tail().length && weighting.hasTurns(); d++) {
      for (int state = 0;
          state < roads.states()[d] && roads.head(d) != JunctionGraph.FOREIGN;
          state++) {
        firstTurn[numbering.ofDirection()[d] + state] = turns;
        turns += exits.firstOut()[roads.head(d) + 1] - exits.firstOut()[roads.head(d)];
      }
    }
    MalformedPageException.check(
        turns == roads.turns().kindOf().length, "the turn tables do not fit the junctions");
    graph = expand(Math.max(turns, roads.tail().length) + numbering.borderCount());
  }

  public JunctionGraph roads() {
    return roads;
  }

  public CellNumbering numbering() {
    return numbering;
  }

  public CellGraph graph() {
    return graph;
  }

  /** Returns the place of an owned edge among the cell's shapes. */
  public int shapeOf(int edge) {
    return Arrays.binarySearch(owned, edge);
  }

  int edgeOf(int shape) {
    return owned[shape];
  }

  int shapeCount() {
    return owned.length;
  }

  /**
   * Returns the turn and the direction of the shortest arc between two vertices, either of which
   * may lie outside.
   */
  public Makeup shortest(int tail, int head) {
    Makeup[] best = {new Makeup(NONE, NONE)};
    long[] least = {Long.MAX_VALUE};
    // Of two that are equally short the first stays, which is the same edge in both cells of a cut.
    ArcSink keep =
        (from, to, turn, d) -> {
          if (from == tail && to == head && length(turn, d) < least[0]) {
            least[0] = length(turn, d);
            best[0] = new Makeup(turn, d);
          }
        };
    if (Vertex.cell(tail) == cell) {
      arcsFrom(Vertex.local(tail), keep);
    } else {
      entering(keep);
    }
    return best[0];
  }

  /** Adds the time and the distance of that arc. */
  public void measure(int tail, int head, Totals sum) {
    int d =
        weighting.hasTurns() && Vertex.cell(head) == cell && Vertex.cell(tail) == cell
            ? numbering.direction()[Vertex.local(head)]
            : NONE;
    Makeup makeup =
        d == NONE
            ? shortest(tail, head)
            : new Makeup(turn(Vertex.local(tail), d), roads.isCut(d) ? NONE : d);
    sum.add(centiseconds(makeup.turn, makeup.direction), centimetres(makeup.direction));
  }

  /** Passes on the arcs out of one of the cell's vertices, in the order of its {@link #graph}. */
  public void arcsFrom(int local, ArcSink sink) {
    int tail = Vertex.of(cell, local);
    int d = numbering.direction()[local];
    if (d != NONE && roads.head(d) == JunctionGraph.FOREIGN) {
      sink.accept(tail, roads.foreign()[d] + local - numbering.ofDirection()[d], NONE, d);
      return;
    }
    if (d == NONE && weighting.hasTurns()) {
      return;
    }
    int first = exits.firstOut()[numbering.junction()[local]];
    for (int exit = first; exit < exits.firstOut()[numbering.junction()[local] + 1]; exit++) {
      int next = exits.head()[exit];
      if (d == NONE) {
        sink.accept(tail, arrival(next), NONE, next);
        continue;
      }
      int turn = roads.turns().kindOf()[firstTurn[local] + exit - first];
      if (roads.turns().weight()[turn] != JunctionGraph.BANNED) {
        int state = PageReader.below(roads.turns().state()[turn], roads.states()[next]);
        sink.accept(
            tail,
            Vertex.of(cell, numbering.ofDirection()[next] + state),
            turn,
            roads.isCut(next) ? NONE : next);
      }
    }
  }

  /**
   * Tells whether a vertex may turn into one of its junction's open directions, by its place among
   * those.
   */
  boolean allows(int local, int exit) {
    return !weighting.hasTurns()
        || roads.turns().weight()[roads.turns().kindOf()[firstTurn[local] + exit]]
            != JunctionGraph.BANNED;
  }

  /** Passes on the arcs along one direction of an edge. */
  void arcsAlong(int d, ArcSink sink) {
    if (roads.tail()[d] == JunctionGraph.FOREIGN) {
      for (int state = 0; state < roads.states()[d]; state++) {
        sink.accept(roads.foreign()[d] + state, arrival(d) + state, NONE, d);
      }
      return;
    }
    if (!weighting.hasTurns()) {
      sink.accept(Vertex.of(cell, numbering.ofJunction()[roads.tail()[d]]), arrival(d), NONE, d);
      return;
    }
    // The arcs along a direction are those into its vertices; or if it leaves the cell, those out
    // of them.
    for (int state = 0; state < roads.states()[d]; state++) {
      int local = numbering.ofDirection()[d] + state;
      if (roads.isCut(d)) {
        arcsFrom(local, sink);
        continue;
      }
      Adjacency in = graph.in();
      for (int arc = in.firstOut()[local]; arc < in.firstOut()[local + 1]; arc++) {
        sink.accept(
            in.head()[arc], Vertex.of(cell, local), turn(Vertex.local(in.head()[arc]), d), d);
      }
    }
  }

  /** Returns the vertex that a direction leads to, with nothing behind it. */
  public int arrival(int d) {
    if (roads.head(d) == JunctionGraph.FOREIGN) {
      return roads.foreign()[d];
    }
    return Vertex.of(
        cell,
        weighting.hasTurns() ? numbering.ofDirection()[d] : numbering.ofJunction()[roads.head(d)]);
  }

  public long length(int turn, int d) {
    long weight =
        (turn == NONE ? 0L : roads.turns().weight()[turn]) + (d == NONE ? 0 : roads.weight()[d]);
    return weighting.length(weight, centiseconds(turn, d), centimetres(d));
  }

  public long centiseconds(int turn, int d) {
    return (turn == NONE ? 0L : roads.turns().centiseconds()[turn])
        + (d == NONE ? 0 : roads.centiseconds()[d]);
  }

  public int centimetres(int d) {
    return d == NONE ? 0 : roads.centimetres()[d / 2];
  }

  Arc arc(int tail, int head, int turn, int d) {
    long weight = d == NONE ? 0 : roads.weight()[d];
    long time = centiseconds(NONE, d);
    return new Arc(
        d != NONE && d % 2 == 1,
        tail,
        head,
        weight,
        weighting.cost(weight, time, centimetres(d)),
        time,
        turn == NONE ? 0 : roads.turns().weight()[turn],
        centiseconds(turn, NONE));
  }

  int bytes() {
    return 200
        + roads.bytes()
        + graph.bytes()
        + exits.bytes()
        + 16 * numbering.size()
        + 4 * owned.length;
  }

  /** Returns the kind of turn from a vertex into an open direction out of its junction. */
  private int turn(int local, int d) {
    int first = exits.firstOut()[numbering.junction()[local]];
    int exit = first;
    while (exits.head()[exit] != d) {
      exit++;
    }
    return roads.turns().kindOf()[firstTurn[local] + exit - first];
  }

  private void entering(ArcSink sink) {
    for (int d = 0; d < roads.tail().length; d++) {
      if (roads.tail()[d] == JunctionGraph.FOREIGN) {
        arcsAlong(d, sink);
      }
    }
  }

  /** Arcs come in order of their tails, so the outgoing ones need no sorting. */
  private CellGraph expand(int most) {
    int[] firstOut = new int[numbering.size() + 1];
    int[] heads = new int[most];
    long[] lengths = new long[most];
    ArcList in = new ArcList(most);
    ArcSink leaving =
        (tail, head, turn, d) -> {
          int arc = firstOut[Vertex.local(tail) + 1]++;
          heads[arc] = head;
          lengths[arc] = length(turn, d);
          if (Vertex.cell(head) == cell) {
            in.add(Vertex.local(head), tail, lengths[arc]);
          }
        };
    for (int local = 0; local < numbering.size(); local++) {
      firstOut[local + 1] = firstOut[local];
      arcsFrom(local, leaving);
    }
    entering((tail, head, turn, d) -> in.add(Vertex.local(head), tail, length(turn, d)));
    int count = firstOut[numbering.size()];
    return new CellGraph(
        cell,
        new Adjacency(firstOut, Arrays.copyOf(heads, count), Arrays.copyOf(lengths, count)),
        in.byTail(numbering.size()));
  }
}
