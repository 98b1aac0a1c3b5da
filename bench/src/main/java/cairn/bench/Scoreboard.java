package cairn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** A Markdown table of figures beside their targets, a column for each graph. */
final class Scoreboard {
  private final Map<String, Map<String, String>> rows = new LinkedHashMap<>();
  private final Set<String> columns = new LinkedHashSet<>();
  private String column = "";
  private int misses;

  /** Says which column the figures that follow belong in. */
  void column(String name) {
    column = name;
    columns.add(name);
  }

  void report(String row, String figure) {
    rows.computeIfAbsent(row, name -> new HashMap<>()).put(column, figure);
    System.err.println(column + ": " + row + ": " + figure);
  }

  void report(String row, double figure) {
    report(row, show(figure));
  }

  /** Reports a build's time, and that of each stage. */
  void reportStages(JsonNode build) {
    report("seconds", Launcher.seconds(build));
    build
        .get("stage_seconds")
        .properties()
        .forEach(stage -> report("of which " + stage.getKey(), stage.getValue().asDouble()));
  }

  void atMost(String row, double figure, double target) {
    judge(row, show(figure), "<= " + show(target), figure <= target);
  }

  void atMost(String row, Sample figures, double target) {
    judge(row, figures.show(), "<= " + show(target), figures.mean() <= target);
  }

  void atLeast(String row, double figure, double target) {
    judge(row, show(figure), ">= " + show(target), figure >= target);
  }

  void judge(String row, String figure, String target, boolean met) {
    report(row, figure + " (" + target + (met ? ")" : ", MISSED)"));
    misses += met ? 0 : 1;
  }

  /** Prints the table, and returns the exit status: one if a target was missed. */
  int print() {
    System.out.println("| | " + String.join(" | ", columns) + " |");
    System.out.println("|---".repeat(columns.size() + 1) + "|");
    rows.forEach(
        (row, cells) ->
            System.out.println(
                columns.stream()
                    .map(name -> cells.getOrDefault(name, ""))
                    .collect(Collectors.joining(" | ", "| " + row + " | ", " |"))));
    return misses == 0 ? 0 : 1;
  }

  private static String show(double figure) {
    return String.format(
        Locale.ROOT, figure == Math.rint(figure) || figure >= 200 ? "%.0f" : "%.2f", figure);
  }
}
