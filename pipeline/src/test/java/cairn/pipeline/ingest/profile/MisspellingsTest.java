package cairn.pipeline.ingest.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MisspellingsTest {
  @ParameterizedTest
  @CsvSource({
    "road.residential, road.residental, true",
    "road.living_street, road.Living-street, true",
    "road-if-allowed.busway, road-if-allowed.bus_way, true",
    "surface.gravel, surface.gravle, true",
    "road.residential, road.raceway, false",
    "road.residential, road.tracks, false",
    "zone.de:rural, zone.dk:rural, false"
  })
  void onlyASlipThatLosesASettingGetsAWarning(String key, String instead, boolean warned)
      throws IOException {
    byte[] text =
        Profile.text("car").replace(key + " =", instead + " =").getBytes(StandardCharsets.UTF_8);
    assertThat(Misspellings.in(Profile.read("my.profile", new ByteArrayInputStream(text))))
        .isEqualTo(
            warned
                ? List.of("my.profile sets " + instead + ", and not " + key + "; is it misspelt?")
                : List.of());
  }
}
