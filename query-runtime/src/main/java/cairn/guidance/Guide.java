package cairn.guidance;

import cairn.geo.Globe;
import cairn.guidance.Manoeuvre.Modifier;
import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.road.Way;
import cairn.snap.EdgeSlice;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the manoeuvres of a route from one place to the next. */
public final class Guide {
  /** Two turns so close together are one, across a wide or staggered junction. */
  private static final double ONE_JUNCTION_METRES = 12;

  /** The widest middle of a dual carriageway, and the longest lane for turning across it. */
  private static final double MEDIAN_METRES = 45;

  private static final double TURNING_LANE_METRES = 90;

  /** The longest slip lane; and the longest that is not mapped as a link. */
  private static final double SLIP_LANE_METRES = 150;

  private static final double PLAIN_SLIP_LANE_METRES = 50;

  /** A road takes the name of the next if it has none, and is no longer than this. */
  private static final double NAMELESS_METRES = 50;

  private static final double REVERSED = 150;

  private final List<EdgeSlice> slices = new ArrayList<>();
  private final Summary map;

  /** The junction before each slice but the first. */
  private final List<RouteJunction> junctions = new ArrayList<>();

  /** Takes a route's slices, of which only the first and the last may be empty. */
  public Guide(MapReader reader, List<EdgeSlice> route) throws IOException {
    map = reader.summary();
    // Without turns, an empty slice says nothing of where a trip has come from.
    int first = route.size() > 1 && route.get(0).isEmpty() && !map.weighting().hasTurns() ? 1 : 0;
    int before = -1;
    for (int i = first; i < route.size(); i++) {
      EdgeSlice slice = route.get(i);
      if (slice.edge().centimetres() == 0 && i + 1 < route.size()) {
        continue; // It has no direction, and its ends are one junction.
      }
      if (before >= 0 && !slice.isEmpty() && slice.edge().centimetres() > 0) {
        junctions.add(RouteJunction.of(reader, route.subList(before, i + 1)));
      }
      for (EdgeSlice within : route.subList(Math.max(first, before + 1), i)) {
        slice = slice.after(within.weight(), within.centiseconds());
      }
      slices.add(slice);
      before = i;
    }
  }

  /**
   * Returns the slices that manoeuvres are numbered by: the route's, with any of no length counted
   * into the next.
   */
  public List<EdgeSlice> slices() {
    return slices;
  }

  /** Returns the number of slices up to the last that has a junction before it. */
  public int end() {
    return junctions.size() + 1;
  }

  public RouteJunction before(int slice) {
    return junctions.get(slice - 1);
  }

  /** Returns those between the departure and the arrival. */
  public List<Manoeuvre> manoeuvres() {
    List<Manoeuvre> all = new ArrayList<>();
    for (int i = 1; i < end(); i++) {
      Manoeuvre next = at(i);
      if (next != null) {
        all.add(next);
        i = next.last();
      }
    }
    return all;
  }

  /**
   * Returns the slice whose road a manoeuvre leads onto. That passes over a ramp or a stub with no
   * name, and the few metres that cross another carriageway.
   *
   * @param until the first slice of the next manoeuvre
   */
  public EdgeSlice onto(Manoeuvre manoeuvre, int until) {
    double metres = 0;
    for (int i = manoeuvre.last(); i < until; i++) {
      Way way = slices.get(i).edge().way();
      metres += way.is(Way.Flag.LINK) && way.label().isEmpty() ? 0 : metres(i);
      boolean crossing = manoeuvre.last() > 0 && metres <= ONE_JUNCTION_METRES && i + 1 < until;
      if (!way.label().isEmpty() && !crossing) {
        return slices.get(i);
      } else if (metres > NAMELESS_METRES) {
        break;
      }
    }
    return slices.get(manoeuvre.last());
  }

  private @Nullable Manoeuvre at(int i) {
    RouteJunction here = before(i);
    if (here.in().is(Way.Flag.FERRY) || here.out().is(Way.Flag.FERRY)) {
      return changesVessel(here)
          ? new Manoeuvre(Manoeuvre.Type.NOTIFICATION, Modifier.of(here.out().angle()), i, i, 0)
          : null;
    }
    if (here.isUTurn()) {
      return turn(i, i, Modifier.UTURN);
    }
    if (!map.isForWalking() && Roundabouts.touches(here)) {
      return Roundabouts.through(
          this, i, "left".equals(map.properties().get(Summary.DRIVING_SIDE)));
    }
    if (here.isObvious()) {
      return withoutChoice(i);
    }
    Manoeuvre joined = uTurn(i);
    joined = joined != null ? joined : slipLane(i);
    joined = joined != null ? joined : withinJunction(i);
    return joined != null ? joined : single(i);
  }

  /** Even the only way on is told where it joins a motorway, or starts to lead to one. */
  private @Nullable Manoeuvre withoutChoice(int i) {
    RouteJunction here = before(i);
    Branch main = here.mergingWith();
    if (main != null) {
      // Traffic that comes from behind on the right is joined by moving right.
      return new Manoeuvre(Manoeuvre.Type.MERGE, Modifier.slight(main.angle() > 0), i, i, 0);
    }
    boolean starts =
        here.out().isLink()
            && here.out().isMotorway()
            && !here.in().isMotorway()
            && !here.in().isLink();
    return starts && leadsToHighway(i)
        ? new Manoeuvre(Manoeuvre.Type.ON_RAMP, here.side(), i, i, 0)
        : null;
  }

  private static boolean changesVessel(RouteJunction here) {
    return here.in().is(Way.Flag.FERRY) != here.out().is(Way.Flag.FERRY)
        || here.isUTurn()
        || (!here.out().continues(here.in())
            && here.others().stream().anyMatch(other -> !other.is(Way.Flag.FERRY)));
  }

  /** Finds two quick turns to one side that lead onto the other carriageway. */
  private @Nullable Manoeuvre uTurn(int i) {
    Branch from = before(i).in();
    double metres = 0;
    boolean lane = true;
    for (int last = i; last < end() && isPlain(last) && from.isOneWay(); last++) {
      Branch onto = before(last).out();
      boolean sameRoad =
          onto.isSignedAs(from)
              || ((onto.way().label().isEmpty()
                      || from.way().label().isEmpty()
                      || metres <= ONE_JUNCTION_METRES * 2)
                  && onto.rank() == from.rank()
                  && last > i);
      if (metres > (lane ? TURNING_LANE_METRES : MEDIAN_METRES)) {
        break;
      } else if (sameRoad
          && onto.isOneWay()
          && !onto.isLink()
          && Math.abs(angle(i, last)) >= REVERSED) {
        return turn(i, last, Modifier.UTURN);
      }
      metres += metres(last);
      lane &= onto.is(Way.Flag.LINK);
    }
    return null;
  }

  /** Finds a short one-way lane that cuts the corner between two roads. */
  private @Nullable Manoeuvre slipLane(int i) {
    RouteJunction start = before(i);
    Branch lane = start.out();
    Branch rival = start.rival();
    if (!lane.isOneWay()
        || rival == null
        || lane.bend() >= RouteJunction.SHARP
        || start.in().isMotorway()) {
      return null;
    }
    double most = lane.isLink() ? SLIP_LANE_METRES : PLAIN_SLIP_LANE_METRES;
    double metres = metres(i);
    for (int last = i + 1;
        last < end() && metres <= most && isPlain(last);
        metres += metres(last++)) {
      RouteJunction end = before(last);
      boolean goesOn = lane.isLink() ? end.out().isLink() : end.out().way().id() == lane.way().id();
      if (!goesOn) {
        double angle = angle(i, last);
        boolean toTheRight = angle > 0;
        boolean cutsCorner =
            Math.abs(angle) > RouteJunction.SLIGHT && toTheRight == lane.isRightOf(rival);
        boolean endsInSameTurn =
            end.out().angle() * angle > 0
                && end.out().bend() < RouteJunction.SHARP
                && metres <= PLAIN_SLIP_LANE_METRES
                && lane.bend() <= RouteJunction.SLIGHT;
        boolean joinsRoad = !end.others().isEmpty() && !end.out().isMotorway();
        return cutsCorner && joinsRoad && (end.isObvious() || endsInSameTurn)
            ? turn(i, last, Modifier.of(angle))
            : null;
      } else if (!end.isObvious()) {
        break;
      }
    }
    return null;
  }

  /** Finds a second turn that comes too soon to be told apart from the first. */
  private @Nullable Manoeuvre withinJunction(int i) {
    Manoeuvre joined = null;
    double metres = metres(i);
    for (int last = i + 1;
        last < end() && metres <= ONE_JUNCTION_METRES && isPlain(last);
        metres += metres(last++)) {
      if (!before(last).isObvious()) {
        joined = turn(i, last, Modifier.of(angle(i, last)));
      }
    }
    return joined;
  }

  private Manoeuvre single(int i) {
    RouteJunction here = before(i);
    Branch out = here.out();
    if (out.isRamp() && !here.in().isLink()) {
      if (here.in().isHighway() && here.in().isOneWay()) {
        return new Manoeuvre(Manoeuvre.Type.OFF_RAMP, here.side(), i, i, 0);
      } else if (leadsToHighway(i)) {
        return new Manoeuvre(Manoeuvre.Type.ON_RAMP, here.side(), i, i, 0);
      }
    }
    if (here.isFork()) {
      return new Manoeuvre(Manoeuvre.Type.FORK, here.side(), i, i, 0);
    } else if (here.isEndOfRoad()) {
      return new Manoeuvre(Manoeuvre.Type.END_OF_ROAD, Modifier.of(out.angle()), i, i, 0);
    }
    // The straighter of two roads that are well apart goes by its own angle, and not by its side.
    Branch rival = here.rival();
    boolean runsOn =
        rival == null || (out.bend() < rival.bend() && out.apartFrom(rival) > RouteJunction.AHEAD);
    return turn(i, i, runsOn ? Modifier.of(out.angle()) : here.side());
  }

  private boolean leadsToHighway(int ramp) {
    for (int i = ramp; i < end(); i++) {
      if (!before(i).out().is(Way.Flag.LINK)) {
        return before(i).out().isHighway() && !before(i).out().is(Way.Flag.ROUNDABOUT);
      }
    }
    return before(ramp).out().isHighway();
  }

  private Manoeuvre turn(int first, int last, Modifier modifier) {
    boolean stays = before(last).out().isSignedAs(before(first).in());
    return new Manoeuvre(
        stays ? Manoeuvre.Type.CONTINUE : Manoeuvre.Type.TURN, modifier, first, last, 0);
  }

  /** Tells whether a junction may be part of a manoeuvre that starts before it. */
  private boolean isPlain(int i) {
    RouteJunction here = before(i);
    return !here.isUTurn()
        && !here.out().is(Way.Flag.FERRY)
        && (map.isForWalking() || !Roundabouts.touches(here));
  }

  /** Returns by how many degrees the route turns, from before one junction to after another. */
  private double angle(int first, int last) {
    double sum = before(first).out().angle();
    for (int i = first + 1; i <= last; i++) {
      sum += Globe.turn(before(i - 1).out().bearing(), before(i).out().bearing());
    }
    return sum;
  }

  private double metres(int slice) {
    return slices.get(slice).centimetres() / 100.0;
  }
}
