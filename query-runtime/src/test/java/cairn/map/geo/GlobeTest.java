package cairn.map.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;

class GlobeTest {
  @Test
  void stepsAlongAGreatCircleAreExactOnBothSidesOfTheSeries() {
    for (int units = 1; units < 100_000_000; units += units / 3 + 1) {
      double arc = 6_371_000 * Math.toRadians(units / 1e7);
      assertThat(Globe.metres(0, 5, units, 5)).isCloseTo(arc, Percentage.withPercentage(1e-12));
      assertThat(new Line(new int[] {0, 0}, new int[] {0, units}).metres())
          .isCloseTo(arc, Percentage.withPercentage(1e-12));
    }
  }
}
