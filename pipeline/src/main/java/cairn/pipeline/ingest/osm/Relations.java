package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.turns.OsmRestriction;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Relations from one file.
 *
 * @param <T> the kind that is wanted
 * @param file the file's number
 * @param wanted those of that kind
 * @param others the rest
 */
record Relations<T extends Relations.Relation>(int file, List<T> wanted, Versions others)
    implements Settlement.Batch, Serializable {
  private static final int RESTRICTIONS_PER_BUCKET = 1 << 15;

  /** A copy of a relation. */
  interface Relation extends Serializable {
    long id();

    int version();
  }

  /** A copy of a turn restriction. */
  record Restriction(OsmRestriction rule) implements Relation {
    @Override
    public long id() {
      return rule.id();
    }

    @Override
    public int version() {
      return rule.version();
    }
  }

  /** Returns the restrictions that nothing supersedes, given how many the extracts have. */
  static JavaRDD<List<SourceRestriction>> restrictions(
      JavaRDD<Extract> extracts, long count, Shared<Chronology> chronology) {
    int buckets = (int) (count / RESTRICTIONS_PER_BUCKET + 1);
    return Exchange.deliver(extracts.flatMapToPair(extract -> spread(extract, buckets)), buckets)
        .map(
            arrived ->
                settle(arrived, chronology.value()).stream()
                    .<SourceRestriction>map(Restriction::rule)
                    .toList());
  }

  /** Returns the wanted relations that nothing supersedes, by id. */
  static <T extends Relation> Collection<T> settle(
      List<Relations<T>> batches, Chronology chronology) {
    Settlement settlement = new Settlement(chronology, batches);
    Map<Long, T> byId = new TreeMap<>();
    for (Relations<T> batch : batches) {
      for (T one : batch.wanted) {
        if (settlement.holds(batch.file, one.id(), one.version())) {
          byId.merge(
              one.id(), one, BinaryOperator.maxBy(Comparator.comparingInt(Relation::version)));
        }
      }
    }
    for (Relations<T> batch : batches) {
      batch.others.holding(settlement, batch.file).supersede(byId, Relation::version);
    }
    return byId.values();
  }

  @Override
  public void forEachVersion(Versions.Sink sink) {
    wanted.forEach(one -> sink.accept(one.id(), one.version()));
    others.forEach(sink);
  }

  private static Iterator<Tuple2<Integer, Relations<Restriction>>> spread(
      Extract extract, int buckets) {
    int file = extract.file();
    Stream<Tuple2<Integer, Relations<Restriction>>> own =
        extract.restrictions().stream()
            .map(Restriction::new)
            .collect(Collectors.groupingBy(one -> Owners.hash(one.id(), buckets)))
            .entrySet()
            .stream()
            .map(
                part ->
                    new Tuple2<>(
                        part.getKey(), new Relations<>(file, part.getValue(), Versions.NONE)));
    Stream<Tuple2<Integer, Relations<Restriction>>> others =
        extract.otherRelations().partedBy(id -> Owners.hash(id, buckets)).entrySet().stream()
            .map(
                part ->
                    new Tuple2<>(part.getKey(), new Relations<>(file, List.of(), part.getValue())));
    return Stream.concat(own, others).iterator();
  }
}
