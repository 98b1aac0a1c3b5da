package cairn.pipeline.ingest.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cairn.pipeline.TestBuilds;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MisspellingsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          road.residental = 30                   # residental    # residential
          road.resdentail = 30                   # resdentail    # residential
          road.Living-street = 7                 # Living-street # living_street
          road.tracks = 15                       # tracks        # track
          road.MOTORWAY = 110                    # MOTORWAY      # motorway
          road-if-allowed.bus_way = 30           # bus_way       # busway
          cap = 40 highway=primary|secondry      # secondry      # secondary
          closed = surface=dirt&highway!=servise # servise       # service
          """)
  void aMistypedClassIsRefusedUnlessTheFileDeclaresIt(String line, String typed, String meant)
      throws IOException {
    String text = line + "\n" + Profile.text("car");
    assertThatThrownBy(() -> read(text))
        .hasMessageContainingAll(
            "my.profile, line 1", "'" + typed + "'", "is it '" + meant + "'?", "classes =");
    assertThat(Misspellings.in(read(text + "classes = " + typed))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "surface.gravel, surface.gravle, 'sets surface.gravle, and not surface.gravel'",
    "road.residential, road.haulage_ramp, 'sets road.haulage_ramp, which is no class'",
    "road.residential, road.raceway,",
    "zone.de:rural, zone.dk:rural,"
  })
  void whatMayBeMeantGetsAWarningAtMost(String key, String instead, String warning)
      throws IOException {
    var warnings = Misspellings.in(read(Profile.text("car").replace(key + " =", instead + " =")));
    if (warning == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(warning);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"v1/car", "v1/bike", "v1/foot", "v2/car", "v2/bike", "v2/foot", "v2/truck"})
  void theProfilesOfEarlierReleasesPass(String name) throws IOException {
    assertThat(Misspellings.in(read(Files.readString(TestBuilds.golden(name + ".profile")))))
        .isEmpty();
  }

  private static Profile read(String text) throws IOException {
    return Profile.read(
        "my.profile", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }
}
