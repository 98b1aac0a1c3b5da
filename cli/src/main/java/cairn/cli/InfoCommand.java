package cairn.cli;

import cairn.CairnMap;
import cairn.MapInfo;
import cairn.io.Json;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code cairn info}. */
@Command(
    name = "info",
    description = "Says what a map holds, and where its bytes go.",
    footer = "  cairn info roads.cairn --json")
final class InfoCommand extends MapCommand {
  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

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

  private void printJson(MapInfo info, Map<String, Object> facts) throws IOException {
    Json.print(
        out(),
        object -> {
          for (Map.Entry<String, Object> fact : facts.entrySet()) {
            object.writeObjectField(fact.getKey(), fact.getValue());
          }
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
