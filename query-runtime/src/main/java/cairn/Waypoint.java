package cairn;

import cairn.geo.Probe;
import cairn.graph.Vertex;
import cairn.map.MapReader;
import cairn.snap.Heading;
import cairn.snap.Snap;
import cairn.snap.Snapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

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

  /** Returns up to so many points near a place, each on another road, the nearest first. */
  static List<Waypoint> near(
      MapReader map, Probe probe, double radius, @Nullable Heading heading, int count)
      throws IOException {
    List<Waypoint> all = new ArrayList<>();
    for (Snap snap : Snapper.several(map, probe, radius, heading, count)) {
      if (snap.anchors().isEmpty()) {
        all.add(
            new Waypoint(
                Points.at(map.coordinates(Vertex.cell(snap.vertex())), Vertex.local(snap.vertex())),
                "",
                snap.metres()));
      }
      for (Snap.Anchor at : snap.anchors()) {
        all.add(
            new Waypoint(
                Points.at(at.edge().line(), at.position()),
                at.edge().way().label(),
                snap.metres()));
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
