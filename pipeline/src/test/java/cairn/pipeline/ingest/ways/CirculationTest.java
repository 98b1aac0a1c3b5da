package cairn.pipeline.ingest.ways;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.geo.Line;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.model.Diagnostics;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CirculationTest {
  /** North, and then east. */
  private static final Line TO_THE_RIGHT =
      new Line(new int[] {0, 1000, 1000}, new int[] {0, 0, 1000});

  @ParameterizedTest
  @CsvSource({
    "yes, 10, false, left",
    "yes, 10, true,",
    "-1, 10, true, right",
    "-1, 10, false,",
    "yes, 9, false,",
    "no, 10, false,"
  })
  void roundaboutsShowTheDrivingSide(
      String oneway, int count, boolean drivesOnLeft, String advised) {
    WayUse use =
        new Rules(Profile.builtIn("car"))
            .way(1, Map.of("highway", "primary", "junction", "roundabout", "oneway", oneway));
    Circulation circulation = Circulation.NONE;
    for (int i = 0; i < count; i++) {
      circulation = circulation.with(use, TO_THE_RIGHT);
    }
    Diagnostics diagnostics = new Diagnostics();
    circulation.check(drivesOnLeft, diagnostics);
    assertThat(diagnostics.warnings())
        .map(warning -> warning.replaceAll(".*--driving-side ", ""))
        .isEqualTo(Stream.ofNullable(advised).toList());
  }
}
