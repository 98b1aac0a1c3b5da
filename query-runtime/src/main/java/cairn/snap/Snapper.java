package cairn.snap;

import cairn.geo.Box;
import cairn.geo.Globe;
import cairn.geo.Line;
import cairn.geo.Probe;
import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.road.Arc;
import cairn.road.Edge;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the nearest point on a road; in a map without shapes, the nearest vertex. */
public final class Snapper implements MapReader.CellVisitor {
  /** Says which ends will do. */
  public interface Filter {
    boolean accepts(Snap end) throws IOException;
  }

  private static final double SAME_METRES = 1e-6;

  private final MapReader map;
  private final Probe probe;
  private final Filter filter;
  private double reach;
  private @Nullable Snap nearest;

  private Snapper(MapReader map, Probe probe, double radius, Filter filter) {
    this.map = map;
    this.probe = probe;
    this.filter = filter;
    reach = radius;
  }

  /**
   * Returns the nearest end that the filter accepts, or null if there is none within the radius.
   */
  public static @Nullable Snap snap(MapReader map, Probe probe, double radius, Filter filter)
      throws IOException {
    Snapper snapper = new Snapper(map, probe, radius, filter);
    map.visitCells(snapper);
    return snapper.nearest;
  }

  /** Returns the end at a junction, which turn rules may have split into vertices with one id. */
  public static Snap junction(MapReader map, int vertex) throws IOException {
    Line points = map.coordinates(Vertex.cell(vertex));
    int local = Vertex.local(vertex);
    Probe probe = new Probe(points.latitude()[local], points.longitude()[local]);
    Snap end = snap(map, probe, SAME_METRES, at -> hasId(map, at.anchors().get(0), map.id(vertex)));
    return end == null ? Snap.at(vertex, 0) : end;
  }

  @Override
  public double rank(Box box) {
    return probe.metresTo(box);
  }

  @Override
  public boolean wants(double metres) {
    return metres <= reach + SAME_METRES;
  }

  @Override
  public void visit(int cell) throws IOException {
    if (!map.hasRoads()) {
      Line points = map.coordinates(cell);
      for (int local = 0; local < points.size(); local++) {
        offer(Snap.at(Vertex.of(cell, local), probe.metresTo(points, local)));
      }
      return;
    }
    for (Edge edge : map.edges(cell)) {
      // A road may be stored in several cells; that of its first arc speaks for it.
      if (Vertex.cell(edge.arcs().get(0).tail()) == cell) {
        double position = edge.ferry() ? nearerEnd(edge.line()) : probe.nearestOn(edge.line());
        double metres = probe.metresTo(edge.line(), position);
        if (wants(metres)) {
          offer(new Snap(Vertex.NONE, anchors(edge, position), metres));
        }
      }
    }
  }

  private double nearerEnd(Line line) {
    int last = line.size() - 1;
    return probe.metresTo(line, 0) <= probe.metresTo(line, last) ? 0 : last;
  }

  /** The start of a loop is its end too. */
  private List<Snap.Anchor> anchors(Edge edge, double position) {
    List<Snap.Anchor> anchors =
        new ArrayList<>(Collections.singletonList(new Snap.Anchor(edge, position)));
    Snap.Anchor last = new Snap.Anchor(edge, edge.line().size() - 1);
    if (position == 0 && together(anchors.get(0), last)) {
      anchors.add(last);
    }
    return anchors;
  }

  private void offer(Snap end) throws IOException {
    if (!wants(end.metres()) || !filter.accepts(end)) {
      return;
    }
    if (nearest == null || end.metres() < reach - SAME_METRES) {
      nearest = end;
      reach = end.metres();
    } else if (!end.anchors().isEmpty()
        && together(nearest.anchors().get(0), end.anchors().get(0))) {
      nearest.anchors().addAll(end.anchors());
    }
  }

  private static boolean together(Snap.Anchor a, Snap.Anchor b) {
    Line one = a.edge().line();
    Line other = b.edge().line();
    return Math.abs(one.latitudeAt(a.position()) - other.latitudeAt(b.position())) < 1
        && Globe.east((long) one.longitudeAt(a.position()), (long) other.longitudeAt(b.position()))
            == 0;
  }

  private static boolean hasId(MapReader map, Snap.Anchor anchor, long id) throws IOException {
    Arc arc = anchor.edge().arcs().get(0);
    return (anchor.position() == EdgeSlice.start(anchor.edge(), arc) && map.id(arc.tail()) == id)
        || (anchor.position() == EdgeSlice.end(anchor.edge(), arc) && map.id(arc.head()) == id);
  }
}
