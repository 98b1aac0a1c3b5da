package cairn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;

/** A signed release folder that is built night after night, and a device that takes each patch. */
final class Fleet {
  private final Path home;
  private final List<Object> inputs = new ArrayList<>();

  /** Starts in an empty folder. */
  Fleet(Folders folders, String name) throws IOException {
    home = folders.scratch("fleet-" + name);
    Launcher.run(Map.of(), List.of("rm", "-rf", home)).orThrow();
    Files.createDirectories(home.resolve("changes"));
    Launcher.run(Map.of(), List.of(Launcher.cairn(), "keygen", home.resolve("release"))).orThrow();
  }

  /** Returns where a day's change file belongs. */
  Path changeFile(int day) {
    return home.resolve("changes/day" + day + ".osc.gz");
  }

  Path device() {
    return home.resolve("device.cairn");
  }

  /** Builds from other inputs than before, and returns the report. */
  JsonNode build(Object... arguments) throws IOException {
    inputs.clear();
    Collections.addAll(inputs, arguments);
    return release(List.of());
  }

  /** Builds from the same inputs, and all change files. */
  JsonNode night() throws IOException {
    return release(List.of(home.resolve("changes")));
  }

  /** Builds what a night does, but afresh and elsewhere. */
  Path freshMap() throws IOException {
    Path map = home.resolve("fresh.cairn");
    Launcher.report(Map.of(), command(List.of(home.resolve("changes"), "--out", map)));
    return map;
  }

  /** Random deletions may well cut a village off, so the gate runs and is overruled. */
  private JsonNode release(List<Object> more) throws IOException {
    List<Object> command = command(more);
    Collections.addAll(
        command,
        "--release",
        home.resolve("releases"),
        "--sign",
        home.resolve("release.key"),
        "--keep",
        2,
        "--allow-shrink");
    JsonNode report = Launcher.report(Map.of(), command);
    Path map = Path.of(report.get("map").asText());
    if (!Files.exists(device())) {
      Files.copy(map, device());
      return report;
    }
    Launcher.run(
            Map.of("JAVA_OPTS", "-Xmx16m"),
            List.of(
                Launcher.cairn(),
                "patch",
                device(),
                map.resolveSibling("from-previous.patch"),
                "--key",
                home.resolve("release.pub")))
        .orThrow();
    if (Files.mismatch(device(), map) >= 0) {
      throw new IOException("the patched map is not " + map);
    }
    return report;
  }

  private List<Object> command(List<Object> more) {
    List<Object> command = new ArrayList<>(List.of(Launcher.cairn(), "build", "--json"));
    command.addAll(inputs);
    command.addAll(more);
    return command;
  }
}
