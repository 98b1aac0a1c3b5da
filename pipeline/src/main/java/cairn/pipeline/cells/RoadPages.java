package cairn.pipeline.cells;

import cairn.format.file.PageWriter;
import cairn.format.pages.PageKind;
import cairn.format.v2.CellNumbering;
import cairn.format.v2.CellPage;
import cairn.format.v2.ClosedRoadsPage;
import cairn.format.v2.JunctionGraph;
import cairn.format.v2.RoadCell;
import cairn.format.v2.Shapes;
import cairn.format.v2.ShapesPage;
import cairn.format.v2.TraitsPage;
import cairn.map.Weighting;
import cairn.map.geo.Footprint;
import cairn.map.geo.Line;
import cairn.map.graph.CellSearch;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.map.road.RoadTraits;
import cairn.map.road.Way;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.model.VertexBlock;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/** Finds the shortcuts of a cell with roads, and encodes it. */
final class RoadPages {
  private RoadPages() {}

  static Cell cell(
      int number,
      int parent,
      JunctionGraph roads,
      List<RoadEdge> edges,
      VertexBlock junctions,
      Weighting weighting) {
    RoadCell expanded = new RoadCell(number, roads, weighting);
    CellNumbering numbering = expanded.numbering();
    List<RoadEdge> owned = Arrays.stream(roads.owned()).mapToObj(edges::get).toList();
    Core core = CellShortcuts.of(expanded.graph(), numbering.borderCount(), expanded);
    List<RoadTraits> traits = edges.stream().map(edge -> RoadTraits.of(edge.way())).toList();
    return new Cell(
        number,
        numbering.size(),
        core,
        junctions.select(Arrays.copyOf(numbering.junction(), numbering.borderCount())),
        Footprint.of(owned.stream().map(RoadEdge::line).toList()),
        owned.stream()
            .mapToLong(edge -> edge.way().id())
            .filter(id -> id != Way.NO_ID)
            .distinct()
            .toArray(),
        across(expanded, core, traits),
        Map.of(
            PageKind.EDGE_TRAITS,
            TraitsPage.ofEdges(edges.stream().map(RoadEdge::way).toList()),
            PageKind.CLOSED_ROADS,
            ClosedRoadsPage.write(edges.stream().map(RoadEdge::closedRoads).toList()),
            PageKind.GRAPH,
            CellPage.write(parent, roads, number, weighting),
            PageKind.EDGES,
            ShapesPage.write(new PageWriter(), shapes(roads, edges, junctions)).toBytes()));
  }

  /**
   * Only maps with turns have traits, so a vertex stands for its edge, and the border for the cut
   * edges.
   */
  private static RoadTraits across(RoadCell cell, Core core, List<RoadTraits> ofEdge) {
    if (ofEdge.stream().allMatch(RoadTraits.NONE::equals)) {
      return RoadTraits.NONE;
    }
    BitSet passed = new BitSet();
    passed.set(0, cell.numbering().borderCount());
    CellSearch search = new CellSearch();
    MeasuredArcs arcs = core.arcs();
    int searched = Vertex.NONE;
    for (int arc = 0; arc < arcs.size(); arc++) {
      if (Vertex.cell(arcs.tail(arc)) == Vertex.cell(arcs.head(arc))) {
        if (arcs.tail(arc) != searched) {
          searched = arcs.tail(arc);
          search.run(cell.graph(), true, Vertex.local(searched));
        }
        for (int v = Vertex.local(arcs.head(arc)); search.parent(v) != v; v = search.parent(v)) {
          passed.set(v);
        }
      }
    }
    return passed.stream()
        .mapToObj(v -> ofEdge.get(cell.numbering().direction()[v] / 2))
        .reduce(RoadTraits.NONE, RoadTraits::and);
  }

  private static Shapes shapes(JunctionGraph roads, List<RoadEdge> edges, VertexBlock junctions) {
    ShapesBuilder shapes = new ShapesBuilder();
    Line places = new Line(junctions.latitude(), junctions.longitude());
    IntUnaryOperator own =
        junction -> shapes.junction(junction, junctions.ids()[junction], places, junction);
    for (int number : roads.owned()) {
      RoadEdge edge = edges.get(number);
      int head = roads.head(2 * number);
      shapes.edge(
          edge.way(),
          edge.line(),
          own.applyAsInt(roads.tail()[2 * number]),
          head != JunctionGraph.FOREIGN
              ? own.applyAsInt(head)
              : shapes.junction(~number, edge.endId(), edge.line(), edge.line().size() - 1));
    }
    for (int junction = 0; junction < roads.junctionCount(); junction++) {
      shapes.junction(junction, junctions.ids()[junction], places, junction);
    }
    return shapes.build();
  }
}
