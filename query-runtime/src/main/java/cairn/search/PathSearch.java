package cairn.search;

import cairn.graph.Terminals;
import cairn.graph.VertexPath;
import cairn.map.Hierarchy;
import cairn.map.MapReader;
import cairn.map.Totals;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds a shortest path by the fastest search that is right for the query. Reusable, by one thread.
 *
 * <p>The hierarchy holds for the map's own weights alone. Overrides only raise those, so its path
 * is still a best one if it touches nothing changed. Otherwise ALT searches the overlay, with the
 * changed parts open.
 */
public final class PathSearch {
  /** So many entries of an ascent, or vertices of a path, are reckoned as one mutable node. */
  static final int ENTRIES_PER_NODE = 8;

  private final MapReader map;
  private final @Nullable HierarchySearch upward;
  private @Nullable AltSearch alt;

  /** The search that has the last run's result; null for the hierarchy's. */
  private @Nullable AltSearch lastAlt;

  private @Nullable VertexPath path;
  private int mostNodes;
  private int mostRoom;

  public PathSearch(MapReader map) {
    this.map = map;
    Hierarchy hierarchy = map.metric().hierarchy().orElse(null);
    upward = hierarchy == null ? null : new HierarchySearch(map, hierarchy);
  }

  /** Searches between two ends, and may drop those of their terminals that are of no use. */
  public Outcome run(Terminals sources, Terminals targets, Strategy strategy) throws IOException {
    mostRoom = room();
    path = null;
    lastAlt = null;
    mostNodes = strategy.maxNodes();
    if (upward != null && strategy.shortcuts()) {
      Outcome outcome = upward.run(sources, targets, strategy);
      if (outcome != Outcome.FOUND
          || strategy.overrides().isEmpty()
          || strategy.overrides().spares(map, path())) {
        return outcome;
      }
      path = null;
    }
    if (alt == null) {
      alt = new AltSearch(map);
    }
    lastAlt = alt;
    return alt.run(sources, targets, strategy);
  }

  /** Returns the length of the path that the last run found, its terminals' own included. */
  public long length() {
    return lastAlt != null ? lastAlt.cost() : hierarchy().cost();
  }

  public VertexPath path() throws IOException {
    if (path == null) {
      path = lastAlt != null ? lastAlt.path() : hierarchy().path();
    }
    return path;
  }

  /** Returns the terminal at which that path starts, or ends. */
  public int terminal(boolean source) throws IOException {
    return lastAlt == null
        ? hierarchy().terminal(source)
        : path().get(source ? 0 : path().size() - 1);
  }

  /** Adds that path's time and distance, if that needs no unpacking, and tells whether it did. */
  public boolean measure(Totals sum) throws IOException {
    if (lastAlt == null) {
      hierarchy().measure(sum);
    }
    return lastAlt == null;
  }

  public int scanned() {
    return lastAlt != null ? lastAlt.scanned() : upward == null ? 0 : upward.scanned();
  }

  public int mutableNodes() {
    return lastAlt != null
        ? lastAlt.mutableNodes()
        : upward == null ? 0 : Math.min(mostNodes, upward.nodes());
  }

  /** Returns the most room that its arrays have taken in any run, in mutable nodes. */
  public int room() {
    int unpacked = path == null ? 0 : path.size();
    return Math.max(
        mostRoom,
        (lastAlt == null ? 0 : lastAlt.mutableNodes())
            + (unpacked + (upward == null ? 0 : upward.capacity())) / ENTRIES_PER_NODE);
  }

  /** Returns the vertices that one direction of the last run reached, for drawing. */
  public int[] reached(boolean forward) {
    return lastAlt != null
        ? lastAlt.reached(forward)
        : upward == null ? new int[0] : upward.reached(forward);
  }

  /** Tells whether one of its island's landmarks steered the last run at its end. */
  public boolean isActive(int landmark) {
    return lastAlt != null && lastAlt.isActive(landmark);
  }

  /** Lets go of the last run's pages and closures. */
  public void forget() {
    if (upward != null) {
      upward.forget();
    }
    if (alt != null) {
      alt.forget();
    }
  }

  private HierarchySearch hierarchy() {
    return Objects.requireNonNull(upward);
  }
}
