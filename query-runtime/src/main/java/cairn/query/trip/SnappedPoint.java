package cairn.query.trip;

import cairn.map.MapReader;
import cairn.map.geo.LatLon;
import cairn.map.graph.Vertex;
import cairn.query.snap.Snap;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a place meets the roads.
 *
 * @param point on the road
 * @param road its name, or else its number
 * @param metres from the place
 */
public record SnappedPoint(LatLon point, String road, double metres) {
  /** Returns a point for each road of a place's snaps, up to a count, the nearest first. */
  static List<SnappedPoint> of(MapReader map, PlaceQuery place, List<Snap> snaps, int count)
      throws IOException {
    List<SnappedPoint> all = new ArrayList<>();
    for (Snap snap : snaps) {
      double metres = snap.metresFrom(map, place.probe());
      if (snap.anchors().isEmpty()) {
        all.add(
            new SnappedPoint(
                LatLon.on(
                    map.roads().coordinates(Vertex.cell(snap.vertex())),
                    Vertex.local(snap.vertex())),
                "",
                metres));
      }
      for (Snap.Anchor at : snap.anchors()) {
        all.add(
            new SnappedPoint(
                LatLon.on(at.edge().line(), at.position()), at.edge().way().label(), metres));
      }
    }
    all.sort((a, b) -> Double.compare(a.metres, b.metres));
    return all.subList(0, Math.min(count, all.size()));
  }
}
