package cairn.pipeline.ingest.profile;

import cairn.road.RoadTraits;
import cairn.road.Signage;
import cairn.road.SizeLimits;
import cairn.road.Way;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads tags by a profile. */
public final class Rules implements Serializable {
  private static final long serialVersionUID = 1;

  /** Nobody waits longer for a ferry: one plans for it. */
  private static final double MOST_WAIT_SECONDS = 1800;

  /** Keys that may name a zone, such as "DE:urban", whose limit holds where none is posted. */
  private static final List<String> ZONE_KEYS =
      List.of("maxspeed:type", "source:maxspeed", "zone:maxspeed", "zone:traffic");

  /** What a turn restriction says. */
  public enum Turn {
    /** Nothing, to this mode. */
    NONE,
    BANNED,
    /** Banned, from several ways or into several. */
    BANNED_MANY,
    ONLY,
    AT_TIMES,
    UNREADABLE
  }

  private final Profile profile;
  private final Permissions permissions;

  public Rules(Profile profile) {
    this.profile = profile;
    permissions = new Permissions(profile);
  }

  /** Returns how a way may be used, or null if it is no kind of road or crossing. */
  public @Nullable WayUse way(long id, Map<String, String> tags) {
    boolean ferry = isFerry(tags);
    if (!ferry && !tags.containsKey("highway") && !profile.matches("way", tags)) {
      return null;
    }
    SizeLimits limits = permissions.limits(tags, "");
    boolean tooLarge = !permissions.fits(limits);
    Map<String, String> binding = tooLarge ? permissions.withoutLimitsThatSpareEnds(tags) : tags;
    if ((tooLarge && !permissions.fits(permissions.limits(binding, "")))
        || profile.matches("unfit", tags)) {
      return ClosedWays.of(id, tags);
    }
    boolean differ = namesDirection(tags);
    Travel ahead = travel(binding, ferry, differ ? ":forward" : "", tooLarge);
    Travel back = differ ? travel(binding, ferry, ":backward", tooLarge) : ahead;
    boolean flowsAhead = permissions.flows(tags, false);
    boolean flowsBack = permissions.flows(tags, true);
    Travel forward = flowsAhead ? ahead : Travel.CLOSED;
    Travel backward = flowsBack ? back : Travel.CLOSED;
    if (!forward.isOpen() && !backward.isOpen()) {
      return ClosedWays.of(id, tags);
    }
    int flags =
        Attributes.bit(Way.Flag.FERRY, ferry)
            | Attributes.bit(Way.Flag.NO_STOPPING, profile.matches("snap.avoid", tags))
            | Attributes.bit(
                Way.Flag.PRIVATE,
                (!forward.isOpen() || permissions.isPrivate(tags, ":forward"))
                    && (!backward.isOpen() || permissions.isPrivate(tags, ":backward")))
            | restriction(forward.access(), backward.access());
    // The map keeps one set of limits for a way, so one that names a direction holds in both.
    SizeLimits kept =
        differ
            ? limits.and(limits(tags, forward, ":forward")).and(limits(tags, backward, ":backward"))
            : limits;
    return new WayUse(
        forward,
        backward,
        Attributes.of(
            id,
            tags,
            flags,
            Signage.uniform(permissions.paysToll(tags) ? RoadTraits.TOLL : 0, kept),
            !flowsBack,
            !flowsAhead),
        ferry ? duration(tags) : 0,
        ferry ? waitSeconds(tags) : 0);
  }

  /** Tells whether a way, or a relation, is a crossing by boat or by train. */
  public boolean isFerry(Map<String, String> tags) {
    return profile.list("ferry.routes").contains(tags.getOrDefault("route", ""))
        && !tags.containsKey("highway");
  }

  /** Tells whether a relation is a square, whose outline is a way. */
  public boolean isSquare(Map<String, String> tags) {
    return "multipolygon".equals(tags.get("type")) && profile.matches("squares", tags);
  }

  public static double duration(Map<String, String> tags) {
    return Quantities.seconds(tags.getOrDefault("duration", ""));
  }

  /** Returns what a node means. */
  public NodeUse node(Map<String, String> tags) {
    if (tags.isEmpty()) {
      return NodeUse.PLAIN;
    }
    SizeLimits limits = permissions.limits(tags, "");
    double seconds = profile.fold("delay", tags, 0, Math::max);
    double minorSeconds = seconds > 0 ? 0 : profile.fold("delay.minor", tags, 0, Math::max);
    NodeUse use =
        new NodeUse(
            permissions.fits(limits) ? access(tags) : Access.CLOSED,
            seconds,
            minorSeconds,
            seconds + minorSeconds > 0 ? facing(tags) : NodeUse.Facing.BOTH,
            limits,
            "motorway_junction".equals(tags.get("highway")) ? tags.getOrDefault("ref", "") : "");
    return use.equals(NodeUse.PLAIN) ? NodeUse.PLAIN : use;
  }

  /** Returns what a relation says about turning. */
  public Turn turn(Map<String, String> tags) {
    String type = tags.getOrDefault("type", "");
    List<String> keys = profile.list("turns.keys");
    if ((!type.equals("restriction") && !keys.contains(type))
        || Permissions.values(tags.getOrDefault("except", ""))
            .anyMatch(profile.list("turns.except")::contains)) {
      return Turn.NONE;
    }
    // The older form names the mode in the type, and has the plain key.
    String value =
        keys.stream()
            .map(
                key ->
                    key.equals(type)
                        ? tags.getOrDefault(key, tags.get("restriction"))
                        : tags.get(key))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (value == null) {
      boolean saysAnything = tags.keySet().stream().anyMatch(key -> key.startsWith("restriction"));
      return tags.containsKey("restriction:conditional")
          ? Turn.AT_TIMES
          : saysAnything ? Turn.NONE : Turn.UNREADABLE;
    }
    if (value.endsWith("_on_red") || List.of("none", "give_way", "stop").contains(value)) {
      return Turn.NONE;
    }
    if (profile.matches("timed", tags)) {
      return Turn.AT_TIMES;
    }
    if (value.equals("no_entry") || value.equals("no_exit")) {
      return Turn.BANNED_MANY;
    }
    return value.startsWith("no_")
        ? Turn.BANNED
        : value.startsWith("only_") ? Turn.ONLY : Turn.UNREADABLE;
  }

  private static int restriction(Access ahead, Access back) {
    if (ahead != Access.OPEN && back != Access.OPEN) {
      return Way.Flag.RESTRICTED.bit;
    }
    return Attributes.bit(Way.Flag.RESTRICTED_AHEAD, ahead == Access.ENDS)
        | Attributes.bit(Way.Flag.RESTRICTED_BACK, back == Access.ENDS);
  }

  private SizeLimits limits(Map<String, String> tags, Travel travel, String direction) {
    return travel.isOpen() ? permissions.limits(tags, direction) : SizeLimits.NONE;
  }

  /** A barrier's own access tags override its kind. */
  private Access access(Map<String, String> tags) {
    if (profile.matches("node.unfit", tags)) {
      return Access.CLOSED;
    }
    String barrier = tags.get("barrier");
    Access stated =
        barrier != null || profile.matches("node.access", tags)
            ? permissions.stated(tags, "", true)
            : null;
    if (stated != null) {
      return stated;
    }
    boolean blocks =
        profile.matches("node.blocks", tags)
            || (barrier != null
                && ("yes".equals(tags.get("locked"))
                    || Permissions.values(barrier)
                        .anyMatch(profile.list("barrier.blocks")::contains)));
    return blocks && !profile.matches("node.passes", tags) ? Access.CLOSED : Access.OPEN;
  }

  private static NodeUse.Facing facing(Map<String, String> tags) {
    String kind = tags.getOrDefault("highway", "");
    if (!List.of("traffic_signals", "stop", "give_way").contains(kind)) {
      return NodeUse.Facing.BOTH;
    }
    return switch (tags.getOrDefault(kind + ":direction", tags.getOrDefault("direction", ""))) {
      case "forward" -> NodeUse.Facing.FORWARD;
      case "backward" -> NodeUse.Facing.BACKWARD;
      case "both" -> NodeUse.Facing.BOTH;
      default -> NodeUse.Facing.JUNCTION;
    };
  }

  private static boolean namesDirection(Map<String, String> tags) {
    for (String key : tags.keySet()) {
      if (key.endsWith(":forward") || key.endsWith(":backward")) {
        return true;
      }
    }
    return false;
  }

  /** Takes the ending of the keys for one direction, or none if no key has one. */
  private Travel travel(
      Map<String, String> tags, boolean ferry, String direction, boolean endsAlone) {
    Access forMode = permissions.stated(tags, direction, false);
    boolean permitted = forMode != null && forMode != Access.CLOSED;
    double usual = usualSpeed(tags, ferry, permitted);
    if (usual == 0
        || !permissions.fits(permissions.limits(tags, direction))
        || (!permitted && isForOthers(tags, ferry))) {
      return Travel.CLOSED;
    }
    Access access =
        Objects.requireNonNullElse(permissions.stated(tags, direction, true), Access.OPEN);
    return new Travel(
        endsAlone && access == Access.OPEN ? Access.ENDS : access,
        ferry ? usual : speed(tags, direction, usual),
        profile.fold("penalty", tags, 1, (a, b) -> a * b));
  }

  private boolean isForOthers(Map<String, String> tags, boolean ferry) {
    return ferry
        ? profile.matches("ferry.closed", tags)
            || profile.list("ferry.other-modes").stream()
                .anyMatch(key -> "yes".equals(tags.get(key)))
        : profile.matches("closed", tags);
  }

  private double usualSpeed(Map<String, String> tags, boolean ferry, boolean permitted) {
    String highway = tags.getOrDefault("highway", "");
    double usual = profile.number("road." + highway);
    usual = usual == 0 && permitted ? profile.number("road-if-allowed." + highway) : usual;
    usual = usual == 0 ? profile.fold("way", tags, 0, Math::max) : usual;
    return usual == 0 && ferry ? profile.number("speed.ferry") : usual;
  }

  private double speed(Map<String, String> tags, String direction, double usual) {
    double surface = profile.number("surface." + tags.getOrDefault("surface", ""));
    double most = surface > 0 ? surface : Double.MAX_VALUE;
    double speed = Math.min(usual, most);
    double limit = postedLimit(tags, direction);
    List<String> rule = profile.list("maxspeed");
    if (limit > 0 && rule.contains("follow")) {
      speed = limit;
    } else if (limit > 0 && rule.contains("bounded")) {
      speed = Math.min(limit, most);
    } else if (limit > 0 && rule.contains("cap")) {
      speed = Math.min(speed, limit);
    }
    return profile.fold("cap", tags, Math.min(speed, profile.number("speed.top")), Math::min);
  }

  private double postedLimit(Map<String, String> tags, String direction) {
    String posted = tags.getOrDefault("maxspeed" + direction, tags.get("maxspeed"));
    if (profile.list("maxspeed").contains("bounded")) {
      // A lorry's own limit goes first. "None" invites speed only on a motorway.
      posted = tags.getOrDefault("maxspeed:" + profile.list("access.keys").get(0), posted);
      for (int i = 0; posted == null && i < ZONE_KEYS.size(); i++) {
        String zone = tags.get(ZONE_KEYS.get(i));
        posted = zone != null && Quantities.speedLimit(zone, profile) > 0 ? zone : null;
      }
      posted = "none".equals(posted) && !"motorway".equals(tags.get("highway")) ? null : posted;
    }
    return posted == null ? 0 : Quantities.speedLimit(posted, profile);
  }

  private double waitSeconds(Map<String, String> tags) {
    double usual = profile.number("ferry.wait");
    double interval = Quantities.seconds(tags.getOrDefault("interval", ""));
    return usual > 0 && interval > 0 ? Math.min(interval / 2, MOST_WAIT_SECONDS) : usual;
  }
}
