package cairn.bench;

import cairn.CairnMap;
import cairn.RouteOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The server under load, against the library that it calls. The load comes from the same two cores.
 */
@Command(
    name = "serve",
    description = "Loads 'cairn serve' with routes across Malta, also while the map is replaced.")
final class ServerTargets implements Callable<Integer> {
  private static final int CONNECTIONS = 64;
  private static final int WARM_UP_SECONDS = 30;
  private static final int LIBRARY_SECONDS = 10;
  private static final int SECONDS_BETWEEN_RELEASES = 10;

  @Mixin private Folders folders = new Folders();

  @Option(names = "--seconds", description = "Default: 60.")
  private int seconds = 60;

  private final Scoreboard board = new Scoreboard();
  private final AtomicInteger published = new AtomicInteger();

  @Override
  @SuppressWarnings("FutureReturnValueIgnored")
  public Integer call() throws IOException {
    Path file = Launcher.buildRegion(folders, "malta", "car");
    Path releases = Files.createTempDirectory(file.getParent(), "releases");
    publish(file, releases);
    List<Trip> trips = Trip.read(folders.data.resolve("answers/malta.trips.csv"));
    Path log = releases.resolve("log");
    Process server =
        new ProcessBuilder(Launcher.cairn().toString(), "serve", releases.toString(), "--port", "0")
            .redirectError(log.toFile())
            .start();
    ScheduledExecutorService nights = Executors.newSingleThreadScheduledExecutor();
    try (CairnMap map = CairnMap.open(file, 1 << 30)) {
      int port = URI.create(server.inputReader().readLine()).getPort();
      new Load(paths(trips)).run(port, CONNECTIONS, WARM_UP_SECONDS);
      RouteOptions steps = RouteOptions.defaults().withSteps(true);
      Trip.perSecond(map, trips, steps, 2, LIBRARY_SECONDS);
      double before = Trip.perSecond(map, trips, steps, 2, LIBRARY_SECONDS);
      Load.Result steady = new Load(paths(trips)).run(port, CONNECTIONS, seconds);
      double between = Trip.perSecond(map, trips, steps, 2, LIBRARY_SECONDS);
      nights.scheduleAtFixedRate(
          () -> publish(file, releases), 1, SECONDS_BETWEEN_RELEASES, TimeUnit.SECONDS);
      Load.Result replaced = new Load(paths(trips)).run(port, CONNECTIONS, seconds);
      nights.shutdownNow();
      report("one map", steady, (before + between) / 2);
      report(
          "a new map every 10 s",
          replaced,
          (between + Trip.perSecond(map, trips, steps, 2, LIBRARY_SECONDS)) / 2);
      board.atLeast(
          "maps taken up",
          (double)
              Files.readAllLines(log).stream().filter(line -> line.contains("now serving")).count(),
          published.get() - 1);
    } finally {
      nights.shutdownNow();
      server.destroy();
    }
    return board.print();
  }

  private void report(String column, Load.Result load, double library) {
    board.column(column);
    board.atMost("errors", load.errors(), 0);
    board.report("routes a second", load.perSecond());
    board.report("the library's, on two threads", library);
    board.atLeast("against the library's", load.perSecond() / library, 0.5);
    board.report("milliseconds, waiting included", load.millis().show());
  }

  private static List<String> paths(List<Trip> trips) {
    return trips.stream()
        .map(Trip::degrees)
        .map(
            at ->
                "/route/v1/car/" + at[1] + "," + at[0] + ";" + at[3] + "," + at[2] + "?steps=true")
        .toList();
  }

  private void publish(Path map, Path releases) {
    try {
      String name = "release-" + published.incrementAndGet();
      Files.copy(map, Files.createDirectory(releases.resolve(name)).resolve("map.cairn"));
      Files.move(
          Files.writeString(releases.resolve("next"), name),
          releases.resolve("latest"),
          StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
