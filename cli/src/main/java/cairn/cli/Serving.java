package cairn.cli;

import cairn.MapUpdater;
import cairn.server.MapServer;
import cairn.server.ServedMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A command that serves maps until it is stopped. */
abstract class Serving extends Subcommand {
  private static final Pattern NAMED = Pattern.compile("([\\w.-]+)=(.+)");

  /** Takes each map as a path, or as NAME=PATH. */
  final int serve(List<String> sources, MapUpdater trust, MapServer.Settings settings, String hint)
      throws IOException {
    if (settings.port() < 0 || settings.port() > 65_535) {
      throw Failure.badInput("--port must be from 0 to 65535, not " + settings.port());
    }
    ServedMaps maps = open(sources, trust);
    try (MapServer server = start(maps, settings)) {
      out().println(server.address());
      out().flush();
      log("serving " + String.join(", ", maps.names()) + "; " + hint);
      server.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return 0;
  }

  final void log(String message) {
    err().println("cairn: " + message.replaceAll("\\p{Cc}", " "));
    err().flush();
  }

  private static ServedMaps open(List<String> sources, MapUpdater trust) throws IOException {
    ServedMaps maps = new ServedMaps();
    for (String source : sources) {
      Matcher named = NAMED.matcher(source);
      boolean hasName = named.matches() && !Files.exists(Path.of(source));
      Path path = Path.of(hasName ? named.group(2) : source);
      try {
        // The viewer has caches too, and while a map is replaced there are two of it.
        maps.add(
            hasName ? named.group(1) : null,
            path,
            Runtime.getRuntime().maxMemory() / 8 / sources.size(),
            trust);
      } catch (IOException e) {
        maps.close();
        throw Failure.ofMap(path, e);
      } catch (IllegalArgumentException e) {
        maps.close();
        throw e;
      }
    }
    return maps;
  }

  private static MapServer start(ServedMaps maps, MapServer.Settings settings) {
    try {
      return new MapServer(maps, settings);
    } catch (IOException e) {
      throw Failure.badInput(
          "port "
              + settings.port()
              + " of "
              + settings.host()
              + " cannot be used: "
              + e.getMessage()
              + "; choose another with --port");
    }
  }
}
