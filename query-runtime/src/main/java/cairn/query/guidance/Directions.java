package cairn.query.guidance;

import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.map.geo.Globe;
import cairn.map.geo.LatLon;
import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.road.Way;
import cairn.query.snap.EdgeSlice;
import cairn.query.snap.RouteLine;
import cairn.query.snap.SliceTotals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the steps from one place of a trip to the next. */
public final class Directions {
  /** A place that is nearer to the road than this lies on neither side. */
  private static final double ON_THE_ROAD_METRES = 5;

  /** One that lies within so many degrees of straight ahead does not either. */
  private static final double AHEAD_DEGREES = 30;

  private final Summary map;
  private final List<EdgeSlice> slices;
  private final Course course;

  public Directions(MapReader reader, List<EdgeSlice> slices) throws IOException {
    map = reader.summary();
    course = new Course(reader, slices);
    this.slices = course.slices();
  }

  /** Takes the place that was asked for, if it is a point, and its number among the stops, or 0. */
  public List<Instruction> to(@Nullable Probe place, int stop) {
    List<Manoeuvre> all = new ArrayList<>(new Guide(course, map).manoeuvres());
    all.add(0, new Manoeuvre(Manoeuvre.Type.DEPART, null, 0, 0, 0));
    List<Instruction> steps = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      steps.add(step(all.get(i), i + 1 < all.size() ? all.get(i + 1).first() : slices.size()));
    }
    steps.add(arrival(place, stop));
    return Collections.unmodifiableList(steps);
  }

  private Instruction step(Manoeuvre manoeuvre, int until) {
    int first = manoeuvre.first();
    List<EdgeSlice> own = slices.subList(first, until);
    SliceTotals totals = new SliceTotals();
    own.forEach(totals::add);
    Signs signs = Signs.at(course, manoeuvre, until);
    String sentence =
        first == 0
            ? English.depart(firstBearing(), signs.onto())
            : English.of(manoeuvre, course.way(first - 1), signs);
    return new Instruction(
        manoeuvre,
        signs,
        sentence + restriction(manoeuvre.last(), until),
        map.drivesOnLeft(course.way(first)),
        intersections(first, until),
        RouteLine.along(own),
        totals);
  }

  /** Tells of the first private road among some slices, or else of the first for access only. */
  private String restriction(int from, int until) {
    int found = -1;
    for (int i = from; i < until; i++) {
      Way way = course.way(i);
      if (!slices.get(i).isEmpty() && way.isRestricted(slices.get(i).arc().backward())) {
        if (way.is(Way.Flag.PRIVATE)) {
          return English.restriction(way, course.metres(from, i));
        }
        found = found < 0 ? i : found;
      }
    }
    return found < 0 ? "" : English.restriction(course.way(found), course.metres(from, found));
  }

  /** Lists a step's start, its junctions, and where its kind of road changes. */
  private List<JunctionRoads> intersections(int first, int until) {
    List<JunctionRoads> intersections = new ArrayList<>();
    if (first == 0) {
      intersections.add(JunctionRoads.atStart(start(0), firstBearing(), kinds(0)));
    }
    for (int i = Math.max(1, first); i < Math.min(until, course.end()); i++) {
      if (i == first || !course.before(i).others().isEmpty() || kinds(i) != kinds(i - 1)) {
        intersections.add(JunctionRoads.of(start(i), course.before(i), kinds(i)));
      }
    }
    return intersections;
  }

  private int kinds(int slice) {
    return slices.get(slice).traitsAfter(slice == 0 ? null : slices.get(slice - 1)).kinds();
  }

  private double firstBearing() {
    EdgeSlice first = slices.get(0);
    return first
        .edge()
        .line()
        .bearingAt(first.from(), first.arc().backward(), RouteJunction.BEARING_METRES);
  }

  private LatLon start(int slice) {
    return LatLon.on(slices.get(slice).edge().line(), slices.get(slice).from());
  }

  private Instruction arrival(@Nullable Probe place, int stop) {
    EdgeSlice last = slices.get(course.end() - 1);
    Line line = last.edge().line();
    boolean backward = last.arc().backward();
    double bearing =
        (line.bearingAt(last.to(), !backward, RouteJunction.BEARING_METRES) + 180) % 360;
    Manoeuvre.Modifier side = null;
    double metres = place == null ? 0 : place.metresTo(line, last.to());
    if (place != null && metres >= ON_THE_ROAD_METRES) {
      double angle = Globe.turn(bearing, place.bearingFrom(line, last.to()));
      side =
          Math.abs(angle) < AHEAD_DEGREES
              ? null
              : angle > 0 ? Manoeuvre.Modifier.RIGHT : Manoeuvre.Modifier.LEFT;
    }
    Manoeuvre manoeuvre =
        new Manoeuvre(Manoeuvre.Type.ARRIVE, side, slices.size(), slices.size(), 0);
    return new Instruction(
        manoeuvre,
        new Signs(last.edge().way(), "", ""),
        English.arrive(stop, side, metres),
        map.drivesOnLeft(last.edge().way()),
        Collections.singletonList(JunctionRoads.atEnd(LatLon.on(line, last.to()), bearing)),
        RouteLine.at(line, last.to()),
        new SliceTotals());
  }
}
