package cairn.cli;

import cairn.io.BadInputException;
import cairn.server.MapServer;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cairn serve}. */
@Command(
    name = "serve",
    sortOptions = false,
    description =
        "Answers OSRM's HTTP API, and shows the viewer. Takes up each new map as it appears.",
    footer = {
      "  cairn serve car.cairn lorry=releases/truck --port 5000",
      "  curl 'http://127.0.0.1:5000/route/v1/car/14.51,35.90;14.24,36.04?steps=true'"
    })
final class ServeCommand extends Serving {
  private static final Pattern ORIGIN = Pattern.compile("\\*|[a-z][a-z0-9+.-]*://[^/\\s?#*]+");

  @Parameters(
      paramLabel = "MAP",
      arity = "1..*",
      description =
          "A map, or a release folder. Requests name it by its profile, or by NAME in NAME=MAP.")
  private List<String> maps = new ArrayList<>();

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: 5000. With 0, any that is free.")
  private int port = 5000;

  @Option(
      names = "--host",
      paramLabel = "NAME",
      description = "Where to listen (default: 127.0.0.1; 0.0.0.0 is everywhere).")
  private String host = "127.0.0.1";

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description = "A site whose pages may call, like https://example.org, or *. May be repeated.")
  private List<String> origins = new ArrayList<>();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest that a request may take (default: 10).")
  private double timeout = 10;

  @Mixin private KeyFlag trust = new KeyFlag();

  @Override
  public Integer call() throws IOException {
    List<String> allowed =
        origins.stream()
            .map(origin -> origin.toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
            .toList();
    for (String origin : allowed) {
      if (!ORIGIN.matcher(origin).matches()) {
        throw Failure.badInput(
            "--allow-origin takes a scheme and a host with no path, like https://example.org, or *; not "
                + BadInputException.quote(origin));
      }
    }
    if (!(timeout > 0 && timeout <= 3600)) {
      throw Failure.badInput("--timeout must be over 0 and at most 3600 seconds, not " + timeout);
    }
    return serve(
        maps,
        trust.updater(),
        new MapServer.Settings(
            host, port, allowed, Duration.ofNanos((long) (timeout * 1e9)), this::log),
        "Ctrl-C stops the server");
  }
}
