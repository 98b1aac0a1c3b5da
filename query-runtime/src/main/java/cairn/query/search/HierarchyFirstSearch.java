package cairn.query.search;

import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Totals;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import java.io.IOException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Tries the hierarchy, and then another search. The hierarchy holds for the map's own weights
 * alone. Overrides only raise those, so its path is still a best one if it touches nothing changed.
 */
public final class HierarchyFirstSearch implements PathSearch {
  private final MapReader map;
  private final PathSearch upward;
  private final Supplier<PathSearch> newFallback;
  private @Nullable PathSearch fallback;

  /** The search that has the last run's result. */
  private PathSearch last;

  /** Takes what makes the other search, which most trips never need. */
  public HierarchyFirstSearch(
      MapReader map, Hierarchy hierarchy, Supplier<PathSearch> newFallback) {
    this.map = map;
    this.newFallback = newFallback;
    upward = new HierarchySearch(map.metric(), hierarchy);
    last = upward;
  }

  @Override
  public Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException {
    if (strategy.shortcuts()) {
      last = upward;
      Outcome outcome = upward.run(sources, targets, strategy);
      if (outcome != Outcome.FOUND
          || strategy.overrides().isEmpty()
          || strategy.overrides().spares(map, upward.path())) {
        return outcome;
      }
    }
    if (fallback == null) {
      fallback = newFallback.get();
    }
    last = fallback;
    return last.run(sources, targets, strategy);
  }

  @Override
  public long length() {
    return last.length();
  }

  @Override
  public VertexPath path() throws IOException {
    return last.path();
  }

  @Override
  public int terminal(boolean source) throws IOException {
    return last.terminal(source);
  }

  @Override
  public boolean measure(Totals sum) throws IOException {
    return last.measure(sum);
  }

  @Override
  public int scanned() {
    return last.scanned();
  }

  @Override
  public int mutableNodes() {
    return last.mutableNodes();
  }

  @Override
  public int room() {
    return upward.room() + (fallback == null ? 0 : fallback.room());
  }

  @Override
  public int[] reached(boolean forward) {
    return last.reached(forward);
  }

  @Override
  public boolean isActive(int landmark) {
    return last.isActive(landmark);
  }

  @Override
  public void forget() {
    upward.forget();
    if (fallback != null) {
      fallback.forget();
    }
  }
}
