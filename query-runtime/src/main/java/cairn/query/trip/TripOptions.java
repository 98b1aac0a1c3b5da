package cairn.query.trip;

import cairn.map.MapReader;
import cairn.map.Summary;
import cairn.query.search.Strategy;
import cairn.query.traffic.Avoidance;
import cairn.query.traffic.TrafficRules;
import cairn.query.traffic.WeightOverrides;
import java.io.IOException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * How to answer a query. {@code RouteOptions} checks each field and sets it; its choice of search
 * is the first three. Only a fresh {@link #copy} is ever changed.
 */
public final class TripOptions {
  public boolean bidirectional = true;
  public boolean steered = true;
  public boolean shortcuts = true;
  public int maxNodes = 2_000_000;
  public int activeLandmarks = Strategy.DYNAMIC;
  public boolean pruning = true;
  public boolean geometry = true;
  public boolean path = true;
  public boolean steps;
  public int alternatives;
  public @Nullable Boolean uTurnsAtStops;
  public double snapRadius = 1000;
  public TrafficRules traffic = TrafficRules.NONE;
  public Avoidance avoidance = Avoidance.NONE;
  public BooleanSupplier cancelled = () -> false;
  public long timeoutNanos = Long.MAX_VALUE;

  /** Kept where it is the same for every query, so that a query need not allocate it. */
  private @Nullable Strategy lasting;

  /** Returns the same, but with avoided roads closed. */
  TripOptions strictly() {
    TripOptions copy = copy();
    copy.avoidance = new Avoidance(avoidance.kinds(), avoidance.vehicle(), true);
    return copy;
  }

  boolean wantsSteps() {
    return steps && path;
  }

  boolean forbidsUTurnsAtStops() {
    return Boolean.FALSE.equals(uTurnsAtStops);
  }

  boolean turnsRoundAtStops(Summary summary) {
    return uTurnsAtStops == null ? summary.isForWalking() : uTurnsAtStops;
  }

  Strategy strategy(MapReader map) throws IOException {
    Strategy strategy = lasting;
    if (strategy == null) {
      strategy = newStrategy(map);
      lasting =
          traffic.isEmpty() && avoidance.isEmpty() && timeoutNanos == Long.MAX_VALUE
              ? strategy
              : null;
    }
    return strategy;
  }

  private Strategy newStrategy(MapReader map) throws IOException {
    BooleanSupplier stop = cancelled;
    if (timeoutNanos != Long.MAX_VALUE) {
      long start = System.nanoTime();
      stop = () -> System.nanoTime() - start >= timeoutNanos || cancelled.getAsBoolean();
    }
    if (!avoidance.isEmpty()) {
      Needs.traits(map);
    }
    return new Strategy(
        bidirectional,
        shortcuts,
        steered ? activeLandmarks : 0,
        steered && pruning,
        maxNodes,
        WeightOverrides.of(map, traffic.on(map), avoidance),
        stop);
  }

  public TripOptions copy() {
    TripOptions copy = new TripOptions();
    copy.bidirectional = bidirectional;
    copy.steered = steered;
    copy.shortcuts = shortcuts;
    copy.maxNodes = maxNodes;
    copy.activeLandmarks = activeLandmarks;
    copy.pruning = pruning;
    copy.geometry = geometry;
    copy.path = path;
    copy.steps = steps;
    copy.alternatives = alternatives;
    copy.uTurnsAtStops = uTurnsAtStops;
    copy.traffic = traffic;
    copy.avoidance = avoidance;
    copy.cancelled = cancelled;
    copy.timeoutNanos = timeoutNanos;
    copy.snapRadius = snapRadius;
    return copy;
  }
}
