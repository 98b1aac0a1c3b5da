package cairn.pipeline.emit;

import cairn.format.file.PageReader;
import cairn.format.pages.PageKind;
import cairn.format.v2.PartPaths;
import cairn.map.Child;
import cairn.map.Part;
import cairn.map.Weighting;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Renumbering;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.overlay.Cores;
import cairn.pipeline.partition.RevisedPartition;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Keeps last night's main shortcuts. One whose path has changed makes main ones of all that it now
 * passes, down to the cells, so that unpacking it still reads only main pages. Now and then a
 * {@link District} is sampled again.
 */
final class RevisedMainPaths {
  private static final int CELLS_PER_TASK = 4096;

  /** A cell, the arcs that are to be main ones there, and whether no others are. */
  private record Wanted(int cell, MainArcs arcs, boolean replaces) implements Serializable {}

  private final RevisionTask task;
  private final Renumbering renumbering;
  private final Cores cores;
  private final KeptMainArcs kept;
  private final IntSet sampled = new IntOpenHashSet();
  private final IntSet replaced = new IntOpenHashSet();

  /** By {@link Child}, so the first is the highest part. */
  private final TreeMap<Integer, MainArcs> wanted = new TreeMap<>();

  private RevisedMainPaths(RevisionTask task, Renumbering renumbering) {
    this.task = task;
    this.renumbering = renumbering;
    cores = new Cores(task);
    kept = new KeptMainArcs(task.before(), renumbering);
  }

  static void write(
      Revision revision,
      Shared<RevisedPartition> partition,
      Shared<Renumbering> renumbering,
      BitSet contracted,
      List<District> due) {
    List<Map<Integer, MainArcs>> samples =
        revision.run(
            Rdds.of(revision.spark(), due),
            (task, district) -> district.sample(task, renumbering.value()));
    int[] replaced = due.stream().flatMapToInt(District::replaced).toArray();
    List<Wanted> cells =
        revision
            .run(
                Rdds.of(revision.spark(), List.of(samples)),
                (task, own) ->
                    new RevisedMainPaths(task, renumbering.value())
                        .taking(own, replaced)
                        .writeParts(contracted, partition.value()))
            .get(0);
    revision.forEach(
        cells,
        CELLS_PER_TASK,
        (task, own) -> new RevisedMainPaths(task, renumbering.value()).writeCells(own));
  }

  static PartPaths allPaths(RevisionTask task, int part) throws IOException {
    return PartPaths.read(
        PageReader.of(task.page(PageKind.PART_PATHS, part)), part, Vertex.MAX_CELLS);
  }

  private RevisedMainPaths taking(List<Map<Integer, MainArcs>> samples, int[] replacing) {
    samples.forEach(
        sample ->
            sample.forEach(
                (child, arcs) -> {
                  wantedIn(child).addAll(arcs);
                  sampled.add(child.intValue());
                }));
    Arrays.stream(replacing).forEach(replaced::add);
    return this;
  }

  private List<Wanted> writeParts(BitSet contracted, RevisedPartition partition)
      throws IOException {
    contracted.stream().forEach(part -> wantedIn(Child.ofPart(part)));
    Arrays.stream(renumbering.changedCells()).forEach(this::wantedIn);
    while (!wanted.isEmpty() && !Child.isCell(wanted.firstKey())) {
      Map.Entry<Integer, MainArcs> next = wanted.pollFirstEntry();
      int part = Child.part(next.getKey());
      writePart(
          part,
          kept.ofPart(replaced.contains(Child.ofPart(part)) ? Part.NONE : partition.source()[part]),
          next.getValue());
    }
    return wanted.entrySet().stream()
        .map(
            cell ->
                new Wanted(
                    cell.getKey(), cell.getValue(), replaced.contains(cell.getKey().intValue())))
        .toList();
  }

  private void writePart(int part, Map<Long, int[]> before, MainArcs added) throws IOException {
    PartPaths all = allPaths(task, part);
    MeasuredArcs arcs = cores.of(Child.ofPart(part)).arcs();
    List<int[]> paths = new ArrayList<>();
    for (int arc = 0; arc < arcs.size(); arc++) {
      int[] old = before.get(MainArcs.pair(arcs.tail(arc), arcs.head(arc)));
      if ((old != null || added.contains(arcs.tail(arc), arcs.head(arc)))
          && all.paths().placeOf(arcs.tail(arc)) >= 0
          && all.paths().placeOf(arcs.head(arc)) >= 0) {
        int[] path = MainPaths.path(all, arcs.tail(arc), arcs.head(arc));
        paths.add(path);
        if (sampled.contains(Child.ofPart(part)) || !Arrays.equals(path, old)) {
          want(path, all);
        }
      }
    }
    task.put(PageKind.MAIN_PATHS, part, MainPaths.page(paths, all));
  }

  private void want(int[] path, PartPaths part) {
    for (int i = 1; i < path.length; i++) {
      if (part.childAt(path[i - 1]) == part.childAt(path[i])) {
        wantedIn(part.childAt(path[i])).add(path[i - 1], path[i]);
      } else {
        wantedIn(Vertex.cell(path[i - 1])).add(path[i - 1], path[i]);
        wantedIn(Vertex.cell(path[i])).add(path[i - 1], path[i]);
      }
    }
  }

  private void writeCells(List<Wanted> cells) throws IOException {
    Weighting weighting = task.before().summary().weighting();
    PageKind content = weighting == Weighting.BARE ? PageKind.IDS : PageKind.EDGES;
    for (Wanted own : cells) {
      Core core = cores.of(own.cell);
      MainArcs main = own.replaces ? new MainArcs() : kept.ofCell(own.cell, core.arcs());
      if (main.addAll(own.arcs) || own.replaces || renumbering.isChanged(own.cell)) {
        Map<PageKind, byte[]> pages =
            Map.of(
                PageKind.GRAPH,
                task.page(PageKind.GRAPH, own.cell),
                content,
                task.page(content, own.cell));
        task.put(
            PageKind.MAIN_ROADS,
            own.cell,
            MainRoadsBuilder.of(
                new MainRoadsBuilder.Pages(own.cell, core, pages), main, weighting));
      }
    }
  }

  private MainArcs wantedIn(int child) {
    return wanted.computeIfAbsent(child, absent -> new MainArcs());
  }
}
