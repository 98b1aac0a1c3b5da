package cairn.query.traffic;

import cairn.map.MapReader;
import cairn.map.Weighting;
import cairn.map.geo.Line;
import cairn.map.graph.Adjacency;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Rules of traffic, resolved against one map. */
public final class Delays {
  public static final Delays NONE = new Delays();

  /** With this much more weight, any route is still shorter than {@link Distance#LIMIT}. */
  private static final long MOST_ADDED = 1L << 52;

  private final Map<Long, Double> wayFactors = new HashMap<>();
  private final Map<List<Long>, Double> arcFactors = new HashMap<>();
  private final List<Rule> areas = new ArrayList<>();
  private final Map<Integer, CellGraph> graphs = new HashMap<>();
  private final BitSet changedCells = new BitSet();
  private int[] cells = {};

  /** Stands for this in the map's cache, which must not keep its graphs alive. */
  final Object token = new Object();

  /** An edge that no turn leads into is no arc of the graph, yet a trip can start on it. */
  private boolean touchesRoads;

  private Delays() {}

  /**
   * Finds the arcs that rules speak of. A road that the map lacks is passed over.
   *
   * @throws IllegalArgumentException if the map cannot tell where such roads would be, or the
   *     delays are too great to add up
   */
  public static Delays of(MapReader map, List<Rule> rules) throws IOException {
    Delays delays = new Delays();
    Set<Integer> cells = new TreeSet<>();
    for (Rule rule : rules) {
      cells.addAll(delays.learn(map, rule));
    }
    Map<Integer, List<Edit>> edits = new HashMap<>();
    long added = 0;
    for (int cell : cells) {
      for (Edit edit : delays.editsIn(map, cell)) {
        added += Math.max(0, edit.after() - edit.before());
        require(
            added < (map.summary().weighting().hasTurns() ? Distance.LIMIT / 4 : MOST_ADDED),
            "the delays add up to more than a route can weigh; close those roads instead");
        edits.computeIfAbsent(Vertex.cell(edit.tail()), absent -> new ArrayList<>()).add(edit);
        if (Vertex.cell(edit.head()) != Vertex.cell(edit.tail())) {
          edits.computeIfAbsent(Vertex.cell(edit.head()), absent -> new ArrayList<>()).add(edit);
        }
      }
    }
    for (Map.Entry<Integer, List<Edit>> own : edits.entrySet()) {
      delays.graphs.put(own.getKey(), Edit.apply(map.metric().graph(own.getKey()), own.getValue()));
      delays.changedCells.set(own.getKey());
    }
    delays.cells = delays.changedCells.stream().toArray();
    return delays;
  }

  public boolean isEmpty() {
    return graphs.isEmpty() && !touchesRoads;
  }

  boolean changesCell(int cell) {
    return changedCells.get(cell);
  }

  int[] cells() {
    return cells;
  }

  CellGraph graph(MapReader map, int cell) throws IOException {
    return changesCell(cell) ? Objects.requireNonNull(graphs.get(cell)) : map.metric().graph(cell);
  }

  /** Returns an arc along a road as it is now, or null if it is closed. */
  @Nullable Arc arc(MapReader map, Edge edge, Arc arc) throws IOException {
    return isEmpty() ? arc : priced(map, edge, arc);
  }

  private @Nullable Arc priced(MapReader map, Edge edge, Arc arc) throws IOException {
    double factor =
        Math.max(wayFactors.getOrDefault(edge.way().id(), 1.0), areaFactor(edge.line()));
    if (!arcFactors.isEmpty()) {
      factor =
          Math.max(
              factor,
              arcFactor(
                  map.roads().junctionId(edge, arc, false),
                  map.roads().junctionId(edge, arc, true)));
    }
    if (Double.isInfinite(factor)) {
      return null;
    }
    return new Arc(
        arc.backward(),
        arc.tail(),
        arc.head(),
        raised(arc.weight(), factor),
        raised(arc.cost(), factor),
        raised(arc.centiseconds(), factor),
        arc.turnWeight(),
        arc.turnCentiseconds());
  }

  /** Remembers a rule, and returns the cells in which its arcs may start. */
  private List<Integer> learn(MapReader map, Rule rule) throws IOException {
    if (rule.way() != null) {
      require(map.idIndex().hasWayIds(), "the map has no way ids; name arcs or an area");
      wayFactors.merge(rule.way(), rule.factor(), Math::max);
      return map.idIndex().cellsWithWay(rule.way());
    }
    if (rule.area() != null) {
      require(map.hasCoordinates(), "the map has no coordinates, and so no areas");
      areas.add(rule);
      return map.spatialIndex().cellsWithArcsIn(rule.area());
    }
    List<String> ends = Objects.requireNonNull(rule.arc());
    int tail = map.idIndex().find(ends.get(0));
    int head = map.idIndex().find(ends.get(1));
    if (tail == Vertex.NONE || head == Vertex.NONE) {
      return new ArrayList<>();
    }
    arcFactors.merge(
        Arrays.asList(map.roads().id(tail), map.roads().id(head)), rule.factor(), Math::max);
    List<Integer> cells = new ArrayList<>(map.idIndex().cellsWithId(map.roads().id(tail)));
    cells.addAll(map.idIndex().cellsWithId(map.roads().id(head)));
    return cells;
  }

  private List<Edit> editsIn(MapReader map, int cell) throws IOException {
    List<Edit> edits = new ArrayList<>();
    if (map.hasRoads()) {
      EdgeShapes shapes = map.roads().edges(cell);
      for (int edge = 0; edge < shapes.size(); edge++) {
        addEdits(map, shapes.edge(edge), edits);
      }
      return edits;
    }
    Adjacency out = map.metric().graph(cell).out();
    for (int v = 0; v < out.vertexCount(); v++) {
      for (int arc = out.firstOut()[v]; arc < out.firstOut()[v + 1]; arc++) {
        int tail = Vertex.of(cell, v);
        int head = out.head()[arc];
        double factor =
            Math.max(
                arcFactors.isEmpty() ? 1 : arcFactor(map.roads().id(tail), map.roads().id(head)),
                areas.isEmpty() ? 1 : areaFactor(map.roads().straightLine(tail, head)));
        if (factor > 1) {
          edits.add(
              new Edit(
                  tail,
                  head,
                  out.length()[arc],
                  Double.isInfinite(factor) ? Edit.CLOSED : raised(out.length()[arc], factor)));
        }
      }
    }
    return edits;
  }

  private void addEdits(MapReader map, Edge edge, List<Edit> edits) throws IOException {
    Weighting weighting = map.summary().weighting();
    for (Arc arc : edge.arcs()) {
      Arc now = priced(map, edge, arc);
      if (!arc.equals(now)) {
        touchesRoads = true;
        if (arc.tail() != Vertex.NONE) {
          edits.add(
              new Edit(
                  arc.tail(),
                  arc.head(),
                  weighting.length(edge, arc),
                  now == null ? Edit.CLOSED : weighting.length(edge, now)));
        }
      }
    }
  }

  private double arcFactor(long tailId, long headId) {
    return arcFactors.getOrDefault(Arrays.asList(tailId, headId), 1.0);
  }

  private double areaFactor(Line line) {
    double factor = 1;
    for (Rule rule : areas) {
      if (rule.factor() > factor && line.touches(Objects.requireNonNull(rule.area()))) {
        factor = rule.factor();
      }
    }
    return factor;
  }

  /** Multiplies in decimal, so that 10 times 1.1 is 11, and rounds up. */
  private static long raised(long cost, double factor) {
    return factor == 1
        ? cost
        : BigDecimal.valueOf(factor)
            .multiply(BigDecimal.valueOf(cost))
            .setScale(0, RoundingMode.CEILING)
            .longValue();
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
