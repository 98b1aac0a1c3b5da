package cairn.bench;

import cairn.CairnMap;
import cairn.RouteOptions;
import cairn.Search;
import cairn.storage.Storage;
import com.fasterxml.jackson.databind.JsonNode;
import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The targets for the default build and search. */
@Command(name = "border", description = "Measures the default search against its targets.")
final class BorderTargets implements Callable<Integer> {
  private static final RouteOptions BORDER = RouteOptions.defaults().withGeometry(false);

  @Mixin private Folders folders = new Folders();

  @Option(
      names = "--millions",
      description = "Measure a generated graph of this size, not NY-t and BAY-d.")
  private int millions;

  @Option(
      names = "--no-ch",
      description = "Leave out contraction hierarchies, which take long to prepare.")
  private boolean noHierarchies;

  private final Scoreboard board = new Scoreboard();

  @Override
  public Integer call() throws IOException {
    if (millions > 0) {
      measure(Generate.dataset(folders, millions, 1), 0);
    } else {
      measure(Dataset.newYork(folders.data), 110);
      measure(Dataset.bayArea(folders.data), 130);
    }
    return board.print();
  }

  private void measure(Dataset data, int mostKilobytes) throws IOException {
    board.column(data.name());
    Path file = folders.scratch(data.name() + ".cairn");
    JsonNode build = Launcher.build(data, file);
    RoadGraph graph = data.load();
    List<Query> queries = Query.read(data.pairs("rand"));
    try (CairnMap map = CairnMap.open(Storage.of(file), 64 << 20)) {
      ColdRun border = ColdRun.of(map, BORDER, graph, queries);
      ColdRun alt =
          ColdRun.of(map, BORDER.withSearch(Search.ALT).withMaxNodes(1 << 26), graph, queries);
      board.atMost("wrong answers, paths checked", border.wrong() + alt.wrong(), 0);
      board.atMost("mutable nodes", border.nodes(), millions > 0 ? alt.nodes().mean() / 8 : 1000);
      board.report("mutable nodes, alt", alt.nodes().show());
      board.atMost(
          "KB read, cold",
          border.kilobytes(),
          millions > 0 ? alt.kilobytes().mean() / 3 : mostKilobytes);
      board.report("KB read, cold, alt", alt.kilobytes().show());
    }
    board.atMost("file bytes a vertex", (double) Files.size(file) / graph.size(), 28);
    int heap = millions > 0 ? 32 : 16;
    board.atLeast(
        "right answers in a " + heap + " MB heap",
        (double) Launcher.rightInHeap(heap, file, data.pairs("rand"), "border"),
        queries.size());
    Peer peer = new Peer(graph);
    Peer.Prepared landmarks = peer.landmarks(queries);
    if (millions > 0) {
      board.atMost(
          "whole build, s (GraphHopper's LM preparation)",
          build.at("/wall_seconds").asDouble(),
          landmarks.seconds());
    }
    try (CairnMap large = CairnMap.open(Storage.of(file), 1 << 30);
        CairnMap small = CairnMap.open(file)) {
      Peer.Prepared hierarchies = noHierarchies ? null : peer.hierarchies();
      race(large, small, landmarks, hierarchies, queries);
      board.report(
          "bytes allocated by a warm query, beyond 8 a path vertex", allocation(large, queries));
      byRank(large, Objects.requireNonNullElse(hierarchies, landmarks), graph);
    }
  }

  private void race(
      CairnMap large,
      CairnMap small,
      Peer.Prepared landmarks,
      Peer.@Nullable Prepared hierarchies,
      List<Query> queries) {
    Race<Query> race = new Race<>(queries);
    Race.Entrant warm = race.enter(query -> query.ask(large, BORDER).vertexIds().size());
    Race.Entrant paged = race.enter(query -> query.ask(small, BORDER).vertexIds().size());
    Race.Entrant lm = race.enter(landmarks.router());
    Race.Entrant ch = hierarchies == null ? null : race.enter(hierarchies.router());
    race.run();
    board.report("microseconds, warm", warm.micros().show());
    board.report("microseconds, 4 MB cache", paged.micros().show());
    board.report("microseconds, GraphHopper LM", lm.micros().show());
    board.atLeast("warm, times faster than LM", warm.timesFasterThan(lm), 10);
    board.atLeast("4 MB cache, times faster than LM", paged.timesFasterThan(lm), 2);
    if (ch != null) {
      board.report("microseconds, GraphHopper CH", ch.micros().show());
      if (millions > 0) {
        board.report("warm, times faster than CH", warm.timesFasterThan(ch));
      } else {
        board.atLeast("warm, times faster than CH", warm.timesFasterThan(ch), 1);
      }
    }
  }

  private static double allocation(CairnMap map, List<Query> queries) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    long vertices = 0;
    for (Query query : queries) {
      vertices += query.ask(map, BORDER).vertexIds().size();
    }
    return (threads.getCurrentThreadAllocatedBytes() - before - 8.0 * vertices) / queries.size();
  }

  private void byRank(CairnMap map, Peer.Prepared peer, RoadGraph graph) {
    int[] powers =
        IntStream.iterate(6, power -> 1 << power < graph.size(), power -> power + 4).toArray();
    List<List<Query>> bySource =
        new Random(1)
            .ints(millions > 0 ? 10 : 100, 0, graph.size())
            .parallel()
            .mapToObj(source -> new Reference(graph, source))
            .map(tree -> Arrays.stream(powers).mapToObj(power -> tree.ofRank(1 << power)).toList())
            .toList();
    for (int i = 0; i < powers.length; i++) {
      int rank = i;
      Race<Query> race = new Race<>(bySource.stream().map(own -> own.get(rank)).toList());
      Race.Entrant ours = race.enter(query -> query.ask(map, BORDER).vertexIds().size());
      Race.Entrant theirs = race.enter(peer.router());
      race.run();
      board.report(
          "microseconds at Dijkstra rank 2^" + powers[i] + (noHierarchies ? " (LM's)" : " (CH's)"),
          ours.micros().show() + " (" + theirs.micros().show() + ")");
    }
  }
}
