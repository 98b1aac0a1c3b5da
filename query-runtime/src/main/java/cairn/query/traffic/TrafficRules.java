package cairn.query.traffic;

import cairn.map.MapReader;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Closures and delays as they were named. They find their roads once for each map. */
public final class TrafficRules {
  public static final TrafficRules NONE = new TrafficRules(Collections.emptyList());

  private final List<Rule> rules;

  /** By the identity of each open map, for as long as that lives. */
  private final Map<Object, Delays> resolved = new WeakHashMap<>();

  public TrafficRules(List<Rule> rules) {
    this.rules = rules;
  }

  public boolean isEmpty() {
    return rules.isEmpty();
  }

  public Delays on(MapReader map) throws IOException {
    if (isEmpty()) {
      return Delays.NONE;
    }
    synchronized (resolved) {
      Delays known = resolved.get(map.identity());
      if (known == null) {
        known = Delays.of(map, rules);
        resolved.put(map.identity(), known);
      }
      return known;
    }
  }
}
