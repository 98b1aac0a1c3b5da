package cairn.map.road;

import java.io.Serializable;

/**
 * What the edges of one way have in common.
 *
 * @param id the input's id of the way, or {@link #NO_ID}
 * @param name its name; like the other texts, empty if it has none
 * @param number its road number, such as "A 1"
 * @param destinationAhead where signs say that it leads, along its line
 * @param destinationBack the same, against its line
 * @param exit the number of the exit at which it leaves a motorway
 * @param surface as the input spells it
 * @param roadClass how important it is
 * @param flags a bit for each {@link Flag}
 * @param signage its tolls, and its limits on the size of vehicles
 */
public record Way(
    long id,
    String name,
    String number,
    String destinationAhead,
    String destinationBack,
    String exit,
    String surface,
    RoadClass roadClass,
    int flags,
    Signage signage)
    implements Serializable {
  /** The id of a way whose input gives it none. */
  public static final long NO_ID = Long.MIN_VALUE;

  /** What may be true of a way. In a map, the bit 64 stands for a toll. */
  public enum Flag {
    /** A ramp or a slip road of its class. */
    LINK(1),
    ROUNDABOUT(2),
    UNPAVED(4),
    /** Nobody can stop on it, so a trip hardly starts or ends there. */
    NO_STOPPING(8),
    BRIDGE(16),
    TUNNEL(32),
    /** A crossing by boat or by train, on which no trip starts or ends. */
    FERRY(128),
    /** In every open direction it is only for trips that start or end on it. */
    RESTRICTED(256),
    /** A driveway, or an aisle of a car park. */
    DRIVEWAY(512),
    /** Restricted along its line, and public the other way. */
    RESTRICTED_AHEAD(1024),
    /** The reverse of that. */
    RESTRICTED_BACK(2048),
    /** Restricted to those who have the owner's leave, and not just to those who call there. */
    PRIVATE(4096),
    /** Traffic here keeps to the other side than on most of the map. */
    OTHER_SIDE(8192),
    /** Open to this profile in one direction, and to other traffic in both. */
    TWO_WAY_FOR_OTHERS(16384);

    public final int bit;

    Flag(int bit) {
      this.bit = bit;
    }
  }

  /** Returns a way of which nothing more is known. */
  public static Way named(long id, String name, boolean ferry) {
    return new Way(
        id, name, "", "", "", "", "", RoadClass.OTHER, ferry ? Flag.FERRY.bit : 0, Signage.NONE);
  }

  public boolean is(Flag flag) {
    return (flags & flag.bit) != 0;
  }

  public boolean isRestricted(boolean backward) {
    return is(Flag.RESTRICTED) || is(backward ? Flag.RESTRICTED_BACK : Flag.RESTRICTED_AHEAD);
  }

  /** Tells whether signs show this to be the same road as another: by a name or a number. */
  public boolean isSignedAs(Way other) {
    return (!name.isEmpty() && !other.name.isEmpty())
        ? name.equals(other.name)
        : (!number.isEmpty() && number.equals(other.number));
  }

  /** Returns its name, or else its number. */
  public String label() {
    return name.isEmpty() ? number : name;
  }

  /** Returns the way as it is on one edge, whose nodes may add tolls, limits or an exit. */
  public Way with(String newExit, Signage newSignage) {
    return newExit.equals(exit) && newSignage.equals(signage)
        ? this
        : new Way(
            id,
            name,
            number,
            destinationAhead,
            destinationBack,
            newExit,
            surface,
            roadClass,
            flags,
            newSignage);
  }

  public Way with(Flag flag) {
    return new Way(
        id,
        name,
        number,
        destinationAhead,
        destinationBack,
        exit,
        surface,
        roadClass,
        flags | flag.bit,
        signage);
  }
}
