package cairn.cli;

import cairn.CairnMap;
import cairn.MapInfo;
import cairn.format.file.Header;
import cairn.format.patch.PatchHeader;
import cairn.format.patch.Patches;
import cairn.format.patch.Signatures;
import cairn.io.Json;
import cairn.storage.Storage;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn info}. */
@Command(
    name = "info",
    description = "Says what a map holds, and where its bytes go; or which two maps a patch joins.",
    footer = "  cairn info roads.cairn --json")
final class InfoCommand extends MapCommand {
  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    if (Files.isRegularFile(file)) {
      try (Storage stored = Storage.of(file)) {
        if (PatchHeader.marks(stored)) {
          describePatch(stored);
          return 0;
        }
      } catch (IOException e) {
        throw Failure.ofMap(file, e);
      }
    }
    return super.call();
  }

  @Override
  int run(CairnMap map) throws IOException {
    MapInfo info = map.info();
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("format_version", info.formatVersion());
    facts.put("build_id", info.buildId());
    facts.put("vertices", info.vertexCount());
    facts.put("arcs", info.arcCount());
    facts.put("landmarks", info.landmarkCount());
    facts.put("bytes", info.bytes());
    if (json) {
      printJson(info, facts);
    } else {
      printText(info, facts);
    }
    return 0;
  }

  private void describePatch(Storage patch) throws IOException {
    PatchHeader start = PatchHeader.read(patch);
    Header map = Patches.newHeader(patch);
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("kind", "patch");
    facts.put("from_build_id", Header.hex(start.oldBuildId()));
    facts.put("to_build_id", map.buildIdText());
    facts.put("bytes", patch.size());
    facts.put("percent_of_map", Math.round(10_000.0 * patch.size() / map.fileBytes()) / 100.0);
    facts.put("map_bytes", map.fileBytes());
    facts.put("map_format_version", map.version());
    facts.put("map_sha256", Header.hex(start.newDigest()));
    facts.put(
        "has_signature", Files.exists(file.resolveSibling(file.getFileName() + Signatures.SUFFIX)));
    if (json) {
      Json.print(out(), object -> writeFacts(facts, object));
    } else {
      facts.forEach((name, value) -> out().printf("%-20s%s%n", name.replace('_', ' '), value));
    }
  }

  private static void writeFacts(Map<String, Object> facts, JsonGenerator object)
      throws IOException {
    for (Map.Entry<String, Object> fact : facts.entrySet()) {
      object.writeObjectField(fact.getKey(), fact.getValue());
    }
  }

  private void printJson(MapInfo info, Map<String, Object> facts) throws IOException {
    Json.print(
        out(),
        object -> {
          writeFacts(facts, object);
          Json.object(object, "sections", info.sections());
          Json.object(object, "properties", info.properties());
        });
  }

  private void printText(MapInfo info, Map<String, Object> facts) {
    facts.putAll(info.properties());
    facts.forEach((name, value) -> out().printf("%-16s%s%n", name.replace('_', ' '), value));
    out().printf("%n%-16s%12s%10s%n", "section", "bytes", "a vertex");
    info.sections()
        .forEach(
            (name, bytes) ->
                out()
                    .printf(
                        Locale.ROOT,
                        "%-16s%,12d%10.2f%n",
                        name,
                        bytes,
                        (double) bytes / info.vertexCount()));
  }
}
