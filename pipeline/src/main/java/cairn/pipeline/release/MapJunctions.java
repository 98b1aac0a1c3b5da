package cairn.pipeline.release;

import cairn.map.LandmarkDistances;
import cairn.map.MapReader;
import cairn.map.geo.Globe;
import cairn.map.geo.Probe;
import cairn.map.graph.Adjacency;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import cairn.query.search.Outcome;
import cairn.query.search.PathSearch;
import cairn.query.search.Strategy;
import cairn.query.traffic.WeightOverrides;
import cairn.query.trip.Searches;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.IOException;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;

/**
 * A map's junctions, each known by any one of its vertices.
 *
 * @param map the map
 */
record MapJunctions(MapReader map) {
  /** A junction this near will do for one that is gone. */
  private static final double NEAR_METRES = 250;

  /** Chooses vertices. */
  interface Filter {
    boolean passes(int vertex) throws IOException;
  }

  /**
   * Returns one of so many junctions that are spread evenly over the cells, and so over the
   * network; or {@link Vertex#NONE} where a cell is empty.
   */
  int sample(int index, int count) throws IOException {
    double position = (index + 0.5) * map.cellCount() / count;
    int cell = (int) position;
    int size = map.roads().ids(cell).length;
    return size == 0 ? Vertex.NONE : Vertex.of(cell, (int) ((position - cell) * size));
  }

  /** Returns a junction's id as the input spelled it. */
  String name(int vertex) throws IOException {
    return map.idIndex().spell(new long[] {map.roads().id(vertex)}, 1).get(0);
  }

  /** Returns its id, and where it is. */
  String describe(int vertex) throws IOException {
    return !map.hasCoordinates()
        ? "vertex " + name(vertex)
        : String.format(
            Locale.ROOT,
            "%.6f,%.6f (vertex %s)",
            (double) latitude(vertex) / Globe.UNITS_PER_DEGREE,
            (double) longitude(vertex) / Globe.UNITS_PER_DEGREE,
            name(vertex));
  }

  /**
   * Finds another map's junction by its id, or returns {@link Vertex#NONE}. An export may number
   * its vertices anew, so an id that has moved far names another junction.
   */
  int same(MapJunctions other, int vertex) throws IOException {
    int found = map.idIndex().find(other.name(vertex));
    boolean moved =
        found != Vertex.NONE
            && bothLocated(other)
            && metres(found, other.latitude(vertex), other.longitude(vertex)) > NEAR_METRES;
    return moved ? Vertex.NONE : found;
  }

  /** Finds the {@link #same} junction, or else the nearest to where it was, if any is near. */
  int counterpart(MapJunctions other, int vertex) throws IOException {
    int found = same(other, vertex);
    return found == Vertex.NONE && bothLocated(other)
        ? NearestJunction.to(
            map, new Probe(other.latitude(vertex), other.longitude(vertex)), NEAR_METRES)
        : found;
  }

  /** Tells whether a junction leads to so many others, or they to it, by chosen vertices alone. */
  boolean reaches(int vertex, boolean leaving, int count, Filter filter) throws IOException {
    IntArrayList queue = verticesOf(vertex);
    IntOpenHashSet seen = new IntOpenHashSet(queue);
    LongOpenHashSet junctions = new LongOpenHashSet();
    for (int next = 0; next < queue.size() && junctions.size() < count; next++) {
      int from = queue.getInt(next);
      junctions.add(map.roads().id(from));
      Adjacency arcs = map.metric().graph(Vertex.cell(from)).arcs(leaving);
      int local = Vertex.local(from);
      for (int arc = arcs.firstOut()[local]; arc < arcs.firstOut()[local + 1]; arc++) {
        if (seen.add(arcs.head()[arc]) && filter.passes(arcs.head()[arc])) {
          queue.add(arcs.head()[arc]);
        }
      }
    }
    return junctions.size() >= count;
  }

  /**
   * Tells whether any of some junctions lacks a route to its island's landmarks, or back, though it
   * leads to so many junctions, or they to it.
   */
  boolean anyIsAdrift(int[] vertices, int count) throws IOException {
    PathSearch search = Searches.of(map).newPathSearch();
    Map<Integer, Integer> hubs = new HashMap<>();
    for (int vertex : vertices) {
      int island = map.landmarks().ofCell(Vertex.cell(vertex)).island();
      if (!hubs.containsKey(island)) {
        hubs.put(island, hub(island, count));
      }
      int hub = hubs.getOrDefault(island, Vertex.NONE);
      boolean joined =
          hub != Vertex.NONE && joins(search, vertex, hub) && joins(search, hub, vertex);
      if (!joined
          && (reaches(vertex, true, count, any -> true)
              || reaches(vertex, false, count, any -> true))) {
        return true;
      }
    }
    return false;
  }

  private boolean joins(PathSearch search, int from, int to) throws IOException {
    Strategy plain =
        new Strategy(
            true,
            true,
            Strategy.DYNAMIC,
            true,
            Integer.MAX_VALUE,
            WeightOverrides.NONE,
            () -> false);
    return search.run(terminals(from), terminals(to), plain) == Outcome.FOUND;
  }

  private Terminals terminals(int junction) throws IOException {
    Terminals all = new Terminals();
    verticesOf(junction).intStream().forEach(vertex -> all.add(vertex, 0));
    return all;
  }

  /**
   * Returns a landmark of an island that so many junctions lead to and from, or {@link
   * Vertex#NONE}.
   */
  private int hub(int island, int count) throws IOException {
    for (int landmark :
        island == LandmarkDistances.NO_ISLAND
            ? new int[0]
            : map.landmarks().islands().get(island - 1)) {
      if (reaches(landmark, true, count, any -> true)
          && reaches(landmark, false, count, any -> true)) {
        return landmark;
      }
    }
    return Vertex.NONE;
  }

  private IntArrayList verticesOf(int vertex) throws IOException {
    long id = map.roads().id(vertex);
    IntArrayList vertices = new IntArrayList();
    for (int cell : new TreeSet<>(map.idIndex().cellsWithId(id))) {
      long[] ids = map.roads().ids(cell);
      for (int local = 0; local < ids.length; local++) {
        if (ids[local] == id) {
          vertices.add(Vertex.of(cell, local));
        }
      }
    }
    return vertices;
  }

  private boolean bothLocated(MapJunctions other) {
    return map.hasCoordinates() && other.map.hasCoordinates();
  }

  private double metres(int vertex, int latitude, int longitude) throws IOException {
    return Globe.metres(latitude(vertex), longitude(vertex), latitude, longitude);
  }

  private int latitude(int vertex) throws IOException {
    return map.roads().coordinates(Vertex.cell(vertex)).latitude()[Vertex.local(vertex)];
  }

  private int longitude(int vertex) throws IOException {
    return map.roads().coordinates(Vertex.cell(vertex)).longitude()[Vertex.local(vertex)];
  }
}
