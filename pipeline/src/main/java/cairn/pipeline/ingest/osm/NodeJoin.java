package cairn.pipeline.ingest.osm;

import cairn.geo.Globe;
import cairn.pipeline.ingest.profile.Access;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;

/**
 * Brings ways and their nodes together. Nodes are spread over buckets by a hash of their ids, and
 * each bucket of ways asks for those that it uses; so nothing depends on the order of a file.
 */
final class NodeJoin {
  /** The id in two halves, the latitude, the longitude, and the version above the access. */
  static final int NODE_ROW = 5;

  /** The id in two halves, the bucket that asks, and whether its way is open to all. */
  private static final int USE_ROW = 4;

  /** The id and the id that stands for it in halves, the latitude, the longitude, and flags. */
  private static final int ANSWER_ROW = 7;

  private static final int ACCESS_MASK = 3;
  private static final int JUNCTION = 4;
  private static final int PUBLIC = 8;
  private static final int USED = 16;
  private static final List<Access> ACCESS = List.of(Access.values());

  private NodeJoin() {}

  static void addNode(
      IntArrayList rows, long id, int latitude, int longitude, int version, Access access) {
    Outbox.addLong(rows, id);
    rows.add(latitude);
    rows.add(longitude);
    rows.add((Math.min(version, 1 << 28) << 2) | ACCESS.indexOf(access));
  }

  static int bucket(long id, int buckets) {
    return Math.floorMod(HashCommon.mix(id), buckets);
  }

  /** Returns, for each bucket of ways, the rows that {@link #nodes} reads. */
  static JavaRDD<int[]> join(JavaRDD<int[]> nodes, JavaRDD<List<Way>> ways) {
    int buckets = ways.getNumPartitions();
    Map<Long, Long> twins = twins(Results.collect(nodes.flatMap(NodeJoin::onAntimeridian)));
    JavaRDD<Outbox> answers =
        Partitions.zip(
            Exchange.rows(nodes.map(rows -> spread(rows, buckets)), buckets),
            Exchange.rows(Partitions.map(ways, (asker, own) -> ask(asker, own, buckets)), buckets),
            (own, uses) -> answer(own, uses, twins, buckets));
    return Exchange.rows(answers, buckets);
  }

  static Long2ObjectOpenHashMap<Node> nodes(int[] rows) {
    Long2ObjectOpenHashMap<Node> nodes = new Long2ObjectOpenHashMap<>(rows.length / ANSWER_ROW);
    for (int at = 0; at < rows.length; at += ANSWER_ROW) {
      int flags = rows[at + 6];
      nodes.put(
          Outbox.longAt(rows, at),
          new Node(
              Outbox.longAt(rows, at + 2),
              rows[at + 4],
              rows[at + 5],
              ACCESS.get(flags & ACCESS_MASK),
              (flags & JUNCTION) != 0,
              (flags & PUBLIC) != 0));
    }
    return nodes;
  }

  private static Outbox spread(int[] rows, int buckets) {
    Outbox outbox = new Outbox(buckets);
    for (int at = 0; at < rows.length; at += NODE_ROW) {
      IntArrayList own = outbox.to(bucket(Outbox.longAt(rows, at), buckets));
      own.addElements(own.size(), rows, at, NODE_ROW);
    }
    return outbox;
  }

  private static Outbox ask(int asker, List<Way> ways, int buckets) {
    Outbox outbox = new Outbox(buckets);
    for (Way way : ways) {
      boolean open =
          way.use().forward().access() == Access.OPEN
              || way.use().backward().access() == Access.OPEN;
      for (long id : way.nodes()) {
        Outbox.addLong(outbox.to(bucket(id, buckets)), id);
        outbox.add(bucket(id, buckets), asker, open ? PUBLIC : 0);
      }
    }
    return outbox;
  }

  private static Outbox answer(int[] nodes, int[] uses, Map<Long, Long> twins, int buckets) {
    Long2IntOpenHashMap flags = new Long2IntOpenHashMap(uses.length / USE_ROW);
    for (int at = 0; at < uses.length; at += USE_ROW) {
      flags.mergeInt(
          Outbox.longAt(uses, at), USED | uses[at + 3], (old, more) -> old | more | JUNCTION);
    }
    Long2IntOpenHashMap rowOf = new Long2IntOpenHashMap(flags.size());
    for (int at = 0; at < nodes.length; at += NODE_ROW) {
      if (flags.containsKey(Outbox.longAt(nodes, at))) {
        rowOf.mergeInt(
            Outbox.longAt(nodes, at),
            at,
            (old, other) -> nodes[other + 4] > nodes[old + 4] ? other : old);
      }
    }
    Outbox outbox = new Outbox(buckets);
    for (int at = 0; at < uses.length; at += USE_ROW) {
      long id = Outbox.longAt(uses, at);
      int row = rowOf.getOrDefault(id, -1);
      if (row >= 0) {
        int access = nodes[row + 4] & ACCESS_MASK;
        boolean twin = !twins.isEmpty() && twins.containsKey(id);
        int asker = uses[at + 2];
        Outbox.addLong(outbox.to(asker), id);
        Outbox.addLong(outbox.to(asker), twin ? twins.getOrDefault(id, id) : id);
        outbox.add(
            asker,
            nodes[row + 2],
            twin ? Globe.HALF_TURN : nodes[row + 3],
            flags.get(id) | access | (twin || access != 0 ? JUNCTION : 0));
      }
    }
    return outbox;
  }

  private static Iterator<int[]> onAntimeridian(int[] rows) {
    return IntStream.range(0, rows.length / NODE_ROW)
        .filter(row -> Math.abs(rows[NODE_ROW * row + 3]) == Globe.HALF_TURN)
        .mapToObj(row -> Arrays.copyOfRange(rows, NODE_ROW * row, NODE_ROW * (row + 1)))
        .iterator();
  }

  /** Mappers cut a road at 180 degrees, and end it in a node on either side at one latitude. */
  private static Map<Long, Long> twins(List<int[]> rows) {
    Map<Long, Long> twins = new HashMap<>();
    for (List<int[]> level : rows.stream().collect(Collectors.groupingBy(row -> row[2])).values()) {
      if (level.stream().anyMatch(row -> row[3] != level.get(0)[3])) {
        long least = level.stream().mapToLong(row -> Outbox.longAt(row, 0)).min().orElseThrow();
        level.forEach(row -> twins.put(Outbox.longAt(row, 0), least));
      }
    }
    return twins;
  }
}
