package cairn;

import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.snap.Snap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Where a place meets the roads. */
public final class Waypoint {
  private final Point point;
  private final String name;
  private final double snapMetres;

  Waypoint(Point point, String name, double snapMetres) {
    this.point = point;
    this.name = name;
    this.snapMetres = snapMetres;
  }

  /** Returns a point for each road of a place's snaps, up to a count, the nearest first. */
  static List<Waypoint> of(MapReader map, Place place, List<Snap> snaps, int count)
      throws IOException {
    List<Waypoint> all = new ArrayList<>();
    for (Snap snap : snaps) {
      double metres = snap.metresFrom(map, place.probe());
      if (snap.anchors().isEmpty()) {
        all.add(
            new Waypoint(
                Points.at(
                    map.roads().coordinates(Vertex.cell(snap.vertex())),
                    Vertex.local(snap.vertex())),
                "",
                metres));
      }
      for (Snap.Anchor at : snap.anchors()) {
        all.add(
            new Waypoint(
                Points.at(at.edge().line(), at.position()), at.edge().way().label(), metres));
      }
    }
    all.sort((a, b) -> Double.compare(a.snapMetres, b.snapMetres));
    return Collections.unmodifiableList(all.subList(0, Math.min(count, all.size())));
  }

  /** Returns the point on the road. */
  public Point point() {
    return point;
  }

  /** Returns the road's name, or else its number; empty if it has neither. */
  public String name() {
    return name;
  }

  /** Returns how far it lies from the point that was asked for; zero for a vertex. */
  public double snapMetres() {
    return snapMetres;
  }
}
