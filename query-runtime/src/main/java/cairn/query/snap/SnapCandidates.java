package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.map.geo.Probe;
import cairn.map.graph.Adjacency;
import cairn.map.graph.Vertex;
import cairn.query.search.MutableNodes;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The snaps for one place, in the order in which a query tries them. The first is the nearest road.
 * The others take an end out of a cut-off car park or a one-way trap, once a search has shown that
 * it leads nowhere. An end moves only a short way, and only to a road from which far more can be
 * reached, so two real islands stay apart.
 */
public final class SnapCandidates {
  /** What a trip does at a place. */
  public enum Role {
    START,
    STOP,
    /** It passes the place without halting. */
    VIA,
    END
  }

  /** An end that reaches this many vertices is in no small component. */
  private static final int LARGE = 500;

  private static final double FURTHER_METRES = 300;

  /** A moving vehicle's position may lie nearer to the other carriageway, or to a side street. */
  private static final double FURTHER_FOR_HEADING_METRES = 25;

  private static final double RIGHT_ANGLE = 90;

  private final MapReader map;
  private final WeightOverrides overrides;
  private final Role role;
  private final List<Snap> snaps = new ArrayList<>(1);
  private final List<Integer> sizes = new ArrayList<>(0);

  /** Null once there are no more snaps. */
  private @Nullable Probe probe;

  /** The point that was asked for; null for a vertex. */
  private @Nullable Probe asked;

  /** What a stop's coordinates may stand for, if they are those of a point on a road. */
  private final List<Snap> readings = new ArrayList<>(0);

  private Approach approach = Approach.UNRESTRICTED;
  private double radius;
  private @Nullable Heading required;

  public SnapCandidates(MapReader map, WeightOverrides overrides, Role role) {
    this.map = map;
    this.overrides = overrides;
    this.role = role;
  }

  /** Starts at a point, and tells whether a road is near. */
  public boolean near(Probe point, double metres, @Nullable Heading heading, Approach side)
      throws IOException {
    asked = point;
    probe = point;
    radius = metres;
    approach = side;
    required = heading != null && heading.strict() ? heading : null;
    if (role == Role.STOP || role == Role.VIA) {
      for (Snap reading : Readings.of(map, point)) {
        Snap fitting = heading == null ? reading : reading.facing(heading::fits);
        if (fitting != null && fitting.metres() <= radius) {
          readings.add(fitting);
        }
      }
    }
    if (!readings.isEmpty()) {
      return add(readings.get(0));
    }
    Snap nearest = Snapper.snap(map, point, radius, null);
    if (nearest == null || heading == null) {
      return add(nearest);
    }
    if (heading.strict()) {
      return add(snap(point, nearest.metres() + Snapper.FURTHEST_FILTERED_METRES, heading, 0));
    }
    double reach = nearest.metres() + FURTHER_FOR_HEADING_METRES;
    return add(snap(point, reach, heading, 0))
        || add(snap(point, reach, new Heading(heading.degrees(), RIGHT_ANGLE - 1, false), 0))
        || add(nearest);
  }

  /** Starts at a vertex, and tells whether it is on the map. */
  public boolean at(int vertex, @Nullable Heading heading) throws IOException {
    if (vertex == Vertex.NONE) {
      return false;
    }
    Snap junction =
        map.summary().has(Summary.Flag.SPLIT) || heading != null
            ? Snapper.junction(map, vertex)
            : Snap.at(vertex, 0);
    return (heading != null && add(junction.facing(heading::fits)))
        || ((heading == null || !heading.strict()) && add(junction));
  }

  /** Returns how many snaps there are. */
  public int count() throws IOException {
    int count = 1;
    while (hasAfter(count - 1)) {
      count++;
    }
    return count;
  }

  public Snap get(int i) {
    return snaps.get(i);
  }

  /** Returns the vertices of a snap's small component, to which no trip takes a later snap. */
  public Set<Integer> component(int i) throws IOException {
    MutableNodes nodes = reached(get(i), role == Role.START, LARGE);
    Set<Integer> vertices = new HashSet<>();
    for (int node = 0; node < nodes.size(); node++) {
      vertices.add(nodes.vertex(node));
    }
    return vertices;
  }

  boolean isVia() {
    return role == Role.VIA;
  }

  /** Returns a snap, with those that have as good a claim. */
  List<Snap> readings(int i) {
    return isOnRoad(i) ? readings : Collections.singletonList(get(i));
  }

  /** Tells whether a trip that is somewhere is at one of these snaps too, and need not move. */
  boolean isServedAt(Snap there, int i) {
    return !get(i).moving()
        && (there.isAtSamePoint(get(i))
            || (asked != null && there.isWithin(asked, Math.min(radius, asked.roundingMetres()))));
  }

  /** Tells whether a snap has another after it: the nearest that reaches at least twice as much. */
  public boolean hasAfter(int i) throws IOException {
    Probe point = probe;
    if (i + 1 == snaps.size() && point != null) {
      double metres = get(i).metres() + FURTHER_METRES;
      // From a road that is closed, any open one is a gain.
      boolean moved =
          size(i) < LARGE
              && (add(snap(point, metres, required, Math.max(2 * size(i), 4)))
                  || (size(i) == 0 && add(snap(point, metres, required, 1))));
      // Only a damaged map yields a snap that is no better, and would do so for ever.
      probe = moved && size(i + 1) > size(i) ? point : null;
    }
    return i + 1 < snaps.size();
  }

  /**
   * Of two snaps with no route between them, the one in the smaller component moves on, if it can.
   * A stop that was put right on its road is the last to.
   */
  public boolean movesBefore(int i, SnapCandidates end, int j) throws IOException {
    return hasAfter(i)
        && (!end.hasAfter(j)
            || (isOnRoad(i) == end.isOnRoad(j) ? size(i) <= end.size(j) : end.isOnRoad(j)));
  }

  boolean isOnRoad(int i) {
    return i == 0 && !readings.isEmpty();
  }

  private boolean add(@Nullable Snap snap) {
    return snap != null && snaps.add(approached(snap));
  }

  /** A place on the road lies on neither side, and a heading outranks the side. */
  private Snap approached(Snap snap) {
    Probe place = asked;
    if (approach == Approach.UNRESTRICTED
        || place == null
        || snap.metres() <= place.roundingMetres()) {
      return snap;
    }
    Snap beside = snap.facing((at, arc) -> approach.fits(map.summary(), place, at, arc));
    // Any turn leads to the start of a road, so only a road's end says how a trip arrives.
    Snap arrived =
        beside == null || role != Role.END
            ? null
            : beside.facing((at, arc) -> at.position() != EdgeSlice.start(at.edge(), arc));
    return arrived != null ? arrived : beside != null ? beside : snap;
  }

  /** Returns the nearest snap that fits a heading, and reaches so many vertices. */
  private @Nullable Snap snap(Probe point, double metres, @Nullable Heading heading, int least)
      throws IOException {
    Snap found =
        Snapper.snap(
            map,
            point,
            Math.min(radius, metres),
            end -> {
              Snap fitting = heading == null ? end : end.facing(heading::fits);
              return fitting != null && (least == 0 || size(fitting, least) == least);
            });
    return found == null || heading == null ? found : found.facing(heading::fits);
  }

  private int size(int i) throws IOException {
    while (sizes.size() <= i) {
      sizes.add(size(get(sizes.size()), LARGE));
    }
    return sizes.get(i);
  }

  private int size(Snap snap, int limit) throws IOException {
    return Math.min(
        role == Role.END ? limit : Math.min(limit, reached(snap, true, limit).size()),
        role == Role.START ? limit : Math.min(limit, reached(snap, false, limit).size()));
  }

  /** Finds the vertices that a snap can reach, or be reached from, until it has so many. */
  private MutableNodes reached(Snap snap, boolean leaving, int limit) throws IOException {
    MutableNodes seen = new MutableNodes();
    for (VirtualArc virtual : snap.virtualArcs(map, overrides, leaving)) {
      seen.addIfAbsent(virtual.vertex());
    }
    for (int node = 0; node < seen.size() && seen.size() < limit; node++) {
      Adjacency arcs = overrides.graph(map, Vertex.cell(seen.vertex(node))).arcs(leaving);
      int local = Vertex.local(seen.vertex(node));
      for (int arc = arcs.firstOut()[local]; arc < arcs.firstOut()[local + 1]; arc++) {
        seen.addIfAbsent(arcs.head()[arc]);
      }
    }
    return seen;
  }
}
