package cairn.pipeline.ingest.ways;

import cairn.map.geo.Line;
import cairn.map.road.ClosedRoad;
import cairn.map.road.RoadClass;
import cairn.map.road.RoadTraits;
import cairn.map.road.Signage;
import cairn.map.road.Way;
import cairn.pipeline.ingest.profile.Access;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.NodeUse;
import cairn.pipeline.ingest.profile.Travel;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.RoadBatch;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.model.TurnRestriction;
import it.unimi.dsi.fastutil.objects.Object2IntLinkedOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;

/** Gives the stretches of one partition's ways their times and weights. */
final class EdgeMaker {
  /** Leaves room in an arc's weight for a turn's. */
  private static final int MOST_HUNDREDTHS = 2_000_000_000;

  /** A signal that does not say whom it faces belongs to a junction that is so near. */
  private static final double SIGNAL_METRES = 30;

  /**
   * What the whole input says of single ways.
   *
   * @param metric what the weights measure
   * @param twins see {@link WayCutter#twins}
   * @param seconds of the ferries whose route has a duration
   * @param sides on which traffic keeps
   */
  record Context(
      Metric metric, Map<Long, Long> twins, Map<Long, Double> seconds, DrivingSides sides)
      implements Serializable {}

  /**
   * A partition's result.
   *
   * @param roads its edges
   * @param dropped counts by reason
   */
  record Made(RoadBatch roads, Map<String, Long> dropped) implements Serializable {}

  private final PlacedWays placed;
  private final Map<Long, List<ClosedArm>> closedAtNode;
  private final Context context;
  private final Object2IntLinkedOpenHashMap<Junction> junctions =
      new Object2IntLinkedOpenHashMap<>();
  private final EdgeBatch.Builder edges = new EdgeBatch.Builder();
  private final Map<String, Long> dropped = new HashMap<>();

  private EdgeMaker(PlacedWays placed, Map<Long, List<ClosedArm>> closedAtNode, Context context) {
    this.placed = placed;
    this.closedAtNode = closedAtNode;
    this.context = context;
  }

  static Made make(
      PlacedWays placed,
      LongPredicate wanted,
      Map<Long, List<TurnRestriction>> restrictionsOfWay,
      Map<Long, List<ClosedArm>> closedAtNode,
      Context context) {
    EdgeMaker maker = new EdgeMaker(placed, closedAtNode, context);
    for (int number = 0; number < placed.ways().size(); number++) {
      long id = placed.ways().ids()[number];
      if (wanted.test(id)) {
        maker.add(number, restrictionsOfWay.getOrDefault(id, List.of()));
      }
    }
    return new Made(
        new RoadBatch(
            Junction.PACKING.pack(List.copyOf(maker.junctions.keySet())), maker.edges.build()),
        maker.dropped);
  }

  private void add(int number, List<TurnRestriction> restrictions) {
    WayCutter cutter = new WayCutter(placed, number, context.twins);
    WayUse use = cutter.use();
    if (!use.isOpen()) {
      return;
    } else if (cutter.hasGaps()) {
      dropped.merge("ways cut where nodes are missing", 1L, Long::sum);
    }
    List<WayCutter.Stretch> stretches = cutter.stretches();
    double stated =
        use.seconds() > 0 || !use.way().is(Way.Flag.FERRY)
            ? use.seconds()
            : context.seconds.getOrDefault(use.way().id(), 0.0);
    double pace =
        stated == 0
            ? 0
            : stated
                / Math.max(1e-3, stretches.stream().mapToDouble(WayCutter.Stretch::metres).sum());
    for (WayCutter.Stretch stretch : stretches) {
      RoadEdge edge = edge(use, stretch, pace, restrictions);
      if (Math.max(edge.centimetres(), Math.max(edge.centiseconds()[0], edge.centiseconds()[1]))
          > MOST_HUNDREDTHS) {
        dropped.merge("roads of over 20,000 km or 231 days", 1L, Long::sum);
      } else {
        int barriers = (stretch.start().copy() == 0 ? 0 : 1) | (stretch.end().copy() == 0 ? 0 : 2);
        edges.add(number(stretch.start()), number(stretch.end()), edge, barriers);
      }
    }
  }

  /** Takes the seconds for a metre if a timetable gives them, or else zero. */
  private RoadEdge edge(
      WayUse use, WayCutter.Stretch stretch, double pace, List<TurnRestriction> restrictions) {
    int[] weight = {RoadEdge.CLOSED, RoadEdge.CLOSED};
    int[] centiseconds = new int[2];
    int restricted = 0;
    for (int direction = 0; direction <= 1; direction++) {
      Travel travel = use.travel(direction == 1);
      if (travel.isOpen()) {
        double moving = stretch.metres() * (pace > 0 ? pace : 3.6 / travel.kilometresPerHour());
        double standing = delays(stretch, direction, !use.travel(direction == 0).isOpen());
        centiseconds[direction] = hundredths(moving + standing);
        weight[direction] =
            Math.min(
                MOST_HUNDREDTHS,
                hundredths(
                    context.metric == Metric.TIME
                        ? moving * travel.penalty() + standing
                        : stretch.metres()));
        restricted |= travel.access() == Access.ENDS ? 1 << direction : 0;
      }
    }
    NodeUse start = placed.use(stretch.firstNode());
    NodeUse end = placed.use(stretch.firstNode() + stretch.line().size() - 1);
    RoadEdge.Rules rules =
        new RoadEdge.Rules(
            restricted,
            hundredths(use.waitSeconds()),
            control(start, NodeUse.Facing.BACKWARD),
            control(end, NodeUse.Facing.FORWARD),
            along(restrictions, use.way().id(), stretch.indexInWay()));
    Way way = way(use, start, end);
    boolean otherSide =
        context.sides.differsAt(stretch.start().latitude(), stretch.start().longitude());
    return new RoadEdge(
        otherSide ? way.with(Way.Flag.OTHER_SIDE) : way,
        stretch.indexInWay(),
        stretch.end().id(),
        stretch.line(),
        hundredths(stretch.metres()),
        weight,
        centiseconds,
        rules,
        closedRoads(way, stretch));
  }

  private List<ClosedRoad> closedRoads(Way way, WayCutter.Stretch stretch) {
    List<ClosedRoad> roads = new ArrayList<>(0);
    for (int point = 0; point < stretch.line().size(); point++) {
      int place = stretch.firstNode() + point;
      if (placed.meetings().get(place)) {
        for (ClosedArm arm : closedAtNode.getOrDefault(placed.ways().nodes()[place], List.of())) {
          roads.add(arm.at(way, point));
        }
      }
    }
    roads.sort(ClosedRoad.ORDER);
    return roads;
  }

  private static Way way(WayUse use, NodeUse start, NodeUse end) {
    Way way = use.way();
    Signage signage =
        new Signage(
            way.signage().ahead(),
            way.signage().back(),
            binding(start.ahead(), use.forward()),
            binding(end.back(), use.backward()));
    boolean carriageway =
        (way.roadClass() == RoadClass.MOTORWAY || way.roadClass() == RoadClass.TRUNK)
            && use.forward().isOpen() != use.backward().isOpen();
    boolean takesExit = (way.is(Way.Flag.LINK) || carriageway) && way.exit().isEmpty();
    return way.with(
        takesExit ? (use.forward().isOpen() ? start : end).exit() : way.exit(), signage);
  }

  /** Returns those of a node's traits that bind a trip which goes on into a way. */
  private static RoadTraits binding(RoadTraits node, Travel onward) {
    if (!onward.isOpen()) {
      return RoadTraits.NONE;
    }
    return onward.tollStated() ? new RoadTraits(0, node.limits(), node.throughLimits()) : node;
  }

  /** Returns the seconds lost at the nodes between the two ends. */
  private double delays(WayCutter.Stretch stretch, int direction, boolean oneWay) {
    double seconds = 0;
    for (int i = 1; i < stretch.line().size() - 1; i++) {
      NodeUse use = placed.use(stretch.firstNode() + i);
      NodeUse.Facing facing =
          use.facing() != NodeUse.Facing.JUNCTION
              ? use.facing()
              : oneWay ? NodeUse.Facing.BOTH : towardsJunction(stretch, i, use.seconds() > 0);
      seconds +=
          facing == (direction == 0 ? NodeUse.Facing.BACKWARD : NodeUse.Facing.FORWARD)
              ? 0
              : use.seconds() + use.minorSeconds();
    }
    return seconds;
  }

  private NodeUse.Facing towardsJunction(WayCutter.Stretch stretch, int node, boolean signal) {
    Line line = stretch.line();
    double before =
        new Line(
                Arrays.copyOf(line.latitude(), node + 1), Arrays.copyOf(line.longitude(), node + 1))
            .metres();
    double after = stretch.metres() - before;
    if (signal && Math.min(before, after) > SIGNAL_METRES) {
      return NodeUse.Facing.BOTH;
    }
    return after <= before ? NodeUse.Facing.FORWARD : NodeUse.Facing.BACKWARD;
  }

  /** Takes the facing that spares those who leave a junction by this end of the edge. */
  private static RoadEdge.Control control(NodeUse use, NodeUse.Facing spared) {
    if (use.equals(NodeUse.PLAIN)) {
      return RoadEdge.Control.NONE;
    }
    int share = use.facing() == spared ? 0 : 1;
    return new RoadEdge.Control(
        share * hundredths(use.seconds()),
        share * hundredths(use.minorSeconds()),
        use.access() == Access.ENDS,
        use.turningPlace());
  }

  private static List<TurnRestriction> along(
      List<TurnRestriction> restrictions, long way, int indexInWay) {
    return restrictions.isEmpty()
        ? restrictions
        : restrictions.stream()
            .filter(
                rule ->
                    rule.arcs().contains(RoadEdge.key(way, indexInWay, 0))
                        || rule.arcs().contains(RoadEdge.key(way, indexInWay, 1)))
            .toList();
  }

  private int number(Junction junction) {
    return junctions.computeIfAbsent(junction, absent -> junctions.size());
  }

  private static int hundredths(double value) {
    return (int) Math.min(Integer.MAX_VALUE, Math.round(100 * value));
  }
}
