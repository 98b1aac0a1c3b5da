package cairn.pipeline.ingest.osm;

import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.ingest.ways.LocalRoads;
import cairn.pipeline.ingest.ways.PlacedWays;
import cairn.pipeline.ingest.ways.WayCutter;
import cairn.pipeline.ingest.ways.WayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The data as it stood on one night. It settles the kept copies of a few elements by the same rules
 * as a reading of all files does.
 *
 * @param fileOfSerial each kept file's number in the chronology; later serial numbers are left out
 * @param chronology that night's
 * @param twins see {@link WayCutter#twins}
 */
record Edition(int[] fileOfSerial, Chronology chronology, Map<Long, Long> twins)
    implements Serializable {
  /**
   * Some ways, with all that their edges depend on.
   *
   * @param wanted the ways whose edges are wanted
   * @param relations those that name one
   * @param ways those, the other members of the relations, and every way that meets any of them
   * @param nodes of the ways whose shape matters
   */
  record Surroundings(LongSet wanted, LongSet relations, LongSet ways, LongSet nodes) {
    static Surroundings of(KeptElements kept, LongSet wanted) {
      LongSet relations = kept.relationsOf(wanted);
      LongSet nodes = kept.nodesOf(KeptElements.union(wanted, kept.membersOf(relations)));
      nodes.addAll(kept.nodesOf(kept.maybeClosed(kept.waysAt(nodes))));
      return new Surroundings(
          wanted, relations, KeptElements.union(wanted, kept.waysAt(nodes)), nodes);
    }
  }

  LocalRoads.Made make(KeptElements kept, Surroundings around, Rules rules, LocalRoads roads) {
    Inheritance inheritance =
        Inheritance.of(
            relations(
                kept,
                kept.relationsOf(around.ways),
                ElementRows.Kind.PARENT,
                ElementRows.Row::parent));
    PlacedWays placed =
        NodeJoin.within(
            ways(kept, around.ways, inheritance, rules), nodes(kept, around.nodes), chronology);
    List<SourceRestriction> restrictions =
        relations(
                kept,
                around.relations,
                ElementRows.Kind.RESTRICTION,
                row -> new Relations.Restriction(row.restriction()))
            .stream()
            .<SourceRestriction>map(Relations.Restriction::rule)
            .toList();
    return roads.make(
        placed,
        around.wanted::contains,
        restrictions,
        twins,
        inheritance.seconds(placed.tally().ferryMetres()));
  }

  private List<NodeBatch> nodes(KeptElements kept, LongSet ids) {
    List<NodeBatch> batches = new ArrayList<>();
    byFile(kept, ids)
        .forEach(
            (file, rows) -> {
              NodeBatch.Builder nodes = new NodeBatch.Builder();
              ofKind(rows, ElementRows.Kind.NODE).forEach(row -> row.node(nodes));
              batches.add(nodes.build(file));
            });
    return batches;
  }

  private WayList ways(KeptElements kept, LongSet ids, Inheritance inheritance, Rules rules) {
    List<WayBatch> batches = new ArrayList<>();
    byFile(kept, ids)
        .forEach(
            (file, rows) -> {
              WayList.Builder ways = new WayList.Builder();
              ofKind(rows, ElementRows.Kind.WAY).forEach(row -> ways.add(row.way(), 0));
              batches.add(
                  new WayBatch(file, ways.build(), versions(rows, ElementRows.Kind.OTHER_WAY)));
              batches.add(
                  ElementFilter.adopt(
                          ofKind(rows, ElementRows.Kind.CHILD).map(ElementRows.Row::child).toList(),
                          new RankedFile(file, chronology),
                          inheritance,
                          rules)
                      .ways());
            });
    return WayBatch.newest(batches, chronology);
  }

  private <T extends Relations.Relation> Collection<T> relations(
      KeptElements kept,
      LongSet ids,
      ElementRows.Kind kind,
      java.util.function.Function<ElementRows.Row, T> read) {
    List<Relations<T>> batches = new ArrayList<>();
    byFile(kept, ids)
        .forEach(
            (file, rows) ->
                batches.add(
                    new Relations<>(
                        file,
                        ofKind(rows, kind).map(read).toList(),
                        versions(rows, ElementRows.Kind.OTHER_RELATION))));
    return Relations.settle(batches, chronology);
  }

  private Map<Integer, List<ElementRows.Row>> byFile(KeptElements kept, LongSet ids) {
    return kept.rows(ids)
        .filter(row -> row.serial() < fileOfSerial.length)
        .collect(
            Collectors.groupingBy(
                row -> fileOfSerial[row.serial()], TreeMap::new, Collectors.toList()));
  }

  private static Versions versions(List<ElementRows.Row> rows, ElementRows.Kind kind) {
    IntArrayList versions = new IntArrayList();
    ofKind(rows, kind).forEach(row -> Versions.add(versions, row.id(), (int) row.number()));
    return new Versions(versions.toIntArray());
  }

  private static Stream<ElementRows.Row> ofKind(List<ElementRows.Row> rows, ElementRows.Kind kind) {
    return rows.stream().filter(row -> row.kind() == kind);
  }
}
