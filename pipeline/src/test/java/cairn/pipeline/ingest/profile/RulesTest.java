package cairn.pipeline.ingest.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.pipeline.TestBuilds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          car  | highway=residential                                     | 30       | 30
          car  | highway=residential,access=no                           | closed   | closed
          car  | highway=residential,access=no,motor_vehicle=yes         | 30       | 30
          car  | highway=residential,motor_vehicle=yes,motorcar=no       | closed   | closed
          car  | highway=residential,vehicle=agricultural; destination   | ends 30  | ends 30
          car  | highway=residential,motor_vehicle:backward=no           | 30       | closed
          car  | highway=footway,access=yes                              | closed   | closed
          car  | highway=residential,oneway=true                         | 30       | closed
          car  | highway=residential,oneway=1                            | 30       | closed
          car  | highway=residential,oneway=-1                           | closed   | 30
          car  | highway=residential,oneway=reversible                   | closed   | closed
          car  | highway=residential,junction=roundabout                 | 30       | closed
          car  | highway=motorway                                        | 110      | closed
          car  | highway=motorway,oneway=no,maxspeed=none                | 130      | 130
          car  | highway=primary,maxspeed=30 mph                         | 48       | 48
          car  | highway=primary,maxspeed=10 knots                       | 19       | 19
          car  | highway=primary,maxspeed=DE:rural                       | 100      | 100
          car  | highway=primary,maxspeed=RO:urban                       | 50       | 50
          car  | highway=primary,maxspeed=DE:zone:30                     | 30       | 30
          car  | highway=primary,maxspeed=70;50                          | 50       | 50
          car  | highway=primary,maxspeed=walk                           | 6        | 6
          car  | highway=primary,maxspeed=0                              | 65       | 65
          car  | highway=primary,maxspeed=80,maxspeed:backward=40        | 80       | 40
          car  | highway=primary,maxspeed=signals,surface=gravel         | 30       | 30
          car  | highway=living_street,maxspeed=none,surface=dirt        | 130      | 130
          car  | highway=primary,smoothness=impassable,motorcar=yes      | 65       | 65
          car  | highway=primary,maxheight=1,hov=designated              | 65       | 65
          car  | highway=primary,motorcar=no,hour_on=7                   | closed   | closed
          car  | route=ferry                                             | 15       | 15
          car  | route=ferry,foot=yes                                    | closed   | closed
          car  | route=ferry,foot=yes,motorcar=yes                       | 15       | 15
          bike | highway=residential,oneway=yes                          | 18       | closed
          bike | highway=residential,oneway=yes,oneway:bicycle=no        | 18       | 18
          bike | highway=residential,oneway=yes,cycleway=opposite_lane   | 18       | 18
          bike | highway=primary,maxspeed=100                            | 18       | 18
          bike | highway=footway                                         | closed   | closed
          bike | highway=footway,bicycle=yes                             | 8        | 8
          bike | highway=trunk,motorroad=yes                             | closed   | closed
          foot | highway=residential,oneway=yes,vehicle=no               | 5        | 5
          foot | highway=motorway                                        | closed   | closed
          """)
  void waysByTheFirstReleasesProfiles(
      String profile, String tags, String forward, String backward) {
    WayUse use = rules(profile).way(1, tags(tags));
    assertThat(Stream.of(use.forward(), use.backward()).map(RulesTest::describe))
        .containsExactly(forward, backward);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          car  | barrier=gate                       | OPEN
          car  | barrier=gate,access=no             | CLOSED
          car  | barrier=gate,access=private        | ENDS
          car  | barrier=gate,locked=yes            | CLOSED
          car  | barrier=bollard                    | CLOSED
          car  | barrier=bollard,motor_vehicle=yes  | OPEN
          bike | barrier=bollard                    | OPEN
          bike | barrier=stile                      | CLOSED
          foot | barrier=stile                      | OPEN
          foot | barrier=gate,access=no,foot=yes    | OPEN
          """)
  void barriers(String profile, String tags, Access expected) {
    assertThat(rules(profile).node(tags(tags)).access()).isEqualTo(expected);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          car  | type=restriction,restriction=no_u_turn                                | BANNED
          car  | type=restriction,restriction=no_u_turn,except=psv;motorcar            | NONE
          car  | type=restriction,restriction=no_u_turn,except=bicycle                 | BANNED
          car  | type=restriction,restriction:hgv=no_u_turn                            | NONE
          car  | type=restriction:hgv,restriction=no_u_turn                            | NONE
          car  | type=restriction:motorcar,restriction=no_u_turn                       | BANNED
          car  | type=restriction,restriction=no_entry,restriction:motorcar=only_u_turn| ONLY
          car  | type=restriction,restriction=no_right_turn_on_red                     | NONE
          car  | type=restriction                                                      | UNREADABLE
          bike | type=restriction,restriction=no_u_turn,except=bicycle                 | NONE
          bike | type=restriction,restriction:bicycle=only_left_turn                   | ONLY
          foot | type=restriction,restriction=no_u_turn                                | NONE
          """)
  void turns(String profile, String tags, Rules.Turn expected) {
    assertThat(rules(profile).turn(tags(tags))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "25, 1500",
    "0:25, 1500",
    "01:02:03, 3723",
    "PT1H30M, 5400",
    "P1DT1H, 90000",
    "soon, 0"
  })
  void durations(String value, double seconds) {
    assertThat(Quantities.seconds(value)).isEqualTo(seconds);
  }

  @ParameterizedTest
  @CsvSource({
    "acess.keys = foot, no setting 'acess.keys'",
    "road.path = fast, takes a speed",
    "words, key = value",
    "cap = surface=dirt, takes a number above zero and then tags",
    "unfit = width<narrow, takes tags like",
    "turn.u-turn = -5, takes a number"
  })
  void aSlipInAProfileIsRefusedWithItsLine(String line, String message) {
    InputStream in = new ByteArrayInputStream(("# mine\n" + line).getBytes(StandardCharsets.UTF_8));
    assertThatThrownBy(() -> Profile.read("my.profile", in))
        .hasMessageContainingAll("my.profile, line 2", message);
  }

  private static Rules rules(String profile) {
    try (InputStream in = Files.newInputStream(TestBuilds.golden("v1/" + profile + ".profile"))) {
      return new Rules(Profile.read(profile, in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Map<String, String> tags(String text) {
    return Stream.of(text.split(","))
        .map(tag -> tag.split("="))
        .collect(Collectors.toMap(tag -> tag[0], tag -> tag[1]));
  }

  static String describe(Travel travel) {
    return travel.isOpen()
        ? (travel.access() == Access.ENDS ? "ends " : "") + Math.round(travel.kilometresPerHour())
        : "closed";
  }
}
