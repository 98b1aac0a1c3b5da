package cairn.bench;

import cairn.CairnMap;
import cairn.Place;
import cairn.Route;
import cairn.RouteOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A query by places.
 *
 * @param from where it starts
 * @param to where it ends
 * @param degrees the latitude and longitude of both, if they are points
 */
record Trip(Place from, Place to, double[] degrees) {
  static Trip of(Query query) {
    return new Trip(Place.vertex(query.source()), Place.vertex(query.target()), new double[0]);
  }

  /** Reads a file whose rows start with {@code from_lat,from_lon,to_lat,to_lon}. */
  static List<Trip> read(Path file) throws IOException {
    return Files.readAllLines(file).stream()
        .skip(1)
        .map(
            line ->
                Stream.of(line.split(",", -1)).limit(4).mapToDouble(Double::parseDouble).toArray())
        .map(at -> new Trip(Place.at(at[0], at[1]), Place.at(at[2], at[3]), at))
        .toList();
  }

  /**
   * Returns how many trips so many threads answer in a second. Each starts at another place in the
   * list.
   */
  static double perSecond(
      CairnMap map, List<Trip> trips, RouteOptions options, int threads, double seconds) {
    long end = System.nanoTime() + (long) (seconds * 1e9);
    List<CompletableFuture<Integer>> counts =
        IntStream.range(0, threads)
            .mapToObj(
                thread ->
                    CompletableFuture.supplyAsync(
                        () -> {
                          int count = 0;
                          for (; System.nanoTime() < end; count++) {
                            trips
                                .get((count + thread * trips.size() / threads) % trips.size())
                                .ask(map, options);
                          }
                          return count;
                        },
                        task -> new Thread(task).start()))
            .toList();
    return counts.stream().mapToInt(CompletableFuture::join).sum() / seconds;
  }

  Route ask(CairnMap map, RouteOptions options) {
    try {
      return map.route(from, to, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
