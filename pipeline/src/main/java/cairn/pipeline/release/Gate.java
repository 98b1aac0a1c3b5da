package cairn.pipeline.release;

import cairn.format.file.PageFile;
import cairn.format.pages.IdIndex;
import cairn.format.pages.IdIndexPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.graph.Distance;
import cairn.graph.Vertex;
import cairn.map.LandmarkDistances;
import cairn.pipeline.files.BadMapException;
import cairn.pipeline.files.StoredMap;
import cairn.pipeline.model.Network;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Resources;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.spark.api.java.JavaSparkContext;

/** Verifies every page, then checks sampled routes and landmark distances. */
public final class Gate {
  private static final int ROUTES = 100;
  private static final int VERTICES_PER_LANDMARK_CHECK = 16;

  /** Searches may take a quarter of a task's heap, at 80 bytes a mutable node. */
  private static final int HEAP_PER_NODE = 4 * 80;

  private record Sample(int[] path, long cost, int mutableNodes, long bytesRead, boolean compared)
      implements Serializable {}

  private Gate() {}

  /** Returns statistics of the sampled queries, or throws {@link BadMapException}. */
  public static Map<String, Double> check(
      StoredMap stored, Network network, DistributedArray vertexOf) {
    Resources have = Resources.of(Partitions.context(network.arcs()));
    long nodes = have.executorBytes() / have.executorCores() / HEAP_PER_NODE;
    return check(stored, network, vertexOf, (int) Math.min(nodes, Network.MAX_VERTICES));
  }

  /** The same, with a given limit on the mutable nodes of a search by arcs. */
  public static Map<String, Double> check(
      StoredMap stored, Network network, DistributedArray vertexOf, int mostNodes) {
    JavaSparkContext spark = Partitions.context(network.arcs());
    int shares = network.blocks().count();
    List<Sample> samples =
        Results.collect(
            Partitions.numbered(spark, shares)
                .flatMap(
                    share ->
                        stored
                            .read((file, map) -> checkShare(file, map, share, shares, mostNodes))
                            .iterator()));
    long compared = samples.stream().filter(Sample::compared).count();
    require(
        2 * compared >= samples.size(),
        "too few routes could be searched by arcs; give each task more heap");
    IntOpenHashSet vertices =
        IntOpenHashSet.toSet(samples.stream().flatMapToInt(sample -> Arrays.stream(sample.path())));
    IngestedArcs ingested = IngestedArcs.gather(network, vertexOf, vertices);
    for (Sample sample : samples) {
      require(
          sample.cost() < 0 || ingested.cost(sample.path()) == sample.cost(),
          "a route does not follow the input's arcs at its cost");
    }
    stored.read(
        (file, map) -> {
          checkVertices(map, network, ingested, vertices.intStream().sorted().toArray());
          return true;
        });
    Map<String, Double> statistics = new LinkedHashMap<>();
    statistics.put("sampled", (double) samples.size());
    statistics.put(
        "routed", (double) samples.stream().filter(sample -> sample.cost() >= 0).count());
    statistics.put(
        "mean_mutable_nodes", samples.stream().mapToInt(Sample::mutableNodes).average().orElse(0));
    statistics.put(
        "mean_bytes_read", samples.stream().mapToLong(Sample::bytesRead).average().orElse(0));
    statistics.put("cross_checked", (double) compared);
    return statistics;
  }

  private static List<Sample> checkShare(
      PageFile file, PagedReader map, int share, int shares, int mostNodes) throws IOException {
    map.verify(share, shares);
    CrossCheck check = new CrossCheck(map, mostNodes);
    List<Sample> samples = new ArrayList<>();
    for (int route = share; route < ROUTES; route += shares) {
      SplittableRandom random = new SplittableRandom(route);
      int source = anyVertex(map, random);
      int target = anyVertex(map, random);
      file.clearCaches();
      long before = map.bytesRead();
      long cost = check.byShortcuts(source, target);
      int[] path = cost < 0 ? new int[] {source, target} : check.search().path().toArray();
      int nodes = check.search().mutableNodes();
      long bytes = map.bytesRead() - before;
      samples.add(new Sample(path, cost, nodes, bytes, check.compare(source, target)));
    }
    return samples;
  }

  private static int anyVertex(PagedReader map, SplittableRandom random) throws IOException {
    IdIndexPage page =
        map.index(PageKind.ID_INDEX, random.nextInt(map.pageCount(PageKind.ID_INDEX)));
    return IdIndex.find(map, page.ids()[random.nextInt(page.ids().length)]);
  }

  private static void checkVertices(
      PagedReader map, Network network, IngestedArcs ingested, int[] vertices) throws IOException {
    require(
        map.summary().arcCount() == network.arcCount(),
        "the map has another number of arcs than the input");
    for (int i = 0; i < vertices.length; i += VERTICES_PER_LANDMARK_CHECK) {
      IngestedArcs.Exits exits = ingested.of(vertices[i]);
      require(map.id(vertices[i]) == exits.id(), "a vertex has another id than in the input");
      for (int landmark = 0;
          landmark < map.landmarks(Vertex.cell(vertices[i])).landmarkCount();
          landmark++) {
        checkLandmark(map, landmark, vertices[i], exits);
      }
    }
  }

  /**
   * No arc may beat the distance from a landmark, and the best arc must give the distance to it.
   */
  private static void checkLandmark(
      PagedReader map, int landmark, int vertex, IngestedArcs.Exits exits) throws IOException {
    long[] here = distances(map, landmark, vertex);
    long best = Distance.UNREACHABLE;
    for (int arc = 0; arc < exits.heads().size(); arc++) {
      long[] there = distances(map, landmark, exits.heads().getInt(arc));
      require(
          there[0] <= here[0] + exits.lengths().getInt(arc),
          "a distance from a landmark is too long");
      best = Math.min(best, there[1] + exits.lengths().getInt(arc));
    }
    require(here[1] == 0 || here[1] == best, "a distance to a landmark is wrong");
  }

  private static long[] distances(PagedReader map, int landmark, int vertex) throws IOException {
    LandmarkDistances cell = map.landmarks(Vertex.cell(vertex));
    int at = 2 * Vertex.local(vertex);
    long[] all =
        at < cell.distances(landmark).length ? cell.distances(landmark) : map.fill(cell, landmark);
    return Arrays.copyOfRange(all, at, at + 2);
  }

  static void require(boolean condition, String fault) {
    if (!condition) {
      throw new BadMapException("the new map fails the gate, and is not published: " + fault);
    }
  }
}
