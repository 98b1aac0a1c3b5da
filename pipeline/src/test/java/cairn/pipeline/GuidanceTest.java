package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import cairn.CairnMap;
import cairn.Intersection;
import cairn.Leg;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import cairn.Step;
import cairn.Waypoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The scenes of junctions.txt, all in one town; and again in a mirror, turned, whose roundabouts
 * show that it drives on the left.
 */
class GuidanceTest {
  private record Scene(String title, List<String> ways, String steps) {}

  private static final RouteOptions STEPS = RouteOptions.defaults().withSteps(true);
  private static final List<Scene> SCENES = new ArrayList<>();
  private static CairnMap right;
  private static CairnMap left;

  @BeforeAll
  static void build(@TempDir Path folder) throws IOException {
    String text = Files.readString(Path.of("src/test/resources/junctions.txt"));
    for (String block : text.substring(text.indexOf("\n\n") + 2).split("\n\n")) {
      List<String> lines = block.lines().toList();
      SCENES.add(
          new Scene(
              lines.get(0),
              lines.subList(1, lines.size() - 1),
              lines.get(lines.size() - 1).substring(1).strip()));
    }
    right = town(false).build(folder);
    left = town(true).build(folder);
  }

  static Stream<String> titles() {
    return SCENES.stream().map(Scene::title);
  }

  @ParameterizedTest
  @MethodSource("titles")
  void aDriverIsToldWhatTheSceneSays(String title) throws IOException {
    String expected = SCENES.get(number(title)).steps;
    assertThat(brief(steps(title, false))).isEqualTo(expected);
    assertThat(brief(steps(title, true)))
        .isEqualTo(
            expected.replace("left", "LEFT").replace("right", "left").replace("LEFT", "right"));
  }

  @Test
  void stepsAreWordedInEnglish() throws IOException {
    List<String> all = new ArrayList<>();
    for (String title : titles().toList()) {
      steps(title, false).forEach(step -> all.add(step.instruction()));
    }
    assertThat(all)
        .contains(
            "Head north on A",
            "Turn sharp right onto X",
            "Bear right onto X",
            "Turn left to stay on A",
            "At the end of the road, turn right onto X",
            "Keep left at the fork onto B",
            "Take exit 12 on the right towards Port, Airport",
            "Keep right at the fork to take exit 14 onto M2",
            "Turn right onto X (private road)",
            "Head north on A (access only after 200 m)",
            "Take the ramp on the left",
            "Merge left onto M1",
            "Make a U-turn on A",
            "At the roundabout, take the 3rd exit onto B",
            "Enter the roundabout",
            "Leave the roundabout onto B",
            "Take the ferry: Sound",
            "Leave the ferry onto B",
            "Arrive at your destination");
  }

  @Test
  void anIntersectionHasItsRoadsInOrderOfBearing() throws IOException {
    Intersection end =
        steps("the end of a road, at a one-way street", false).get(1).intersections().get(0);
    assertThat(
            IntStream.range(0, end.roadCount())
                .mapToObj(road -> end.bearing(road) + " " + end.mayEnter(road)))
        .containsExactly("90 true", "180 false", "270 false");
    assertThat(List.of(end.in(), end.out())).containsExactly(1, 0);
  }

  @Test
  void aStopSaysItsNumberAndItsSideAndAUTurnIsTold() throws IOException {
    int scene = number("a turn at a crossroads");
    Route trip =
        right.route(
            Stream.of("0,-150", "20,100", "-100,-20")
                .map(point -> place(scene, point, false))
                .toList(),
            STEPS);
    assertThat(trip.steps())
        .extracting(Step::instruction)
        .containsExactly(
            "Head north on A",
            "Arrive at stop 1, on the right",
            "Head north on A",
            "Make a U-turn on A",
            "Turn right onto X",
            "Arrive at your destination, on the left");
    assertThat(trip.waypoints())
        .extracting(Waypoint::name, at -> Math.round(at.snapMetres()))
        .containsExactly(tuple("A", 0L), tuple("A", 20L), tuple("X", 20L));
    assertThat(trip.legs()).extracting(Leg::name).containsExactly("A", "X");
  }

  @Test
  void aRoadBehindAGateIsPrivate(@TempDir Path folder) throws IOException {
    Town town = new Town().grid(9, 1).node(1, 4, 1, "barrier=gate", "access=private").node(2, 4, 2);
    CairnMap map = town.way(1, "10 11 12 13 14 15 16 17 18").way(2, "14 1 2").build(folder);
    assertThat(map.route(Town.at(1, 0), Town.at(4, 1.8), STEPS).steps().get(1).instruction())
        .isEqualTo("Turn left (private road after 110 m)");
  }

  @Test
  void anArrivalSaysHowFarThePlaceIsFromTheRoad() throws IOException {
    int scene = number("a bend with no other road");
    Route trip =
        right.route(place(scene, "0,-200", false), place(scene, "-140,-100", false), STEPS);
    assertThat(trip.steps().get(1).instruction())
        .isEqualTo("Arrive at your destination, on the left, 140 m from where you halt");
  }

  @Test
  void twentyThousandStopsAreJoinedIntoOneRoute() throws IOException {
    int scene = number("a turn at a crossroads");
    Route shuttle =
        right.route(
            IntStream.rangeClosed(0, 20_000)
                .mapToObj(stop -> place(scene, stop % 2 == 0 ? "0,-150" : "0,-100", false))
                .toList(),
            STEPS.withUTurnsAtStops(true));
    assertThat(shuttle.points()).hasSize(20_001);
    assertThat(shuttle.segments()).hasSize(20_000);
    assertThat(shuttle.legs()).singleElement().returns(shuttle.metres().orElseThrow(), Leg::metres);
    assertThat(shuttle.metres().orElseThrow()).isCloseTo(20_000 * 50, within(2000.0));
  }

  @Test
  void aHeadingChoosesTheCarriagewayAndIsDroppedWhereNoRoadFits() throws IOException {
    int scene = number("a U-turn through a gap in the middle");
    Place nearerSouthbound = place(scene, "-3,-100", false);
    Place end = place(scene, "-8,-150", false);
    assertThat(brief(right.route(nearerSouthbound.withHeading(5), end, STEPS).steps()))
        .isEqualTo("continue uturn A");
    assertThat(right.route(nearerSouthbound.withHeading(90), end).metres().orElseThrow())
        .isCloseTo(50, within(0.1));
    assertThat(right.route(nearerSouthbound.withHeading(90, 10), end).status())
        .isEqualTo(Route.Status.NO_ROAD);
  }

  private static int number(String title) {
    return titles().toList().indexOf(title);
  }

  private static List<Step> steps(String title, boolean mirrored) throws IOException {
    int scene = number(title);
    List<String> ways = SCENES.get(scene).ways;
    String[] last = points(ways.get(ways.size() - 1));
    return (mirrored ? left : right)
        .route(
            place(scene, points(ways.get(0))[0], mirrored),
            place(scene, last[last.length - 1], mirrored),
            STEPS)
        .steps();
  }

  private static String brief(List<Step> steps) {
    return steps.subList(1, steps.size() - 1).stream()
        .map(
            step ->
                String.join(
                        " ",
                        step.type(),
                        !step.type().endsWith("roundabout")
                            ? step.modifier()
                            : step.roundaboutExit() > 0 ? "" + step.roundaboutExit() : "",
                        step.name() + step.ref(),
                        step.exits().isEmpty() ? "" : "exit=" + step.exits(),
                        step.destinations().isEmpty()
                            ? ""
                            : "to=" + step.destinations().replace(' ', '_'))
                    .replaceAll(" +", " ")
                    .strip())
        .collect(Collectors.joining("; "));
  }

  private static Town town(boolean mirrored) {
    Town town = new Town();
    Map<String, Integer> nodes = new HashMap<>();
    int ways = 0;
    for (int scene = 0; scene < SCENES.size(); scene++) {
      for (String way : SCENES.get(scene).ways) {
        StringJoiner ids = new StringJoiner(" ");
        for (String point : points(way)) {
          if (nodes.putIfAbsent(scene + " " + point, nodes.size() + 1) == null) {
            town.node(
                nodes.size(), where(scene, point, mirrored)[0], where(scene, point, mirrored)[1]);
          }
          ids.add("" + nodes.get(scene + " " + point));
        }
        town.way(
            ++ways,
            ids.toString(),
            Stream.of(way.split(" : ")[0].split(" "))
                .map(
                    tag ->
                        tag.contains("=")
                            ? tag
                            : (Character.isUpperCase(tag.charAt(0)) ? "name=" : "highway=") + tag)
                .toArray(String[]::new));
      }
    }
    return town;
  }

  private static String[] points(String way) {
    return way.split(" : ")[1].split(" ");
  }

  private static Place place(int scene, String point, boolean mirrored) {
    return Town.at(where(scene, point, mirrored)[0], where(scene, point, mirrored)[1]);
  }

  private static double[] where(int scene, String point, boolean mirrored) {
    double east = Double.parseDouble(point.split(",")[0]) / Town.STEP;
    double north = Double.parseDouble(point.split(",")[1]) / Town.STEP;
    return mirrored
        ? new double[] {40 * scene + 0.8 * east + 0.6 * north, 0.6 * east - 0.8 * north}
        : new double[] {40 * scene + east, north};
  }
}
