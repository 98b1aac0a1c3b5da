package cairn.pipeline.oracle;

import cairn.Point;
import cairn.Traffic;
import cairn.pipeline.oracle.RandomTown.Node;
import cairn.pipeline.oracle.Streets.Arc;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Random closures and delays: as rules for the product, and as a factor for each arc. */
public final class Roadworks {
  private final Traffic.Builder rules = Traffic.builder();
  private final Map<Arc, Double> factors = new HashMap<>();
  private final Streets streets;

  /** Makes so many rules, of each kind in turn. */
  public Roadworks(Streets streets, int count, Random random) {
    this.streets = streets;
    for (int rule = 0; rule < count; rule++) {
      Arc chosen = streets.arcs.get(random.nextInt(streets.arcs.size()));
      double factor = random.nextBoolean() ? Traffic.CLOSED : 2 + random.nextInt(3);
      if (rule % 3 == 0) {
        rules.way(chosen.way.id(), factor);
        raise(factor, arc -> arc.way == chosen.way);
      } else if (rule % 3 == 1) {
        rules.arc("" + chosen.tail().id(), "" + chosen.head().id(), factor);
        raise(factor, arc -> arc.tail() == chosen.tail() && arc.head() == chosen.head());
      } else {
        area(chosen, 1 << (6 + random.nextInt(10)), factor);
      }
    }
  }

  public Traffic traffic() {
    return rules.build();
  }

  public double factor(Arc arc) {
    return factors.getOrDefault(arc, 1.0);
  }

  private void area(Arc near, int side, double factor) {
    int south = (near.tail().latitude() + near.head().latitude() - side) / 2;
    int west = (near.tail().longitude() + near.head().longitude() - side) / 2;
    rules.area(
        new Point(south / 1e7, west / 1e7),
        new Point((south + side) / 1e7, (west + side) / 1e7),
        factor);
    Rectangle2D box = new Rectangle2D.Double(west, south, side, side);
    raise(
        factor,
        arc ->
            IntStream.range(1, arc.nodes.size())
                .anyMatch(i -> crosses(box, arc.nodes.get(i - 1), arc.nodes.get(i))));
  }

  private static boolean crosses(Rectangle2D box, Node a, Node b) {
    return box.intersectsLine(a.longitude(), a.latitude(), b.longitude(), b.latitude());
  }

  private void raise(double factor, Predicate<Arc> touched) {
    streets.arcs.stream().filter(touched).forEach(arc -> factors.merge(arc, factor, Math::max));
  }
}
