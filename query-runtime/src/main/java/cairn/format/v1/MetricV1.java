package cairn.format.v1;

import cairn.map.Hierarchy;
import cairn.map.MetricReader;
import cairn.map.Overlay;
import cairn.map.graph.CellGraph;
import cairn.map.graph.VertexPath;
import cairn.map.road.Arc;
import cairn.map.road.Traversal;
import java.io.IOException;
import java.util.Comparator;
import java.util.Optional;

/** Format 1's weights, with shortcuts across cells and regions, and no contraction. */
final class MetricV1 implements MetricReader {
  private final ReaderV1 map;

  MetricV1(ReaderV1 map) {
    this.map = map;
  }

  @Override
  public CellGraph graph(int cell) throws IOException {
    return map.paths(cell).graph();
  }

  @Override
  public Overlay newOverlay() {
    return new Levels(map);
  }

  @Override
  public Optional<Hierarchy> hierarchy() {
    return Optional.empty();
  }

  @Override
  public long cost(int tail, int head) throws IOException {
    return map.roads().between(tail, head, VertexPath.PLAIN).stream()
        .map(Traversal::arc)
        .min(Comparator.comparingLong(Arc::weight))
        .orElseThrow(() -> new IndexOutOfBoundsException("an arc has no edge"))
        .cost();
  }
}
