package cairn.cli;

import cairn.MapUpdater;
import cairn.server.MapServer;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cairn view}. */
@Command(
    name = "view",
    description =
        "Shows a map in a browser: click two points to see a route, its steps and its search.",
    footer = "  cairn view malta.cairn --port 8080")
final class ViewCommand extends Serving {
  @Parameters(paramLabel = "MAP", description = "A map from 'cairn build', or a release folder.")
  private String map = "";

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "On loopback (default: any that is free).")
  private int port;

  @Override
  public Integer call() throws IOException {
    return serve(
        List.of(map),
        MapUpdater.unsigned(),
        new MapServer.Settings("127.0.0.1", port, List.of(), Duration.ofMinutes(1), this::log),
        "open that address in a browser; Ctrl-C stops the viewer");
  }
}
