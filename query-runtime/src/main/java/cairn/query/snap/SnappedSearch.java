package cairn.query.snap;

import cairn.map.MapReader;
import cairn.map.Totals;
import cairn.map.Weighting;
import cairn.map.graph.Terminals;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.query.search.Outcome;
import cairn.query.search.PathSearch;
import cairn.query.search.Strategy;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches between two ends, and reads the result as slices of edges. Reusable, by one thread. */
public final class SnappedSearch {
  /** How much to read of a route. */
  public enum Detail {
    TOTALS,
    EDGES,
    /** The edges, each with its weights. */
    WEIGHTS
  }

  private final MapReader map;
  private final PathSearch search;
  private final Weighting weighting;
  private final long lastResort;
  private final Terminals sources = new Terminals();
  private final Terminals targets = new Terminals();
  private final List<EdgeSlice> slices = new ArrayList<>();
  private final Totals totals = new Totals();
  private WeightOverrides overrides = WeightOverrides.NONE;
  private List<VirtualArc> leaving = Collections.emptyList();
  private List<VirtualArc> arriving = Collections.emptyList();

  /** A path that stands in for the search's own. */
  private @Nullable VertexPath adopted;

  private @Nullable EdgeSlice first;
  private @Nullable EdgeSlice last;

  /** Whether the route is the first slice alone, and passes no vertex. */
  private boolean direct;

  private long length;
  private long cost;

  public SnappedSearch(MapReader map, PathSearch search) {
    this.map = map;
    this.search = search;
    weighting = map.summary().weighting();
    lastResort = map.summary().zoneWeight();
  }

  public Outcome between(Snap from, Snap to, Strategy strategy) throws IOException {
    first = null;
    last = null;
    adopted = null;
    direct = false;
    overrides = strategy.overrides();
    leaving = from.leaving(map, overrides);
    arriving = to.arriving(map, overrides);
    EdgeSlice along = VirtualArc.along(leaving, to, weighting);
    Outcome outcome =
        search.run(
            VirtualArc.terminals(leaving, weighting, sources),
            VirtualArc.terminals(arriving, weighting, targets),
            strategy);
    boolean found = outcome == Outcome.FOUND;
    if (along != null
        && (found ? along.length(weighting) <= search.length() : outcome == Outcome.NO_ROUTE)) {
      direct = true;
      first = along;
      length = along.length(weighting);
      return Outcome.FOUND;
    }
    if (found) {
      first = VirtualArc.shortest(leaving, search.terminal(true), weighting);
      last = VirtualArc.shortest(arriving, search.terminal(false), weighting);
      length = search.length();
    }
    return outcome;
  }

  /**
   * Takes another path between the terminals of the last search, to be read in place of the best.
   */
  public void adopt(VertexPath path, long itsLength) {
    adopted = path;
    direct = false;
    first = VirtualArc.shortest(leaving, path.get(0), weighting);
    last = VirtualArc.shortest(arriving, path.get(path.size() - 1), weighting);
    length = itsLength;
  }

  /** Adds up the route that was found. Nothing is unpacked that need not be. */
  public void read(Detail detail) throws IOException {
    totals.clear();
    slices.clear();
    if (first != null) {
      slices.add(first);
    }
    Arc turn = null;
    if (map.hasRoads()
        && !direct
        && (detail != Detail.TOTALS || adopted != null || !search.measure(totals))) {
      turn = PathEdges.read(map, overrides, path(), detail == Detail.WEIGHTS, slices);
    }
    if (last != null) {
      slices.add(turn == null ? last : last.after(turn));
    }
    long penalties = 0;
    long ownCosts = weighting.cost(0, 0, totals.centimetres());
    for (int i = 0; i < slices.size(); i++) {
      totals.add(slices.get(i).centiseconds(), slices.get(i).centimetres());
      penalties += slices.get(i).turnWeight();
      ownCosts += slices.get(i).cost();
    }
    cost = weighting.cost(length - penalties, totals.centiseconds(), ownCosts);
  }

  /**
   * Returns the {@link Concessions} of the route that was read. Where its path was not, that is the
   * hierarchy's, and so has no avoided road between its ends.
   */
  public int concessions() throws IOException {
    int kinds = Concessions.kinds(overrides, slices);
    if (!Concessions.areLikely(lastResort, weight(), cost)) {
      return kinds;
    }
    return switch (Concessions.judge(map.summary(), weight(), cost, entersZone())) {
      case NONE -> kinds;
      case TAKEN -> kinds | Concessions.LAST_RESORT;
      case IN_DOUBT ->
          kinds
              | (first == null ? 0 : Concessions.at(map.summary(), overrides, first))
              | (last == null ? 0 : Concessions.at(map.summary(), overrides, last))
              | Concessions.along(map, overrides, path());
    };
  }

  private boolean entersZone() {
    boolean outside = false;
    for (EdgeSlice slice : slices) {
      boolean inside = slice.edge().way().isRestricted(slice.arc().backward());
      if (outside && inside && !slice.isEmpty()) {
        return true;
      }
      outside |= !inside && !slice.isEmpty();
    }
    return false;
  }

  /** Lets go of the last route's roads and closures, which no budget covers. */
  public void forget() {
    slices.clear();
    first = null;
    last = null;
    adopted = null;
    leaving = Collections.emptyList();
    arriving = Collections.emptyList();
    overrides = WeightOverrides.NONE;
    search.forget();
  }

  public Terminals sources() {
    return sources;
  }

  public Terminals targets() {
    return targets;
  }

  /** Returns the length of the route that was found. */
  public long length() {
    return length;
  }

  /** Returns the cost of the route that was read, without preferences and penalties. */
  public long cost() {
    return cost;
  }

  public long weight() {
    return weighting.weight(length, totals.centiseconds(), totals.centimetres());
  }

  public Totals totals() {
    return totals;
  }

  /** Returns the vertices of the route. */
  public VertexPath path() throws IOException {
    return direct ? new VertexPath() : adopted != null ? adopted : search.path();
  }

  /** Returns the route that was read with its path; nothing in a map without roads. */
  public List<EdgeSlice> slices() {
    return slices;
  }
}
