package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.kept.OpenFiles;
import cairn.pipeline.kept.RowLog;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The kept {@link ElementRows}, for one task. What refers to what is answered from all copies,
 * whether they hold or not, so the answer may name too much but never too little.
 */
final class KeptElements {
  private final RowLog log;
  private final OpenFiles open;
  private final Long2ObjectOpenHashMap<List<ElementRows.Row>> cache =
      new Long2ObjectOpenHashMap<>();

  KeptElements(RowLog log, OpenFiles open) {
    this.log = log;
    this.open = open;
  }

  /** Returns the rows of some ids, which are read in their order. */
  Stream<ElementRows.Row> rows(LongSet ids) {
    return ids.longStream()
        .sorted()
        .boxed()
        .flatMap(
            id ->
                cache
                    .computeIfAbsent(
                        id.longValue(),
                        absent ->
                            log.rows(open, id).stream()
                                .map(bytes -> ElementRows.Row.of(id, bytes))
                                .toList())
                    .stream());
  }

  /**
   * Returns the ways whose edges may differ once some elements have changed. A way is cut where it
   * meets another; it records the bearing of a closed road up to that one's next junction; and a
   * restriction names edges by their places in its ways.
   */
  LongSet affectedBy(LongSet nodes, LongSet ways, LongSet relations) {
    LongSet affected = union(ways, membersOf(relations));
    affected.addAll(waysAt(union(nodes, nodesOf(affected))));
    affected.addAll(waysAt(nodesOf(maybeClosed(affected))));
    return union(affected, membersOf(relationsOf(affected)));
  }

  LongSet waysAt(LongSet nodes) {
    return numbers(nodes, ElementRows.Kind.WAY_AT_NODE);
  }

  LongSet relationsOf(LongSet ways) {
    return numbers(ways, ElementRows.Kind.RELATION_OF_WAY);
  }

  LongSet nodesOf(LongSet ways) {
    return LongOpenHashSet.toSet(
        rows(ways)
            .flatMapToLong(
                row ->
                    switch (row.kind()) {
                      case WAY -> Arrays.stream(row.way().nodes());
                      case CHILD -> Arrays.stream(row.child().nodes());
                      default -> LongStream.empty();
                    }));
  }

  LongSet membersOf(LongSet relations) {
    return LongOpenHashSet.toSet(
        rows(relations)
            .flatMap(
                row ->
                    switch (row.kind()) {
                      case RESTRICTION -> row.restriction().ways();
                      case PARENT -> row.parent().ways().stream();
                      default -> Stream.<Long>empty();
                    })
            .mapToLong(way -> way));
  }

  /** A way that waits for a relation may turn out to be closed too. */
  LongSet maybeClosed(LongSet ways) {
    return LongOpenHashSet.toSet(
        rows(ways)
            .filter(
                row ->
                    row.kind() == ElementRows.Kind.CHILD
                        || (row.kind() == ElementRows.Kind.WAY
                            && row.way().is(0, WayList.Kind.CLOSED)))
            .mapToLong(ElementRows.Row::id));
  }

  static LongSet union(LongSet some, LongSet more) {
    LongSet both = new LongOpenHashSet(some);
    both.addAll(more);
    return both;
  }

  private LongSet numbers(LongSet ids, ElementRows.Kind kind) {
    return LongOpenHashSet.toSet(
        rows(ids).filter(row -> row.kind() == kind).mapToLong(ElementRows.Row::number));
  }
}
