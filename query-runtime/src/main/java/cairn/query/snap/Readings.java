package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.SpatialIndex;
import cairn.map.geo.Box;
import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds the points on roads that rounded coordinates may stand for. A point that is copied from a
 * route's line can land nearer to a side street, or to a road under a bridge, than to its own.
 */
final class Readings implements SpatialIndex.CellVisitor {
  private final MapReader map;
  private final Probe probe;
  private final double metres;
  private final List<Snap> snaps = new ArrayList<>();

  private Readings(MapReader map, Probe probe) {
    this.map = map;
    this.probe = probe;
    metres = probe.roundingMetres();
  }

  /** Returns a snap for each junction that is so near, and for each other road; ferries too. */
  static List<Snap> of(MapReader map, Probe probe) throws IOException {
    Readings readings = new Readings(map, probe);
    if (map.hasRoads()) {
      map.spatialIndex().visitCells(readings);
    }
    readings.snaps.sort((a, b) -> Double.compare(a.metres(), b.metres()));
    return readings.snaps;
  }

  @Override
  public double rank(Box box) {
    return probe.metresTo(box);
  }

  @Override
  public boolean wants(double rank) {
    return rank <= metres;
  }

  @Override
  public void visit(int cell) throws IOException {
    EdgeShapes shapes = map.roads().edges(cell);
    for (int edge = 0; edge < shapes.size(); edge++) {
      if (wants(shapes.metresTo(edge, probe, metres))) {
        offer(shapes.edge(edge));
      }
    }
  }

  private void offer(Edge edge) throws IOException {
    Line line = edge.line();
    boolean atStart = addJunction(line, 0);
    boolean atEnd = addJunction(line, line.size() - 1);
    if (!atStart && !atEnd) {
      double nearest = probe.nearestOn(line);
      double position =
          wants(probe.metresTo(line, Math.rint(nearest))) ? Math.rint(nearest) : nearest;
      snaps.add(
          Snap.on(
              Collections.singletonList(Snap.Anchor.at(edge, position)),
              probe.metresTo(line, position)));
    }
  }

  private boolean addJunction(Line line, int end) throws IOException {
    double away = probe.metresTo(line, end);
    if (!wants(away)) {
      return false;
    }
    Probe junction = new Probe(line.latitude()[end], line.longitude()[end]);
    if (snaps.stream().noneMatch(known -> known.isWithin(junction, 0))) {
      Snap snap = Snapper.exactly(map, junction, null);
      if (snap != null) {
        snaps.add(Snap.on(snap.anchors(), away));
      }
    }
    return true;
  }
}
