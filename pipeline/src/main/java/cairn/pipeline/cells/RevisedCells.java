package cairn.pipeline.cells;

import cairn.format.pages.PageKind;
import cairn.format.v2.JunctionGraph;
import cairn.format.v2.ReaderV2;
import cairn.format.v2.RoadCell;
import cairn.map.Summary;
import cairn.map.Weighting;
import cairn.map.geo.Footprint;
import cairn.map.road.RoadTraits;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.NetworkSummary;
import cairn.pipeline.partition.RevisedPartition;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The cells that a night has built again.
 *
 * @param changes those whose roads have turned out to differ, in order
 * @param outlines of all that were built
 * @param renumbering of the border vertices
 */
public record RevisedCells(
    List<Change> changes, List<Outline> outlines, Shared<Renumbering> renumbering) {
  private static final int CELLS_PER_TASK = 2048;
  private static final int CACHED_BORDERS = 4096;

  /**
   * How a cell has changed.
   *
   * @param number its number
   * @param ids the junctions that have left it and joined it
   * @param ways likewise
   * @param arcGrowth how many more arcs it has
   * @param borderBefore as in {@link CellContents}, last night
   * @param border the same, tonight
   */
  public record Change(
      int number, Turnover ids, Turnover ways, int arcGrowth, long[] borderBefore, long[] border)
      implements Serializable {}

  /**
   * The difference of two lists of ids.
   *
   * @param gone those of the first alone
   * @param added those of the second
   */
  public record Turnover(long[] gone, long[] added) implements Serializable {
    static Turnover between(long[] before, long[] now) {
      LongArrayList gone = new LongArrayList(before);
      LongArrayList added = new LongArrayList();
      for (long id : now) {
        if (!gone.rem(id)) {
          added.add(id);
        }
      }
      return new Turnover(gone.toLongArray(), added.toLongArray());
    }
  }

  /**
   * What the sections that span many cells have of one.
   *
   * @param number its number
   * @param footprint as in {@link Cell}
   * @param traits likewise
   * @param copied the ids of its junctions at barriers, whose order among their copies may have
   *     changed
   */
  public record Outline(int number, Footprint footprint, RoadTraits traits, long[] copied)
      implements Serializable {}

  private record Built(List<Change> changes, List<Outline> outlines) implements Serializable {}

  /** Builds the edited cells, and all others that an edit may bear on. */
  public static RevisedCells of(
      Revision revision, Shared<RevisedPartition> partition, Metadata metadata) {
    BitSet cells = (BitSet) partition.value().edited().clone();
    revision
        .run(cells.stream().boxed().toList(), CELLS_PER_TASK, RevisedCells::affected)
        .forEach(cells::or);
    List<Built> built =
        revision.run(
            cells.stream().boxed().toList(),
            CELLS_PER_TASK,
            (task, own) -> build(task, own, partition.value(), metadata));
    List<Change> changes = built.stream().flatMap(own -> own.changes.stream()).toList();
    return new RevisedCells(
        changes,
        built.stream().flatMap(own -> own.outlines.stream()).toList(),
        Shared.of(revision.spark(), new Renumbering(changes)));
  }

  /** Returns how many of the changed cells were there last night, with a border. */
  public int wornCount() {
    return (int) changes.stream().filter(cell -> cell.borderBefore.length > 0).count();
  }

  /** Returns tonight's counts, given last night's. */
  public NetworkSummary summary(Summary before, Metadata metadata) {
    return new NetworkSummary(
        before.vertexCount()
            + changes.stream()
                .mapToLong(cell -> cell.ids.added.length - cell.ids.gone.length)
                .sum(),
        before.arcCount() + changes.stream().mapToLong(Change::arcGrowth).sum(),
        metadata);
  }

  /** A cell names its neighbours' border vertices, and a zone may span many cells. */
  private static BitSet affected(RevisionTask task, List<Integer> edited) {
    BitSet cells = new BitSet();
    NearbyZones zonesBefore = new NearbyZones(task::linksBefore);
    NearbyZones zones = new NearbyZones(task::links);
    boolean zoned = task.before().summary().weighting().hasTurns() && task.knowsLinksBefore();
    for (int cell : edited) {
      List<Link> before = task.linksBefore(cell);
      List<Link> now = task.links(cell);
      List<Link> cut = now.stream().filter(Link::isCut).toList();
      if (!Arrays.equals(
          Link.encode(cut), Link.encode(before.stream().filter(Link::isCut).toList()))) {
        cut.stream().flatMapToInt(Link::cells).forEach(cells::set);
      }
      List<Link> differing = new ArrayList<>();
      if (zoned) {
        differing.addAll(Link.without(before, now));
        differing.addAll(Link.without(now, before));
      }
      for (Junction junction : Link.junctions(differing, own -> own == cell)) {
        zonesBefore.markAround(junction, cell, cells);
        zones.markAround(junction, cell, cells);
      }
    }
    return cells;
  }

  private static Built build(
      RevisionTask task, List<Integer> numbers, RevisedPartition partition, Metadata metadata)
      throws IOException {
    Weighting weighting = metadata.weighting();
    NearbyZones zones = new NearbyZones(task::links);
    Int2ObjectOpenHashMap<LinkedCell.Border> known = new Int2ObjectOpenHashMap<>();
    IntFunction<LinkedCell.Border> borders =
        cell ->
            known.computeIfAbsent(
                cell, absent -> LinkedCell.border(cell, task.links(cell), weighting));
    Built built = new Built(new ArrayList<>(), new ArrayList<>());
    for (int number : numbers) {
      LinkedCell linked = LinkedCell.of(number, task.links(number));
      Cell cell =
          weighting == Weighting.BARE
              ? linked.bare(partition.parentOf(number), borders)
              : linked.withRoads(
                  partition.parentOf(number),
                  borders,
                  link -> weighting.hasTurns() && zones.isEnclosed(link),
                  metadata,
                  turnsBefore(task.before(), number));
      built.outlines.add(
          new Outline(
              number,
              cell.footprint(),
              cell.traits(),
              linked.junctions().stream()
                  .filter(junction -> junction.copy() != 0)
                  .mapToLong(Junction::id)
                  .toArray()));
      if (put(task, cell, metadata)) {
        task.note(RevisionTask.Note.CORE, number, cell.core().toBytes());
        CellContents before = CellContents.before(task.before(), number);
        CellContents now = CellContents.of(task.before(), linked, cell);
        built.changes.add(
            new Change(
                number,
                Turnover.between(before.junctions(), now.junctions()),
                Turnover.between(before.ways(), now.ways()),
                now.arcs() - before.arcs(),
                before.border(),
                now.border()));
      }
      if (known.size() > CACHED_BORDERS) {
        known.clear();
      }
    }
    return built;
  }

  private static JunctionGraph.Turns turnsBefore(ReaderV2 map, int cell) throws IOException {
    RoadCell roads = cell < map.cellCount() ? map.cell(cell).roads() : null;
    return roads == null ? JunctionGraph.Turns.NONE : roads.roads().turns();
  }

  /** Writes a cell's pages, and tells whether any that other pages follow from has changed. */
  private static boolean put(RevisionTask task, Cell cell, Metadata metadata) throws IOException {
    boolean changed = false;
    for (PageKind kind :
        List.of(
            PageKind.GRAPH,
            metadata.weighting() == Weighting.BARE ? PageKind.IDS : PageKind.EDGES)) {
      changed |= task.put(kind, cell.number(), cell.page(kind));
    }
    for (PageKind kind :
        metadata.weighting().hasTurns()
            ? List.of(PageKind.EDGE_TRAITS, PageKind.CLOSED_ROADS)
            : metadata.weighting() == Weighting.BARE && metadata.located()
                ? List.of(PageKind.COORDINATES)
                : List.<PageKind>of()) {
      task.put(kind, cell.number(), cell.page(kind));
    }
    return changed;
  }
}
