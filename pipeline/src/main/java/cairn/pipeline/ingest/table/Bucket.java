package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Rdds;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/**
 * The rows that hash alike, in an order of their own: so the map depends neither on the order of
 * the rows nor on their partitions. Both directions of a road fall into one bucket.
 *
 * @param edges rows of edges
 * @param nodes rows of vertices
 */
record Bucket(List<EdgeRow> edges, List<NodeRow> nodes) implements Serializable {
  /** A row that names a vertex. */
  record Mention(Origin origin, String id) implements Serializable {
    static final Comparator<Mention> EARLIEST =
        Comparator.comparingLong(mention -> mention.origin.number());
  }

  private static final int ROWS = 1 << 16;

  static JavaRDD<Bucket> fill(
      JavaRDD<List<EdgeRow>> edges, JavaRDD<List<NodeRow>> nodes, long rows) {
    int count = (int) (rows / ROWS + 1);
    return Rdds.zip(
        Exchange.items(
            edges,
            count,
            edge ->
                Math.floorMod(
                    HashCommon.mix(edge.from().hashCode() + edge.to().hashCode()), count)),
        Exchange.items(
            nodes, count, node -> Math.floorMod(HashCommon.mix(node.id().hashCode()), count)),
        (ownEdges, ownNodes) ->
            new Bucket(ownEdges.stream().sorted(EdgeRow.ORDER).toList(), distinct(ownNodes)));
  }

  /** Returns the start and the end of each edge, and then each node. */
  List<Id> ids(boolean asText) {
    return Stream.concat(
            edges.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())),
            nodes.stream().map(NodeRow::id))
        .map(id -> Id.of(id, asText))
        .toList();
  }

  /** Takes the vertex index of each of {@link #ids}, and the thousandths in a unit of length. */
  Arcs arcs(int[] index, int unit) {
    IntArrayList rows = new IntArrayList();
    for (int end = 0; end < 2 * edges.size(); end++) {
      long cost = end % 2 == 0 ? edges.get(end / 2).cost() : edges.get(end / 2).reverseCost();
      if (cost != EdgeRow.CLOSED) {
        rows.addElements(rows.size(), new int[] {index[end], index[end ^ 1], (int) (cost / unit)});
      }
    }
    return new Arcs(rows.toIntArray());
  }

  /**
   * Returns the first edge at a vertex, or none, given the vertex index of each of {@link #ids}.
   */
  List<Mention> firstMention(int[] index, int vertex) {
    return IntStream.range(0, 2 * edges.size())
        .filter(end -> index[end] == vertex)
        .mapToObj(
            end ->
                new Mention(
                    edges.get(end / 2).origin(),
                    end % 2 == 0 ? edges.get(end / 2).from() : edges.get(end / 2).to()))
        .min(Mention.EARLIEST)
        .stream()
        .toList();
  }

  private static List<NodeRow> distinct(List<NodeRow> nodes) {
    Map<String, NodeRow> byId = new TreeMap<>();
    for (NodeRow node : nodes) {
      NodeRow earlier = byId.putIfAbsent(node.id(), node);
      if (earlier != null && Shape.compare(earlier.shape(), node.shape()) != 0) {
        throw node.origin()
            .fault(
                "the vertex "
                    + BadInputException.quote(node.id())
                    + " lies elsewhere in "
                    + earlier.origin());
      }
    }
    return List.copyOf(byId.values());
  }
}
