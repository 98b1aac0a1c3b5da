package cairn.pipeline.partition;

import cairn.format.pages.PageKind;
import cairn.format.v2.ReaderV2;
import cairn.map.Child;
import cairn.map.Part;
import cairn.map.graph.ArcList;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.graph.Subgraph;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.model.Link;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The nested partition, as a night grows it. A new cell takes a spare number, or one past the last.
 * A part with too many children splits, as the node of a B-tree does.
 */
final class PartTree {
  /**
   * New cells come by the page of the spatial index, so that the cells of a page lie close
   * together.
   */
  private static final int CELLS_PER_BATCH = 32;

  /** A batch serves a part so many levels above the one that first needed it. */
  private static final int BATCH_LEVELS = 2;

  private final int[] parentOfCellBefore;
  private final int[] parentOfPartBefore;
  private final IntArrayList parentOfCell;
  private final IntArrayList parentOfPart;
  private final IntArrayList source;
  private final BitSet filled;
  private final Int2ObjectOpenHashMap<IntArrayList> spares = new Int2ObjectOpenHashMap<>();
  private final BitSet grown = new BitSet();
  private int root;

  PartTree(RevisionTask task) throws IOException {
    ReaderV2 map = task.before();
    parentOfCellBefore = new int[map.cellCount()];
    parentOfPartBefore = new int[map.pageCount(PageKind.PARTS)];
    filled = task.filledCells();
    for (int cell = parentOfCellBefore.length - 1; cell >= 0; cell--) {
      parentOfCellBefore[cell] = map.parentOf(cell);
      if (!filled.get(cell)) {
        sparesOf(parentOfCellBefore[cell]).push(cell);
      }
    }
    for (int part = 0; part < parentOfPartBefore.length; part++) {
      parentOfPartBefore[part] = map.parentOf(Child.ofPart(part));
    }
    parentOfCell = new IntArrayList(parentOfCellBefore);
    parentOfPart = new IntArrayList(parentOfPartBefore);
    source = IntArrayList.toList(IntStream.range(0, parentOfPartBefore.length));
    root = parentOfPartBefore.length - 1;
  }

  int parentOf(int cell) {
    return parentOfCell.getInt(cell);
  }

  boolean isFilled(int cell) {
    return filled.get(cell);
  }

  /** Returns the last cell that has any junction. */
  int lastFilled() {
    return filled.length() - 1;
  }

  /** Returns those of a part's own cells that have any junction. */
  int[] cellsOf(int part) {
    return filled.stream().filter(cell -> parentOf(cell) == part).toArray();
  }

  void empty(int cell) {
    filled.clear(cell);
  }

  /** Returns a new cell of a part. Until it is used, a spare one names the part that it serves. */
  int newCell(int part) {
    int keeper = part;
    while (keeper != Part.NONE && sparesOf(keeper).isEmpty()) {
      keeper = parentOfPart.getInt(keeper);
    }
    int cell = sparesOf(keeper == Part.NONE ? addSpares(part) : keeper).popInt();
    parentOfCell.set(cell, part);
    filled.set(cell);
    grown.set(part);
    return cell;
  }

  /** Splits the parts that have grown to three times the usual number of children. */
  void balance(RevisionTask task, int levelBits) {
    int most = 3 << levelBits;
    for (int part = grown.nextSetBit(0); part >= 0; part = grown.nextSetBit(0)) {
      grown.clear(part);
      int own = part;
      int[] children =
          IntStream.concat(
                  Arrays.stream(cellsOf(part)),
                  IntStream.range(0, parentOfPart.size())
                      .filter(child -> parentOfPart.getInt(child) == own)
                      .map(Child::ofPart))
              .toArray();
      if (children.length > most) {
        NestedPartition groups =
            NestedPartition.of(graphOf(task, children), Subgraph::totalLoad, most / 2, levelBits);
        split(part, children, new Grouping(groups.leafOf(), groups.parentOfLeaf().length));
      }
    }
  }

  /** Returns the partition with its final numbers, given the cells whose links have changed. */
  RevisedPartition finish(BitSet edited, boolean recut) {
    int[] number = numbers();
    int[] ofPart = new int[number[root] + 1];
    int[] sources = new int[ofPart.length];
    Arrays.fill(ofPart, Part.NONE);
    Arrays.fill(sources, Part.NONE);
    for (int part = 0; part < number.length; part++) {
      if (!isVacant(part)) {
        ofPart[number[part]] = part == root ? Part.NONE : number[parentOfPart.getInt(part)];
        sources[number[part]] = source.getInt(part);
      }
    }
    int[] ofCell = parentOfCell.intStream().map(part -> number[part]).toArray();
    return RevisedPartition.between(
        parentOfCellBefore, parentOfPartBefore, ofCell, ofPart, sources, edited, recut);
  }

  /**
   * The format numbers each part after all within it. So a new part takes a number past the last,
   * unless an earlier one is vacant, and those above it must then move too. No other part does.
   */
  private int[] numbers() {
    int count = parentOfPart.size();
    int[] depth = new int[count];
    BitSet vacant = new BitSet();
    for (int part = 0; part < count; part++) {
      for (int above = parentOfPart.getInt(part);
          above != Part.NONE;
          above = parentOfPart.getInt(above)) {
        depth[part]++;
      }
      vacant.set(part, isVacant(part));
    }
    int[] order = IntStream.range(0, count).filter(part -> !isVacant(part)).toArray();
    IntArrays.stableSort(order, (a, b) -> depth[b] - depth[a]);
    int[] number = new int[count];
    int[] least = new int[count];
    int end = parentOfPartBefore.length;
    for (int part : order) {
      int free = vacant.nextSetBit(least[part]);
      boolean stays = part < parentOfPartBefore.length && part >= least[part];
      number[part] = stays ? part : free >= 0 ? free : end++;
      vacant.clear(number[part]);
      if (part != root) {
        int parent = parentOfPart.getInt(part);
        least[parent] = Math.max(least[parent], number[part] + 1);
      }
    }
    return number;
  }

  private boolean isVacant(int part) {
    return part != root && parentOfPart.getInt(part) == Part.NONE;
  }

  /** The largest group stays, and each other one becomes a part beside it. */
  private void split(int part, int[] children, Grouping groups) {
    if (part == root) {
      root = newPart(Part.NONE, Part.NONE);
      parentOfPart.set(part, root);
    }
    int parent = parentOfPart.getInt(part);
    Stream.of(groups.members())
        .sorted(Comparator.comparingInt(group -> -group.length))
        .skip(1)
        .forEach(
            group -> {
              int sibling = newPart(parent, source.getInt(part));
              for (int member : group) {
                int child = children[member];
                if (Child.isCell(child)) {
                  parentOfCell.set(child, sibling);
                } else {
                  parentOfPart.set(Child.part(child), sibling);
                }
              }
            });
    grown.set(parent);
  }

  private int newPart(int parent, int from) {
    parentOfPart.add(parent);
    source.add(from);
    return source.size() - 1;
  }

  private Subgraph graphOf(RevisionTask task, int[] children) {
    Int2IntOpenHashMap placeOf =
        new Int2IntOpenHashMap(children, IntStream.range(0, children.length).toArray());
    IntUnaryOperator around =
        cell -> {
          int child = cell;
          for (int part = parentOf(cell);
              !placeOf.containsKey(child) && part != Part.NONE;
              part = parentOfPart.getInt(part)) {
            child = Child.ofPart(part);
          }
          return placeOf.getOrDefault(child, -1);
        };
    ArcList edges = new ArcList(0);
    filled.stream()
        .filter(cell -> around.applyAsInt(cell) >= 0)
        .forEach(
            cell -> {
              for (Link link : task.links(cell)) {
                int other =
                    link.isCut() ? around.applyAsInt(link.startCell() + link.endCell() - cell) : -1;
                if (other >= 0) {
                  edges.add(around.applyAsInt(cell), other, link.arcs());
                }
              }
            });
    int[] load = IntStream.generate(() -> 1).limit(children.length).toArray();
    return Subgraph.of(load, edges.byTail(children.length), new int[0], new int[0]);
  }

  /** Adds a batch of cells, and returns the part that keeps them. */
  private int addSpares(int part) {
    int keeper = part;
    for (int level = 0; level < BATCH_LEVELS && keeper != root; level++) {
      keeper = parentOfPart.getInt(keeper);
    }
    int first = parentOfCell.size();
    int end = Partition.checkCells(first - first % CELLS_PER_BATCH + CELLS_PER_BATCH);
    for (int cell = end - 1; cell >= first; cell--) {
      parentOfCell.add(keeper);
      sparesOf(keeper).push(cell);
    }
    return keeper;
  }

  private IntArrayList sparesOf(int part) {
    return spares.computeIfAbsent(part, absent -> new IntArrayList());
  }
}
