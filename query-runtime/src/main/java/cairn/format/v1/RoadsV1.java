package cairn.format.v1;

import cairn.format.pages.PagedReader;
import cairn.map.RoadReader;
import cairn.map.TraitIndex;
import cairn.map.geo.Line;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Arm;
import cairn.map.road.ClosedRoad;
import cairn.map.road.Edge;
import cairn.map.road.EdgeShapes;
import cairn.map.road.Traversal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Format 1's roads, whose edges list their own arcs. */
final class RoadsV1 implements RoadReader {
  private final ReaderV1 map;

  RoadsV1(ReaderV1 map) {
    this.map = map;
  }

  @Override
  public long[] ids(int cell) throws IOException {
    return map.get(PagedReader.IDS, cell);
  }

  @Override
  public Line coordinates(int cell) throws IOException {
    return map.get(PagedReader.COORDINATES, cell);
  }

  @Override
  public long junctionId(Edge edge, Arc arc, boolean reached) throws IOException {
    return id(reached ? arc.head() : arc.tail());
  }

  @Override
  public EdgeShapes edges(int cell) throws IOException {
    // An edge is stored in every cell that it has an arc out of; that of its first arc speaks for
    // it.
    return new WholeEdges(
        Arrays.stream(map.edgesOf(cell))
            .filter(edge -> Vertex.cell(edge.arcs().get(0).tail()) == cell)
            .toArray(Edge[]::new));
  }

  @Override
  public List<Traversal> between(int tail, int head, long label) throws IOException {
    List<Traversal> found = new ArrayList<>(1);
    for (Edge edge : map.edgesOf(Vertex.cell(tail))) {
      for (int i = 0; i < edge.arcs().size(); i++) {
        Arc arc = edge.arcs().get(i);
        if (arc.tail() == tail && arc.head() == head) {
          found.add(new Traversal(edge, arc));
        }
      }
    }
    return found;
  }

  @Override
  public boolean knowsJunctions() {
    return false;
  }

  @Override
  public List<Arm> arms(int vertex) {
    throw new UnsupportedOperationException("format 1 does not know which roads meet");
  }

  @Override
  public List<ClosedRoad> closedRoads(int vertex) {
    return Collections.emptyList();
  }

  @Override
  public @Nullable TraitIndex traitIndex() {
    return null;
  }
}
