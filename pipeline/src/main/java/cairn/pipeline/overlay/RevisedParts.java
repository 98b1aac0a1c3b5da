package cairn.pipeline.overlay;

import cairn.format.pages.PageKind;
import cairn.format.v2.PartPage;
import cairn.map.Child;
import cairn.map.Part;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Renumbering;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.kept.Wear;
import cairn.pipeline.partition.RevisedPartition;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Contracts those parts again whose children hand up something else, each in last night's order.
 * Orders wear as roads change, so the parts take turns to find theirs anew.
 */
public final class RevisedParts {
  /** How many of the lowest parts make a task. Each level up, an eighth as many do. */
  private static final int LOWEST_PER_TASK = 1024;

  /** A part finds its order anew once in so many ticks of {@link Wear}. */
  private static final int TURNS = 32;

  /**
   * A part that may have changed, with all that has it as its parent.
   *
   * @param worn whether it is due for a new order
   */
  private record Suspect(int part, int[] children, boolean worn) implements Serializable {}

  private final RevisionTask task;
  private final RevisedPartition partition;
  private final Renumbering renumbering;
  private final Cores cores;

  private RevisedParts(RevisionTask task, RevisedPartition partition, Renumbering renumbering) {
    this.task = task;
    this.partition = partition;
    this.renumbering = renumbering;
    cores = new Cores(task);
  }

  /** Works level by level, and returns the parts that it has contracted. */
  public static BitSet contract(
      Revision revision,
      Shared<RevisedPartition> shared,
      Shared<Renumbering> renumbering,
      Wear wear) {
    RevisedPartition partition = shared.value();
    int[] height = new int[partition.partCount()];
    ArcList tree = new ArcList(partition.cellCount() + height.length);
    IntStream.range(0, partition.cellCount())
        .forEach(cell -> tree.add(partition.parentOf(cell), cell, 0));
    for (int part = 0; part < height.length; part++) {
      int parent = partition.parentOfPart()[part];
      if (parent != Part.NONE) {
        height[parent] = Math.max(height[parent], height[part] + 1);
        tree.add(parent, Child.ofPart(part), 0);
      }
    }
    Adjacency children = tree.byTail(height.length);
    BitSet suspects = (BitSet) partition.reshaped().clone();
    Arrays.stream(renumbering.value().changedCells())
        .forEach(cell -> suspects.set(partition.parentOf(cell)));
    List<Integer> turns = wear.dueSince(Wear.of(revision.previous().summary()), TURNS);
    IntPredicate worn = part -> turns.contains(part % TURNS);
    IntStream.range(0, height.length).filter(worn).forEach(suspects::set);
    BitSet contracted = new BitSet();
    for (int level = 0; level <= height[height.length - 1]; level++) {
      int wanted = level;
      List<Suspect> own =
          suspects.stream()
              .filter(part -> height[part] == wanted)
              .mapToObj(
                  part ->
                      new Suspect(
                          part,
                          Arrays.copyOfRange(
                              children.head(),
                              children.firstOut()[part],
                              children.firstOut()[part + 1]),
                          worn.test(part)))
              .toList();
      revision
          .run(
              own,
              Math.max(1, LOWEST_PER_TASK >> Math.min(30, 3 * level)),
              (task, some) ->
                  new RevisedParts(task, shared.value(), renumbering.value()).contract(some))
          .forEach(contracted::or);
      contracted.stream()
          .map(part -> partition.parentOfPart()[part])
          .filter(parent -> parent != Part.NONE)
          .forEach(suspects::set);
    }
    return contracted;
  }

  private BitSet contract(List<Suspect> suspects) throws IOException {
    BitSet contracted = new BitSet();
    for (Suspect suspect : suspects) {
      int number = suspect.part;
      NavigableMap<Integer, Core> children = children(suspect);
      if (suspect.worn || partition.reshaped().get(number) || differ(number, children)) {
        ContractedPart part =
            ContractedPart.of(
                number,
                partition.parentOfPart()[number],
                children,
                suspect.worn ? ContractedPart.Order.NONE : order(number),
                task.before().summary().weighting());
        task.put(PageKind.PARTS, number, part.page());
        task.put(PageKind.PART_PATHS, number, part.pathsPage());
        task.note(RevisionTask.Note.CORE, Child.ofPart(number), part.core().toBytes());
        contracted.set(number);
      }
    }
    return contracted;
  }

  /** A part does not list its empty cells. A cell that has not changed still has its old parent. */
  private NavigableMap<Integer, Core> children(Suspect suspect) throws IOException {
    NavigableMap<Integer, Core> children = new TreeMap<>();
    for (int child : suspect.children) {
      if (!Child.isCell(child)
          || (renumbering.isChanged(child)
              ? task.hasLinks(child)
              : IntArrayList.wrap(cores.partBefore(suspect.part).children()).contains(child))) {
        children.put(child, cores.of(child));
      }
    }
    return children;
  }

  private boolean differ(int part, NavigableMap<Integer, Core> children) throws IOException {
    if (!Arrays.equals(
        children.keySet().stream().mapToInt(child -> child).toArray(),
        Arrays.stream(cores.partBefore(part).children()).sorted().toArray())) {
      return true;
    }
    for (int child : children.keySet()) {
      byte[] noted = task.noted(RevisionTask.Note.CORE, child);
      if (noted != null && !Arrays.equals(noted, cores.before(child).toBytes())) {
        return true;
      }
    }
    return false;
  }

  private ContractedPart.Order order(int part) throws IOException {
    if (partition.source()[part] == Part.NONE) {
      return ContractedPart.Order.NONE;
    }
    PartPage.Contracted before = cores.partBefore(partition.source()[part]);
    int[] now = Arrays.stream(before.vertices()).map(renumbering::now).toArray();
    int[] contracted = Arrays.stream(before.order()).map(slot -> now[slot]).toArray();
    Arrays.stream(before.order()).forEach(slot -> now[slot] = Vertex.NONE);
    return new ContractedPart.Order(contracted, now);
  }
}
