package cairn.traffic;

import cairn.format.PageKind;
import cairn.format.Passage;
import cairn.format.Road;
import cairn.geo.Line;
import cairn.graph.Adjacency;
import cairn.graph.CellGraph;
import cairn.graph.Distance;
import cairn.graph.Vertex;
import cairn.pages.IdIndex;
import cairn.pages.Ids;
import cairn.pages.MapReader;
import cairn.pages.SpatialIndex;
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
 * do not: a search opens each changed cell, and crosses its region cell by cell.
 */
public final class Disruption {
  public static final Disruption NONE = new Disruption();

  /** With this much more, any route still costs less than {@link Distance#LIMIT}. */
  private static final long MOST_ADDED = Distance.LIMIT / 4;

  private final Map<Long, Double> wayFactors = new HashMap<>();
  private final Map<List<Long>, Double> arcFactors = new HashMap<>();
  private final List<Rule> areas = new ArrayList<>();
  private final Map<Integer, CellGraph> graphs = new HashMap<>();
  private final BitSet changedCells = new BitSet();
  private final BitSet changedRegions = new BitSet();

  private Disruption() {}

  /**
   * Finds the arcs that rules speak of. A road that the map lacks is passed over.
   *
   * @throws IllegalArgumentException if the map cannot tell where such roads would be, or the
   *     delays are too great to add up
   */
  public static Disruption of(MapReader map, List<Rule> rules) throws IOException {
    Disruption disruption = new Disruption();
    Set<Integer> cells = new TreeSet<>();
    for (Rule rule : rules) {
      cells.addAll(disruption.learn(map, rule));
    }
    Map<Integer, List<Edit>> edits = new HashMap<>();
    long added = 0;
    for (int cell : cells) {
      for (Edit edit : disruption.editsIn(map, cell)) {
        added += Math.max(0, edit.after() - edit.before());
        require(added < MOST_ADDED, "the delays add up to over 2^52; close those roads instead");
        edits.computeIfAbsent(cell, absent -> new ArrayList<>()).add(edit);
        if (Vertex.cell(edit.head()) != cell) {
          edits.computeIfAbsent(Vertex.cell(edit.head()), absent -> new ArrayList<>()).add(edit);
        }
      }
    }
    for (Map.Entry<Integer, List<Edit>> own : edits.entrySet()) {
      disruption.graphs.put(own.getKey(), Edit.apply(map.graph(own.getKey()), own.getValue()));
      disruption.changedCells.set(own.getKey());
      disruption.changedRegions.set(own.getKey() >>> map.summary().regionBits());
    }
    return disruption;
  }

  public boolean isEmpty() {
    return graphs.isEmpty();
  }

  public boolean changesCell(int cell) {
    return changedCells.get(cell);
  }

  /**
   * Returns the least XOR of a region's number with that of a changed one. Only its width is exact.
   */
  public int nearestChange(int region) {
    if (graphs.isEmpty()) {
      return Integer.MAX_VALUE;
    }
    // Where there is none, the -1 that stands for it gives a greater number than any region.
    int before = (changedRegions.previousSetBit(region) ^ region) & Integer.MAX_VALUE;
    int after = (changedRegions.nextSetBit(region) ^ region) & Integer.MAX_VALUE;
    return Math.min(before, after);
  }

  /** Returns a cell's arcs as they are now. */
  public CellGraph graph(MapReader map, int cell) throws IOException {
    return changesCell(cell) ? Objects.requireNonNull(graphs.get(cell)) : map.graph(cell);
  }

  /** Returns an arc along a road as it is now, or null if it is closed. */
  public @Nullable Passage passage(MapReader map, Road road, Passage passage) throws IOException {
    return graphs.isEmpty() ? passage : priced(map, road, passage);
  }

  private @Nullable Passage priced(MapReader map, Road road, Passage passage) throws IOException {
    double factor =
        Math.max(
            wayFactors.getOrDefault(road.wayId(), 1.0),
            factor(map, passage.tail(), passage.head(), road.line()));
    if (Double.isInfinite(factor)) {
      return null;
    }
    return new Passage(
        passage.backward(),
        passage.tail(),
        passage.head(),
        raised(passage.cost(), factor),
        passage.penalty(),
        raised(passage.centiseconds(), factor));
  }

  /** Remembers a rule, and returns the cells in which its arcs may start. */
  private List<Integer> learn(MapReader map, Rule rule) throws IOException {
    if (rule.way() != null) {
      require(
          map.pageCount(PageKind.WAY_INDEX) > 0, "the map has no way ids; name arcs or an area");
      wayFactors.merge(rule.way(), rule.factor(), Math::max);
      return IdIndex.cellsOf(map, PageKind.WAY_INDEX, rule.way());
    }
    if (rule.area() != null) {
      require(map.pageCount(PageKind.BOXES) > 0, "the map has no coordinates, and so no areas");
      areas.add(rule);
      return SpatialIndex.cellsWithArcsIn(map, rule.area());
    }
    List<String> ends = Objects.requireNonNull(rule.arc());
    int tail = Ids.find(map, ends.get(0));
    int head = Ids.find(map, ends.get(1));
    if (tail == Vertex.NONE || head == Vertex.NONE) {
      return Collections.emptyList();
    }
    arcFactors.merge(Arrays.asList(map.id(tail), map.id(head)), rule.factor(), Math::max);
    return IdIndex.cellsOf(map, PageKind.ID_INDEX, map.id(tail));
  }

  private List<Edit> editsIn(MapReader map, int cell) throws IOException {
    List<Edit> edits = new ArrayList<>();
    if (map.pageCount(PageKind.ROADS) > 0) {
      for (Road road : map.roads(cell)) {
        for (Passage passage : road.passages()) {
          Passage now = Vertex.cell(passage.tail()) == cell ? priced(map, road, passage) : passage;
          if (!passage.equals(now)) {
            edits.add(
                new Edit(
                    passage.tail(),
                    passage.head(),
                    passage.length(),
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
