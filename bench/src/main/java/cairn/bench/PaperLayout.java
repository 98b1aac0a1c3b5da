package cairn.bench;

import cairn.format.MapFile;
import cairn.map.MapReader;
import cairn.storage.Storage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The paper's own storage, as a baseline. */
@Command(
    name = "paper-layout",
    description =
        "Stores a graph as the paper does, in several vertex orders, and answers pairs from cold caches. Prints CSV.")
@SuppressWarnings("NullAway.Init")
final class PaperLayout implements Callable<Integer> {
  @Mixin private Folders folders = new Folders();

  @Parameters(paramLabel = "GRAPH.gr")
  private Path graphFile;

  @Option(names = "--coordinates", description = "For the order of a Hilbert curve.")
  private @Nullable Path coordinates;

  @Option(
      names = "--map",
      required = true,
      description = "Cairn's map of the graph, for its landmarks and its order.")
  private Path mapFile;

  @Option(names = "--pairs", required = true, description = "Rows of source,target,cost.")
  private Path pairs;

  @Override
  public Integer call() throws IOException {
    RoadGraph graph = RoadGraph.read(graphFile, coordinates);
    Map<String, int[]> orders = new LinkedHashMap<>();
    orders.put("input", IntStream.range(0, graph.size()).toArray());
    if (coordinates != null) {
      orders.put("Hilbert", Hilbert.order(graph.latitude(), graph.longitude()));
    }
    List<Integer> landmarks = new ArrayList<>();
    try (MapFile file = new MapFile(Storage.of(mapFile), 1 << 20)) {
      MapReader map = file.newReader();
      IntStream.Builder byCell = IntStream.builder();
      for (int cell = 0; cell < map.cellCount(); cell++) {
        Arrays.stream(map.roads().ids(cell)).forEach(id -> byCell.add((int) id - 1));
      }
      orders.put("cells", byCell.build().toArray());
      for (int vertex : map.landmarks().islands().stream().findFirst().orElse(new int[0])) {
        landmarks.add((int) map.roads().id(vertex) - 1);
      }
    }
    System.out.println(
        "order,graph_bytes,landmark_bytes,graph_read,landmark_read,mutable_nodes,wrong");
    for (Map.Entry<String, int[]> order : orders.entrySet()) {
      int[] number = new int[graph.size()];
      IntStream.range(0, number.length).forEach(place -> number[order.getValue()[place]] = place);
      System.out.println(order.getKey() + "," + measure(graph, number, landmarks));
    }
    return 0;
  }

  private String measure(RoadGraph original, int[] number, List<Integer> roots) throws IOException {
    RoadGraph graph = original.renumbered(number, false);
    RoadGraph reversed = original.renumbered(number, true);
    PaperGraph out = PaperGraph.write(graph, folders.scratch("paper.forward"));
    PaperGraph in = PaperGraph.write(reversed, folders.scratch("paper.reverse"));
    List<PaperLandmark> landmarks = new ArrayList<>();
    for (int root : roots) {
      landmarks.add(
          PaperLandmark.write(
              new Reference(reversed, number[root]),
              new Reference(graph, number[root]),
              graph.size(),
              folders.scratch("paper.landmark-" + landmarks.size())));
    }
    List<Query> queries = Query.read(pairs);
    double graphRead = 0;
    double landmarkRead = 0;
    double nodes = 0;
    int wrong = 0;
    for (Query query : queries) {
      PaperSearch search = new PaperSearch(out, in);
      wrong +=
          search.run(landmarks, number[query.source() - 1], number[query.target() - 1])
                  == query.cost()
              ? 0
              : 1;
      nodes += search.mutableNodes();
      graphRead += (double) (out.file().drain() + in.file().drain());
      landmarkRead +=
          landmarks.stream().mapToDouble(landmark -> (double) landmark.file().drain()).sum();
    }
    return String.format(
        Locale.ROOT,
        "%d,%d,%.0f,%.0f,%.0f,%d",
        close(List.of(out.file(), in.file())),
        close(landmarks.stream().map(PaperLandmark::file).toList()),
        graphRead / queries.size(),
        landmarkRead / queries.size(),
        nodes / queries.size(),
        wrong);
  }

  /** Closes files, and returns their size. */
  private static long close(List<CachedFile> files) throws IOException {
    long bytes = 0;
    for (CachedFile file : files) {
      bytes += file.size();
      file.close();
    }
    return bytes;
  }
}
