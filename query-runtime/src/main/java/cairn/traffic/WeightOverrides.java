package cairn.traffic;

import cairn.geo.Line;
import cairn.graph.Adjacency;
import cairn.graph.CellGraph;
import cairn.graph.Distance;
import cairn.graph.Vertex;
import cairn.map.Changes;
import cairn.map.MapReader;
import cairn.road.Arc;
import cairn.road.Edge;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Rules, resolved against one map. Costs only rise, so the landmarks' bounds stay valid. Shortcuts
 * do not: a search opens each changed cell, and the parts around it.
 */
public final class WeightOverrides implements Changes {
  public static final WeightOverrides NONE = new WeightOverrides();

  /** With this much more, any route still costs less than {@link Distance#LIMIT}. */
  private static final long MOST_ADDED = Distance.LIMIT / 4;

  private final Map<Long, Double> wayFactors = new HashMap<>();
  private final Map<List<Long>, Double> arcFactors = new HashMap<>();
  private final List<Rule> areas = new ArrayList<>();
  private final Map<Integer, CellGraph> graphs = new HashMap<>();
  private final BitSet changedCells = new BitSet();
  private int[] cells = {};

  private WeightOverrides() {}

  /**
   * Finds the arcs that rules speak of. A road that the map lacks is passed over.
   *
   * @throws IllegalArgumentException if the map cannot tell where such roads would be, or the
   *     delays are too great to add up
   */
  public static WeightOverrides of(MapReader map, List<Rule> rules) throws IOException {
    WeightOverrides overrides = new WeightOverrides();
    Set<Integer> cells = new TreeSet<>();
    for (Rule rule : rules) {
      cells.addAll(overrides.learn(map, rule));
    }
    Map<Integer, List<Edit>> edits = new HashMap<>();
    long added = 0;
    for (int cell : cells) {
      for (Edit edit : overrides.editsIn(map, cell)) {
        added += Math.max(0, edit.after() - edit.before());
        require(added < MOST_ADDED, "the delays add up to over 2^52; close those roads instead");
        edits.computeIfAbsent(cell, absent -> new ArrayList<>()).add(edit);
        if (Vertex.cell(edit.head()) != cell) {
          edits.computeIfAbsent(Vertex.cell(edit.head()), absent -> new ArrayList<>()).add(edit);
        }
      }
    }
    for (Map.Entry<Integer, List<Edit>> own : edits.entrySet()) {
      overrides.graphs.put(own.getKey(), Edit.apply(map.graph(own.getKey()), own.getValue()));
      overrides.changedCells.set(own.getKey());
    }
    overrides.cells = overrides.changedCells.stream().toArray();
    return overrides;
  }

  public boolean isEmpty() {
    return graphs.isEmpty();
  }

  @Override
  public boolean changesCell(int cell) {
    return changedCells.get(cell);
  }

  @Override
  public int[] cells() {
    return cells;
  }

  @Override
  public CellGraph graph(MapReader map, int cell) throws IOException {
    return changesCell(cell) ? Objects.requireNonNull(graphs.get(cell)) : map.graph(cell);
  }

  /** Returns an arc along a road as it is now, or null if it is closed. */
  public @Nullable Arc arc(MapReader map, Edge edge, Arc arc) throws IOException {
    return graphs.isEmpty() ? arc : priced(map, edge, arc);
  }

  private @Nullable Arc priced(MapReader map, Edge edge, Arc arc) throws IOException {
    double factor =
        Math.max(
            wayFactors.getOrDefault(edge.wayId(), 1.0),
            factor(map, arc.tail(), arc.head(), edge.line()));
    if (Double.isInfinite(factor)) {
      return null;
    }
    return new Arc(
        arc.backward(),
        arc.tail(),
        arc.head(),
        raised(arc.cost(), factor),
        arc.penalty(),
        raised(arc.centiseconds(), factor));
  }

  /** Remembers a rule, and returns the cells in which its arcs may start. */
  private List<Integer> learn(MapReader map, Rule rule) throws IOException {
    if (rule.way() != null) {
      require(map.hasWayIds(), "the map has no way ids; name arcs or an area");
      wayFactors.merge(rule.way(), rule.factor(), Math::max);
      return map.cellsWithWay(rule.way());
    }
    if (rule.area() != null) {
      require(map.hasCoordinates(), "the map has no coordinates, and so no areas");
      areas.add(rule);
      return map.cellsWithArcsIn(rule.area());
    }
    List<String> ends = Objects.requireNonNull(rule.arc());
    int tail = map.find(ends.get(0));
    int head = map.find(ends.get(1));
    if (tail == Vertex.NONE || head == Vertex.NONE) {
      return Collections.emptyList();
    }
    arcFactors.merge(Arrays.asList(map.id(tail), map.id(head)), rule.factor(), Math::max);
    return map.cellsWithId(map.id(tail));
  }

  private List<Edit> editsIn(MapReader map, int cell) throws IOException {
    List<Edit> edits = new ArrayList<>();
    if (map.hasRoads()) {
      for (Edge edge : map.edges(cell)) {
        for (Arc arc : edge.arcs()) {
          Arc now = Vertex.cell(arc.tail()) == cell ? priced(map, edge, arc) : arc;
          if (!arc.equals(now)) {
            edits.add(
                new Edit(
                    arc.tail(),
                    arc.head(),
                    arc.length(),
                    now == null ? Edit.CLOSED : now.length()));
          }
        }
      }
      return edits;
    }
    Adjacency out = map.graph(cell).out();
    for (int v = 0; v < out.vertexCount(); v++) {
      for (int arc = out.firstOut()[v]; arc < out.firstOut()[v + 1]; arc++) {
        int tail = Vertex.of(cell, v);
        int head = out.head()[arc];
        double factor =
            factor(map, tail, head, areas.isEmpty() ? null : map.straightLine(tail, head));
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

  private double factor(MapReader map, int tail, int head, @Nullable Line line) throws IOException {
    double factor =
        arcFactors.isEmpty()
            ? 1
            : arcFactors.getOrDefault(Arrays.asList(map.id(tail), map.id(head)), 1.0);
    for (Rule rule : areas) {
      if (rule.factor() > factor
          && line != null
          && line.touches(Objects.requireNonNull(rule.area()))) {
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
