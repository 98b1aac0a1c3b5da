package cairn.query.guidance;

import cairn.map.road.Way;
import cairn.query.guidance.Manoeuvre.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Words manoeuvres as English sentences. */
final class English {
  private static final String[] COMPASS = {
    "north", "northeast", "east", "southeast", "south", "southwest", "west", "northwest"
  };

  /** A shorter distance is not worth saying. */
  private static final double NEAR_METRES = 25;

  private English() {}

  static String depart(double bearing, Way way) {
    return way.is(Way.Flag.FERRY)
        ? ferry(way)
        : "Head " + COMPASS[(int) Math.round(bearing / 45) % COMPASS.length] + road(" on ", way);
  }

  /** Takes the number of a stop, or 0 for the destination, and how far it is from the road. */
  static String arrive(int stop, @Nullable Modifier side, double metres) {
    return "Arrive at "
        + (stop == 0 ? "your destination" : "stop " + stop)
        + (side == null ? "" : ", on the " + side.label)
        + (metres < NEAR_METRES ? "" : ", " + distance(metres) + " from where you halt");
  }

  /** Returns what follows a sentence whose step meets a restricted road after so many metres. */
  static String restriction(Way way, double metres) {
    return (way.is(Way.Flag.PRIVATE) ? " (private road" : " (access only")
        + (metres < NEAR_METRES ? ")" : " after " + distance(metres) + ")");
  }

  /** Takes the road that a manoeuvre comes from. */
  static String of(Manoeuvre manoeuvre, Way from, Signs signs) {
    Way way = signs.onto();
    String exit = signs.exit();
    Modifier modifier = Objects.requireNonNull(manoeuvre.modifier());
    String side = modifier.label.substring(modifier.label.indexOf(' ') + 1);
    String onTheSide = modifier == Modifier.STRAIGHT ? " ahead" : " on the " + side;
    String onto = road(" onto ", way);
    String sentence =
        switch (manoeuvre.type()) {
          case CONTINUE ->
              turn(modifier) + road(modifier == Modifier.UTURN ? " on " : " to stay on ", way);
          case FORK ->
              (modifier == Modifier.STRAIGHT ? "Keep to the middle" : "Keep " + side)
                  + " at the fork"
                  + (exit.isEmpty() || (from.is(Way.Flag.LINK) && exit.equals(from.exit()))
                      ? ""
                      : " to take exit " + exit)
                  + (way.label().equals(from.label()) ? road(" to stay on ", way) : onto);
          case END_OF_ROAD -> "At the end of the road, turn " + side + onto;
          case ON_RAMP -> "Take the ramp" + onTheSide + onto;
          case OFF_RAMP ->
              (exit.isEmpty() ? "Take the exit" : "Take exit " + exit) + onTheSide + onto;
          case MERGE -> "Merge " + side + onto;
          case ROUNDABOUT ->
              manoeuvre.exit() == 0
                  ? "Enter the roundabout"
                  : "At the roundabout, take the " + ordinal(manoeuvre.exit()) + " exit" + onto;
          case EXIT_ROUNDABOUT -> "Leave the roundabout" + onto;
          case NOTIFICATION -> way.is(Way.Flag.FERRY) ? ferry(way) : "Leave the ferry" + onto;
          default -> turn(modifier) + onto;
        };
    return signs.destinations().isEmpty()
        ? sentence
        : sentence + " towards " + signs.destinations();
  }

  private static String turn(Modifier modifier) {
    return switch (modifier) {
      case UTURN -> "Make a U-turn";
      case STRAIGHT -> "Go straight ahead";
      case SLIGHT_LEFT -> "Bear left";
      case SLIGHT_RIGHT -> "Bear right";
      default -> "Turn " + modifier.label;
    };
  }

  private static String ferry(Way way) {
    return "Take the ferry" + (way.label().isEmpty() ? "" : ": " + way.label());
  }

  private static String road(String preposition, Way way) {
    String number = way.number().replace("; ", ";").replace(";", ", ");
    if (way.name().isEmpty()) {
      return number.isEmpty()
          ? ""
          : preposition + (Character.isDigit(number.charAt(0)) ? "road " : "") + number;
    }
    return preposition
        + way.name()
        + (number.isEmpty() || way.name().contains(number) ? "" : " (" + number + ")");
  }

  private static String distance(double metres) {
    long tens = Math.round(metres / 10);
    return tens < 100 ? 10 * tens + " m" : Math.round(metres / 100) / 10.0 + " km";
  }

  private static String ordinal(int number) {
    int last = number / 10 % 10 == 1 ? 0 : number % 10;
    return number + (last == 1 ? "st" : last == 2 ? "nd" : last == 3 ? "rd" : "th");
  }
}
