package cairn.query.search;

import cairn.map.LandmarkDistances;
import cairn.map.LandmarkReader;
import cairn.map.MetricReader;
import cairn.map.Overlay;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.Arrays;

/**
 * Lower bounds from the active landmarks. With a landmark L, the triangle inequality gives four:
 *
 * <pre>
 *   d(v,t) &ge; d(v,L) - d(t,L)        d(s,v) &ge; d(s,L) - d(v,L)
 *   d(v,t) &ge; d(L,t) - d(L,v)        d(s,v) &ge; d(L,v) - d(L,s)
 * </pre>
 *
 * Each is a feasible potential, and so is the greatest of any number of them.
 */
public final class LandmarkPotential implements Potential {
  private static final int MAX_DYNAMIC = 6;

  /** A landmark joins if it betters the bound by this part of it: the paper's 1/ε. */
  private static final int GAIN_DIVISOR = 100;

  private final LandmarkReader landmarks;
  private final Overlay overlay;
  private final EndDistances source;
  private final EndDistances target;
  private final int[] active;
  private int activeCount;
  private int landmarkCount;
  private boolean dynamic;
  private long toTarget;
  private long fromSource;

  /**
   * Takes the metric on which the landmarks' distances were found, and the overlay being searched.
   */
  public LandmarkPotential(LandmarkReader landmarks, MetricReader metric, Overlay overlay) {
    this.landmarks = landmarks;
    this.overlay = overlay;
    source = new EndDistances(landmarks, metric);
    target = new EndDistances(landmarks, metric);
    active = new int[landmarks.count()];
  }

  /**
   * Drops the terminals on islands that the other end does not touch. Several islands may be left,
   * as at a bollard between two, and the best route may lie on any of them.
   */
  @Override
  public void keepConnected(Terminals sources, Terminals targets) throws IOException {
    for (Terminals end : Arrays.asList(sources, targets)) {
      for (int i = end.size() - 1; i >= 0; i--) {
        if (!touches(end == sources ? targets : sources, island(end.vertex(i)))) {
          end.remove(i);
        }
      }
    }
  }

  /**
   * Picks the first active landmarks. The ends may touch several islands: the i-th landmarks of all
   * islands share one tree, so they act as one landmark, whose bounds hold on each.
   */
  @Override
  public long start(Terminals sources, Terminals targets, int wanted) throws IOException {
    activeCount = 0;
    landmarkCount = wanted == 0 ? 0 : landmarks.count();
    for (int i = 0; i < sources.size() && landmarkCount > 0; i++) {
      // A small component has no landmarks, and so nothing can bound a route within it.
      landmarkCount = landmarks.ofCell(Vertex.cell(sources.vertex(i))).landmarkCount();
    }
    dynamic = wanted == Strategy.DYNAMIC;
    if (landmarkCount == 0) {
      return 0;
    }
    source.measure(sources, true);
    target.measure(targets, false);
    if (dynamic) {
      activate(bestInactive(true, false));
      activate(bestInactive(false, true));
    }
    while (activeCount < Math.min(wanted, landmarkCount)) {
      activate(bestInactive(true, true));
    }
    long bound = 0;
    for (int i = 0; i < activeCount; i++) {
      bound = Math.max(bound, tripBound(active[i], true, true));
    }
    return bound;
  }

  @Override
  public void evaluate(int vertex) throws IOException {
    long ahead = 0;
    long behind = 0;
    if (activeCount > 0) {
      int level = overlay.level(vertex);
      LandmarkDistances cell = overlay.landmarks(vertex, level);
      int at = 2 * overlay.landmarkPlace(vertex, level);
      for (int i = 0; i < activeCount; i++) {
        int landmark = active[i];
        long[] distances = cell.distances(landmark);
        if (at >= distances.length) {
          distances = overlay.complete(cell, landmark, level);
        }
        ahead = Math.max(ahead, boundToTarget(landmark, distances[at], distances[at + 1]));
        behind = Math.max(behind, boundFromSource(landmark, distances[at], distances[at + 1]));
      }
    }
    toTarget = ahead;
    fromSource = behind;
  }

  @Override
  public long toTarget() {
    return toTarget;
  }

  @Override
  public long fromSource() {
    return fromSource;
  }

  /**
   * Only border vertices have the distances of all landmarks at hand, and a search meets one every
   * few scans.
   */
  @Override
  public boolean canImproveAt(int vertex) throws IOException {
    return dynamic
        && activeCount < Math.min(MAX_DYNAMIC, landmarkCount)
        && (overlay.level(vertex) != Overlay.ARCS
            || Vertex.local(vertex) < landmarks.ofCell(Vertex.cell(vertex)).borderCount());
  }

  /** Activates the landmark that best bounds the rest of the way, if it is a real gain. */
  @Override
  public boolean improve(int vertex, boolean forward, long estimate) throws IOException {
    LandmarkDistances cell = landmarks.ofCell(Vertex.cell(vertex));
    int at = 2 * Vertex.local(vertex);
    int best = -1;
    long bestBound = estimate + estimate / GAIN_DIVISOR;
    for (int landmark = 0; landmark < landmarkCount; landmark++) {
      long[] distances = cell.distances(landmark);
      long bound =
          forward
              ? boundToTarget(landmark, distances[at], distances[at + 1])
              : boundFromSource(landmark, distances[at], distances[at + 1]);
      if (bound > bestBound) {
        best = landmark;
        bestBound = bound;
      }
    }
    activate(best);
    return best >= 0;
  }

  private boolean touches(Terminals end, int island) throws IOException {
    for (int i = 0; i < end.size(); i++) {
      if (island(end.vertex(i)) == island) {
        return true;
      }
    }
    return false;
  }

  private int island(int vertex) throws IOException {
    return landmarks.ofCell(Vertex.cell(vertex)).island();
  }

  private long boundToTarget(int landmark, long from, long to) {
    return Math.max(to - target.toLandmark[landmark], target.fromLandmark[landmark] - from);
  }

  private long boundFromSource(int landmark, long from, long to) {
    return Math.max(source.toLandmark[landmark] - to, from - source.fromLandmark[landmark]);
  }

  private long tripBound(int landmark, boolean useTo, boolean useFrom) {
    long to = source.toLandmark[landmark] - target.toLandmark[landmark];
    long from = target.fromLandmark[landmark] - source.fromLandmark[landmark];
    return Math.max(useTo ? to : Long.MIN_VALUE, useFrom ? from : Long.MIN_VALUE);
  }

  /** Returns the inactive landmark with the best bound on the whole trip, or -1. */
  private int bestInactive(boolean useTo, boolean useFrom) {
    int best = -1;
    long bestBound = Long.MIN_VALUE;
    for (int landmark = 0; landmark < landmarkCount; landmark++) {
      long bound = tripBound(landmark, useTo, useFrom);
      if (bound > bestBound && !isActive(landmark)) {
        best = landmark;
        bestBound = bound;
      }
    }
    return best;
  }

  @Override
  public boolean isActive(int landmark) {
    for (int i = 0; i < activeCount; i++) {
      if (active[i] == landmark) {
        return true;
      }
    }
    return false;
  }

  private void activate(int landmark) {
    if (landmark >= 0) {
      active[activeCount++] = landmark;
    }
  }
}
