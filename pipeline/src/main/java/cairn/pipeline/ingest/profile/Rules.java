package cairn.pipeline.ingest.profile;

import cairn.map.road.RoadTraits;
import cairn.map.road.Signage;
import cairn.map.road.SizeLimits;
import cairn.map.road.Way;
import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads tags by a profile. */
public final class Rules implements Serializable {
  private static final long serialVersionUID = 1;

  /** Nobody waits longer for a ferry: one plans for it. */
  private static final double MOST_WAIT_SECONDS = 1800;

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
  private final SizeTags limits;
  private final Admission admission;
  private final Tolls tolls;
  private final Speeds speeds;

  public Rules(Profile profile) {
    this.profile = profile;
    permissions = new Permissions(profile);
    limits = new SizeTags(profile);
    admission = new Admission(profile, permissions, limits);
    tolls = new Tolls(profile);
    speeds = new Speeds(profile);
  }

  /** Returns how a way may be used, or null if it is no kind of road or crossing. */
  public @Nullable WayUse way(long id, Map<String, String> tags) {
    boolean ferry = isFerry(tags);
    if (!ferry && !tags.containsKey("highway") && !profile.matches("way", tags)) {
      return null;
    }
    Admission.ByDirection terms = admission.byDirection(tags, plain -> wayAccess(plain, ferry));
    boolean flowsAhead = permissions.flows(tags, false);
    boolean flowsBack = permissions.flows(tags, true);
    Travel forward = flowsAhead ? travel(terms.ahead(), ferry) : Travel.CLOSED;
    Travel backward = flowsBack ? travel(terms.back(), ferry) : Travel.CLOSED;
    if (!forward.isOpen() && !backward.isOpen()) {
      return ClosedWays.of(id, tags);
    }
    // A closed direction takes the open one's terms, so that it adds none.
    Admission.Terms ahead = forward.isOpen() ? terms.ahead() : terms.back();
    Admission.Terms back = backward.isOpen() ? terms.back() : terms.ahead();
    int flags =
        Attributes.bit(Way.Flag.FERRY, ferry)
            | Attributes.bit(Way.Flag.NO_STOPPING, profile.matches("snap.avoid", tags))
            | Attributes.bit(
                Way.Flag.PRIVATE,
                permissions.isPrivate(ahead.tags()) && permissions.isPrivate(back.tags()))
            | Attributes.bit(
                Way.Flag.TWO_WAY_FOR_OTHERS,
                forward.isOpen() != backward.isOpen()
                    && flowsAhead
                    && flowsBack
                    && ClosedWays.isTwoWay(tags))
            | restriction(forward.access(), backward.access());
    Signage signage = new Signage(traits(ahead), traits(back), RoadTraits.NONE, RoadTraits.NONE);
    return new WayUse(
        forward,
        backward,
        Attributes.of(id, tags, flags, signage, !flowsBack, !flowsAhead),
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

  public static boolean hasUnreadableLimit(Map<String, String> tags) {
    return SizeTags.hasUnreadable(tags);
  }

  public static double duration(Map<String, String> tags) {
    return Quantities.seconds(tags.getOrDefault("duration", ""));
  }

  /** Returns what a node means. */
  public NodeUse node(Map<String, String> tags) {
    if (tags.isEmpty()) {
      return NodeUse.PLAIN;
    }
    Admission.Terms own = admission.atNode(tags, this::nodeAccess);
    Admission.ByDirection facing = admission.byDirection(tags, plain -> Access.OPEN);
    // A limit for one direction binds in both, since roads of either sense may share the node.
    Access access =
        Collections.max(List.of(own.access(), facing.ahead().access(), facing.back().access()));
    RoadTraits bar = own.limits().and(facing.ahead().limits()).and(facing.back().limits());
    boolean open = access != Access.CLOSED;
    double seconds = profile.fold("delay", tags, 0, Math::max);
    double minorSeconds = seconds > 0 ? 0 : profile.fold("delay.minor", tags, 0, Math::max);
    NodeUse use =
        new NodeUse(
            access,
            seconds,
            minorSeconds,
            seconds + minorSeconds > 0 ? facing(tags) : NodeUse.Facing.BOTH,
            open ? withToll(bar, tolls.atNode(facing.ahead().tags(), "backward")) : RoadTraits.NONE,
            open ? withToll(bar, tolls.atNode(facing.back().tags(), "forward")) : RoadTraits.NONE,
            profile.matches("node.turning", tags),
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

  private RoadTraits traits(Admission.Terms terms) {
    SizeLimits narrow =
        profile.isMotorised() ? limits.ofCarriageway(terms.tags()) : SizeLimits.NONE;
    return withToll(
        terms.limits().and(new RoadTraits(0, narrow, SizeLimits.NONE)), tolls.onWay(terms.tags()));
  }

  private static RoadTraits withToll(RoadTraits traits, boolean toll) {
    return traits.with(toll ? RoadTraits.TOLL : 0);
  }

  /** A barrier's own access tags override its kind. */
  private Access nodeAccess(Map<String, String> tags) {
    if (profile.matches("node.unfit", tags)) {
      return Access.CLOSED;
    }
    String barrier = tags.get("barrier");
    Access stated =
        barrier != null || profile.matches("node.access", tags)
            ? permissions.stated(tags, true)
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

  private Access wayAccess(Map<String, String> tags, boolean ferry) {
    boolean permitted = isPermitted(tags);
    if (speeds.usual(tags, ferry, permitted) == 0
        || profile.matches("unfit", tags)
        || (!permitted && isForOthers(tags, ferry))) {
      return Access.CLOSED;
    }
    return Objects.requireNonNullElse(permissions.stated(tags, true), Access.OPEN);
  }

  /** Tells whether a key for this mode lets it in. */
  private boolean isPermitted(Map<String, String> tags) {
    Access forMode = permissions.stated(tags, false);
    return forMode != null && forMode != Access.CLOSED;
  }

  private Travel travel(Admission.Terms terms, boolean ferry) {
    if (terms.access() == Access.CLOSED) {
      return Travel.CLOSED;
    }
    Map<String, String> tags = terms.tags();
    double usual = speeds.usual(tags, ferry, isPermitted(tags));
    return new Travel(
        terms.access(),
        ferry ? usual : speeds.onRoad(tags, usual),
        profile.fold("penalty", tags, 1, (a, b) -> a * b),
        tolls.areStated(tags));
  }

  private boolean isForOthers(Map<String, String> tags, boolean ferry) {
    return ferry
        ? profile.matches("ferry.closed", tags)
            || profile.list("ferry.other-modes").stream()
                .anyMatch(key -> "yes".equals(tags.get(key)))
        : profile.matches("closed", tags);
  }

  private double waitSeconds(Map<String, String> tags) {
    double usual = profile.number("ferry.wait");
    double interval = Quantities.seconds(tags.getOrDefault("interval", ""));
    return usual > 0 && interval > 0 ? Math.min(interval / 2, MOST_WAIT_SECONDS) : usual;
  }
}
