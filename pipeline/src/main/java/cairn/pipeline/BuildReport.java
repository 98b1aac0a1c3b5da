package cairn.pipeline;

import static java.util.stream.Collectors.joining;

import cairn.format.file.Header;
import cairn.format.file.Section;
import cairn.io.Json;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.OsmInput;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.NetworkSummary;
import cairn.pipeline.model.Source;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.IntPredicate;

/**
 * What a build did. Programs read the report, so it also has the names that earlier releases gave
 * to stages and counts.
 *
 * @param map where it put the map
 * @param header the map's header
 * @param counts of vertices, arcs, cells and so on
 * @param method what was kept, resumed and chosen
 * @param seconds for each stage
 * @param queries statistics of the gate's sample
 * @param release what was published
 * @param diagnostics what the importer dropped, and its warnings
 * @param inputs the files, with their sequence numbers
 * @param roads how many were added, changed and removed, if that is known
 * @param previous last night's figures
 */
record BuildReport(
    String map,
    Header header,
    Map<String, Long> counts,
    Map<String, Object> method,
    Map<String, Double> seconds,
    Map<String, Double> queries,
    Map<String, Object> release,
    Diagnostics diagnostics,
    List<Map<String, Object>> inputs,
    Map<String, Long> roads,
    LastNight previous) {
  private static final Map<String, String> EARLIER_STAGE_NAMES =
      Map.of("partition", "tiles", "overlay", "border");

  static BuildReport of(
      String map,
      Built built,
      List<Map<String, Object>> inputs,
      Map<String, Double> seconds,
      LastNight previous,
      Diagnostics diagnostics) {
    return new BuildReport(
        map,
        built.header(),
        built.counts(),
        built.method(),
        seconds,
        built.queries(),
        new LinkedHashMap<>(),
        diagnostics,
        inputs,
        built.roads(),
        previous);
  }

  static Map<String, Long> counts(
      NetworkSummary network, long parts, long islands, long landmarks) {
    Map<String, Long> counts = new LinkedHashMap<>();
    counts.put("vertices", network.vertexCount());
    counts.put("arcs", network.arcCount());
    counts.put("regions", parts);
    counts.put("islands", islands);
    counts.put("landmarks", landmarks);
    counts.put("parts", parts);
    return counts;
  }

  /** Takes which of the source's files were read, by number. */
  static List<Map<String, Object>> inputs(Source source, IntPredicate read) {
    List<Map<String, Object>> inputs = new ArrayList<>();
    for (InputFile file : source.files()) {
      Map<String, Object> facts = new LinkedHashMap<>();
      facts.put("name", file.location().name());
      facts.put("bytes", file.bytes());
      facts.put("read", read.test(inputs.size()));
      facts.putAll(source instanceof OsmInput osm ? osm.timeline().stateOf(file) : Map.of());
      inputs.add(facts);
    }
    return inputs;
  }

  static Map<String, Long> sections(Header header) {
    Map<String, Long> sections = new LinkedHashMap<>();
    header.sections().forEach(section -> sections.put(section.name(), section.bytes()));
    return sections;
  }

  static Map<String, Object> method(
      String input, String cells, String landmarks, String trees, List<String> resumed) {
    Map<String, Object> method = new LinkedHashMap<>();
    method.put("cells", cells);
    method.put("landmarks", landmarks);
    method.put("trees", trees);
    method.put("resumed", resumed.stream().map(BuildReport::earlierName).collect(joining(" ")));
    method.put("resumed_stages", String.join(" ", resumed));
    method.put("input", input);
    return method;
  }

  private static String earlierName(String stage) {
    return EARLIER_STAGE_NAMES.getOrDefault(stage, stage);
  }

  long count(String name) {
    return counts.getOrDefault(name, 0L);
  }

  void printText(PrintWriter out) {
    double vertices = count("vertices");
    double total = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    out.printf(
        Locale.ROOT,
        "%s: %,d bytes, %.1f a vertex, built in %.1f s%n",
        map,
        header.fileBytes(),
        header.fileBytes() / vertices,
        total);
    if (!diagnostics.columns().isEmpty()) {
      StringJoiner chosen = new StringJoiner(", ", "  columns: ", "");
      diagnostics.columns().forEach((role, column) -> chosen.add(role + " = " + column));
      out.println(chosen);
    }
    StringJoiner counted = new StringJoiner(", ", "  counts:  ", "");
    counts.forEach(
        (name, n) -> counted.add(String.format(Locale.ROOT, "%s %,d", name.replace('_', ' '), n)));
    out.println(counted);
    StringJoiner sizes = new StringJoiner(", ", "  bytes a vertex: ", "");
    for (Section section : header.sections()) {
      sizes.add(String.format(Locale.ROOT, "%s %.1f", section.name(), section.bytes() / vertices));
    }
    out.println(sizes);
    Map<String, Object> side = diagnostics.drivingSide();
    if (!side.isEmpty()) {
      out.printf(
          "  driving side: %s%s (%s)%n",
          side.get("side"),
          Boolean.TRUE.equals(side.get("other_side_in_places")) ? " in most places" : "",
          side.get("from"));
    }
    if (seconds.containsKey("previous")) {
      out.println(
          "  previous: cells "
              + method.get("cells")
              + ", landmarks "
              + method.get("landmarks")
              + ", input "
              + method.get("input"));
    }
    if (!previous.figures().isEmpty()) {
      NightText.print(this, out);
    }
    out.println(diagnostics.dropped().isEmpty() ? "  dropped: nothing" : "  dropped:");
    diagnostics
        .dropped()
        .forEach((reason, n) -> out.printf(Locale.ROOT, "  %,11d %s%n", n, reason));
    out.flush();
  }

  String json() throws IOException {
    StringWriter out = new StringWriter();
    Json.print(out, this::members);
    return out.toString();
  }

  private void members(JsonGenerator json) throws IOException {
    json.writeStringField("map", map);
    json.writeStringField("build_id", header.buildIdText());
    json.writeNumberField("bytes", header.fileBytes());
    Json.object(json, "counts", counts);
    Json.object(json, "sections", sections(header));
    Json.object(json, "columns", diagnostics.columns());
    Json.object(json, "dropped", diagnostics.dropped());

    Json.object(json, "driving_side", diagnostics.drivingSide());
    Json.object(json, "method", method);
    // Two objects, since a program that adds up either must meet each stage once.
    Map<String, Double> byEarlierName = new LinkedHashMap<>();
    seconds.forEach((stage, time) -> byEarlierName.put(earlierName(stage), time));
    Json.object(json, "seconds", byEarlierName);
    Json.object(json, "stage_seconds", seconds);
    Json.object(json, "queries", queries);
    Json.object(json, "release", release);
    json.writeArrayFieldStart("warnings");
    for (String warning : diagnostics.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
    json.writeFieldName("inputs");
    Json.value(json, inputs);
    Json.object(json, "roads", roads);
    Json.object(json, "previous", previous.figures());
  }
}
