package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.ways.SourceWay;
import cairn.pipeline.spark.Owners;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ways.
 *
 * @param roads those that are open
 * @param others the rest
 */
record WayBatch(List<SourceWay> roads, Versions others) implements Serializable {
  /** Returns the roads that nothing in these batches supersedes, by id. */
  static List<SourceWay> newest(List<WayBatch> batches) {
    Map<Long, SourceWay> byId = new Long2ObjectOpenHashMap<>();
    batches.forEach(
        batch ->
            batch.roads.forEach(
                way -> byId.merge(way.id(), way, BinaryOperator.maxBy(SourceWay.PRECEDENCE))));
    batches.forEach(batch -> batch.others.supersede(byId, SourceWay::version));
    return byId.values().stream().sorted(Comparator.comparingLong(SourceWay::id)).toList();
  }

  Map<Integer, WayBatch> partedAmong(Owners owners) {
    Map<Integer, List<SourceWay>> ownRoads =
        roads.stream().collect(Collectors.groupingBy(way -> owners.of(way.id())));
    Map<Integer, Versions> ownOthers = others.partedBy(owners::of);
    return Stream.concat(ownRoads.keySet().stream(), ownOthers.keySet().stream())
        .distinct()
        .collect(
            Collectors.toMap(
                owner -> owner,
                owner ->
                    new WayBatch(
                        ownRoads.getOrDefault(owner, List.of()),
                        ownOthers.getOrDefault(owner, Versions.NONE))));
  }
}
