package cairn.format.v2;

import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.map.RoadReader;
import cairn.map.TraitIndex;
import cairn.map.geo.Line;
import cairn.map.geo.Probe;
import cairn.map.graph.Vertex;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.map.road.Arm;
import cairn.map.road.ClosedRoad;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Traversal;
import cairn.map.road.Way;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Joins a cell's graph to the shapes of its edges. For one thread. */
final class RoadsV2 implements RoadReader {
  /** The edges that a cell owns. */
  private final class Owned implements EdgeShapes {
    private final int cell;
    private final Shapes shapes;

    Owned(int cell, Shapes shapes) {
      this.cell = cell;
      this.shapes = shapes;
    }

    @Override
    public int size() {
      return shapes.size();
    }

    @Override
    public Way way(int edge) {
      return shapes.ways()[edge];
    }

    @Override
    public Line line(int edge) {
      return shapes.line(edge);
    }

    @Override
    public double metresTo(int edge, Probe probe, double reach) {
      return probe.metresTo(
          shapes.points().latitude(),
          shapes.points().longitude(),
          shapes.firstPoint()[edge],
          shapes.firstPoint()[edge + 1] - 1,
          reach);
    }

    @Override
    public Edge edge(int place) throws IOException {
      RoadCell roads = map.roadCell(cell);
      int edge = roads.edgeOf(place);
      return shapes.edge(place, roads.centimetres(2 * edge), arcs(roads, edge, way(place)));
    }
  }

  private final ReaderV2 map;
  private final Traits traits;

  RoadsV2(ReaderV2 map) {
    this.map = map;
    traits = new Traits(map);
  }

  @Override
  public long[] ids(int cell) throws IOException {
    if (!map.hasRoads()) {
      return map.get(PagedReader.IDS, cell);
    }
    long[] ids = map.shapes(cell).junctionIds();
    return Arrays.stream(junctionsOfVertices(cell)).mapToLong(junction -> ids[junction]).toArray();
  }

  @Override
  public long id(int vertex, long label) throws IOException {
    if (label == VertexPath.CUT) {
      MainRoads main = map.mainRoads(Vertex.cell(vertex));
      int place = main.paths().placeOf(vertex);
      return place < 0 ? id(vertex) : main.labels()[place];
    }
    return label == VertexPath.PLAIN ? id(vertex) : label;
  }

  @Override
  public long junctionId(Edge edge, Arc arc, boolean reached) {
    return reached == arc.backward() ? edge.startId() : edge.endId();
  }

  @Override
  public Line coordinates(int cell) throws IOException {
    if (!map.hasRoads()) {
      return map.get(PagedReader.COORDINATES, cell);
    }
    Line all = map.shapes(cell).junctions();
    int[] junctions = junctionsOfVertices(cell);
    return new Line(
        Arrays.stream(junctions).map(j -> all.latitude()[j]).toArray(),
        Arrays.stream(junctions).map(j -> all.longitude()[j]).toArray());
  }

  @Override
  public List<ClosedRoad> closedRoads(int vertex) throws IOException {
    if (map.pageCount(PageKind.CLOSED_ROADS) == 0) {
      return Collections.emptyList();
    }
    int cell = Vertex.cell(vertex);
    int direction = map.roadCell(cell).numbering().direction()[Vertex.local(vertex)];
    return direction < 0 ? Collections.emptyList() : map.closedRoadsOf(cell).along(direction / 2);
  }

  @Override
  public @Nullable TraitIndex traitIndex() {
    return map.pageCount(PageKind.PART_TRAITS) > 0 ? traits : null;
  }

  @Override
  public boolean knowsJunctions() {
    return map.hasRoads();
  }

  @Override
  public EdgeShapes edges(int cell) throws IOException {
    return new Owned(cell, map.shapes(cell));
  }

  @Override
  public List<Traversal> between(int tail, int head, long label) throws IOException {
    if (label == VertexPath.PLAIN) {
      return fromGraphs(tail, head);
    }
    if (label == VertexPath.CUT) {
      return Collections.singletonList(alongCut(tail, head));
    }
    return Collections.singletonList(
        along(
            map.mainRoads(Vertex.cell(tail)),
            tail,
            head,
            MainRoads.direction(label),
            MainRoads.turnCentiseconds(label)));
  }

  /** Returns, for each vertex of a cell, its junction's place among those of the cell's shapes. */
  private int[] junctionsOfVertices(int cell) throws IOException {
    RoadCell roads = map.roadCell(cell);
    Shapes shapes = map.shapes(cell);
    int[] placeOf = new int[roads.roads().junctionCount()];
    Arrays.fill(placeOf, -1);
    int lone = 0;
    for (int end = 0; end < shapes.ends().length; end++) {
      int junction = roads.roads().tail()[2 * roads.edgeOf(end / 2) + end % 2];
      if (junction != JunctionGraph.FOREIGN) {
        placeOf[junction] = shapes.ends()[end];
      }
      lone = Math.max(lone, shapes.ends()[end] + 1);
    }
    for (int junction = 0; junction < placeOf.length; junction++) {
      placeOf[junction] = placeOf[junction] < 0 ? lone++ : placeOf[junction];
    }
    return Arrays.stream(roads.numbering().junction()).map(junction -> placeOf[junction]).toArray();
  }

  @Override
  public List<Arm> arms(int vertex) throws IOException {
    int cell = Vertex.cell(vertex);
    RoadCell roads = map.roadCell(cell);
    JunctionGraph graph = roads.roads();
    int junction = roads.numbering().junction()[Vertex.local(vertex)];
    List<Arm> arms = new ArrayList<>(4);
    int exit = 0;
    for (int d = 0; d < graph.tail().length; d++) {
      if (graph.tail()[d] == junction) {
        boolean outbound = graph.states()[d] > 0;
        arms.add(
            new Arm(
                graph.owns(d / 2) ? edge(cell, roads, d / 2) : foreignEdge(cell, roads, d),
                d % 2 == 1,
                outbound,
                outbound && roads.allows(Vertex.local(vertex), exit++),
                graph.states()[d ^ 1] > 0));
      }
    }
    return arms;
  }

  /**
   * Finds a cut edge in the cell that owns it: there, one of its directions leads back to its
   * vertex here.
   */
  private Edge foreignEdge(int cell, RoadCell roads, int direction) throws IOException {
    JunctionGraph here = roads.roads();
    int open = here.states()[direction] > 0 ? direction : direction ^ 1;
    int near = Vertex.of(cell, roads.numbering().atCut(here, open, map.weighting.hasTurns()));
    int owner = Vertex.cell(here.foreign()[open]);
    RoadCell other = map.roadCell(owner);
    JunctionGraph there = other.roads();
    for (int d = open % 2; d < there.tail().length; d += 2) {
      if (there.foreign()[d] == near
          && there.states()[d] > 0
          && there.isCut(d)
          && there.owns(d / 2)
          && there.centimetres()[d / 2] == here.centimetres()[open / 2]
          && other.numbering().atCut(there, d, map.weighting.hasTurns())
              == Vertex.local(here.foreign()[open])) {
        return edge(owner, other, d / 2);
      }
    }
    throw new IndexOutOfBoundsException("a cut edge is in only one of its cells");
  }

  private Traversal alongCut(int tail, int head) throws IOException {
    for (int end = 0; end <= 1; end++) {
      MainRoads main = map.mainRoads(Vertex.cell(end == 0 ? tail : head));
      int direction = main.cutDirection(tail, head);
      if (direction >= 0) {
        return along(main, tail, head, direction, 0);
      }
    }
    for (int end = 0; end <= 1; end++) {
      int cell = Vertex.cell(end == 0 ? tail : head);
      RoadCell roads = map.roadCell(cell);
      int d = roads.shortest(tail, head).direction();
      if (d != RoadCell.NONE && roads.roads().owns(d / 2)) {
        return new Traversal(edge(cell, roads, d / 2), roads.arc(tail, head, RoadCell.NONE, d));
      }
    }
    throw new IndexOutOfBoundsException("a cut arc has no edge");
  }

  private Traversal along(MainRoads main, int tail, int head, int direction, long turn) {
    if (direction < 0) {
      return new Traversal(null, new Arc(false, tail, head, 0, 0, 0, 0, turn));
    }
    long time = main.centiseconds()[direction];
    int centimetres = main.centimetres()[direction / 2];
    long cost = map.weighting.cost(0, time, centimetres);
    return new Traversal(
        main.shapes().edge(direction / 2, centimetres, Collections.emptyList()),
        new Arc(direction % 2 == 1, tail, head, 0, cost, time, 0, turn));
  }

  private List<Traversal> fromGraphs(int tail, int head) throws IOException {
    List<Traversal> found = new ArrayList<>(1);
    int cell = Vertex.cell(tail);
    RoadCell roads = map.roadCell(cell);
    List<int[]> arcs = new ArrayList<>(1);
    roads.arcsFrom(
        Vertex.local(tail),
        (from, to, turn, d) -> {
          if (to == head) {
            arcs.add(new int[] {turn, d});
          }
        });
    boolean elsewhere = false;
    for (int[] arc : arcs) {
      if (arc[1] == RoadCell.NONE || roads.roads().owns(arc[1] / 2)) {
        found.add(
            new Traversal(
                arc[1] == RoadCell.NONE ? null : edge(cell, roads, arc[1] / 2),
                roads.arc(tail, head, arc[0], arc[1])));
      } else {
        elsewhere = true;
      }
    }
    if (elsewhere) {
      addEntering(tail, head, found);
    }
    return found;
  }

  /** Adds the cut arcs whose edges the head's cell owns. They run against their lines. */
  private void addEntering(int tail, int head, List<Traversal> found) throws IOException {
    int cell = Vertex.cell(head);
    RoadCell roads = map.roadCell(cell);
    JunctionGraph graph = roads.roads();
    for (int d = 1; d < graph.tail().length; d += 2) {
      int state = tail - graph.foreign()[d];
      if (graph.tail()[d] == JunctionGraph.FOREIGN
          && state >= 0
          && state < graph.states()[d]
          && roads.arrival(d) + state == head) {
        found.add(new Traversal(edge(cell, roads, d / 2), roads.arc(tail, head, RoadCell.NONE, d)));
      }
    }
  }

  private Edge edge(int cell, RoadCell roads, int edge) throws IOException {
    return map.shapes(cell)
        .edge(roads.shapeOf(edge), roads.centimetres(2 * edge), Collections.emptyList());
  }

  private List<Arc> arcs(RoadCell roads, int edge, Way way) {
    List<Arc> arcs = new ArrayList<>();
    for (int d = 2 * edge; d <= 2 * edge + 1; d++) {
      if (roads.roads().states()[d] > 0) {
        if (map.weighting.hasTurns()) {
          Arc own = roads.arc(Vertex.NONE, roads.arrival(d), RoadCell.NONE, d);
          long entry = way.isRestricted(own.backward()) ? map.zoneWeight : 0;
          arcs.add(
              new Arc(
                  own.backward(),
                  own.tail(),
                  own.head(),
                  own.weight(),
                  own.cost(),
                  own.centiseconds(),
                  entry,
                  0));
        }
        roads.arcsAlong(
            d, (tail, head, turn, direction) -> arcs.add(roads.arc(tail, head, turn, direction)));
      }
    }
    return arcs;
  }
}
