package cairn.pipeline.ingest.overture;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.profile.WayUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.WKBWriter;

/**
 * Rules are parted by semicolons. Each is its value and then its scope in words, such as "denied
 * backward hgv weight:greater_than:7.5:t". The lorry is 4 m high and weighs 40 t.
 */
class SegmentTest {
  private static final Map<String, Profile> PROFILES = new HashMap<>();

  /** The result is forward and then backward: open, for the ends of trips, or closed. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Modes
          car   | primary | denied bicycle hgv bus                          | open open
          truck | primary | denied car                                      | open open
          truck | primary | denied; allowed car                             | closed closed
          truck | primary | denied truck                                    | closed closed
          truck | primary | denied motor_vehicle; allowed hgv               | open open
          car   | primary | denied car hovercraft                           | closed closed
          car   | primary | allowed car; denied vehicle                     | closed closed
          foot  | primary | denied vehicle                                  | open open
          car   | footway | allowed                                         | closed closed
          car   | pedestrian | allowed motor_vehicle; allowed               | open open
          car   | water   | allowed foot bicycle                            | closed closed
          truck | water   | allowed foot car                                | open open
          truck | water   | allowed foot car; denied hgv                    | closed closed
          bike  | water   | allowed foot bicycle                            | open open
          # Headings
          bike  | primary | allowed bicycle; denied backward                | open closed
          bike  | primary | denied backward; allowed bicycle                | open open
          bike  | primary | osm; denied backward; allowed bicycle           | open closed
          bike  | primary | osm; denied forward; allowed forward bicycle    | open open
          bike  | primary | denied forward; allowed backward bicycle        | closed open
          car   | primary | denied backward; allowed backward bus bicycle   | open closed
          truck | primary | denied backward; designated hgv                 | open closed
          car   | primary | denied backward; allowed as_private             | ends closed
          car   | primary | denied backward; allowed backward to_deliver    | open ends
          car   | primary | denied backward bicycle                         | open open
          car   | primary | denied forward; denied backward                 | closed closed
          car   | motorway | allowed backward                               | open open
          foot  | primary | denied backward                                 | open open
          foot  | steps   | denied backward foot                            | open closed
          # Purposes and statuses
          car   | primary | allowed as_customer                             | ends ends
          car   | primary | allowed to_farm                                 | closed closed
          car   | primary | allowed at_destination hgv                      | open open
          car   | primary | allowed; allowed at_destination motor_vehicle   | ends ends
          car   | primary | allowed as_private; denied                      | closed closed
          car   | primary | denied to_deliver                               | open open
          car   | primary | denied motor_vehicle; allowed at_destination    | ends ends
          bike  | primary | denied motor_vehicle; allowed at_destination    | open open
          bike  | primary | designated bicycle; allowed as_private          | open open
          car   | primary | osm; denied bicycle; allowed as_private         | ends ends
          # Times
          car   | primary | denied Mo-Fr                                    | open open
          car   | primary | denied 24/7                                     | closed closed
          # Sizes
          truck | primary | denied height:greater_than:4:m                  | open open
          truck | primary | denied height:greater_than_equal:4:m            | closed closed
          truck | primary | denied height:equal:400:cm                      | closed closed
          truck | primary | denied height:greater_than:13.12:ft             | closed closed
          truck | primary | denied length:greater_than:0.01:km              | closed closed
          truck | primary | denied height:greater_than:3.5:m; denied height:greater_than:4.2:m | closed closed
          truck | primary | denied forward weight:greater_than:44:st        | closed open
          truck | primary | denied height:greater_than:3:m weight:greater_than:41:t | open open
          truck | primary | denied height:greater_than:3:m weight:greater_than:39:t | closed closed
          truck | primary | allowed weight:less_than:40:t                   | closed closed
          truck | primary | allowed weight:less_than_equal:40:t             | open open
          truck | primary | allowed weight:less_than:10:t; allowed height:less_than:5:m | closed closed
          truck | primary | denied hgv axle_count:greater_than_equal:5:     | closed closed
          truck | primary | denied axle_count:greater_than:5:               | open open
          car   | primary | denied hgv weight:greater_than:1:t              | open open
          car   | primary | denied; allowed weight:less_than:3.5:t          | open open
          foot  | primary | denied weight:less_than:3.5:t                   | open open
          truck | primary | denied weight:greater_than:7.5:t; allowed at_destination | ends ends
          car   | primary | denied weight:greater_than:7.5:t; allowed at_destination | open open
          truck | primary | denied weight:greater_than:7.5:t; allowed hgv   | open open
          truck | primary | osm; denied weight:greater_than:7.5:t; allowed hgv | closed closed
          truck | primary | denied height:greater_than:3:m; allowed at_destination | closed closed
          truck | primary | denied height:greater_than:3:m 0.5-0.5001       | closed closed
          """)
  void accessRulesDecideForEachHeading(String profile, String kind, String rules, String expected) {
    Struct segment = segment(kind, "access_restrictions", rules);
    WayUse use = new Rules(profile(profile)).way(1, tags(segment, profile));
    assertThat(use.forward().access() + " " + use.backward().access())
        .isEqualToIgnoringCase(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          denied height:greater_than:3.5:m; denied height:greater_than:4.2:m | maxheight=3.500
          denied height:greater_than_equal:4:m                     | maxheight=3.990
          denied backward width:greater_than:7:ft                  | maxwidth:backward=2.130
          denied backward; denied length:greater_than:12:m         | maxlength=12.000
          denied hgv weight:greater_than:3.5:t                     | ''
          denied; allowed weight:less_than:3.5:t                   | maxweight=3.499
          denied weight:greater_than:7.5:t; allowed at_destination | maxweight:conditional=none @ destination, maxweight=7.500
          """)
  void aCarsMapKeepsTheLimitsForALargerVehicle(String rules, String expected) {
    assertThat(
            String.join(
                ", ", tagsStarting("max", segment("primary", "access_restrictions", rules), "car")))
        .isEqualTo(expected);
  }

  @Test
  void theLastSpeedLimitThatMatchesHolds() {
    Struct segment =
        segment(
            "primary",
            "speed_limits",
            "90; 80 car; 60 backward weight:greater_than:7.5:t; 30 Mo-Fr; 50 bus");
    assertThat(tagsStarting("max", segment, "car"))
        .containsExactly("maxspeed:backward=80.000 km/h", "maxspeed:forward=80.000 km/h");
    assertThat(tagsStarting("max", segment, "truck"))
        .containsExactly("maxspeed:backward=60.000 km/h", "maxspeed:forward=90.000 km/h");
  }

  @ParameterizedTest
  @CsvSource({
    "banned, car truck bike",
    "banned car, car",
    "banned foot bicycle, bike foot",
    "banned weight:greater_than:7.5:t, truck",
    "banned motor_vehicle 0.5-1, car truck",
    "banned 0-0.5, ''",
    "banned Mo-Fr, ''"
  })
  void aProhibitedTransitionBindsThoseInItsScope(String rule, String bound) {
    Struct segment = segment("primary", "prohibited_transitions", rule);
    assertThat(
            Stream.of("car", "truck", "bike", "foot")
                .filter(
                    name ->
                        !OvertureSegment.of(
                                segment, new Rules(profile(name)), RuleSubject.of(profile(name)))
                            .bans()
                            .isEmpty()))
        .containsExactly(bound.isEmpty() ? new String[0] : bound.split(" "));
  }

  @Test
  void aFootwayThatIsDesignatedForBicyclesIsRidden() {
    Rules rules = new Rules(profile("bike"));
    assertThat(
            rules
                .way(
                    1,
                    tags(
                        segment("footway", "access_restrictions", "designated foot bicycle"),
                        "bike"))
                .forward())
        .isEqualTo(
            rules
                .way(1, Map.of("highway", "footway", "bicycle", "designated", "foot", "designated"))
                .forward())
        .isNotEqualTo(rules.way(1, Map.of("highway", "footway")).forward());
  }

  private static Profile profile(String name) {
    return PROFILES.computeIfAbsent(name, Profile::builtIn);
  }

  private static Map<String, String> tags(Struct segment, String profile) {
    return SegmentTags.of(segment, 0, 0.8, RuleSubject.of(profile(profile)), new TreeSet<>());
  }

  private static List<String> tagsStarting(String start, Struct segment, String profile) {
    return tags(segment, profile).entrySet().stream()
        .map(Object::toString)
        .filter(tag -> tag.startsWith(start))
        .sorted()
        .toList();
  }

  /** A first rule of "osm" gives the segment that source. */
  private static Struct segment(String kind, String column, String rules) {
    Coordinate[] line = {new Coordinate(0, 0), new Coordinate(0.004, 0)};
    return new Struct(
        "test",
        "",
        Map.of(
            "geometry",
            new WKBWriter().write(new GeometryFactory().createLineString(line)),
            "subtype",
            kind.equals("water") ? kind : "road",
            "class",
            kind,
            "sources",
            List.of(Map.of("dataset", rules.startsWith("osm") ? "OpenStreetMap" : "Other")),
            "connectors",
            List.of(Map.of("connector_id", "end", "at", 1)),
            column,
            Stream.of(rules.replace("osm; ", "").split("; ")).map(SegmentTest::rule).toList()));
  }

  private static Map<String, Object> rule(String text) {
    List<String> words = List.of(text.split(" "));
    Map<String, Object> when = new HashMap<>();
    Map<String, Object> rule =
        new HashMap<>(
            Map.of("when", when, "access_type", words.get(0), "final_heading", "forward"));
    rule.put("sequence", List.of(Map.of("connector_id", "end", "segment_id", "next")));
    if (words.get(0).matches("\\d+")) {
      rule.put("max_speed", Map.of("value", Integer.valueOf(words.get(0)), "unit", "km/h"));
    }
    Map<String, List<Object>> lists = new HashMap<>();
    for (String word : words.subList(1, words.size())) {
      String[] parts = word.split(":", -1);
      if (word.matches("[\\d.]+-[\\d.]+")) {
        rule.put("between", Stream.of(word.split("-")).map(Double::valueOf).toList());
      } else if (word.matches("forward|backward|Mo-Fr|24/7")) {
        when.put(word.endsWith("ward") ? "heading" : "during", word);
      } else if (parts.length == 4) {
        lists
            .computeIfAbsent("vehicle", none -> new ArrayList<>())
            .add(
                Map.of(
                    "dimension",
                    parts[0],
                    "comparison",
                    parts[1],
                    "value",
                    Double.valueOf(parts[2]),
                    "unit",
                    parts[3]));
      } else {
        String scope =
            word.equals("as_private")
                ? "recognized"
                : word.matches("(as|at|to)_.*") ? "using" : "mode";
        lists.computeIfAbsent(scope, none -> new ArrayList<>()).add(word);
      }
    }
    when.putAll(lists);
    return rule;
  }
}
