package cairn.pipeline.cells;

import cairn.format.file.PageWriter;
import cairn.format.pages.PageKind;
import cairn.format.v2.CellNumbering;
import cairn.format.v2.CellPage;
import cairn.format.v2.CellPaths;
import cairn.format.v2.JunctionGraph;
import cairn.format.v2.RoadCell;
import cairn.format.v2.Shapes;
import cairn.format.v2.ShapesPage;
import cairn.format.v2.ShortcutPaths;
import cairn.format.v2.SideRoads;
import cairn.geo.Footprint;
import cairn.geo.Line;
import cairn.graph.MeasuredArcs;
import cairn.graph.Vertex;
import cairn.map.Weighting;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.model.VertexBlock;
import cairn.road.Way;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Finds the shortcuts of a cell with roads, parts its main roads from its side roads, and encodes
 * it.
 */
final class RoadPages {
  /** The turn and the direction of an arc. */
  private record Step(int turn, int direction, long length) {}

  private final int number;
  private final JunctionGraph roads;
  private final List<RoadEdge> edges;
  private final VertexBlock junctions;
  private final Weighting weighting;
  private final RoadCell expanded;

  /** The shortest arc between two vertices, by their numbers. */
  private final Long2ObjectOpenHashMap<Step> steps = new Long2ObjectOpenHashMap<>(1024);

  /** For each of the cell's junctions, its place among those of the shapes so far, or -1. */
  private final int[] listedAt;

  private final LongArrayList listedIds = new LongArrayList();
  private final IntArrayList listedLatitudes = new IntArrayList();
  private final IntArrayList listedLongitudes = new IntArrayList();

  RoadPages(
      int number,
      JunctionGraph roads,
      List<RoadEdge> edges,
      VertexBlock junctions,
      Weighting weighting) {
    this.number = number;
    this.roads = roads;
    this.edges = edges;
    this.junctions = junctions;
    this.weighting = weighting;
    expanded = new RoadCell(number, roads, weighting);
    listedAt = new int[roads.junctionCount()];
    Arrays.fill(listedAt, -1);
    RoadCell.ArcSink keep =
        (tail, head, turn, d) ->
            steps.merge(
                pair(tail, head), new Step(turn, d, expanded.length(turn, d)), RoadPages::shorter);
    IntStream.range(0, expanded.graph().size()).forEach(local -> expanded.arcsFrom(local, keep));
    IntStream.range(0, roads.tail().length)
        .filter(d -> roads.tail()[d] == JunctionGraph.FOREIGN)
        .forEach(d -> expanded.arcsAlong(d, keep));
  }

  Cell cell(int parent) {
    CellNumbering numbering = expanded.numbering();
    CellShortcuts shortcuts =
        CellShortcuts.of(
            expanded.graph(),
            numbering.borderCount(),
            (tail, head, sum) -> {
              Step step = steps.get(pair(tail, head));
              sum.add(
                  expanded.centiseconds(step.turn, step.direction),
                  expanded.centimetres(step.direction));
            });
    List<Step> onPaths = stepsOf(shortcuts.paths());
    boolean[] isMain = new boolean[edges.size()];
    onPaths.stream()
        .filter(step -> step.direction != RoadCell.NONE)
        .forEach(step -> isMain[step.direction / 2] = true);
    int[] owned = IntStream.range(0, edges.size()).filter(roads::owns).toArray();
    int[] main =
        Arrays.stream(owned).filter(edge -> isMain[edge] || roads.isCut(2 * edge)).toArray();
    int[] side =
        Arrays.stream(owned).filter(edge -> !isMain[edge] && !roads.isCut(2 * edge)).toArray();
    Shapes mainShapes = shapes(main, false);
    Shapes sideShapes = shapes(side, true);
    int[] places =
        Arrays.stream(owned).map(edge -> isMain[edge] || roads.isCut(2 * edge) ? -1 : 0).toArray();
    int lone =
        (int)
            (roads.junctionCount()
                - Arrays.stream(owned)
                    .flatMap(edge -> IntStream.of(roads.tail()[2 * edge], roads.head(2 * edge)))
                    .filter(j -> j >= 0)
                    .distinct()
                    .count());
    return new Cell(
        number,
        numbering.size(),
        shortcuts.core(),
        junctions.select(Arrays.copyOf(numbering.junction(), numbering.borderCount())),
        Footprint.of(Arrays.stream(owned).mapToObj(edge -> edges.get(edge).line()).toList()),
        Arrays.stream(owned)
            .mapToLong(edge -> edges.get(edge).way().id())
            .filter(id -> id != Way.NO_ID)
            .distinct()
            .toArray(),
        Map.of(
            PageKind.GRAPH,
            CellPage.write(parent, roads, number, weighting),
            PageKind.CELL_PATHS,
            paths(shortcuts, onPaths, main).writeWithRoads(number),
            PageKind.MAIN_ROADS,
            ShapesPage.write(new PageWriter(), mainShapes, Shapes.NONE).toBytes(),
            PageKind.SIDE_ROADS,
            new SideRoads(sideShapes, places, lone).toPage(mainShapes)));
  }

  private List<Step> stepsOf(ShortcutPaths paths) {
    List<Step> all = new ArrayList<>();
    for (int v = 0; v < paths.vertices().length; v++) {
      for (int arc = paths.firstArc()[v]; arc < paths.firstArc()[v + 1]; arc++) {
        all.add(steps.get(pair(paths.vertices()[v], paths.vertices()[paths.head()[arc]])));
      }
    }
    return all;
  }

  private CellPaths paths(CellShortcuts shortcuts, List<Step> onPaths, int[] main) {
    IntUnaryOperator amongMain =
        d -> d == RoadCell.NONE ? -1 : 2 * Arrays.binarySearch(main, d / 2) + d % 2;
    IntArrayList cutArcs = new IntArrayList();
    MeasuredArcs arcs = shortcuts.core().arcs();
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (Vertex.cell(arcs.tail(arc)) != Vertex.cell(arcs.head(arc))) {
        int d = steps.get(pair(arcs.tail(arc), arcs.head(arc))).direction;
        if (roads.owns(d / 2)) {
          cutArcs.addElements(
              cutArcs.size(), new int[] {arcs.tail(arc), arcs.head(arc), amongMain.applyAsInt(d)});
        }
      }
    }
    // A closed direction takes the other's time, which is shortest to store.
    int[] times =
        IntStream.range(0, 2 * main.length)
            .map(i -> 2 * main[i / 2] + i % 2)
            .map(d -> roads.centiseconds()[roads.states()[d] > 0 ? d : d ^ 1])
            .toArray();
    return new CellPaths(
        shortcuts.paths(),
        onPaths.stream()
            .mapToLong(
                step ->
                    CellPaths.label(
                        amongMain.applyAsInt(step.direction),
                        (int) expanded.centiseconds(step.turn, RoadCell.NONE)))
            .toArray(),
        cutArcs.toIntArray(),
        times,
        Arrays.stream(main).map(edge -> roads.centimetres()[edge]).toArray());
  }

  /** Returns some edges' shapes. Their junctions go on from those of the shapes before. */
  private Shapes shapes(int[] chosen, boolean last) {
    int[] ends = new int[2 * chosen.length];
    int[] firstPoint = new int[chosen.length + 1];
    IntArrayList latitude = new IntArrayList();
    IntArrayList longitude = new IntArrayList();
    for (int i = 0; i < chosen.length; i++) {
      RoadEdge edge = edges.get(chosen[i]);
      Line line = edge.line();
      int head = roads.head(2 * chosen[i]);
      ends[2 * i] = list(roads.tail()[2 * chosen[i]]);
      ends[2 * i + 1] =
          head != JunctionGraph.FOREIGN
              ? list(head)
              : list(
                  edge.endId(),
                  line.latitude()[line.size() - 1],
                  line.longitude()[line.size() - 1]);
      latitude.addElements(latitude.size(), line.latitude());
      longitude.addElements(longitude.size(), line.longitude());
      firstPoint[i + 1] = latitude.size();
    }
    for (int junction = 0; junction < listedAt.length && last; junction++) {
      list(junction);
    }
    return new Shapes(
        Arrays.stream(chosen).mapToObj(edge -> edges.get(edge).way()).toArray(Way[]::new),
        ends,
        listedIds.toLongArray(),
        new Line(listedLatitudes.toIntArray(), listedLongitudes.toIntArray()),
        firstPoint,
        new Line(latitude.toIntArray(), longitude.toIntArray()));
  }

  private int list(int junction) {
    if (listedAt[junction] < 0) {
      listedAt[junction] =
          list(
              junctions.ids()[junction],
              junctions.latitude()[junction],
              junctions.longitude()[junction]);
    }
    return listedAt[junction];
  }

  private int list(long id, int latitude, int longitude) {
    listedIds.add(id);
    listedLatitudes.add(latitude);
    listedLongitudes.add(longitude);
    return listedIds.size() - 1;
  }

  /**
   * Of two that are equally short the first stays, which is the same edge in both cells of a cut.
   */
  private static Step shorter(Step first, Step second) {
    return second.length < first.length ? second : first;
  }

  private static long pair(int tail, int head) {
    return ((long) tail << 32) | head;
  }
}
