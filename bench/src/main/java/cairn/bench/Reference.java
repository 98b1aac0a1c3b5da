package cairn.bench;

import java.util.Arrays;
import java.util.PriorityQueue;

/** Plain Dijkstra on a {@link RoadGraph}: the source of known answers, and of pairs by rank. */
final class Reference {
  private record Label(long distance, int vertex) {}

  private final int source;
  private final long[] distance;

  Reference(RoadGraph graph, int source) {
    this.source = source;
    distance = new long[graph.size()];

    Arrays.fill(distance, Long.MAX_VALUE);
    PriorityQueue<Label> queue =
        new PriorityQueue<>((a, b) -> Long.compare(a.distance(), b.distance()));
    distance[source] = 0;
    queue.add(new Label(0, source));
    for (Label label = queue.poll(); label != null; label = queue.poll()) {
      int v = label.vertex();
      if (label.distance() == distance[v]) {

        for (int arc = graph.firstOut()[v]; arc < graph.firstOut()[v + 1]; arc++) {
          int head = graph.head()[arc];
          if (distance[v] + graph.length()[arc] < distance[head]) {
            distance[head] = distance[v] + graph.length()[arc];
            queue.add(new Label(distance[head], head));
          }
        }
      }
    }
  }

  Query to(int target) {
    return new Query(
        source + 1, target + 1, distance[target] == Long.MAX_VALUE ? -1 : distance[target]);
  }
}
