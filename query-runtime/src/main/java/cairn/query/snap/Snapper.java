package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.SpatialIndex;
import cairn.map.geo.Box;
import cairn.map.geo.Globe;
import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Way;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the point on a road at which a trip starts or ends; in a map without shapes, the nearest
 * vertex. That is the nearest point, except that a road where nobody can stop counts as farther off
 * than it is, unless the place is plainly on it.
 */
public final class Snapper implements SpatialIndex.CellVisitor {
  /** Says which ends will do. */
  public interface Filter {
    boolean accepts(Snap end) throws IOException;
  }

  public static final int MOST_RADIUS_METRES = 100_000;

  /**
   * How far past the nearest road to look for another, so that a filter that none passes does not
   * read the whole map.
   */
  static final double FURTHEST_FILTERED_METRES = 1000;

  private static final double SAME_METRES = 1e-6;
  private static final double ON_THE_ROAD_METRES = 5;
  private static final double NO_STOPPING_METRES = 30;

  /** An edge that is as good as any so far. Only those that stay so are decoded whole. */
  private record Hit(EdgeShapes shapes, int edge, Line line, double position, double metres) {
    /** The start of a loop is its end too. */
    List<Snap.Anchor> anchors() throws IOException {
      Edge whole = shapes.edge(edge);
      List<Snap.Anchor> anchors = new ArrayList<>(2);
      anchors.add(Snap.Anchor.at(whole, position));
      if (position == 0 && isAt(line, line.size() - 1)) {
        anchors.add(Snap.Anchor.at(whole, line.size() - 1));
      }
      return anchors;
    }

    boolean isAt(Line other, double at) {
      return Math.abs(line.latitudeAt(position) - other.latitudeAt(at)) < 1
          && Globe.east((long) line.longitudeAt(position), (long) other.longitudeAt(at)) == 0;
    }
  }

  private final MapReader map;
  private final Probe probe;
  private final double radius;
  private final @Nullable Filter filter;
  private final List<Hit> hits = new ArrayList<>();
  private double bestScore = Double.POSITIVE_INFINITY;
  private @Nullable Snap nearestVertex;
  private boolean passedOver;

  private Snapper(MapReader map, Probe probe, double radius, @Nullable Filter filter) {
    this.map = map;
    this.probe = probe;
    this.radius = radius;
    this.filter = filter;
  }

  /** Returns the best end that the filter accepts, or null if there is none within the radius. */
  public static @Nullable Snap snap(
      MapReader map, Probe probe, double radius, @Nullable Filter filter) throws IOException {
    Snapper snapper = new Snapper(map, probe, radius, filter);
    map.spatialIndex().visitCells(snapper);
    if (snapper.hits.isEmpty()) {
      return snapper.nearestVertex;
    }
    Hit best = snapper.hits.get(0);
    if (snapper.passedOver
        && best.metres > 0
        && (best.position == 0 || best.position == best.line.size() - 1)) {
      // A tunnel or a ferry that leads on from this junction belongs to it all the same.
      int at = (int) best.position;
      Snap whole =
          exactly(map, new Probe(best.line.latitude()[at], best.line.longitude()[at]), filter);
      if (whole != null) {
        return Snap.on(whole.anchors(), best.metres);
      }
    }
    List<Snap.Anchor> anchors = new ArrayList<>();
    for (Hit hit : snapper.hits) {
      anchors.addAll(hit.anchors());
    }
    return Snap.on(anchors, best.metres);
  }

  /** Returns the end on all roads that have a point, or null. */
  static @Nullable Snap exactly(MapReader map, Probe point, @Nullable Filter filter)
      throws IOException {
    return snap(map, point, SAME_METRES, filter);
  }

  /** Returns the best ends on so many different roads, or vertices, as far as there are any. */
  public static List<Snap> several(
      MapReader map,
      Probe probe,
      double radius,
      @Nullable Heading heading,
      WeightOverrides overrides,
      int count)
      throws IOException {
    List<Snap> found = new ArrayList<>();
    Snap nearest = snap(map, probe, radius, null);
    double reach =
        nearest == null ? 0 : Math.min(radius, nearest.metres() + FURTHEST_FILTERED_METRES);
    for (Snap next = nearest; next != null && found.size() < count; ) {
      next =
          snap(
              map,
              probe,
              reach,
              end ->
                  (heading == null || end.facing(heading::fits) != null)
                      && found.stream().noneMatch(end::sharesRoadWith)
                      && !end.virtualArcs(map, overrides, true).isEmpty());
      if (next != null) {
        found.add(next);
      }
    }
    return found;
  }

  /** Returns the end at a junction, for which several vertices may stand. */
  public static Snap junction(MapReader map, int vertex) throws IOException {
    Line points = map.roads().coordinates(Vertex.cell(vertex));
    int local = Vertex.local(vertex);
    long id = map.roads().id(vertex);
    Snap end =
        exactly(
            map,
            new Probe(points.latitude()[local], points.longitude()[local]),
            at -> hasId(map, at.anchors().get(0), id));
    return end == null ? Snap.at(vertex, 0) : end;
  }

  @Override
  public double rank(Box box) {
    return probe.metresTo(box);
  }

  @Override
  public boolean wants(double metres) {
    return metres <= reach();
  }

  @Override
  public void visit(int cell) throws IOException {
    if (!map.hasRoads()) {
      visitVertices(cell);
      return;
    }
    EdgeShapes shapes = map.roads().edges(cell);
    for (int edge = 0; edge < shapes.size(); edge++) {
      if (wants(shapes.metresTo(edge, probe, reach()) - SAME_METRES)) {
        offer(shapes, edge);
      }
    }
  }

  private double reach() {
    return Math.min(radius, bestScore) + SAME_METRES;
  }

  private void visitVertices(int cell) throws IOException {
    Line points = map.roads().coordinates(cell);
    for (int local = 0; local < points.size(); local++) {
      double metres = probe.metresTo(points, local);
      if (wants(metres) && metres < bestScore - SAME_METRES) {
        Snap end = Snap.at(Vertex.of(cell, local), metres);
        if (filter == null || filter.accepts(end)) {
          nearestVertex = end;
          bestScore = metres;
        }
      }
    }
  }

  private void offer(EdgeShapes shapes, int edge) throws IOException {
    Line line = shapes.line(edge);
    Way way = shapes.way(edge);
    double position = way.is(Way.Flag.FERRY) ? nearerEnd(line) : nearestOn(line);
    double metres = probe.metresTo(line, position);
    double score =
        way.is(Way.Flag.NO_STOPPING) && metres > ON_THE_ROAD_METRES
            ? metres + NO_STOPPING_METRES
            : metres;
    // Where a crossing is of several edges, they meet at sea. Format 1 keeps its answers.
    boolean afloat =
        way.is(Way.Flag.FERRY)
            && metres > ON_THE_ROAD_METRES
            && map.summary().weighting().hasTurns();
    passedOver |= afloat || score > metres;
    Hit hit = new Hit(shapes, edge, line, position, metres);
    if (afloat
        || !wants(metres)
        || score > bestScore + SAME_METRES
        || (filter != null && !filter.accepts(Snap.on(hit.anchors(), metres)))) {
      return;
    }
    if (score < bestScore - SAME_METRES) {
      hits.clear();
      bestScore = score;
    }
    if (hits.isEmpty() || hits.get(0).isAt(line, position)) {
      hits.add(hit);
    }
  }

  /** A junction's rounded coordinates mean the junction, and not the first inch of one road. */
  private double nearestOn(Line line) {
    double end = nearerEnd(line);
    return probe.metresTo(line, end) <= Math.min(radius, Probe.SIX_DECIMALS_METRES)
        ? end
        : probe.nearestOn(line);
  }

  private double nearerEnd(Line line) {
    int last = line.size() - 1;
    return probe.metresTo(line, 0) <= probe.metresTo(line, last) ? 0 : last;
  }

  private static boolean hasId(MapReader map, Snap.Anchor anchor, long id) throws IOException {
    Edge edge = anchor.edge();
    Arc arc = edge.arcs().get(0);
    return (anchor.position() == EdgeSlice.start(edge, arc)
            && map.roads().junctionId(edge, arc, false) == id)
        || (anchor.position() == EdgeSlice.end(edge, arc)
            && map.roads().junctionId(edge, arc, true) == id);
  }
}
