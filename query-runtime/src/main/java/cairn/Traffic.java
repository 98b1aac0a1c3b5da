package cairn;

import cairn.map.geo.Box;
import cairn.map.geo.Globe;
import cairn.query.traffic.Rule;
import cairn.query.traffic.TrafficRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Roads that are closed or slow just now. Routes that take it into account are still exact, and the
 * map needs no rebuild. Immutable; keep one for many queries, since it finds its roads only once
 * for each map. Where several rules touch a road the worst holds, and a road that the map lacks is
 * passed over.
 *
 * <pre>{@code
 * Traffic now = Traffic.builder().way(4711, Traffic.CLOSED).arc("17", "18", 2.5).build();
 * map.route(from, to, RouteOptions.defaults().withTraffic(now));
 * }</pre>
 */
public final class Traffic {
  /** The factor that closes a road. */
  public static final double CLOSED = Double.POSITIVE_INFINITY;

  private static final double MAX_FACTOR = 1000;

  /** Gathers rules. Each multiplies costs by a factor from 1 to 1000, or by {@link #CLOSED}. */
  public static final class Builder {
    private final List<Rule> rules = new ArrayList<>();

    private Builder() {}

    /** Slows or closes a whole way, in both directions. */
    public Builder way(long id, double factor) {
      return add(new Rule(id, null, null, factor));
    }

    /** Slows or closes every arc from one vertex to another, named by the input's ids. */
    public Builder arc(String from, String to, double factor) {
      return add(new Rule(null, Arrays.asList(from, to), null, factor));
    }

    /** Slows or closes, from junction to junction, every road that touches a box. */
    public Builder area(Point southWest, Point northEast, double factor) {
      Place.at(southWest.latitude(), southWest.longitude());
      Place.at(northEast.latitude(), northEast.longitude());
      if (southWest.latitude() > northEast.latitude()) {
        throw new IllegalArgumentException("an area's south edge lies north of its north edge");
      }
      int west = Globe.units(southWest.longitude());
      long width = (long) Globe.units(northEast.longitude()) - west;
      Box box =
          new Box(
              Globe.units(southWest.latitude()),
              Globe.units(northEast.latitude()),
              west,
              width < 0 ? width + 2L * Globe.HALF_TURN : width);
      return add(new Rule(null, null, box, factor));
    }

    /** Returns the traffic of the rules so far. */
    public Traffic build() {
      return new Traffic(new ArrayList<>(rules));
    }

    private Builder add(Rule rule) {
      if (!(rule.factor() >= 1)) {
        throw new IllegalArgumentException(
            "the factor "
                + rule.factor()
                + " would lower a cost; landmark bounds hold only while costs rise, so that needs a new map");
      }
      if (rule.factor() > MAX_FACTOR && rule.factor() != CLOSED) {
        throw new IllegalArgumentException(
            "the factor " + rule.factor() + " is over 1000; close the road instead");
      }
      rules.add(rule);
      return this;
    }
  }

  final TrafficRules rules;

  private Traffic(List<Rule> rules) {
    this.rules = new TrafficRules(rules);
  }

  /** Starts with no rules. */
  public static Builder builder() {
    return new Builder();
  }
}
