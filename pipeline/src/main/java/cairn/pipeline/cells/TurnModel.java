package cairn.pipeline.cells;

import cairn.format.v2.JunctionGraph;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.road.RoadClass;
import cairn.map.road.Way;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.model.TurnCosts;
import java.util.List;

/** What the turns of a cell cost, as docs/openstreetmap.md describes it. Turns go by direction. */
final class TurnModel {
  /**
   * A road's bearing at a junction is taken to its first point so far off, to pass over a flared
   * mouth.
   */
  private static final double BEARING_METRES = 10;

  private static final int STRAIGHT_DEGREES = 30;
  private static final int SLIGHT_DEGREES = 60;
  private static final int SQUARE_DEGREES = 130;
  private static final int HAIRPIN_DEGREES = 160;

  private final JunctionGraph graph;
  private final Adjacency exits;
  private final List<RoadEdge> edges;

  private final TurnCosts costs;

  /** The directions that leave each junction, the closed ones too. */
  private final Adjacency arms;

  private final double[] bearing;

  TurnModel(JunctionGraph graph, Adjacency exits, List<RoadEdge> edges, TurnCosts costs) {

    this.graph = graph;
    this.exits = exits;
    this.edges = edges;

    this.costs = costs;
    ArcList all = new ArcList(graph.tail().length);
    bearing = new double[graph.tail().length];
    for (int d = 0; d < bearing.length; d++) {
      if (graph.tail()[d] != JunctionGraph.FOREIGN) {
        all.add(graph.tail()[d], d, 0);
        bearing[d] = edges.get(d / 2).line().bearing(d % 2 == 1, BEARING_METRES);
      }
    }
    arms = all.byTail(graph.junctionCount());
  }

  int centiseconds(int from, int to) {
    RoadEdge.Control control = control(to);
    int time = way(from).is(Way.Flag.FERRY) ? 0 : edges.get(to / 2).rules().boardingCentiseconds();
    if (to == (from ^ 1)) {
      return time + costs.uTurn();
    }
    int highestOther = highestRankBesides(from, to);
    time +=
        control.centiseconds()
            + (rank(from) > highestOther && highestOther >= 0 && rank(to) >= rank(from)
                ? 0
                : control.minorCentiseconds());
    if (highestOther < 0
        || way(from).is(Way.Flag.ROUNDABOUT)
        || way(from).is(Way.Flag.FERRY)
        || way(to).is(Way.Flag.FERRY)) {
      return time;
    }
    if (way(to).is(Way.Flag.ROUNDABOUT)) {
      return time + costs.giveWay();
    }
    if (isHairpin(from, to)) {
      return time + costs.uTurn();
    }
    double angle = Math.abs(angle(from, to));
    // The main road may bend, and a ramp may merge, at no cost.
    if ((rank(from) > highestOther && rank(to) > highestOther && angle <= SQUARE_DEGREES)
        || (way(from).is(Way.Flag.LINK) && angle <= STRAIGHT_DEGREES)) {
      return time;
    }
    boolean onLeft = costs.drivesOnLeft() != way(from).is(Way.Flag.OTHER_SIDE);
    int square = angle(from, to) > 0 == onLeft ? costs.acrossTraffic() : costs.withTraffic();
    time +=
        angle <= STRAIGHT_DEGREES
            ? 0
            : angle <= SLIGHT_DEGREES
                ? square / 2
                : angle <= SQUARE_DEGREES ? square : square * 3 / 2;
    return time + (highestOther > rank(from) ? costs.giveWay() : 0);
  }

  /**
   * A U-turn that a restriction prescribes is meant to be driven, and weighs no more than its time.
   */
  int weight(int from, int to, int centiseconds, boolean prescribed) {
    int weight = costs.byTime() ? centiseconds : 0;
    if (to == (from ^ 1)) {
      weight += prescribed ? 0 : turningRound(to);
    } else if (isHairpin(from, to) && !prescribed && lacksRoom(from, to)) {
      weight += withoutRoom(from, to);
    } else if (isHairpin(from, to) && costs.byTime() && !prescribed) {
      weight += costs.uTurnWeight();
    } else if (highestRankBesides(from, to) >= rank(from)
        && (rank(to) < rank(from) || (way(to).is(Way.Flag.LINK) && !way(from).is(Way.Flag.LINK)))) {
      weight += costs.leavingWeight();
    }
    boolean enters = !isInZone(from) && (isInZone(to) || (control(to).gate() && to != (from ^ 1)));
    return weight + (enters ? costs.zoneWeight() : 0);
  }

  /** Returns the weight of a U-turn into a direction. */
  private int turningRound(int to) {
    if (control(to).turningPlace()) {
      return costs.deadEndWeight();
    } else if (lacksRoom(to ^ 1, to)) {
      return withoutRoom(to ^ 1, to);
    }
    int junction = graph.tail()[to];
    boolean deadEnd = exits.firstOut()[junction + 1] - exits.firstOut()[junction] == 1;
    return deadEnd ? costs.deadEndWeight() : costs.uTurnWeight();
  }

  /** A long vehicle has room to turn round only where three streets meet, and it is on them. */
  private boolean lacksRoom(int from, int to) {
    if (costs.noRoomWeight() == 0 || control(to).turningPlace()) {
      return false;
    }
    int junction = graph.tail()[to];
    int streets = 0;
    for (int arm = arms.firstOut()[junction]; arm < arms.firstOut()[junction + 1]; arm++) {
      streets += isStreet(arms.head()[arm]) ? 1 : 0;
    }
    return streets < 3 || !isStreet(from) || !isStreet(to);
  }

  /** Of the places without room, the middle of a road and a driveway or an aisle are the worst. */
  private int withoutRoom(int from, int to) {
    int junction = graph.tail()[to];
    boolean worst =
        arms.firstOut()[junction + 1] - arms.firstOut()[junction] == 2
            || way(from).is(Way.Flag.DRIVEWAY)
            || way(to).is(Way.Flag.DRIVEWAY);
    return costs.noRoomWeight() + (worst ? costs.uTurnWeight() : 0);
  }

  /** Tells a street from a service road, a track or a narrow lane. */
  private boolean isStreet(int d) {
    return rank(d) >= RoadClass.RESIDENTIAL.rank
        && way(d).signage().along(d % 2 == 1).limits().width() == 0;
  }

  /** Where it is the only way on, it is a bend of the road. */
  private boolean isHairpin(int from, int to) {
    int junction = graph.tail()[to];
    int waysOn =
        exits.firstOut()[junction + 1]
            - exits.firstOut()[junction]
            - (graph.states()[from ^ 1] > 0 ? 1 : 0);
    return costs.hairpins()
        && waysOn > 1
        && Math.abs(angle(from, to)) > HAIRPIN_DEGREES
        && !way(from).is(Way.Flag.FERRY)
        && !way(to).is(Way.Flag.FERRY)
        && (graph.states()[from ^ 1] == 0 || graph.states()[to ^ 1] == 0);
  }

  /** Returns the degrees of a turn, from -180 to 180, positive to the right. */
  private double angle(int from, int to) {
    return Math.IEEEremainder(bearing[to] - bearing[from ^ 1] - 180, 360);
  }

  /** Returns the highest rank of a junction's other roads, or -1 if it has none. */
  private int highestRankBesides(int from, int to) {
    int junction = graph.tail()[to];
    int highest = -1;
    for (int arm = arms.firstOut()[junction]; arm < arms.firstOut()[junction + 1]; arm++) {
      int d = arms.head()[arm];
      highest = d == to || d == (from ^ 1) ? highest : Math.max(highest, rank(d));
    }
    return highest;
  }

  private boolean isInZone(int d) {
    return (edges.get(d / 2).rules().restricted() >> (d % 2) & 1) != 0;
  }

  private RoadEdge.Control control(int leaving) {
    RoadEdge.Rules rules = edges.get(leaving / 2).rules();
    return leaving % 2 == 0 ? rules.start() : rules.end();
  }

  private Way way(int d) {
    return edges.get(d / 2).way();
  }

  private int rank(int d) {
    return way(d).roadClass().rank;
  }
}
