package cairn.pipeline.landmarks;

import cairn.format.pages.IslandPage;
import cairn.format.pages.PageKind;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Renumbering;
import cairn.pipeline.components.RevisedIslands;
import cairn.pipeline.graph.LabelRenewal;
import cairn.pipeline.graph.LabelRepair;
import cairn.pipeline.graph.LabelledCells;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.kept.Wear;
import cairn.pipeline.landmarks.select.Selection;
import cairn.pipeline.landmarks.select.Workers;
import cairn.pipeline.model.Varints;
import cairn.pipeline.overlay.OverlayGraph;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Shared;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps the landmarks' labels feasible on tonight's roads, and renews those that are due. */
public final class RevisedLabels {
  private static final int CELLS_PER_TASK = 8192;

  /**
   * At each tick of {@link Wear}, one landmark in so many has its labels compared with true
   * distances.
   */
  private static final int TURNS = 3;

  /** What every task needs to know. */
  private record Context(
      Shared<Renumbering> renumbering,
      Shared<RevisedIslands> islands,
      BitSet suspects,
      Roots founded,
      List<Integer> turns,
      int cellCount,
      int landmarks)
      implements Serializable {
    KeptLabels labels(RevisionTask task, List<Integer> chosen) {
      return new KeptLabels(task, renumbering.value(), islands.value(), chosen);
    }

    /** Returns where a landmark's labels of a cell are noted. */
    long note(int cell, int landmark) {
      return (long) cell * landmarks + landmark;
    }
  }

  private RevisedLabels() {}

  /**
   * Writes the pages of labels and of islands.
   *
   * @param wear tonight's
   */
  public static void write(
      Revision revision,
      int cellCount,
      Shared<Renumbering> renumbering,
      RevisedIslands revised,
      LandmarkChoice choice,
      Wear wear) {
    Shared<RevisedIslands> islands = Shared.of(revision.spark(), revised);
    BitSet cells = new BitSet();
    Arrays.stream(renumbering.value().changedCells()).forEach(cells::set);
    revised.moved().keySet().forEach(cells::set);
    Roots founded =
        revision.runHere(
            choice, (task, own) -> chooseAndList(task, renumbering.value(), revised, own));
    Context context =
        new Context(
            renumbering,
            islands,
            (BitSet) cells.clone(),
            founded,
            wear.dueSince(Wear.of(revision.previous().summary()), TURNS),
            cellCount,
            choice.count());
    if (!cells.isEmpty()) {
      revision
          .run(
              Rdds.of(
                  revision.spark(), shares(choice.count(), revision.spark().defaultParallelism())),
              (task, share) -> mend(task, context, share))
          .forEach(cells::or);
    }
    revision.forEach(
        cells.stream().boxed().toList(),
        CELLS_PER_TASK,
        (task, own) -> writePages(task, context, own));
  }

  /** The landmarks of a task share what it reads. */
  private static List<List<Integer>> shares(int count, int cores) {
    int tasks = Math.min(count, cores);
    return IntStream.range(0, tasks)
        .mapToObj(
            task ->
                IntStream.range(task * count / tasks, (task + 1) * count / tasks).boxed().toList())
        .toList();
  }

  private static BitSet mend(RevisionTask task, Context context, List<Integer> landmarks)
      throws IOException {
    KeptLabels kept = context.labels(task, landmarks);
    BitSet all = new BitSet();
    for (int i = 0; i < landmarks.size(); i++) {
      int landmark = landmarks.get(i);
      BitSet moved = new BitSet();
      for (int tree = 2 * i; tree <= 2 * i + 1; tree++) {
        LabelledCells graph = kept.tree(tree);
        for (int root : context.founded.ofTree(2 * landmark)) {
          graph.labels(Vertex.cell(root))[Vertex.local(root)] = 0;
          moved.set(Vertex.cell(root));
        }
        moved.or(LabelRepair.run(graph, context.suspects));
        BitSet raised =
            context.turns.contains(landmark % TURNS)
                ? LabelRenewal.run(graph, context.cellCount)
                : new BitSet();
        moved.or(raised);
        moved.or(LabelRepair.run(graph, raised));
      }
      for (int cell = moved.nextSetBit(0); cell >= 0; cell = moved.nextSetBit(cell + 1)) {
        Varints.Writer out = new Varints.Writer();
        Arrays.stream(kept.of(cell), 2 * i, 2 * i + 2)
            .flatMapToLong(Arrays::stream)
            .forEach(out::put);
        task.note(RevisionTask.Note.LABELS, context.note(cell, landmark), out.toByteArray());
      }
      all.or(moved);
    }
    return all;
  }

  private static void writePages(RevisionTask task, Context context, List<Integer> cells)
      throws IOException {
    KeptLabels kept = context.labels(task, IntStream.range(0, context.landmarks).boxed().toList());
    for (int cell : cells) {
      long[][] trees = kept.read(cell);
      for (int landmark = 0; landmark < context.landmarks; landmark++) {
        byte[] noted = task.noted(RevisionTask.Note.LABELS, context.note(cell, landmark));
        if (noted != null) {
          Varints in = new Varints(noted, 0);
          Arrays.setAll(trees[2 * landmark], v -> in.next());
          Arrays.setAll(trees[2 * landmark + 1], v -> in.next());
        }
      }
      task.put(
          PageKind.LANDMARKS,
          cell,
          LandmarkPages.page(
              context.islands.value().of(task, cell),
              0,
              trees[0].length,
              trees,
              task.before().summary().weighting()));
    }
  }

  /** Chooses the landmarks of new islands, and lists all. One that is gone gives way to another. */
  private static Roots chooseAndList(
      RevisionTask task, Renumbering renumbering, RevisedIslands islands, LandmarkChoice choice)
      throws IOException {
    List<int[]> all = new ArrayList<>();
    for (int[] before : task.before().landmarks().islands()) {
      int[] now = Arrays.stream(before).map(renumbering::now).toArray();
      for (int i = 0; i < now.length; i++) {
        int cell = Vertex.cell(before[i]);
        now[i] = now[i] == Vertex.NONE && task.hasLinks(cell) ? Vertex.of(cell, 0) : now[i];
      }
      int[] left = Arrays.stream(now).filter(vertex -> vertex != Vertex.NONE).toArray();
      all.add(left.length > 0 ? left : new int[] {Vertex.of(task.filledCells().nextSetBit(0), 0)});
    }
    int old = all.size();
    KeptLabels kept = new KeptLabels(task, renumbering, islands, List.of());
    for (int[] cells : islands.founded()) {
      List<CellGraph> graphs = new ArrayList<>();
      for (int cell : cells) {
        graphs.add(kept.graph(cell));
      }
      OverlayGraph overlay = OverlayGraph.ofCells(graphs);
      // The overlay has no coordinates, and a small island is not worth a long search.
      all.add(
          new LandmarkChoice(choice.count(), Selection.AVOID, choice.seed())
              .choose(overlay, cell -> 1, 1, Workers.inTurn(overlay.graph()))
              .landmarks()[0]);
    }
    task.put(PageKind.ISLANDS, 0, IslandPage.write(all.toArray(int[][]::new)));
    return new Roots(all.subList(old, all.size()).toArray(int[][]::new));
  }
}
