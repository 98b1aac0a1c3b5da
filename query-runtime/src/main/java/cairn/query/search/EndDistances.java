package cairn.query.search;

import cairn.map.LandmarkDistances;
import cairn.map.LandmarkReader;
import cairn.map.MetricReader;
import cairn.map.graph.CellGraph;
import cairn.map.graph.CellSearch;
import cairn.map.graph.Distance;
import cairn.map.graph.Terminals;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.Arrays;

/**
 * The distances between one end of a trip and every landmark.
 *
 * <p>An end has several terminals, and a bound must hold whichever of them the route uses. For a
 * target with terminals t and stretches c, the route from v costs min(d(v,t) + c), which is at
 * least both {@code min(d(L,t) + c) - d(L,v)} and {@code d(v,L) - max(d(t,L) - c)}. So that minimum
 * stands for the distance from L, and that maximum for the distance to L. A source is the mirror
 * image.
 */
final class EndDistances {
  final long[] fromLandmark;
  final long[] toLandmark;

  private final LandmarkReader stored;
  private final MetricReader metric;
  private final CellSearch cellSearch = new CellSearch();

  EndDistances(LandmarkReader stored, MetricReader metric) {
    this.stored = stored;
    this.metric = metric;
    fromLandmark = new long[stored.count()];
    toLandmark = new long[fromLandmark.length];
  }

  void measure(Terminals end, boolean isSource) throws IOException {
    long[] along = isSource ? toLandmark : fromLandmark;
    long[] against = isSource ? fromLandmark : toLandmark;
    Arrays.fill(along, Distance.UNREACHABLE);
    Arrays.fill(against, -Distance.UNREACHABLE);
    for (int i = 0; i < end.size(); i++) {
      int cell = Vertex.cell(end.vertex(i));
      int local = Vertex.local(end.vertex(i));
      CellGraph graph = metric.graph(cell);
      LandmarkDistances landmarks = stored.ofCell(cell);
      cellSearch.run(graph, isSource, local);
      for (int l = 0; l < along.length; l++) {
        along[l] = Math.min(along[l], viaBorder(landmarks, l, isSource) + end.cost(i));
      }
      if (!graph.symmetric()) {
        cellSearch.run(graph, !isSource, local);
      }
      for (int l = 0; l < against.length; l++) {
        against[l] = Math.max(against[l], viaBorder(landmarks, l, !isSource) - end.cost(i));
      }
    }
  }

  /** Joins the distances just measured inside the cell to those stored for its border. */
  private long viaBorder(LandmarkDistances landmarks, int landmark, boolean towards) {
    long[] border = landmarks.distances(landmark);
    int back = towards ? 1 : 0;
    long best = Distance.UNREACHABLE;
    for (int v = 0; v < landmarks.borderCount(); v++) {
      best = Math.min(best, cellSearch.distance(v) + border[2 * v + back]);
    }
    return best;
  }
}
