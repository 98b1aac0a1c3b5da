package cairn.pipeline.oracle;

import java.util.List;

/**
 * What a built-in profile makes of the few tags that a random town has, copied by eye from its
 * file. Lists go by class: residential, tertiary, primary. Times are in seconds.
 */
public record Mode(
    boolean motor,
    boolean vehicle,
    List<Double> mostSpeed,
    List<Double> penalty,
    double signal,
    double gate,
    double near,
    double far,
    double giveWay,
    double uTurn,
    double leavingWeight,
    double uTurnWeight,
    double deadEndWeight,
    double noRoomWeight) {
  public static Mode of(String profile) {
    return switch (profile) {
      case "car" ->
          new Mode(
              true,
              true,
              List.of(40.0, 80.0, 100.0),
              List.of(1.3, 1.0, 1.0),
              8,
              30,
              4,
              8,
              3,
              20,
              5,
              600,
              60,
              0);
      case "truck" ->
          new Mode(
              true,
              true,
              List.of(40.0, 60.0, 70.0),
              List.of(2.0, 1.2, 1.0),
              12,
              30,
              8,
              14,
              6,
              90,
              15,
              3600,
              900,
              7200);
      case "bike" ->
          new Mode(
              false,
              true,
              List.of(18.0, 18.0, 18.0),
              List.of(1.1, 1.25, 1.8),
              8,
              15,
              2,
              4,
              2,
              8,
              0,
              30,
              10,
              0);
      default ->
          new Mode(
              false,
              false,
              List.of(5.0, 5.0, 5.0),
              List.of(1.0, 1.0, 1.2),
              0,
              5,
              0,
              0,
              0,
              0,
              0,
              0,
              0,
              0);
    };
  }

  static int rank(Streets.Arc arc) {
    return isFerry(arc)
        ? 0
        : 1 + List.of("residential", "tertiary", "primary").indexOf(arc.way.tags().get("highway"));
  }

  /** Only a car's ferries are known here. */
  static boolean isFerry(Streets.Arc arc) {
    return "ferry".equals(arc.way.tags().get("route"));
  }

  double movingSeconds(Streets.Arc arc) {
    return 3.6
        * arc.metres()
        / (isFerry(arc) ? 15 : Math.min(limit(arc), mostSpeed.get(rank(arc) - 1)));
  }

  double penalty(Streets.Arc arc) {
    return isFerry(arc)
        ? 1
        : penalty.get(rank(arc) - 1) * (vehicle && !motor && limit(arc) > 65 ? 1.3 : 1);
  }

  double delay(RandomTown.Node node) {
    return "traffic_signals".equals(node.tags().get("highway"))
        ? signal
        : "gate".equals(node.tags().get("barrier")) ? gate : 0;
  }

  boolean isBlockedBy(RandomTown.Node node) {
    return motor && "bollard".equals(node.tags().get("barrier"));
  }

  /** Tells whether a node is a place to end or to turn round, though it blocks nobody. */
  boolean minds(RandomTown.Node node) {
    return node.tags().containsKey("maxheight")
        || node.tags().containsKey("maxweight")
        || (motor && "toll_gantry".equals(node.tags().get("highway")))
        || turnsAt(node);
  }

  boolean turnsAt(RandomTown.Node node) {
    return noRoomWeight > 0 && "turning_circle".equals(node.tags().get("highway"));
  }

  private static double limit(Streets.Arc arc) {
    return Double.parseDouble(arc.way.tags().get("maxspeed"));
  }
}
