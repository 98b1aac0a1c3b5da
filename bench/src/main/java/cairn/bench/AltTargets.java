package cairn.bench;

import cairn.CairnMap;
import cairn.RouteOptions;
import cairn.Search;
import cairn.storage.Storage;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The targets for the paper's search. */
@Command(name = "alt", description = "Measures --search alt with 16 landmarks against its targets.")
final class AltTargets implements Callable<Integer> {
  private static final RouteOptions ALT =
      RouteOptions.defaults().withSearch(Search.ALT).withGeometry(false);

  @Mixin private Folders folders = new Folders();
  private final Scoreboard board = new Scoreboard();

  @Override
  public Integer call() throws IOException {
    measure(Dataset.newYork(folders.data), 2300, 150);
    measure(Dataset.bayArea(folders.data), 4000, 180);
    Dataset seattle = Dataset.seattle(folders.data);
    board.column(seattle.name());
    Path file = folders.scratch("alt.cairn");
    Launcher.build(seattle, file, "--landmarks", "16");
    try (CairnMap map = CairnMap.open(file)) {
      ColdRun run = ColdRun.of(map, ALT, seattle.load(), Query.read(seattle.pairs("rand")));
      board.atMost("wrong answers, paths checked", run.wrong(), 0);
    }
    return board.print();
  }

  private void measure(Dataset data, int mostNodes, int mostKilobytes) throws IOException {
    board.column(data.name());
    Path file = folders.scratch("alt.cairn");
    JsonNode build = Launcher.build(data, file, "--landmarks", "16");
    RoadGraph graph = data.load();
    List<Query> queries = Query.read(data.pairs("rand"));
    try (CairnMap map = CairnMap.open(file)) {
      ColdRun far = ColdRun.of(map, ALT, graph, queries);
      ColdRun near = ColdRun.of(map, ALT, graph, Query.read(data.pairs("local")));
      board.atMost("wrong answers, paths checked", far.wrong() + near.wrong(), 0);
      board.atMost("mutable nodes", far.nodes(), mostNodes);
      board.atMost("KB read, cold", far.kilobytes(), mostKilobytes);
      board.atMost("KB read, cold, local pairs", near.kilobytes(), 35);
    }
    board.atMost(
        "landmark bytes a vertex", build.at("/sections/landmarks").asDouble() / graph.size(), 9);
    board.atMost("file bytes a vertex", (double) Files.size(file) / graph.size(), 26);
    Peer.Prepared peer = new Peer(graph).landmarks(queries);
    race(file, peer, queries);
    double seconds =
        build.at("/stage_seconds/overlay").asDouble()
            + build.at("/stage_seconds/landmarks").asDouble();
    board.atMost(
        "overlay and landmarks stages, s (GraphHopper's LM preparation)", seconds, peer.seconds());
    board.atLeast(
        "right answers in a 16 MB heap",
        (double) Launcher.rightInHeap(16, file, data.pairs("rand"), "alt"),
        queries.size());
  }

  private void race(Path file, Peer.Prepared peer, List<Query> queries) throws IOException {
    try (CairnMap large = CairnMap.open(Storage.of(file), 256 << 20);
        CairnMap small = CairnMap.open(file)) {
      Race<Query> race = new Race<>(queries);
      Race.Entrant warm = race.enter(query -> query.ask(large, ALT).vertexIds().size());
      Race.Entrant paged = race.enter(query -> query.ask(small, ALT).vertexIds().size());
      Race.Entrant rival = race.enter(peer.router());
      race.run();
      board.report("microseconds, warm", warm.micros().show());
      board.report("microseconds, 4 MB cache", paged.micros().show());
      board.report("microseconds, GraphHopper LM", rival.micros().show());
      board.atLeast("warm, times faster than GraphHopper LM", warm.timesFasterThan(rival), 3);
    }
  }
}
