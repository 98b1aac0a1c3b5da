package cairn.pipeline.cells;

import cairn.format.v2.CellNumbering;
import cairn.format.v2.JunctionGraph;
import cairn.map.Weighting;
import cairn.map.geo.Box;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.EdgeCodec;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.RoadEdge;
import cairn.pipeline.model.VertexBlock;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A cell as its links describe it.
 *
 * @param number its number
 * @param junctions its own, in their order
 * @param links its edges or arcs, in theirs
 */
record LinkedCell(int number, List<Junction> junctions, List<Link> links) {
  /** Gives the first vertex, on one cell's side, of a direction of a cut link. */
  interface Border {
    int vertex(Link link, int direction);
  }

  static LinkedCell of(int number, List<Link> links) {
    return new LinkedCell(
        number,
        Link.junctions(links, cell -> cell == number),
        links.stream().filter(link -> link.arcs() > 0).toList());
  }

  /** The border comes first among a cell's vertices, so the cut links alone decide its numbers. */
  static Border border(int number, List<Link> links, Weighting weighting) {
    LinkedCell rim = of(number, links.stream().filter(Link::isCut).toList());
    if (weighting == Weighting.BARE) {
      return (link, direction) ->
          Vertex.of(number, rim.placeOf(link, link.startCell() == number ? 0 : 1));
    }
    JunctionGraph topology = rim.draft().topology();
    CellNumbering numbering = CellNumbering.of(topology, weighting.hasTurns());
    return (link, direction) ->
        Vertex.of(
            number,
            numbering.atCut(
                topology,
                2 * Collections.binarySearch(rim.links, link, Link.ORDER) + direction,
                weighting.hasTurns()));
  }

  Cell withRoads(
      int parent,
      IntFunction<Border> borders,
      Predicate<Link> enclosed,
      Metadata metadata,
      JunctionGraph.Turns before) {
    CellDraft draft = draft();
    VertexBlock places = VertexBlock.of(junctions);
    draft.checkRoom(places, metadata.weighting().hasTurns());
    EdgeCodec codec = new EdgeCodec();
    List<RoadEdge> edges = new ArrayList<>();
    for (Link link : links) {
      RoadEdge edge = link.edge().decode(0, codec);
      edges.add(enclosed.test(link) ? edge.inZone() : edge);
    }
    JunctionGraph whole =
        draft.complete(
            edges, d -> foreign(links.get(d / 2), d % 2, borders), metadata.turns(), before);
    return RoadPages.cell(
        number, parent, whole, edges, places.select(draft.junctions()), metadata.weighting());
  }

  Cell bare(int parent, IntFunction<Border> borders) {
    List<Junction> rim =
        Link.junctions(links.stream().filter(Link::isCut).toList(), cell -> cell == number);
    List<Junction> ordered = Stream.concat(rim.stream(), junctions.stream()).distinct().toList();
    Object2IntOpenHashMap<Junction> placeOf = new Object2IntOpenHashMap<>();
    ordered.forEach(junction -> placeOf.put(junction, placeOf.size()));
    ArcList out = new ArcList(links.size());
    ArcList in = new ArcList(links.size());
    Box reach = Box.EMPTY;
    for (Link arc : links) {
      int tail =
          arc.startCell() == number
              ? Vertex.of(number, placeOf.getInt(arc.start()))
              : foreign(arc, 0, borders);
      int head =
          arc.endCell() == number
              ? Vertex.of(number, placeOf.getInt(arc.end()))
              : foreign(arc, 0, borders);
      if (arc.startCell() == number) {
        out.add(Vertex.local(tail), head, arc.edge().weight(0, 0));
      }
      if (arc.endCell() == number) {
        in.add(Vertex.local(head), tail, arc.edge().weight(0, 0));
      } else {
        reach =
            reach.union(
                new Box(arc.end().latitude(), arc.end().latitude(), arc.end().longitude(), 0));
      }
    }
    CellGraph graph = new CellGraph(number, out.byTail(ordered.size()), in.byTail(ordered.size()));
    return BareTile.cell(graph, VertexBlock.of(ordered), rim.size(), parent, reach);
  }

  private int foreign(Link link, int direction, IntFunction<Border> borders) {
    return borders.apply(link.startCell() + link.endCell() - number).vertex(link, direction);
  }

  private int placeOf(Link link, int side) {
    return link.cell(side) == number
        ? Collections.binarySearch(junctions, link.junction(side))
        : -1;
  }

  private CellDraft draft() {
    EdgeBatch.Builder builder = new EdgeBatch.Builder();
    links.forEach(link -> builder.add(link.edge(), placeOf(link, 0), placeOf(link, 1)));
    EdgeBatch batch = builder.build();
    return CellDraft.of(
        IntStream.range(0, junctions.size()).toArray(),
        IntStream.range(0, batch.size()).toArray(),
        batch.junctions(),
        batch);
  }
}
