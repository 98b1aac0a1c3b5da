package cairn.query.guidance;

import cairn.map.geo.LatLon;
import cairn.map.road.RoadTraits;
import java.util.ArrayList;
import java.util.List;

/**
 * The roads at one point of a route, in order of bearing.
 *
 * @param point where
 * @param bearings in which they leave, in whole degrees
 * @param entry whether the route's traveller may take each
 * @param in the road on which the route comes, or -1
 * @param out the road on which it goes on, or -1
 * @param kinds of that road, as in {@link RoadTraits}
 */
public record JunctionRoads(
    LatLon point, int[] bearings, boolean[] entry, int in, int out, int kinds) {

  static JunctionRoads atStart(LatLon point, double bearingOfTravel, int kinds) {
    return new JunctionRoads(
        point, new int[] {whole(bearingOfTravel)}, new boolean[] {true}, -1, 0, kinds);
  }

  static JunctionRoads atEnd(LatLon point, double bearingOfTravel) {
    return new JunctionRoads(
        point, new int[] {whole(bearingOfTravel + 180)}, new boolean[] {true}, 0, -1, 0);
  }

  @SuppressWarnings("ReferenceEquality")
  static JunctionRoads of(LatLon point, RouteJunction junction, int kinds) {
    List<Branch> all = new ArrayList<>(junction.others());
    all.add(junction.in());
    if (!junction.isUTurn()) {
      all.add(junction.out());
    }
    all.sort((a, b) -> whole(a.bearing()) - whole(b.bearing()));
    int[] bearings = new int[all.size()];
    boolean[] entry = new boolean[all.size()];
    int in = -1;
    int out = -1;
    for (int road = 0; road < bearings.length; road++) {
      Branch branch = all.get(road);
      in = branch == junction.in() ? road : in;
      out = branch == junction.out() ? road : out;
      bearings[road] = whole(branch.bearing());
      entry[road] = road == out || (road != in && branch.entry() == Branch.Entry.ALLOWED);
    }
    return new JunctionRoads(point, bearings, entry, in, out, kinds);
  }

  private static int whole(double bearing) {
    return (int) Math.round(bearing) % 360;
  }
}
