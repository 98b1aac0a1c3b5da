package cairn.pipeline;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** The lines of a build's summary that say how it differs from last night's. */
final class NightText {
  private static final int MOST_FILES_NAMED = 4;

  private NightText() {}

  static void print(BuildReport report, PrintWriter out) {
    List<Map<String, Object>> read =
        report.inputs().stream().filter(file -> Boolean.TRUE.equals(file.get("read"))).toList();
    if (!report.inputs().isEmpty()) {
      out.printf(Locale.ROOT, "  inputs:  read %,d of %,d%n", read.size(), report.inputs().size());
      for (Map<String, Object> file :
          read.subList(Math.max(0, read.size() - MOST_FILES_NAMED), read.size())) {
        out.println(
            "    "
                + file.get("name")
                + (file.containsKey("sequence") ? ", sequence " + file.get("sequence") : "")
                + (file.containsKey("timestamp") ? ", of " + file.get("timestamp") : ""));
      }
    }
    if (!report.roads().isEmpty()) {
      out.println(
          report.roads().entrySet().stream()
              .map(count -> String.format(Locale.ROOT, "%,d %s", count.getValue(), count.getKey()))
              .collect(Collectors.joining(", ", "  roads:   ", "")));
    }
    LastNight last = report.previous();
    out.printf("  %-16s%16s%16s%n", "", "tonight", "last night");
    row(out, "vertices", report.count("vertices"), last.number("counts", "vertices"));
    row(out, "arcs", report.count("arcs"), last.number("counts", "arcs"));
    row(
        out,
        "map, bytes",
        report.header().fileBytes(),
        last.figures().get("bytes") instanceof Number bytes
            ? OptionalDouble.of(bytes.doubleValue())
            : OptionalDouble.empty());
    if (report.release().get("patch_bytes") instanceof Long bytes) {
      row(out, "patch, bytes", bytes, last.number("release", "patch_bytes"));
    }
    row(
        out,
        "dropped",
        report.diagnostics().dropped().values().stream().mapToLong(count -> count).sum(),
        last.sum("dropped"));
    row(
        out,
        "seconds",
        Math.round(report.seconds().values().stream().mapToDouble(seconds -> seconds).sum()),
        last.sum("stage_seconds"));
  }

  private static void row(PrintWriter out, String name, long tonight, OptionalDouble before) {
    out.printf(
        Locale.ROOT,
        "  %-16s%,16d%s%n",
        name,
        tonight,
        before.isEmpty() ? "" : String.format(Locale.ROOT, "%,16.0f", before.orElseThrow()));
  }
}
