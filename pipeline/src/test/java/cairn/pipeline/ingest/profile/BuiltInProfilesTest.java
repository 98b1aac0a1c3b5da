package cairn.pipeline.ingest.profile;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.map.road.RoadClass;
import cairn.map.road.RoadTraits;
import cairn.map.road.Signage;
import cairn.map.road.SizeLimits;
import cairn.map.road.Way;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuiltInProfilesTest {
  private static final Map<String, Rules> RULES =
      Profile.BUILT_IN.stream()
          .collect(Collectors.toMap(name -> name, name -> new Rules(Profile.builtIn(name))));

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
      car   # highway=residential,maxspeed=70                       # 40      # 40
      car   # highway=primary,maxspeed=80,surface=gravel            # 30      # 30
      car   # highway=secondary,maxspeed=80,width=2.8               # 30      # 30
      car   # highway=secondary,maxspeed=80,lanes=1                 # 40      # 40
      car   # highway=secondary,maxspeed=80,lanes=1,oneway=yes      # 80      # closed
      car   # highway=motorway,maxspeed=none                        # 130     # closed
      car   # highway=tertiary,maxspeed=none                        # 45      # 45
      car   # highway=motorway_link,maxspeed=120,oneway=yes         # 80      # closed
      car   # highway=track,sac_scale=mountain_hiking               # closed  # closed
      car   # highway=track,mtb:scale=3,motorcar=yes                # closed  # closed
      car   # highway=tertiary,smoothness=horrible,motorcar=yes     # closed  # closed
      car   # highway=tertiary,mtb:scale=2+                         # closed  # closed
      car   # highway=primary,maxspeed:type=DE:urban                # 50      # 50
      car   # highway=tertiary,4wd_only=yes                         # closed  # closed
      car   # highway=tertiary,ford=yes,depth=60 cm                 # closed  # closed
      car   # highway=tertiary,ford=yes,depth=0.1                   # 10      # 10
      car   # highway=tertiary,winter_road=yes                      # closed  # closed
      car   # highway=tertiary,maxheight=4'6"                       # closed  # closed
      car   # highway=tertiary,maxheight=6'6",maxweight=2           # 45      # 45
      car   # highway=tertiary,maxheight=default,maxwidth=none      # 45      # 45
      car   # highway=tertiary,maxweight=800 kg                     # closed  # closed
      car   # highway=track,tracktype=grade4                        # closed  # closed
      car   # highway=tertiary,tracktype=grade4                     # 15      # 15
      car   # highway=primary,hov:lanes=designated|designated       # closed  # closed
      car   # highway=primary,hov:lanes=designated|yes              # 65      # 65
      car   # highway=primary,motor_vehicle=share_taxi              # closed  # closed
      car   # highway=path,motor_vehicle=destination                # ends 10 # ends 10
      car   # highway=path,access=yes                               # closed  # closed
      car   # highway=primary,motorcar=no,hour_on=7,hour_off=9      # 65      # 65
      car   # route=ferry,bicycle=permissive                        # closed  # closed
      car   # route=ferry,foot=yes,ferry=primary                    # 15      # 15
      car   # route=ferry,ferry=path                                # closed  # closed
      car   # route=shuttle_train,bicycle=yes                       # 60      # 60
      car   # man_made=pier,highway=footway                         # closed  # closed
      truck # highway=motorway,maxspeed=130,oneway=no               # 85      # 85
      truck # highway=primary,maxspeed=100,maxspeed:hgv=60          # 60      # 60
      truck # highway=primary,hgv=no                                # closed  # closed
      truck # highway=primary,hgv=delivery                          # ends 60 # ends 60
      truck # highway=primary,maxheight=3.8                         # closed  # closed
      truck # highway=primary,maxweight=7.5                         # closed  # closed
      truck # highway=primary,maxweightrating:hgv=7.5               # closed  # closed
      truck # highway=primary,maxheight:backward=3.5                # 60      # closed
      truck # highway=primary,maxaxleload=8 t                       # closed  # closed
      truck # highway=primary,maxaxleload=11.5                      # 60      # 60
      truck # highway=primary,maxweight=7.5,maxweight:conditional=none @ destination # ends 60 # ends 60
      truck # highway=primary,maxweight=7.5,maxweight:conditional=none @ (delivery;bus),hgv=no # closed # closed
      truck # highway=primary,maxweight=7.5,maxweight:conditional=none @ agricultural # closed # closed
      truck # highway=primary,maxweight=7.5,maxweight:conditional=none @ delivery,maxheight=3 # closed # closed
      car   # highway=primary,source:maxspeed=FR:urban              # 50      # 50
      car   # highway=primary,zone:maxspeed=DE:30                   # 30      # 30
      truck # highway=primary,maxweight=7.5,maxweight:conditional=none @ delivery,vehicle:backward=no # ends 60 # closed
      truck # highway=busway,maxweight=7.5,maxweight:conditional=none @ delivery # closed # closed
      car   # highway=primary,maxspeed:type=DE:sign,zone:maxspeed=DE:30 # 30  # 30
      car   # highway=primary,source:maxspeed=sign                  # 65      # 65
      car   # highway=service,access=employees                      # ends 15 # ends 15
      truck # highway=primary,maxlength=12 m                        # closed  # closed
      truck # highway=primary,maxheight=4,maxweight=44              # 60      # 60
      bike  # highway=cycleway,bicycle=dismount                     # 5       # 5
      bike  # highway=footway                                       # 5       # 5
      bike  # highway=footway,bicycle=yes                           # 10      # 10
      bike  # highway=footway,bicycle=no                            # closed  # closed
      bike  # highway=footway,foot=no                               # closed  # closed
      bike  # highway=path,mtb:scale=4,bicycle=yes                  # closed  # closed
      car   # highway=track,ford=stepping_stones                    # closed  # closed
      bike  # highway=path,ford=stepping_stones                     # 5       # 5
      bike  # man_made=pier                                         # 10      # 10
      bike  # route=shuttle_train                                   # closed  # closed
      bike  # route=shuttle_train,bicycle=yes                       # 60      # 60
      foot  # railway=platform                                      # 5       # 5
      foot  # highway=footway,conveying=forward                     # 5       # closed
      foot  # highway=footway,conveying=reversible                  # 5       # 5
      foot  # highway=path,sac_scale=alpine_hiking,foot=yes         # closed  # closed
      foot  # highway=path,sac_scale=mountain_hiking                # 4       # 4
      """)
  void ways(String profile, String tags, String forward, String backward) {
    WayUse use = RULES.get(profile).way(1, RulesTest.tags(tags));
    assertThat(Stream.of(use.forward(), use.backward()).map(RulesTest::describe))
        .containsExactly(forward, backward);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      car   | motor_vehicle=no                         | CLOSED | 0
      car   | access=private,entrance=yes              | ENDS   | 0
      car   | highway=crossing,access=no               | OPEN   | 0
      car   | barrier=guard_rail                       | CLOSED | 0
      car   | barrier=barricade                        | CLOSED | 0
      car   | ford=stepping_stones                     | CLOSED | 0
      foot  | ford=stepping_stones,depth=1             | OPEN   | 0
      bike  | mtb:scale=5                              | CLOSED | 0
      car   | barrier=rope                             | CLOSED | 0
      car   | barrier=yes                              | CLOSED | 0
      car   | barrier=kerb,kerb=raised                 | CLOSED | 0
      car   | barrier=kerb,kerb=lowered                | OPEN   | 0
      car   | barrier=fence,sensory=audible            | OPEN   | 0
      car   | barrier=height_restrictor,maxheight=1.4  | CLOSED | 0
      car   | barrier=height_restrictor,maxheight=2.1  | OPEN   | 0
      truck | barrier=height_restrictor,maxheight=2.1  | CLOSED | 0
      car   | ford=yes,depth=1,motorcar=yes            | CLOSED | 15
      car   | barrier=lift_gate                        | OPEN   | 15
      car   | highway=traffic_signals                  | OPEN   | 8
      foot  | highway=traffic_signals                  | OPEN   | 0
      bike  | barrier=kerb,kerb=raised                 | OPEN   | 5
      """)
  void nodes(String profile, String tags, Access access, double seconds) {
    NodeUse use = RULES.get(profile).node(RulesTest.tags(tags));
    assertThat(use.access()).isEqualTo(access);
    assertThat(use.seconds()).isEqualTo(seconds);
  }

  @Test
  void aTimedTurnBanIsLeftOutAndOnlyNoEntryAndNoExitMayNameMany() {
    Rules car = RULES.get("car");
    assertThat(car.turn(RulesTest.tags("type=restriction,restriction=no_left_turn,day_on=Monday")))
        .isEqualTo(Rules.Turn.AT_TIMES);
    assertThat(car.turn(RulesTest.tags("type=restriction,restriction=no_exit")))
        .isEqualTo(Rules.Turn.BANNED_MANY);
    assertThat(
            RULES
                .get("truck")
                .turn(RulesTest.tags("type=restriction:hgv,restriction=no_left_turn")))
        .isEqualTo(Rules.Turn.BANNED);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          access=private                        | true
          motor_vehicle=permit                  | true
          access=private;agricultural           | true
          oneway=yes,vehicle:forward=private    | true
          vehicle:forward=private               | false
          access=destination                    | false
          access=private;customers              | false
          access=private,motorcar=delivery      | false
          access=private,motorcar=yes           | false
          """)
  void aRoadIsPrivateWhereCallingThereIsNotEnough(String tags, boolean expected) {
    Way way = RULES.get("car").way(1, RulesTest.tags("highway=service," + tags)).way();
    assertThat(way.is(Way.Flag.PRIVATE)).isEqualTo(expected);
  }

  @Test
  void aRoadKeepsItsAttributes() {
    Way way =
        RULES
            .get("car")
            .way(
                7,
                RulesTest.tags(
                    "highway=trunk_link,oneway=yes,name=Slip,ref=A 1,destination=Port,destination:ref=B 2,junction:ref=12,surface=gravel,toll=yes,bridge=viaduct,maxheight=13 ft,maxweight=10 st"))
            .way();
    int flags = Way.Flag.LINK.bit | Way.Flag.UNPAVED.bit | Way.Flag.BRIDGE.bit;
    assertThat(way)
        .isEqualTo(
            new Way(
                7,
                "Slip",
                "A 1",
                "B 2: Port",
                "",
                "12",
                "gravel",
                RoadClass.TRUNK,
                flags,
                Signage.uniform(RoadTraits.TOLL, new SizeLimits(396, 0, 0, 9072))));
  }
}
