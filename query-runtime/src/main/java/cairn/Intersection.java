package cairn;

import cairn.query.guidance.JunctionRoads;
import java.util.Collections;
import java.util.Set;

/**
 * The roads at one point of a route. Bearings are whole degrees clockwise from north, below 360.
 */
public final class Intersection {
  private final JunctionRoads roads;

  Intersection(JunctionRoads roads) {
    this.roads = roads;
  }

  /** Returns where it lies. */
  public Point point() {
    return Point.of(roads.point());
  }

  /** Returns the number of roads. They are numbered in order of bearing. */
  public int roadCount() {
    return roads.bearings().length;
  }

  /** Returns the bearing in which a road leads away. */
  public int bearing(int road) {
    return roads.bearings()[road];
  }

  /** Tells whether someone on this route may turn into a road. */
  public boolean mayEnter(int road) {
    return roads.entry()[road];
  }

  /** Returns the road on which the route comes, or -1 at its start. */
  public int in() {
    return roads.in();
  }

  /** Returns the road on which the route goes on, or -1 at its end. */
  public int out() {
    return roads.out();
  }

  /** Returns the kinds of that road, among those that can be avoided. */
  public Set<Avoid> roadKinds() {
    return roads.kinds() == 0 ? Collections.emptySet() : Avoid.among(roads.kinds());
  }
}
