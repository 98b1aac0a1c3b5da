package cairn;

import cairn.guidance.Branch;
import cairn.guidance.RouteJunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * The roads at one point of a route. Bearings are whole degrees clockwise from north, below 360.
 */
public final class Intersection {
  private final Point point;
  private final int[] bearings;
  private final boolean[] entry;
  private final int kinds;
  private int in = -1;
  private int out = -1;

  /** Describes the start of a route, with the kinds of the road that it takes. */
  static Intersection atStart(Point point, double bearingOfTravel, int kinds) {
    return new Intersection(point, bearingOfTravel, true, kinds);
  }

  static Intersection atEnd(Point point, double bearingOfTravel) {
    return new Intersection(point, bearingOfTravel, false, 0);
  }

  private Intersection(Point point, double bearingOfTravel, boolean start, int kinds) {
    this.kinds = kinds;
    this.point = point;
    bearings = new int[] {whole(bearingOfTravel + (start ? 0 : 180))};
    entry = new boolean[] {true};
    in = start ? -1 : 0;
    out = start ? 0 : -1;
  }

  @SuppressWarnings("ReferenceEquality")
  Intersection(Point point, RouteJunction junction, int kinds) {
    this.point = point;
    this.kinds = kinds;
    List<Branch> all = new ArrayList<>(junction.others());
    all.add(junction.in());
    if (!junction.isUTurn()) {
      all.add(junction.out());
    }
    all.sort((a, b) -> whole(a.bearing()) - whole(b.bearing()));
    bearings = new int[all.size()];
    entry = new boolean[all.size()];
    for (int road = 0; road < bearings.length; road++) {
      Branch branch = all.get(road);
      in = branch == junction.in() ? road : in;
      out = branch == junction.out() ? road : out;
      bearings[road] = whole(branch.bearing());
      entry[road] = road == out || (road != in && branch.entry() == Branch.Entry.ALLOWED);
    }
  }

  /** Returns where it lies. */
  public Point point() {
    return point;
  }

  /** Returns the number of roads. They are numbered in order of bearing. */
  public int roadCount() {
    return bearings.length;
  }

  /** Returns the bearing in which a road leads away. */
  public int bearing(int road) {
    return bearings[road];
  }

  /** Tells whether someone on this route may turn into a road. */
  public boolean mayEnter(int road) {
    return entry[road];
  }

  /** Returns the road on which the route comes, or -1 at its start. */
  public int in() {
    return in;
  }

  /** Returns the road on which the route goes on, or -1 at its end. */
  public int out() {
    return out;
  }

  /** Returns the kinds of that road, among those that can be avoided. */
  public Set<Avoid> roadKinds() {
    return kinds == 0 ? Collections.emptySet() : Avoid.among(kinds);
  }

  private static int whole(double bearing) {
    return (int) Math.round(bearing) % 360;
  }
}
