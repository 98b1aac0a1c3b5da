package cairn.pipeline.emit;

import cairn.format.file.PageReader;
import cairn.format.pages.IdPage;
import cairn.format.pages.PageKind;
import cairn.format.v2.CellPage;
import cairn.format.v2.JunctionGraph;
import cairn.format.v2.MainRoads;
import cairn.format.v2.RoadCell;
import cairn.format.v2.Shapes;
import cairn.format.v2.ShapesPage;
import cairn.format.v2.ShortcutPaths;
import cairn.map.Weighting;
import cairn.map.graph.CellSearch;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.ShapesBuilder;
import cairn.pipeline.graph.PathPacking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Copies a cell's main shortcuts and cut arcs out of its pages, as {@link MainRoads}. */
final class MainRoadsBuilder {
  /**
   * What the copy is made from.
   *
   * @param number the cell's
   * @param core its core
   * @param pages its graph, and its edges or its ids
   */
  record Pages(int number, Core core, Map<PageKind, byte[]> pages) {
    byte[] page(PageKind kind) {
      return Objects.requireNonNull(pages.get(kind));
    }
  }

  private MainRoadsBuilder() {}

  static byte[] of(Pages cell, MainArcs chosen, Weighting weighting) {
    MeasuredArcs arcs = cell.core().arcs();
    int[] main =
        IntStream.range(0, arcs.size())
            .filter(arc -> chosen.contains(arcs.tail(arc), arcs.head(arc)))
            .toArray();
    if (main.length == 0) {
      return new byte[0];
    }
    CellPage page =
        CellPage.read(
            PageReader.of(cell.page(PageKind.GRAPH)), cell.number(), Vertex.MAX_CELLS, weighting);
    List<int[]> paths = new ArrayList<>();
    List<int[]> cuts = new ArrayList<>();
    CellSearch search = new CellSearch();
    for (int arc : main) {
      if (Vertex.cell(arcs.tail(arc)) == Vertex.cell(arcs.head(arc))) {
        search.run(page.graph(), true, Vertex.local(arcs.tail(arc)));
        paths.add(search.pathTo(page.graph(), Vertex.local(arcs.head(arc))));
      } else {
        cuts.add(new int[] {arcs.tail(arc), arcs.head(arc)});
      }
    }
    RoadCell roads = page.roads();
    return (roads == null ? withIds(cell, paths, cuts) : withRoads(cell, roads, paths, cuts))
        .toPage(cell.number(), roads != null);
  }

  private static MainRoads withIds(Pages cell, List<int[]> paths, List<int[]> cuts) {
    int[] entries =
        cuts.stream()
            .mapToInt(ends -> ends[1])
            .filter(head -> Vertex.cell(head) == cell.number())
            .toArray();
    ShortcutPaths all = PathPacking.pack(paths, entries);
    long[] ids = IdPage.read(PageReader.of(cell.page(PageKind.IDS)));
    return MainRoads.ofIds(
        all,
        Arrays.stream(all.vertices()).mapToLong(vertex -> ids[Vertex.local(vertex)]).toArray());
  }

  private static MainRoads withRoads(
      Pages cell, RoadCell roads, List<int[]> paths, List<int[]> cuts) {
    ShortcutPaths all = PathPacking.pack(paths, new int[0]);
    List<RoadCell.Makeup> makeups = new ArrayList<>();
    for (int v = 0; v < all.vertices().length; v++) {
      for (int arc = all.firstArc()[v]; arc < all.firstArc()[v + 1]; arc++) {
        makeups.add(roads.shortest(all.vertices()[v], all.vertices()[all.head()[arc]]));
      }
    }
    JunctionGraph graph = roads.roads();
    List<int[]> owned =
        cuts.stream()
            .map(ends -> new int[] {ends[0], ends[1], roads.shortest(ends[0], ends[1]).direction()})
            .filter(cut -> graph.owns(cut[2] / 2))
            .toList();
    int[] edges =
        IntStream.concat(
                makeups.stream().mapToInt(RoadCell.Makeup::direction),
                owned.stream().mapToInt(cut -> cut[2]))
            .filter(d -> d != RoadCell.NONE)
            .map(d -> d / 2)
            .distinct()
            .sorted()
            .toArray();
    IntUnaryOperator renumber =
        d -> d == RoadCell.NONE ? -1 : 2 * Arrays.binarySearch(edges, d / 2) + d % 2;
    // A closed direction takes the other's time, which is shortest to store.
    int[] times =
        IntStream.range(0, 2 * edges.length)
            .map(i -> 2 * edges[i / 2] + i % 2)
            .map(d -> graph.centiseconds()[graph.states()[d] > 0 ? d : d ^ 1])
            .toArray();
    return new MainRoads(
        all,
        makeups.stream()
            .mapToLong(
                step ->
                    MainRoads.label(
                        renumber.applyAsInt(step.direction()),
                        (int) roads.centiseconds(step.turn(), RoadCell.NONE)))
            .toArray(),
        owned.stream()
            .flatMapToInt(cut -> IntStream.of(cut[0], cut[1], renumber.applyAsInt(cut[2])))
            .toArray(),
        shapes(cell, Arrays.stream(edges).map(roads::shapeOf).toArray()),
        times,
        Arrays.stream(edges).map(edge -> graph.centimetres()[edge]).toArray());
  }

  private static Shapes shapes(Pages cell, int[] chosen) {
    Shapes all = ShapesPage.read(PageReader.of(cell.page(PageKind.EDGES)));
    ShapesBuilder some = new ShapesBuilder();
    IntUnaryOperator junction =
        place -> some.junction(place, all.junctionIds()[place], all.junctions(), place);
    for (int edge : chosen) {
      some.edge(
          all.ways()[edge],
          all.line(edge),
          junction.applyAsInt(all.ends()[2 * edge]),
          junction.applyAsInt(all.ends()[2 * edge + 1]));
    }
    return some.build();
  }
}
