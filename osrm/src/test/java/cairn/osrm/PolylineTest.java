package cairn.osrm;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.Point;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolylineTest {
  @Test
  void googlesExample() throws Refusal {
    List<Point> points =
        List.of(new Point(38.5, -120.2), new Point(40.7, -120.95), new Point(43.252, -126.453));
    String text = "_p~iF~ps|U_ulLnnqC_mqNvxq`@";
    assertThat(Polyline.encode(points, 1e5)).isEqualTo(text);
    assertThat(Polyline.decode(text, 1e5)).isEqualTo(points);
  }

  @ParameterizedTest
  @ValueSource(ints = {100_000, 1_000_000})
  void stepsAcrossTheWholeGlobeComeBack(int scale) throws Refusal {
    Random random = new Random(scale);
    List<Point> points =
        Stream.generate(
                () ->
                    new Point(
                        random.nextInt(-90 * scale, 90 * scale) / (double) scale,
                        random.nextInt(-180 * scale, 180 * scale) / (double) scale))
            .limit(500)
            .toList();
    assertThat(Polyline.decode(Polyline.encode(points, scale), scale)).isEqualTo(points);
  }

  /** The walks start on the equator, where a degree is as long either way. */
  @Test
  void aSimplifiedLinePassesNearEveryPointThatItDrops() {
    double tolerance = 0.002;
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      List<Point> walk = new ArrayList<>(List.of(new Point(0, 0)));
      for (int i = 0; i < 200; i++) {
        walk.add(
            new Point(
                walk.get(i).latitude() + random.nextGaussian(0, 0.001),
                walk.get(i).longitude() + random.nextGaussian(0, 0.001)));
      }
      List<Point> kept = Polyline.simplify(walk, tolerance);
      assertThat(kept).startsWith(walk.get(0)).endsWith(walk.get(200)).hasSizeLessThan(100);
      assertThat(walk).containsSubsequence(kept);
      for (int i = 1; i < kept.size(); i++) {
        Point a = kept.get(i - 1);
        Point b = kept.get(i);
        Line2D chord = new Line2D.Double(a.longitude(), a.latitude(), b.longitude(), b.latitude());
        assertThat(walk.subList(walk.indexOf(a), walk.indexOf(b)))
            .allMatch(point -> chord.ptSegDist(point.longitude(), point.latitude()) <= tolerance);
      }
    }
  }

  @Test
  void aLineStaysStraightAcrossTheDateLine() {
    List<Point> line = List.of(new Point(0, 179.9), new Point(0.1, -180), new Point(0.2, -179.9));
    assertThat(Polyline.simplify(line, 1e-6)).containsExactly(line.get(0), line.get(2));
  }
}
