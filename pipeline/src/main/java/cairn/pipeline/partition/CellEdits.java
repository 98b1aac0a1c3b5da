package cairn.pipeline.partition;

import cairn.pipeline.files.KeptStateException;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.NetworkChange;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Rdds;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;

/** Gives the cells of a revision tonight's links, and remembers which cells those were. */
public final class CellEdits {
  private static final int CELLS_PER_TASK = 2048;
  private static final int LINKS_PER_TASK = 1 << 15;

  private record Edit(int cell, List<Link> removed, List<Link> added) implements Serializable {}

  private record Edited(Map<Integer, CellLoad> loads, ChangedRoads roads) implements Serializable {
    Edited() {
      this(new HashMap<>(), new ChangedRoads());
    }
  }

  private final Revision revision;
  private final NavigableMap<Integer, CellLoad> loads = new TreeMap<>();
  private final ChangedRoads roads = new ChangedRoads();

  private CellEdits(Revision revision) {
    this.revision = revision;
  }

  /** Applies a change to last night's links. New junctions have no cell yet. */
  public static CellEdits of(Revision revision, NetworkChange change) {
    CellEdits edits = new CellEdits(revision);
    List<Link> both = Stream.concat(change.removed().stream(), change.added().stream()).toList();
    List<Link> located =
        revision
            .run(both, LINKS_PER_TASK, (task, own) -> Link.encode(PreviousCells.locate(task, own)))
            .stream()
            .flatMap(bytes -> Link.decode(bytes).stream())
            .toList();
    int split = change.removed().size();
    edits.replace(located.subList(0, split), located.subList(split, located.size()));
    edits.roads.add(change.removed(), change.added());
    return edits;
  }

  /** Compares a whole network with last night's links; or gives up, if too much of it is new. */
  public static Optional<CellEdits> of(Revision revision, Network network, long mostNew) {
    DistributedArray cellOf = PreviousCells.of(network, revision.previous());
    long fresh =
        cellOf
            .values()
            .map(own -> Arrays.stream(own).filter(cell -> cell == Link.NO_CELL).count())
            .reduce(Long::sum);
    if (fresh > mostNew) {
      Rdds.release(cellOf.values());
      return Optional.empty();
    }
    Blocks groups =
        new Blocks(revision.previous().read((file, map) -> map.cellCount()), CELLS_PER_TASK);
    DistributedArray groupOf =
        new DistributedArray(
            network.blocks(),
            cellOf
                .values()
                .map(
                    own ->
                        Arrays.stream(own)
                            .map(cell -> cell == Link.NO_CELL ? groups.count() : groups.of(cell))
                            .toArray()));
    JavaRDD<TileInput> tiles = Rdds.keep(TileInput.gather(network, groupOf, groups.count() + 1));
    JavaRDD<Map<Integer, byte[]>> links =
        Rdds.map(
            CellLinks.of(network, tiles, groupOf, cellOf),
            (group, own) -> {
              for (int i = 0; group < groups.count() && i < groups.length(group); i++) {
                own.putIfAbsent(groups.start(group) + i, new byte[0]);
              }
              return own;
            });
    CellEdits edits = new CellEdits(revision);
    for (Edited own : revision.run(links, CellEdits::compare)) {
      edits.loads.putAll(own.loads);
      edits.roads.addAll(own.roads);
    }
    Rdds.release(tiles);
    Rdds.release(cellOf.values());
    return Optional.of(edits);
  }

  public ChangedRoads roads() {
    return roads;
  }

  /** Returns the most arcs into a junction of the edited cells, or out of one. */
  public int greatestDegree() {
    return loads.values().stream().mapToInt(CellLoad::degree).max().orElse(0);
  }

  /** Returns the cells that have been edited so far, without that of the new junctions. */
  Map<Integer, CellLoad> loads() {
    return loads.tailMap(0, true);
  }

  /** Moves junctions to other cells, given every link that touches one, once. */
  void move(List<Link> touching, Map<Junction, Integer> cells) {
    List<Link> moved =
        touching.stream()
            .filter(link -> cells.containsKey(link.start()) || cells.containsKey(link.end()))
            .toList();
    replace(moved, moved.stream().map(link -> link.placed(cells::getOrDefault)).toList());
  }

  private void replace(List<Link> removed, List<Link> added) {
    Map<Integer, Edit> edits = new TreeMap<>();
    IntFunction<Edit> of =
        cell ->
            edits.computeIfAbsent(
                cell, absent -> new Edit(cell, new ArrayList<>(), new ArrayList<>()));
    removed.forEach(link -> link.cells().forEach(cell -> of.apply(cell).removed.add(link)));
    added.forEach(link -> link.cells().forEach(cell -> of.apply(cell).added.add(link)));
    revision
        .run(List.copyOf(edits.values()), CELLS_PER_TASK, CellEdits::apply)
        .forEach(loads::putAll);
  }

  private static Map<Integer, CellLoad> apply(RevisionTask task, List<Edit> edits)
      throws IOException {
    Map<Integer, CellLoad> loads = new HashMap<>();
    for (Edit edit : edits) {
      List<Link> before = task.links(edit.cell);
      List<Link> links = Link.without(before, edit.removed.stream().sorted(Link.ORDER).toList());
      if (links.size() != before.size() - edit.removed.size()) {
        throw new KeptStateException(
            "the kept roads of cell " + edit.cell + " are not those of the kept input");
      }
      links.addAll(edit.added);
      links.sort(Link.ORDER);
      task.putLinks(edit.cell, Link.encode(links));
      loads.put(edit.cell, CellLoad.of(task, edit.cell, links));
    }
    return loads;
  }

  /** Where nothing was kept, any cell may have changed. */
  private static Edited compare(RevisionTask task, Map<Integer, byte[]> cells) throws IOException {
    Edited edited = new Edited();
    for (Map.Entry<Integer, byte[]> entry : cells.entrySet()) {
      int cell = entry.getKey();
      if (task.putLinks(cell, entry.getValue()) || !task.knowsLinksBefore()) {
        List<Link> links = Link.decode(entry.getValue());
        edited.loads.put(cell, CellLoad.of(task, cell, links));
        if (task.knowsLinksBefore()) {
          List<Link> before = task.linksBefore(cell);
          edited.roads.add(Link.without(before, links), Link.without(links, before));
        }
      }
    }
    return edited;
  }
}
