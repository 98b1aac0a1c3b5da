package cairn.query.traffic;

import cairn.map.Changes;
import cairn.map.MapReader;
import cairn.map.TraitIndex;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.RoadTraits;
import cairn.map.road.Traversal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The weights of one query: the map's, with delays and then with what the query avoids. Weights
 * only rise, so the landmarks' bounds stay valid. Shortcuts do not: a search opens each cell and
 * part whose shortcuts may have changed. Delays name those beforehand. Avoided roads may be
 * anywhere, so a search looks up each part as it reaches it.
 */
public final class WeightOverrides implements Changes {
  public static final WeightOverrides NONE = new WeightOverrides(Delays.NONE, Avoidance.NONE, null);

  private final Delays delays;
  private final Avoidance avoidance;

  /** Null if nothing is avoided. */
  private final @Nullable TraitIndex index;

  private final Object delayedKey;
  private long lastResort;

  private WeightOverrides(Delays delays, Avoidance avoidance, @Nullable TraitIndex index) {
    this.delays = delays;
    this.avoidance = avoidance;
    this.index = index;
    delayedKey = Arrays.asList(avoidance, delays.token);
  }

  /** Returns the weights for one reader's query. To avoid anything, the map needs a trait index. */
  public static WeightOverrides of(MapReader map, Delays delays, Avoidance avoidance) {
    if (avoidance.isEmpty()) {
      return delays.isEmpty() ? NONE : new WeightOverrides(delays, avoidance, null);
    }
    WeightOverrides overrides =
        new WeightOverrides(delays, avoidance, Objects.requireNonNull(map.roads().traitIndex()));
    overrides.lastResort = map.summary().zoneWeight();
    return overrides;
  }

  public boolean isEmpty() {
    return index == null && delays.isEmpty();
  }

  public boolean changesCell(int cell) {
    return delays.changesCell(cell);
  }

  @Override
  public int[] cells() {
    return delays.cells();
  }

  @Override
  public boolean opens(int child) throws IOException {
    return index != null && avoidance.minds(index.across(child));
  }

  @Override
  public CellGraph graph(MapReader map, int cell) throws IOException {
    TraitIndex traits = index;
    return traits == null
        ? delays.graph(map, cell)
        : traits.variant(
            cell,
            delays.changesCell(cell) ? delayedKey : avoidance,
            () -> derive(map, traits, cell));
  }

  /** Returns an arc along a road as it is now, or null if it is closed. */
  public @Nullable Arc arc(MapReader map, Edge edge, Arc stored) throws IOException {
    Arc arc = delays.arc(map, edge, stored);
    if (arc == null || !minds(edge)) {
      return arc;
    }
    RoadTraits road = RoadTraits.along(edge.way(), arc.backward());
    RoadTraits met = road.and(passed(arc));
    if (avoidance.closes(met)) {
      return null;
    }
    return new Arc(
        arc.backward(),
        arc.tail(),
        arc.head(),
        arc.weight() + surcharge(road, stored.weight()),
        arc.cost(),
        arc.centiseconds(),
        arc.turnWeight() + entry(arc.tail(), met),
        arc.turnCentiseconds());
  }

  /** Returns an arc that is a turn alone, as it is now. */
  public Arc turn(Arc stored) throws IOException {
    return index == null
        ? stored
        : new Arc(
            false,
            stored.tail(),
            stored.head(),
            0,
            0,
            0,
            stored.turnWeight() + entry(stored.tail(), met(index, stored.tail(), stored.head())),
            stored.turnCentiseconds());
  }

  /** Tells whether some traits shut this query out. */
  public boolean closes(RoadTraits traits) {
    return avoidance.closes(traits);
  }

  /** Returns those of some kinds that are avoided. */
  public int avoidedKinds(RoadTraits traits) {
    return avoidance.kinds() & traits.kinds();
  }

  /** Returns what stands at the junction that an arc passes, if this query may mind it. */
  public RoadTraits passed(Arc arc) throws IOException {
    return index == null ? RoadTraits.NONE : index.passed(arc.tail(), arc.head());
  }

  /**
   * Returns what the turn of an arc from {@link #arc} or {@link #turn} would weigh if no kind of
   * road were avoided.
   */
  public long plainTurnWeight(Traversal step) throws IOException {
    Arc arc = step.arc();
    Edge edge = step.edge();
    if (index == null) {
      return arc.turnWeight();
    }
    RoadTraits road =
        edge == null ? index.at(arc.head()) : RoadTraits.along(edge.way(), arc.backward());
    boolean enters = avoidance.entersKind(behind(arc.tail()), road.and(passed(arc)));
    return arc.turnWeight() - (enters ? lastResort : 0);
  }

  /** Tells whether a path surely weighs now what it does in the map. */
  public boolean spares(MapReader map, VertexPath path) throws IOException {
    for (int i = 0; i < path.size(); i++) {
      if (delays.changesCell(Vertex.cell(path.get(i)))) {
        return false;
      }
    }
    for (int i = 1; i < path.size() && index != null; i++) {
      for (Traversal step : map.roads().between(path.get(i - 1), path.get(i), path.label(i))) {
        // The edge after a turn is the next step's, unless the path ends there.
        if (step.edge() != null
            ? minds(step.edge())
            : i + 1 == path.size() && avoidance.minds(met(index, path.get(i - 1), path.get(i)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns what it weighs to come to a road from a vertex, or from a standstill. */
  private long entry(int tail, RoadTraits road) throws IOException {
    RoadTraits before = behind(tail);
    return (avoidance.entersKind(before, road) ? lastResort : 0)
        + (avoidance.entersLimit(before, road) ? lastResort : 0);
  }

  private RoadTraits behind(int tail) throws IOException {
    return index == null || tail == Vertex.NONE ? RoadTraits.NONE : index.at(tail);
  }

  private long surcharge(RoadTraits road, long weight) {
    return avoidance.shuns(road) ? Avoidance.FACTOR * weight : 0;
  }

  /** Returns what an arc meets: at its junction, and on the road after that. */
  private static RoadTraits met(TraitIndex traits, int tail, int head) throws IOException {
    return traits.at(head).and(traits.passed(tail, head));
  }

  private boolean minds(Edge edge) {
    return index != null && avoidance.minds(RoadTraits.of(edge.way()));
  }

  /** Maps with traits have turns, and so no two arcs with the same ends. */
  private CellGraph derive(MapReader map, TraitIndex traits, int cell) throws IOException {
    CellGraph graph = delays.graph(map, cell);
    int shift = map.summary().weighting().shift;
    List<Edit> edits = new ArrayList<>();
    traits.arcsWithTraits(
        cell,
        (tail, head, weight, road) -> {
          RoadTraits met = road.and(traits.passed(tail, head));
          long length = avoidance.minds(met) ? graph.length(tail, head) : Distance.UNREACHABLE;
          if (length < Distance.UNREACHABLE) {
            // A cut arc joins two vertices of one edge.
            long penalty =
                surcharge(road, weight)
                    + (Vertex.cell(tail) == Vertex.cell(head) ? entry(tail, met) : 0);
            edits.add(
                new Edit(
                    tail,
                    head,
                    length,
                    avoidance.closes(met) ? Edit.CLOSED : length + (penalty << shift)));
          }
        });
    return edits.isEmpty() ? graph : Edit.apply(graph, edits);
  }
}
