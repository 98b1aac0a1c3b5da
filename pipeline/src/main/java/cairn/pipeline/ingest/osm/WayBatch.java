package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.ways.SourceWay;
import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.spark.Owners;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Ways.
 *
 * @param file the number of the file that they are from
 * @param roads those that are open
 * @param others the rest
 */
record WayBatch(int file, WayList roads, Versions others)
    implements Settlement.Batch, Serializable {
  /** Returns the roads that nothing in these batches supersedes, by id. */
  static WayList newest(List<WayBatch> batches, Chronology chronology) {
    Settlement settlement = new Settlement(chronology, batches);
    WayList.Builder joined = new WayList.Builder();
    batches.forEach(
        batch ->
            IntStream.range(0, batch.roads.size())
                .filter(
                    way ->
                        settlement.holds(
                            batch.file, batch.roads.ids()[way], batch.roads.versions()[way]))
                .forEach(way -> joined.add(batch.roads, way)));
    WayList all = joined.build();
    int[] order = newestById(all);
    long[] ids = Arrays.stream(order).mapToLong(way -> all.ids()[way]).toArray();
    BitSet superseded = new BitSet();
    for (WayBatch batch : batches) {
      batch.others.forEach(
          (id, version) -> {
            int place = Arrays.binarySearch(ids, id);
            if (place >= 0
                && all.versions()[order[place]] < version
                && settlement.holds(batch.file, id, version)) {
              superseded.set(place);
            }
          });
    }
    WayList.Builder kept = new WayList.Builder();
    IntStream.range(0, order.length)
        .filter(place -> !superseded.get(place))
        .forEach(place -> kept.add(all, order[place]));
    return kept.build();
  }

  @Override
  public void forEachVersion(Versions.Sink sink) {
    for (int way = 0; way < roads.size(); way++) {
      sink.accept(roads.ids()[way], roads.versions()[way]);
    }
    others.forEach(sink);
  }

  Map<Integer, WayBatch> partedAmong(Owners owners) {
    LongSummaryStatistics ids = Arrays.stream(roads.ids()).summaryStatistics();
    others.forEach((id, version) -> ids.accept(id));
    int sole = owners.ofAll(Owners.Span.of(ids));
    if (ids.getCount() == 0 || sole >= 0) {
      return ids.getCount() == 0 ? Map.of() : Map.of(sole, this);
    }
    Map<Integer, Versions> ownOthers = others.partedBy(owners::of);
    Int2ObjectOpenHashMap<WayList.Builder> ownRoads = new Int2ObjectOpenHashMap<>();
    ownOthers.keySet().forEach(owner -> ownRoads.put(owner.intValue(), new WayList.Builder()));
    for (int way = 0; way < roads.size(); way++) {
      ownRoads
          .computeIfAbsent(owners.of(roads.ids()[way]), absent -> new WayList.Builder())
          .add(roads, way);
    }
    Map<Integer, WayBatch> parts = new HashMap<>();
    ownRoads.forEach(
        (owner, own) ->
            parts.put(
                owner,
                new WayBatch(file, own.build(), ownOthers.getOrDefault(owner, Versions.NONE))));
    return parts;
  }

  /** Returns the place of each id's winning copy, in order of id. */
  private static int[] newestById(WayList ways) {
    long[] ids = ways.ids();
    int[] order = IntStream.range(0, ids.length).toArray();
    IntArrays.stableSort(
        order,
        (a, b) ->
            ids[a] != ids[b]
                ? Long.compare(ids[a], ids[b])
                : SourceWay.PRECEDENCE.compare(ways.get(b), ways.get(a)));
    return IntStream.range(0, order.length)
        .filter(i -> i == 0 || ids[order[i]] != ids[order[i - 1]])
        .map(i -> order[i])
        .toArray();
  }
}
