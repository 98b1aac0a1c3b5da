package cairn.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The targets for a build that follows last night's. They need osmium. */
@Command(name = "nightly", description = "Measures what a night costs, in time and in bytes.")
final class NightlyTargets implements Callable<Integer> {
  private enum Part {
    TOWNS,
    GRAPH,
    ANDORRA,
    SUBURB,
    PORTOS,
    CONTINENT,
    DECAY
  }

  private static final double BUSY_DAY = 0.002;
  private static final double USUAL_DAY = 0.0005;

  /** Above any id of the shared extracts, and of their copies. */
  private static final long NEW_IDS = 1L << 42;

  /** The town of the continent whose roads change has so many times as many as do. */
  private static final int ROADS_PER_CHANGE = 10;

  @Mixin private Folders folders = new Folders();

  @Parameters(
      paramLabel = "PART",
      description = "towns, graph, andorra, suburb, portos, continent or decay (default: all).")
  private List<Part> parts = List.of(Part.values());

  @Option(names = "--millions", description = "The junctions of the continent (default: 10).")
  private int millions = 10;

  @Option(names = "--nights", description = "How many nights to average (default: 6).")
  private int nights = 6;

  private final Scoreboard board = new Scoreboard();

  @Override
  public Integer call() throws IOException {
    Launcher.warmUp(folders.scratch("town.cairn"));
    for (Part part : parts) {
      switch (part) {
        case TOWNS -> {
          town("Porto");
          town("Malta");
        }
        case GRAPH -> graph();
        case ANDORRA -> andorra();
        case SUBURB -> suburb();
        case PORTOS -> portos();
        case CONTINENT -> continent();
        case DECAY -> decay();
      }
    }
    return board.print();
  }

  private void town(String name) throws IOException {
    Path extract = extract(name);
    Fleet fleet = start(name);
    fleet.build(extract);
    MapperDays days = days(extract, BUSY_DAY, nights);
    List<JsonNode> reports = nights(fleet, days, 0, nights);
    board.report("roads changed a day", days.roadsPerDay());
    board.atMost(
        "patch, bytes a changed road",
        Sample.of(reports, NightlyTargets::patchBytes).mean() / days.roadsPerDay(),
        500);
    board.report("patch, % of the map", Sample.of(reports, NightlyTargets::patchShare).mean());
    Opl.write(
        fleet.changeFile(nights + 1),
        out -> out.write("n" + 2 * NEW_IDS + " v1 Tamenity=bench x1 y1\n"));
    double quiet = patchBytes(fleet.night());
    board.judge(
        "patch of a day with no change to a road, bytes",
        String.valueOf((int) quiet),
        "< 1024",
        quiet < 1024);
  }

  private void graph() throws IOException {
    Dataset data = Dataset.newYork(folders.data);
    Path changed = folders.scratch("roadworks.gr");
    Path coordinates = Objects.requireNonNull(data.coordinates());
    Roadworks.write(RoadGraph.read(data.graph(), null), changed);
    Fleet fleet = start(data.name());
    fleet.build(data.graph(), "--coordinates", coordinates);
    board.atMost(
        "patch, % of the map", patchShare(fleet.build(changed, "--coordinates", coordinates)), 0.6);
  }

  private void andorra() throws IOException {
    Fleet fleet = start("Andorra");
    fleet.build(folders.data.resolve("osm/andorra-2013-05-22.osm.gz"));
    Files.copy(
        folders.data.resolve("changes/andorra-2013-05-22-to-28.osc.gz"), fleet.changeFile(1));
    board.atMost("patch, % of the map", patchShare(fleet.night()), 0.74);
  }

  private void suburb() throws IOException {
    Fleet fleet = start("Malta's suburb");
    fleet.build(extract("Malta"));
    Files.copy(folders.data.resolve("reports/malta-new-suburb.osc.gz"), fleet.changeFile(1));
    board.atMost("patch, % of the map", patchShare(fleet.night()), 6);
  }

  private void portos() throws IOException {
    Path extract = ShiftedCopies.of(folders, "porto", 20);
    Fleet fleet = start("20 Portos");
    JsonNode fresh = fleet.build(extract);
    MapperDays days = days(extract, USUAL_DAY, nights);
    List<JsonNode> reports = nights(fleet, days, 0, nights);
    compareTimes(fresh, reports, 4);
    board.report("roads changed a day", days.roadsPerDay());
    board.atMost(
        "patch, bytes a changed road",
        Sample.of(reports, NightlyTargets::patchBytes).mean() / days.roadsPerDay(),
        750);
    board.report("patch, % of the map", Sample.of(reports, NightlyTargets::patchShare).mean());
  }

  private void continent() throws IOException {
    Path extract = OsmContinent.file(folders, millions);
    Fleet fleet = start("continent");
    JsonNode fresh = fleet.build(extract);
    MapperDays days = days(extract, USUAL_DAY, nights);
    List<JsonNode> scattered = nights(fleet, days, 0, nights);
    compareTimes(fresh, scattered, 5);
    board.report("roads changed a day", days.roadsPerDay());
    board.report(
        "patch, bytes a changed road",
        Sample.of(scattered, NightlyTargets::patchBytes).mean() / days.roadsPerDay());
    board.atMost(
        "patch, % of the map", Sample.of(scattered, NightlyTargets::patchShare).mean(), 0.6);
    board.column("one town of it");
    List<JsonNode> local =
        nights(
            fleet,
            new MapperDays(
                townOf(extract, fleet, nights, ROADS_PER_CHANGE * days.roadsPerDay()),
                days.roadsPerDay(),
                1,
                2 * NEW_IDS),
            nights,
            1);
    compareTimes(fresh, local, 10);
    board.report("patch, % of the map", patchShare(local.get(0)));
  }

  /** Cuts a square with at least so many roads out of today's data, around the first junction. */
  private Path townOf(Path extract, Fleet fleet, int days, int roads) throws IOException {
    Path now = folders.scratch("now.osm.pbf");
    Path town = folders.scratch("town.osm.pbf");
    List<Object> merge =
        new ArrayList<>(List.of("osmium", "apply-changes", "--overwrite", "-o", now, extract));
    IntStream.rangeClosed(1, days).forEach(day -> merge.add(fleet.changeFile(day)));
    Launcher.run(Map.of(), merge).orThrow();
    double[] middle = new double[2];
    Opl.read(
        extract,
        "node",
        line -> line.startsWith("n1 "),
        node -> {
          middle[0] = Double.parseDouble(node.get('x'));
          middle[1] = Double.parseDouble(node.get('y'));
        });
    double reach = 0.1;
    do {
      reach *= 1.5;
      String box =
          String.format(
              Locale.ROOT,
              "--bbox=%f,%f,%f,%f",
              middle[0] - reach,
              middle[1] - reach,
              middle[0] + reach,
              middle[1] + reach);
      Launcher.run(
              Map.of(),
              List.of(
                  "osmium", "extract", "--overwrite", "--strategy=simple", box, "-o", town, now))
          .orThrow();
    } while (MapperDays.roads(town).size() < roads);
    return town;
  }

  private void decay() throws IOException {
    Path extract = extract("Porto");
    Fleet fleet = start("Porto, 100 nights");
    fleet.build(extract);
    MapperDays days = days(extract, BUSY_DAY, 100);
    List<JsonNode> plain = new ArrayList<>();
    for (int day = 1; day <= 100; day++) {
      boolean suburb = day == 30 || day == 60;
      days.writeNext(fleet.changeFile(day), suburb);
      JsonNode report = fleet.night();
      if (suburb) {
        board.report("patch of night " + day + ", with a suburb, %", patchShare(report));
      } else {
        plain.add(report);
      }
    }
    board.report(
        "patch, bytes a changed road",
        Sample.of(plain, NightlyTargets::patchBytes).mean() / days.roadsPerDay());
    board.atMost(
        "largest other patch, %",
        plain.stream().mapToDouble(NightlyTargets::patchShare).max().orElseThrow(), 3);
    Decay.measure(extract, fleet.device(), fleet.freshMap(), board);
  }

  private Fleet start(String name) throws IOException {
    board.column(name);
    return new Fleet(folders, name.replaceAll("\\W+", "-"));
  }

  private Path extract(String name) {
    return folders.data.resolve("osm/" + name.toLowerCase(Locale.ROOT) + ".osm.pbf");
  }

  private static MapperDays days(Path extract, double share, int count) throws IOException {
    return new MapperDays(
        extract, (int) Math.round(share * MapperDays.roads(extract).size()), count, NEW_IDS);
  }

  private static List<JsonNode> nights(Fleet fleet, MapperDays days, int past, int count)
      throws IOException {
    List<JsonNode> reports = new ArrayList<>();
    for (int day = past + 1; day <= past + count; day++) {
      days.writeNext(fleet.changeFile(day), false);
      reports.add(fleet.night());
    }
    return reports;
  }

  private void compareTimes(JsonNode fresh, List<JsonNode> reports, double target) {
    board.report("seconds of a fresh build", Launcher.seconds(fresh));
    board.report("seconds of a night", Sample.of(reports, Launcher::seconds).mean());
    reports
        .get(0)
        .get("stage_seconds")
        .fieldNames()
        .forEachRemaining(
            stage ->
                board.report(
                    "of which " + stage,
                    Sample.of(reports, report -> report.at("/stage_seconds/" + stage).asDouble())
                        .mean()));
    board.atLeast(
        "times as fast as a fresh build",
        Launcher.seconds(fresh) / Sample.of(reports, Launcher::seconds).mean(),
        target);
  }

  private static double patchBytes(JsonNode report) {
    return report.at("/release/patch_bytes").asDouble();
  }

  private static double patchShare(JsonNode report) {
    return 100 * patchBytes(report) / report.get("bytes").asDouble();
  }
}
