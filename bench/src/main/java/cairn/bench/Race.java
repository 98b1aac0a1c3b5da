package cairn.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * Times routers on the same queries, in turns, so that a busy moment hits them all alike.
 *
 * @param <Q> a query
 */
final class Race<Q> {
  private static final int ROUNDS = 7;
  private static final long WARM_UP_NANOS_PER_QUERY = 20_000_000;
  private static final long MOST_WARM_UP_NANOS = 4_000_000_000L;

  /** One router, and its times. */
  static final class Entrant {
    private final IntUnaryOperator router;
    private final List<double[]> laps = new ArrayList<>();

    /** Keeps the JIT compiler from finding the answers unused. */
    long pathVertices;

    private Entrant(IntUnaryOperator router) {
      this.router = router;
    }

    /** Returns each query's time in its median round. */
    Sample micros() {
      double[] medians = new double[laps.get(0).length];
      Arrays.setAll(
          medians, i -> laps.stream().mapToDouble(lap -> lap[i]).sorted().toArray()[ROUNDS / 2]);
      return new Sample(medians);
    }

    double timesFasterThan(Entrant other) {
      return other.micros().mean() / micros().mean();
    }

    private double[] lap(int queries) {
      double[] micros = new double[queries];
      for (int i = 0; i < micros.length; i++) {
        long start = System.nanoTime();
        pathVertices += router.applyAsInt(i);
        micros[i] = (System.nanoTime() - start) / 1e3;
      }
      return micros;
    }
  }

  private final List<Entrant> entrants = new ArrayList<>();

  private final List<Q> queries;

  Race(List<Q> queries) {
    this.queries = queries;
  }

  /** Enters a router, which returns the number of vertices on its path. */
  Entrant enter(ToIntFunction<Q> router) {
    Entrant entrant = new Entrant(i -> router.applyAsInt(queries.get(i)));
    entrants.add(entrant);
    return entrant;
  }

  void run() {
    for (Entrant entrant : entrants) {
      for (long end =
              System.nanoTime()
                  + Math.min(MOST_WARM_UP_NANOS, WARM_UP_NANOS_PER_QUERY * queries.size());
          System.nanoTime() < end; ) {
        entrant.lap(queries.size());
      }
    }
    for (int round = 0; round < ROUNDS; round++) {
      entrants.forEach(entrant -> entrant.laps.add(entrant.lap(queries.size())));
    }
  }
}
