package cairn.pipeline.release;

import cairn.format.file.PageFile;
import cairn.format.pages.IdIndexPage;
import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.map.LandmarkDistances;
import cairn.map.graph.Adjacency;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import cairn.map.road.Traversal;
import cairn.query.search.Outcome;
import cairn.query.search.PathSearch;
import cairn.query.search.Strategy;
import cairn.query.traffic.WeightOverrides;
import cairn.query.trip.Searches;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Routes between random vertices of a map, and checks each route in every way that needs the map
 * alone.
 */
final class Sampler {
  private static final int VERTICES_PER_LANDMARK_CHECK = 16;
  private static final int CELLS_PER_WALK = 4;

  /**
   * One route.
   *
   * @param arcs those along it; none if there is no route
   * @param routed whether there is one
   * @param mutableNodes of the default search
   * @param bytesRead by it, from a cold cache
   */
  record Sample(List<IngestedArcs.Used> arcs, boolean routed, int mutableNodes, long bytesRead)
      implements Serializable {}

  private final PageFile file;
  private final PagedReader map;
  private final PathSearch search;
  private final int mostNodes;
  private final boolean fresh;

  /**
   * Takes the most mutable nodes that a search by arcs may have, and whether the map is a fresh
   * one. In that, labels must be exact, and the search by arcs must end.
   */
  Sampler(PageFile file, PagedReader map, int mostNodes, boolean fresh) {
    this.file = file;
    this.map = map;
    this.mostNodes = mostNodes;
    this.fresh = fresh;
    search = Searches.of(map).newPathSearch();
  }

  /**
   * Routes between two random vertices, from cold caches. Unless it is checked, it is only
   * measured.
   */
  Sample take(long seed, boolean checked) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    int source = anyVertex(random);
    int target = anyVertex(random);
    file.clearCaches();
    return take(source, target, checked);
  }

  /** Routes across a cell, between the ends of two random walks from it. */
  Sample takeAcross(int cell) throws IOException {
    SplittableRandom random = new SplittableRandom(cell);
    return take(walk(cell, random), walk(cell, random), true);
  }

  /** Checks the labels at a cell's border. */
  void checkBorder(int cell) throws IOException {
    for (int local = 0; local < map.landmarks().ofCell(cell).borderCount(); local++) {
      checkLandmarks(Vertex.of(cell, local));
    }
  }

  private int walk(int first, SplittableRandom random) throws IOException {
    int cell = first;
    for (int step = 0; step < CELLS_PER_WALK; step++) {
      int here = cell;
      int[] next =
          Arrays.stream(map.metric().graph(cell).out().head())
              .map(Vertex::cell)
              .filter(other -> other != here)
              .toArray();
      cell = next.length == 0 ? cell : next[random.nextInt(next.length)];
    }
    return Vertex.of(cell, random.nextInt(map.metric().graph(cell).size()));
  }

  private Sample take(int source, int target, boolean checked) throws IOException {
    long before = map.bytesRead();
    boolean routed = run(source, target, true, Integer.MAX_VALUE) == Outcome.FOUND;
    long length = routed ? search.length() : -1;
    int[] path = routed ? search.path().toArray() : new int[0];
    Sample sample =
        new Sample(new ArrayList<>(), routed, search.mutableNodes(), map.bytesRead() - before);
    if (!checked) {
      return sample;
    }
    long sum = 0;
    for (int i = 1; i < path.length; i++) {
      sum += follow(path[i - 1], path[i], sample.arcs);
      if (i % VERTICES_PER_LANDMARK_CHECK == 1) {
        checkLandmarks(path[i]);
      }
    }
    Gate.require(!routed || sum == length, "a route does not follow the map's arcs at its cost");
    Outcome plain = run(source, target, false, mostNodes);
    if (plain == Outcome.LIMIT && fresh) {
      throw new OutOfMemoryError(
          "the gate's search by arcs needs over " + mostNodes + " mutable nodes");
    }
    Gate.require(
        plain == Outcome.LIMIT || length == (plain == Outcome.FOUND ? search.length() : -1),
        "a route by shortcuts differs from the route by arcs");
    return sample;
  }

  private Outcome run(int source, int target, boolean shortcuts, int nodes) throws IOException {
    return search.run(
        new Terminals().add(source, 0),
        new Terminals().add(target, 0),
        new Strategy(
            true, shortcuts, Strategy.DYNAMIC, true, nodes, WeightOverrides.NONE, () -> false));
  }

  private int anyVertex(SplittableRandom random) throws IOException {
    IdIndexPage page =
        map.idIndex().page(PageKind.ID_INDEX, random.nextInt(map.pageCount(PageKind.ID_INDEX)));
    return map.idIndex().findStored(page.ids()[random.nextInt(page.ids().length)]);
  }

  /** Notes what the input must have for one step of a path, and returns the step's length. */
  private long follow(int tail, int head, List<IngestedArcs.Used> used) throws IOException {
    long length = map.metric().graph(Vertex.cell(tail)).length(tail, head);
    Gate.require(length < Distance.UNREACHABLE, "a route uses an arc that the map lacks");
    if (!map.hasRoads()) {
      used.add(
          new IngestedArcs.Used(
              Vertex.cell(tail), map.roads().id(tail), map.roads().id(head), length));
      return length;
    }
    for (Traversal step : map.roads().between(tail, head, VertexPath.PLAIN)) {
      if (step.edge() != null) {
        used.add(
            new IngestedArcs.Used(
                Vertex.cell(tail),
                map.roads().junctionId(step.edge(), step.arc(), false),
                map.roads().junctionId(step.edge(), step.arc(), true),
                step.arc().weight()));
      }
    }
    return length;
  }

  /**
   * No arc may beat a label. Where labels are exact, the best arc must give the distance to the
   * landmark.
   */
  private void checkLandmarks(int vertex) throws IOException {
    Adjacency out = map.metric().graph(Vertex.cell(vertex)).out();
    // Stored distances are weights alone, while lengths within a cell have time and distance too.
    // Those can be a ferry's, so a distance may fall short by up to 2^13 units of weight unseen.

    long slack = map.summary().weighting().hasTurns() ? 1L << 33 : 0;
    for (int landmark = 0;
        landmark < map.landmarks().ofCell(Vertex.cell(vertex)).landmarkCount();
        landmark++) {
      long[] here = distances(landmark, vertex);
      long best = Distance.UNREACHABLE;
      for (int arc = out.firstOut()[Vertex.local(vertex)];
          arc < out.firstOut()[Vertex.local(vertex) + 1];
          arc++) {
        long[] there = distances(landmark, out.head()[arc]);
        Gate.require(
            there[0] <= here[0] + out.length()[arc], "a distance from a landmark is too long");
        best = Math.min(best, there[1] + out.length()[arc]);
      }
      Gate.require(
          here[1] <= best && (!fresh || here[1] == 0 || best - here[1] <= slack),
          "a distance to a landmark is wrong");
    }
  }

  private long[] distances(int landmark, int vertex) throws IOException {
    LandmarkDistances cell = map.landmarks().ofCell(Vertex.cell(vertex));
    int at = 2 * Vertex.local(vertex);
    long[] all =
        at < cell.distances(landmark).length
            ? cell.distances(landmark)
            : map.landmarks().fill(cell, landmark);
    return Arrays.copyOfRange(all, at, at + 2);
  }
}
