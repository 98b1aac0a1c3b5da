package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.profile.Access;
import cairn.pipeline.ingest.profile.NodeUse;
import cairn.pipeline.ingest.ways.PlacedWays;
import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Brings ways and their nodes together: each partition of ways asks the owners for the nodes that
 * it uses.
 */
final class NodeJoin {
  /**
   * What one partition asks of another.
   *
   * @param asker its number
   * @param ids in the order of its ways
   * @param closed which of them a closed way uses
   */
  private record Question(int asker, long[] ids, BitSet closed) implements Serializable {}

  /**
   * The nodes that were asked for, in that order.
   *
   * @param owner who answers
   * @param places a latitude and a longitude for each
   * @param junction which open ways use more than once, or bar the way
   * @param meetings which both an open way and a closed one use
   * @param uses of those that are more than a place
   */
  private record Answer(
      int owner,
      int[] places,
      BitSet junction,
      BitSet meetings,
      Int2ObjectOpenHashMap<NodeUse> uses)
      implements Serializable {}

  /** The newest version of each node that is asked for. */
  private static final class Wanted implements NodeBatch.Sink {
    final Long2IntOpenHashMap slotOf;
    final BitSet open = new BitSet();
    final BitSet closed = new BitSet();
    final BitSet shared = new BitSet();
    final Int2ObjectOpenHashMap<NodeUse> uses = new Int2ObjectOpenHashMap<>();
    final int[] latitudes;
    final int[] longitudes;
    final int[] versions;

    Wanted(List<Question> questions) {
      slotOf =
          new Long2IntOpenHashMap(
              questions.stream().mapToInt(question -> question.ids.length).sum());
      slotOf.defaultReturnValue(-1);
      for (Question question : questions) {
        for (int i = 0; i < question.ids.length; i++) {
          int known = slotOf.putIfAbsent(question.ids[i], slotOf.size());
          int slot = known >= 0 ? known : slotOf.size() - 1;
          (question.closed.get(i) ? closed : open.get(slot) ? shared : open).set(slot);
        }
      }
      latitudes = new int[slotOf.size()];
      longitudes = new int[slotOf.size()];
      versions = new int[slotOf.size()];
      Arrays.fill(latitudes, PlacedWays.NOWHERE);
      Arrays.fill(versions, -1);
    }

    @Override
    public void add(long id, int latitude, int longitude, int version, NodeUse use) {
      int slot = slotOf.get(id);
      if (slot >= 0
          && (version > versions[slot]
              || (version == versions[slot] && winsTie(slot, latitude, longitude, use)))) {
        latitudes[slot] = latitude;
        longitudes[slot] = longitude;
        versions[slot] = version;
        if (use.equals(NodeUse.PLAIN)) {
          uses.remove(slot);
        } else {
          uses.put(slot, use);
        }
      }
    }

    /** Goes by what the copies say, so that the order of their coming does not matter. */
    private boolean winsTie(int slot, int latitude, int longitude, NodeUse use) {
      NodeUse old = uses.getOrDefault(slot, NodeUse.PLAIN);
      if (!use.equals(old)) {
        return old.equals(NodeUse.PLAIN)
            || (!use.equals(NodeUse.PLAIN) && use.toString().compareTo(old.toString()) > 0);
      }
      return latitude != latitudes[slot]
          ? latitude > latitudes[slot]
          : longitude > longitudes[slot];
    }
  }

  private NodeJoin() {}

  static JavaRDD<PlacedWays> join(
      JavaRDD<NodeBatch> nodes,
      Owners owners,
      JavaRDD<WayList> ways,
      Shared<Chronology> chronology) {
    JavaPairRDD<Integer, Question> questions =
        Rdds.map(ways, (asker, own) -> ask(asker, own, owners)).flatMapToPair(List::iterator);
    JavaPairRDD<Integer, Answer> answers =
        Rdds.map(
                Rdds.pair(
                    owners.gather(nodes, NodeBatch::partedAmong),
                    Exchange.deliver(questions, owners.count())),
                (owner, both) -> answer(owner, both._1(), both._2(), chronology.value()))
            .flatMapToPair(List::iterator);
    return Rdds.zip(
        ways,
        Exchange.deliver(answers, ways.getNumPartitions()),
        (own, arrived) -> place(own, arrived, owners));
  }

  /** Does the whole join in one task. */
  static PlacedWays within(WayList ways, List<NodeBatch> nodes, Chronology chronology) {
    Owners one = Owners.hashed(1);
    List<Question> questions = ask(0, ways, one).stream().map(Tuple2::_2).toList();
    return place(
        ways, answer(0, nodes, questions, chronology).stream().map(Tuple2::_2).toList(), one);
  }

  private static List<Tuple2<Integer, Question>> ask(int asker, WayList ways, Owners owners) {
    LongArrayList[] ids = new LongArrayList[owners.count()];
    Arrays.setAll(ids, owner -> new LongArrayList());
    BitSet[] closed = new BitSet[ids.length];
    Arrays.setAll(closed, owner -> new BitSet());
    for (int way = 0; way < ways.size(); way++) {
      for (int place = ways.firstNode()[way]; place < ways.firstNode()[way + 1]; place++) {
        int owner = owners.of(ways.nodes()[place]);
        if (ways.is(way, WayList.Kind.CLOSED)) {
          closed[owner].set(ids[owner].size());
        }
        ids[owner].add(ways.nodes()[place]);
      }
    }
    return IntStream.range(0, ids.length)
        .filter(owner -> !ids[owner].isEmpty())
        .mapToObj(
            owner ->
                new Tuple2<>(owner, new Question(asker, ids[owner].toLongArray(), closed[owner])))
        .toList();
  }

  private static List<Tuple2<Integer, Answer>> answer(
      int owner, List<NodeBatch> nodes, List<Question> questions, Chronology chronology) {
    Wanted wanted = new Wanted(questions);
    Settlement settlement = new Settlement(chronology, nodes);
    nodes.forEach(batch -> batch.forEachHolding(settlement, wanted));
    List<Tuple2<Integer, Answer>> answers = new ArrayList<>();
    for (Question question : questions) {
      Answer answer =
          new Answer(
              owner,
              new int[2 * question.ids.length],
              new BitSet(),
              new BitSet(),
              new Int2ObjectOpenHashMap<>());
      for (int i = 0; i < question.ids.length; i++) {
        int slot = wanted.slotOf.get(question.ids[i]);
        NodeUse use = wanted.uses.get(slot);
        answer.places[2 * i] = wanted.latitudes[slot];
        answer.places[2 * i + 1] = wanted.longitudes[slot];
        if (wanted.shared.get(slot) || (use != null && use.access() != Access.OPEN)) {
          answer.junction.set(i);
        }
        if (wanted.closed.get(slot) && wanted.open.get(slot)) {
          answer.meetings.set(i);
        }
        if (use != null) {
          answer.uses.put(i, use);
        }
      }
      answers.add(new Tuple2<>(question.asker, answer));
    }
    return answers;
  }

  private static PlacedWays place(WayList ways, List<Answer> arrived, Owners owners) {
    Answer[] answers = new Answer[owners.count()];
    arrived.forEach(answer -> answers[answer.owner] = answer);
    int[] next = new int[answers.length];
    PlacedWays placed = PlacedWays.blank(ways);
    for (int place = 0; place < ways.nodes().length; place++) {
      Answer answer = answers[owners.of(ways.nodes()[place])];
      int i = next[answer.owner]++;
      placed.latitude()[place] = answer.places[2 * i];
      placed.longitude()[place] = answer.places[2 * i + 1];
      if (answer.junction.get(i)) {
        placed.junction().set(place);
      }
      if (answer.meetings.get(i)) {
        placed.meetings().set(place);
      }
      if (answer.uses.containsKey(i)) {
        placed.uses().put(place, answer.uses.get(i));
      }
    }
    return placed;
  }
}
