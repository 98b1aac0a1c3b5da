package cairn.pipeline.oracle;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * What turns and private roads cost, as docs/openstreetmap.md words it. Shares no code with the
 * product.
 */
final class Turns {
  private static final double FERRY_WAIT = 300;

  private final Streets streets;
  private final Mode mode;
  private final boolean byTime;
  private final boolean onLeft;
  private final Set<Streets.Arc> inZone = new HashSet<>();

  Turns(Streets streets, boolean byTime, boolean onLeft) {
    this.streets = streets;
    this.byTime = byTime;
    this.onLeft = onLeft;
    mode = streets.mode;
    Map<Streets.Arc, Double> network = new HashMap<>();
    Map<Streets.Arc, Double> longest = new HashMap<>();
    for (Streets.Arc arc : streets.arcs) {
      if (!isPrivate(arc.way.tags()) && !network.containsKey(arc)) {
        Set<Streets.Arc> joined = flood(arc, true);
        double metres = joined.stream().mapToDouble(Streets.Arc::metres).sum() / 2;
        joined.forEach(member -> network.put(member, metres));
      }
    }
    for (Streets.Arc arc : streets.arcs) {
      if (!longest.containsKey(arc)) {
        Set<Streets.Arc> joined = flood(arc, false);
        double most =
            joined.stream()
                .mapToDouble(member -> network.getOrDefault(member, 0.0))
                .max()
                .orElseThrow();
        joined.forEach(member -> longest.put(member, most));
      }
      if (isPrivate(arc.way.tags()) || network.get(arc) < Math.min(5000, longest.get(arc))) {
        inZone.add(arc);
      }
    }
  }

  double lastResort() {
    return byTime ? 7200 : 200_000;
  }

  boolean isInZone(Streets.Arc arc) {
    return inZone.contains(arc);
  }

  double seconds(Streets.Arc from, Streets.Arc to) {
    if (to == from.opposite) {
      return mode.uTurn();
    }
    double control = mode.delay(from.head());
    if (Mode.isFerry(from) || Mode.isFerry(to)) {
      return control + (Mode.isFerry(from) ? 0 : FERRY_WAIT);
    }
    OptionalInt other = others(from, to).max();
    double angle = Math.abs(angle(from, to));
    if (other.isEmpty()
        || (!isHairpin(from, to)
            && Math.min(Mode.rank(from), Mode.rank(to)) > other.getAsInt()
            && angle <= 130)) {
      return control;
    }
    if (isHairpin(from, to)) {
      return control + mode.uTurn();
    }
    double square = angle(from, to) < 0 == onLeft ? mode.near() : mode.far();
    return control
        + square * (angle > 130 ? 1.5 : angle > 60 ? 1 : angle > 30 ? 0.5 : 0)
        + (other.getAsInt() > Mode.rank(from) ? mode.giveWay() : 0);
  }

  /** Returns what a turn weighs beyond its time. */
  double penalty(Streets.Arc from, Streets.Arc to, boolean prescribed) {
    boolean enters =
        !isInZone(from) && (isInZone(to) || (isPrivate(from.head().tags()) && to != from.opposite));
    double zone = enters ? lastResort() : 0;
    if ((to == from.opposite || isHairpin(from, to)) && !prescribed && lacksRoom(from, to)) {
      boolean midRoad = !mode.isBlockedBy(from.head()) && streets.arms(from.head()).size() == 2;
      return zone
          + (byTime
              ? mode.noRoomWeight() + (midRoad ? mode.uTurnWeight() : 0)
              : (midRoad ? 3 : 2) * lastResort());
    } else if (to == from.opposite) {
      boolean deadEnd = streets.after(from).size() == 1 || mode.turnsAt(from.head());
      return zone
          + (prescribed || !mode.vehicle()
              ? 0
              : byTime
                  ? (deadEnd ? mode.deadEndWeight() : mode.uTurnWeight())
                  : deadEnd ? 0 : lastResort());
    } else if (byTime && isHairpin(from, to) && !prescribed) {
      return zone + mode.uTurnWeight();
    }
    boolean leaves =
        Mode.rank(to) < Mode.rank(from)
            && others(from, to).anyMatch(rank -> rank >= Mode.rank(from));
    return zone + (byTime && leaves ? mode.leavingWeight() : 0);
  }

  private boolean lacksRoom(Streets.Arc from, Streets.Arc to) {
    Predicate<Streets.Arc> wide = arc -> !arc.way.tags().containsKey("maxwidth");
    return mode.noRoomWeight() > 0
        && !mode.turnsAt(from.head())
        && (mode.isBlockedBy(from.head())
            || !(wide.test(from) && wide.test(to))
            || streets.arms(from.head()).stream().filter(wide).count() < 3);
  }

  private boolean isHairpin(Streets.Arc from, Streets.Arc to) {
    return mode.vehicle()
        && !Mode.isFerry(from)
        && !Mode.isFerry(to)
        && Math.abs(angle(from, to)) > 160
        && !(from.opposite.open && to.opposite.open)
        && streets.after(from).stream().filter(next -> next != from.opposite).count() > 1;
  }

  private IntStream others(Streets.Arc from, Streets.Arc to) {
    return streets.arms(from.head()).stream()
        .filter(arm -> arm != to && arm != from.opposite)
        .mapToInt(Mode::rank);
  }

  /** Positive to the right. A random town has no step under ten metres. */
  private static double angle(Streets.Arc from, Streets.Arc to) {
    double[] back = heading(from.opposite);
    double[] on = heading(to);
    return Math.toDegrees(
        Math.atan2(back[0] * on[1] - back[1] * on[0], -back[0] * on[0] - back[1] * on[1]));
  }

  /** Returns east and north. */
  private static double[] heading(Streets.Arc arc) {
    RandomTown.Node next = arc.nodes.get(1);
    return new double[] {
      (next.longitude() - arc.tail().longitude())
          * Math.cos(Math.toRadians(arc.tail().latitude() / 1e7)),
      next.latitude() - arc.tail().latitude()
    };
  }

  /** Returns both directions of all streets that are joined to one. */
  private Set<Streets.Arc> flood(Streets.Arc start, boolean inPublic) {
    Set<Streets.Arc> seen = new HashSet<>(Set.of(start, start.opposite));
    for (Deque<Streets.Arc> open = new ArrayDeque<>(seen); !open.isEmpty(); ) {
      RandomTown.Node at = open.pop().head();
      for (Streets.Arc arm :
          mode.isBlockedBy(at) || (inPublic && isPrivate(at.tags()))
              ? List.<Streets.Arc>of()
              : streets.arms(at)) {
        if (!(inPublic && isPrivate(arm.way.tags())) && seen.add(arm)) {
          seen.add(arm.opposite);
          open.push(arm);
        }
      }
    }
    return seen;
  }

  static boolean isPrivate(Map<String, String> tags) {
    return "private".equals(tags.get("access"));
  }
}
