package cairn.pipeline.cells;

import cairn.format.pages.PageKind;
import cairn.map.geo.Footprint;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.map.road.RoadTraits;
import cairn.pipeline.model.VertexBlock;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * A finished cell. It travels in the map's own encoding, which is a tenth the size of its arrays.
 *
 * @param number its number in the map
 * @param size how many vertices it has
 * @param core its border, with its shortcuts and cut arcs
 * @param border the ids and coordinates of those vertices
 * @param footprint of its arcs
 * @param ways the ids of the ways whose edges it owns, rising
 * @param traits of the roads that its shortcuts and cut arcs run along
 * @param pages its pages, by kind
 */
public record Cell(
    int number,
    int size,
    Core core,
    VertexBlock border,
    Footprint footprint,
    long[] ways,
    RoadTraits traits,
    Map<PageKind, byte[]> pages)
    implements Serializable {
  public int borderCount() {
    return core.vertices().length;
  }

  public byte[] page(PageKind kind) {
    return Objects.requireNonNull(pages.get(kind));
  }

  /** Returns the other cells that its arcs join it to. */
  public int[] neighbours() {
    MeasuredArcs arcs = core.arcs();
    return IntStream.range(0, 2 * arcs.size())
        .map(i -> Vertex.cell(i % 2 == 0 ? arcs.tail(i / 2) : arcs.head(i / 2)))
        .filter(cell -> cell != number)
        .distinct()
        .toArray();
  }
}
