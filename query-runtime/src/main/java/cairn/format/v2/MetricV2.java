package cairn.format.v2;

import cairn.map.Hierarchy;
import cairn.map.MetricReader;
import cairn.map.Overlay;
import cairn.map.Totals;
import cairn.map.graph.CellGraph;
import java.io.IOException;
import java.util.Optional;

/** Format 2's weights, with contracted parts. */
final class MetricV2 implements MetricReader {
  private final ReaderV2 map;
  private final Parts parts;
  private final Totals arc = new Totals();

  MetricV2(ReaderV2 map) {
    this.map = map;
    parts = new Parts(map);
  }

  @Override
  public CellGraph graph(int cell) throws IOException {
    return map.cell(cell).graph();
  }

  @Override
  public Overlay newOverlay() {
    return new PartOverlay(map, parts);
  }

  @Override
  public Optional<Hierarchy> hierarchy() {
    return Optional.of(parts);
  }

  @Override
  public long cost(int tail, int head) throws IOException {
    arc.clear();
    parts.measure(tail, head, arc);
    return map.weighting.cost(0, arc.centiseconds(), arc.centimetres());
  }
}
