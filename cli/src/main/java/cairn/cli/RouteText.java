package cairn.cli;

import cairn.Leg;
import cairn.MapInfo;
import cairn.Route;
import cairn.Statistics;
import cairn.Step;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** A route for people. */
final class RouteText {
  private RouteText() {}

  /** Among alternatives, the weight shows why the first is the best. */
  private static void describe(Route route, boolean weighed, PrintWriter out) {
    line(out, "cost", RouteFormat.plain(route.cost()));
    if (weighed) {
      line(out, "weight", RouteFormat.plain(route.weight()) + ", with preferences and penalties");
    }
    route.metres().ifPresent(metres -> line(out, "distance", distance(metres)));
    route.seconds().ifPresent(seconds -> line(out, "duration", duration(seconds)));
    if (route.startSnapMetres() + route.endSnapMetres() > 0) {
      line(
          out,
          "snapped",
          distance(route.startSnapMetres())
              + " at the start, "
              + distance(route.endSnapMetres())
              + " at the end");
    }
    if (route.legs().isEmpty() && route.steps().isEmpty() && !route.vertexIds().isEmpty()) {
      line(out, "path", String.join(" ", route.vertexIds()));
    }
    for (int stop = 1; stop < route.stages().size(); stop++) {
      Route stage = route.stages().get(stop - 1);
      line(
          out,
          "stop " + stop,
          "cost "
              + RouteFormat.plain(stage.cost())
              + " from the place before"
              + (stage.endSnapMetres() > 0 ? ", snapped " + distance(stage.endSnapMetres()) : ""));
    }
    for (Step step : route.steps()) {
      line(
          out,
          "",
          step.instruction() + (step.metres() < 1 ? "" : ", and go " + distance(step.metres())));
    }
    for (Leg leg : route.steps().isEmpty() ? route.legs() : List.<Leg>of()) {
      String name = leg.name().isEmpty() ? "(unnamed)" : leg.name();
      line(
          out,
          "",
          "%9s  %s%s".formatted(distance(leg.metres()), name, leg.ferry() ? " (ferry)" : ""));
    }
  }

  static void print(Route route, MapInfo map, PrintWriter out) {
    boolean weighed = !route.alternatives().isEmpty() && !route.legs().isEmpty();
    describe(route, weighed, out);
    for (int i = 0; i < route.alternatives().size(); i++) {
      out.printf(Locale.ROOT, "%nalternative %d%n", i + 1);
      describe(route.alternatives().get(i), weighed, out);
    }
    Statistics work = route.statistics();
    line(
        out,
        "work",
        work.scanned()
            + " scanned, "
            + work.mutableNodes()
            + " mutable nodes, "
            + work.bytesRead()
            + " bytes read");
    if (map.properties().containsKey("credit")) {
      line(
          out,
          "data",
          map.properties().get("credit") + " " + map.properties().getOrDefault("data_date", ""));
    }
  }

  /** A name from the data must not be able to steer the terminal. */
  private static void line(PrintWriter out, String label, String text) {
    out.printf("%-9s%s%n", label, text.replaceAll("\\p{Cc}", " ").stripTrailing());
  }

  private static String distance(double metres) {
    return metres < 1000
        ? Math.round(metres) + " m"
        : String.format(Locale.ROOT, "%.2f km", metres / 1000);
  }

  private static String duration(double seconds) {
    long whole = Math.round(seconds);
    return String.format(Locale.ROOT, "%d:%02d:%02d", whole / 3600, whole / 60 % 60, whole % 60);
  }
}
