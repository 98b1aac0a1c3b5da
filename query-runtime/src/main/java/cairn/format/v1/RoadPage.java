package cairn.format.v1;

import static cairn.format.file.MalformedPageException.check;
import static cairn.format.file.PageReader.below;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.pages.CoordinatePage;
import cairn.map.geo.Line;
import cairn.map.graph.Vertex;
import cairn.map.road.Arc;
import cairn.map.road.Edge;
import cairn.map.road.Way;
import java.util.ArrayList;
import java.util.List;

/** Every road that has an arc out of one cell, each with all of its arcs. No search reads it. */
final class RoadPage {
  private RoadPage() {}

  static Edge[] read(PageReader page, int cell, int cellCount) {
    List<String> names = page.texts();
    long[] wayIds = page.deltas();
    long[] nameOf = page.zigzagDeltas();
    check(nameOf.length == wayIds.length, "a road has no name");
    long[] ferry = page.column(wayIds.length);
    long[] centimetres = page.column(wayIds.length);
    long[] arcCounts = page.column(wayIds.length);
    long[] pointCounts = page.column(wayIds.length);
    Line points = CoordinatePage.readPoints(page, 1);
    List<List<Arc>> arcs = readArcs(page, cell, cellCount, arcCounts, centimetres);
    List<Edge> edges = new ArrayList<>(wayIds.length);
    int first = 0;
    for (int i = 0; i < wayIds.length; i++) {
      int count = below(pointCounts[i], points.size() - first + 1);
      check(count >= 2, "a road has no shape");
      String name = names.get(below(nameOf[i], names.size()));
      Line line = points.part(first, first + count - 1);
      edges.add(
          new Edge(
              Way.named(wayIds[i], name, ferry[i] != 0),
              line,
              natural(centimetres[i]),
              0,
              0,
              arcs.get(i)));
      first += count;
    }
    return edges.toArray(new Edge[0]);
  }

  /**
   * An arc is stored against the one before it, turned round. Its cost is stored against its time
   * or its length.
   */
  private static List<List<Arc>> readArcs(
      PageReader page, int cell, int cellCount, long[] counts, long[] centimetres) {
    boolean byTime = page.column(1)[0] != 0;
    long[] backward = page.column();
    long[] tails = page.column(backward.length);
    long[] heads = page.column(backward.length);
    long[] times = page.column(backward.length);
    long[] costs = page.column(backward.length);
    long[] penalties = page.column(backward.length);
    List<List<Arc>> all = new ArrayList<>(counts.length);
    Arc previous = new Arc(false, Vertex.of(cell, 0), Vertex.of(cell, 0), 0, 0, 0, 0, 0);
    int i = 0;
    for (int edge = 0; edge < counts.length; edge++) {
      int end = i + below(counts[edge], backward.length - i + 1);
      check(end > i, "a road has no arc");
      List<Arc> own = new ArrayList<>(end - i);
      for (int time = 0; i < end; i++) {
        int tail = below(previous.head() + Numbers.unzigzag(tails[i]), Vertex.of(cellCount, 0));
        int head = below(previous.tail() + Numbers.unzigzag(heads[i]), Vertex.of(cellCount, 0));
        time = natural(time + Numbers.unzigzag(times[i]));
        int cost = natural(costs[i] + (byTime ? time : centimetres[edge]));
        previous =
            new Arc(backward[i] != 0, tail, head, cost, cost, time, natural(penalties[i]), 0);
        own.add(previous);
      }
      all.add(own);
    }
    return all;
  }

  /** Returns the heap that decoded roads take. */
  public static int bytes(Edge[] edges) {
    int bytes = 64;
    for (Edge edge : edges) {
      bytes += 230 + edge.way().name().length() + 8 * edge.line().size() + 68 * edge.arcs().size();
    }
    return bytes;
  }

  private static int natural(long value) {
    check(value >= 0 && value <= Integer.MAX_VALUE, "a number is out of range");
    return (int) value;
  }
}
