package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.turns.OsmRestriction;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Owners;
import java.io.Serializable;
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
 * Relations on their way to a bucket.
 *
 * @param restrictions those that restrict turns
 * @param others the rest
 */
record Relations(List<OsmRestriction> restrictions, Versions others) implements Serializable {
  private static final int RESTRICTIONS_PER_BUCKET = 1 << 15;

  /** Returns the restrictions that nothing supersedes, given how many the extracts have. */
  static JavaRDD<List<SourceRestriction>> newest(JavaRDD<Extract> extracts, long count) {
    int buckets = (int) (count / RESTRICTIONS_PER_BUCKET + 1);
    return Exchange.deliver(extracts.flatMapToPair(extract -> spread(extract, buckets)), buckets)
        .map(Relations::settle);
  }

  private static Iterator<Tuple2<Integer, Relations>> spread(Extract extract, int buckets) {
    Stream<Tuple2<Integer, Relations>> own =
        extract.restrictions().stream()
            .collect(Collectors.groupingBy(one -> Owners.hash(one.id(), buckets)))
            .entrySet()
            .stream()
            .map(
                part -> new Tuple2<>(part.getKey(), new Relations(part.getValue(), Versions.NONE)));
    Stream<Tuple2<Integer, Relations>> others =
        extract.otherRelations().partedBy(id -> Owners.hash(id, buckets)).entrySet().stream()
            .map(part -> new Tuple2<>(part.getKey(), new Relations(List.of(), part.getValue())));
    return Stream.concat(own, others).iterator();
  }

  private static List<SourceRestriction> settle(List<Relations> arrived) {
    Map<Long, OsmRestriction> byId = new TreeMap<>();
    arrived.forEach(
        some ->
            some.restrictions.forEach(
                one ->
                    byId.merge(
                        one.id(),
                        one,
                        BinaryOperator.maxBy(Comparator.comparingInt(OsmRestriction::version)))));
    arrived.forEach(some -> some.others.supersede(byId, OsmRestriction::version));
    return List.copyOf(byId.values());
  }
}
