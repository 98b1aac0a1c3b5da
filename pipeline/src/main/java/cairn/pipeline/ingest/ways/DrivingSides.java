package cairn.pipeline.ingest.ways;

import cairn.map.geo.Globe;
import cairn.pipeline.ingest.profile.DrivingSide;
import cairn.pipeline.model.Diagnostics;
import java.io.Serializable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/**
 * The side on which traffic keeps, by place. The nearest squares with roundabouts vote, so one that
 * is drawn the wrong way round is outvoted by its neighbours, and another country is not.
 */
final class DrivingSides implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int VOTERS = 9;

  /** A vote falls with the square of its distance plus this. */
  private static final double NEAR_METRES = 5000;

  /** So many squares must belie a side that is given before the build warns. */
  private static final int FEWEST_AGAINST = 3;

  /** How many squares off a changed vote is looked for: about 50 km. */
  private static final int SQUARES_SWAYED = 25;

  private final boolean mostlyLeft;

  /** The squares, unless one side holds everywhere. */
  private final @Nullable STRtree squares;

  private final ConcurrentHashMap<Long, Boolean> leftIn = new ConcurrentHashMap<>();

  private DrivingSides(boolean mostlyLeft, @Nullable STRtree squares) {
    this.mostlyLeft = mostlyLeft;
    this.squares = squares;
  }

  /** Takes the side that the build was given, if any, and says what was found. */
  static DrivingSides of(
      List<Circulation> squares, @Nullable DrivingSide given, Diagnostics diagnostics) {
    long clockwise = squares.stream().filter(Circulation::isClockwise).count();
    STRtree index = new STRtree();
    squares.forEach(one -> index.insert(middle(one.square()), one));
    index.build();
    long left =
        clockwise == 0 || clockwise == squares.size()
            ? clockwise
            : squares.stream().filter(one -> vote(index, one.square())).count();
    long right = squares.size() - left;
    boolean mostlyLeft = given != null ? given == DrivingSide.LEFT : left > right;
    long against = mostlyLeft ? right : left;

    Map<String, Object> found = new LinkedHashMap<>();
    found.put("side", word(mostlyLeft));
    found.put("from", given != null ? "option" : squares.isEmpty() ? "default" : "roundabouts");
    found.put("other_side_in_places", given == null && against > 0);
    found.put("squares_left", left);
    found.put("squares_right", right);
    diagnostics.foundDrivingSide(found);
    if (given != null && against >= FEWEST_AGAINST) {
      diagnostics.warn(
          "roundabouts show traffic on the %s in %d of %d places; without --driving-side, each place gets its own side"
              .formatted(word(!mostlyLeft), against, squares.size()));
    }
    return new DrivingSides(mostlyLeft, given == null && against > 0 ? index : null);
  }

  boolean mostlyLeft() {
    return mostlyLeft;
  }

  /** Tells whether traffic at a point keeps to the other side than in most of the map. */
  boolean differsAt(int latitude, int longitude) {
    STRtree index = squares;
    return index != null
        && mostlyLeft
            != leftIn.computeIfAbsent(
                Circulation.squareOf(latitude, longitude), square -> vote(index, square));
  }

  /** Tells whether two give the same side in most places, and everywhere near some squares. */
  boolean agreesWith(DrivingSides other, List<Circulation> changed) {
    boolean agrees = mostlyLeft == other.mostlyLeft;
    for (Circulation square :
        squares == null && other.squares == null ? List.<Circulation>of() : changed) {
      agrees =
          agrees
              && square
                  .around(SQUARES_SWAYED)
                  .allMatch(
                      near -> {
                        int latitude = Circulation.latitudeOf(near);
                        int longitude = Circulation.longitudeOf(near);
                        return differsAt(latitude, longitude)
                            == other.differsAt(latitude, longitude);
                      });
    }
    return agrees;
  }

  /** Tells whether the squares near one vote for the left. */
  private static boolean vote(STRtree index, long square) {
    Object[] nearest =
        index.nearestNeighbour(
            middle(square),
            square,
            (a, b) -> ((Envelope) a.getBounds()).distance((Envelope) b.getBounds()),
            VOTERS);
    return Arrays.stream(nearest).mapToDouble(one -> weight((Circulation) one, square)).sum() > 0;
  }

  private static double weight(Circulation voter, long square) {
    double metres =
        Globe.metres(
            Circulation.latitudeOf(voter.square()),
            Circulation.longitudeOf(voter.square()),
            Circulation.latitudeOf(square),
            Circulation.longitudeOf(square));
    return Long.signum(voter.degrees()) / ((metres + NEAR_METRES) * (metres + NEAR_METRES));
  }

  private static Envelope middle(long square) {
    double x = Circulation.longitudeOf(square);
    double y = Circulation.latitudeOf(square);
    return new Envelope(x, x, y, y);
  }

  static String word(boolean left) {
    return left ? "left" : "right";
  }
}
