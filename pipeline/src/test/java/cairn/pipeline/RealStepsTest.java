package cairn.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.CairnMap;
import cairn.Place;
import cairn.Point;
import cairn.RouteOptions;
import cairn.Step;
import cairn.pipeline.model.PartitionSizes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the steps of trips through Malta's towns against the lines that they describe. */
class RealStepsTest {
  @Test
  void noTurnPointsAgainstTheLine(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("malta.cairn");
    TestBuilds.run(TestBuilds.shared("osm/malta.osm.pbf"), file, PartitionSizes.DEFAULT);
    CairnMap map = TestBuilds.load(file);
    Random random = new Random(1);
    int turns = 0;
    for (int trip = 0; trip < 1000; trip++) {
      List<Step> steps =
          map.route(place(random), place(random), RouteOptions.defaults().withSteps(true)).steps();
      for (int i = 1; i < steps.size() - 1; i++) {
        Step step = steps.get(i);
        int side =
            step.modifier().endsWith("right") ? 1 : step.modifier().endsWith("left") ? -1 : 0;
        if (List.of("turn", "continue", "end of road").contains(step.type())
            && Math.min(step.metres(), steps.get(i - 1).metres()) >= 1) {
          List<Point> behind = new ArrayList<>(steps.get(i - 1).points());
          Collections.reverse(behind);
          double angle = Math.IEEEremainder(bearing(step.points()) - bearing(behind) - 180, 360);
          assertThat(side * angle)
              .as("%s: %s", behind.get(0), step.instruction())
              .isGreaterThan(-35);
          assertThat(step.drivingSide()).isEqualTo("left");
          turns++;
        }
      }
    }
    assertThat(turns).isGreaterThan(3000);
  }

  private static Place place(Random random) {
    return Place.at(35.85 + 0.08 * random.nextDouble(), 14.42 + 0.1 * random.nextDouble());
  }

  /** Returns the degrees from north of a line's first eight metres. */
  private static double bearing(List<Point> line) {
    double east = 0;
    double north = 0;
    double left = 8 / 111_195.0;
    for (int i = 1; i < line.size() && left > 0; i++) {
      double y = line.get(i).latitude() - line.get(i - 1).latitude();
      double x =
          (line.get(i).longitude() - line.get(i - 1).longitude())
              * Math.cos(Math.toRadians(line.get(i).latitude()));
      double share = Math.min(1, left / Math.hypot(x, y));
      east += share * x;
      north += share * y;
      left -= Math.hypot(x, y);
    }
    return Math.toDegrees(Math.atan2(east, north));
  }
}
