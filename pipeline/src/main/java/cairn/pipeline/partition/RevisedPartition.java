package cairn.pipeline.partition;

import cairn.map.Child;
import cairn.map.Part;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.model.Link;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/**
 * Tonight's nested partition, and where it differs from last night's.
 *
 * @param parentOfCell each cell's part
 * @param parentOfPart each part's; none for the root, which is the last, and for a vacant number
 * @param source for each part, last night's that it was, or was split from; or none
 * @param edited the cells that have other links, or another parent
 * @param reshaped the parts that have another number, parent or list of children
 * @param renewed whether any worn part was cut afresh
 */
public record RevisedPartition(
    int[] parentOfCell,
    int[] parentOfPart,
    int[] source,
    BitSet edited,
    BitSet reshaped,
    boolean renewed)
    implements Serializable {
  /**
   * Finds room for all that the edits have added. Returns nothing if last night's cells no longer
   * follow the roads, as when an export has numbered its vertices anew.
   */
  public static Optional<RevisedPartition> of(
      Revision revision, CellEdits edits, TilePlan plan, long vertices) {
    PartTree tree =
        revision.runHere(
            plan,
            (task, own) -> {
              PartTree grown = new PartTree(task);
              edits.move(task.links(Link.NO_CELL), Growth.place(task, grown, own));
              return grown;
            });
    long newBorder =
        edits.loads().values().stream()
            .filter(load -> load.borderBefore() > 0)
            .mapToLong(load -> load.border() - load.borderBefore())
            .sum();
    if (4 * newBorder > vertices) {
      return Optional.empty();
    }
    boolean renewed =
        revision.runHere(
            plan,
            (task, own) -> {
              Recut recut = new Recut(task, tree, own, edits.loads());
              edits.move(recut.links(), recut.moves());
              return recut.hasRenewed();
            });
    BitSet edited = new BitSet();
    edits.loads().keySet().forEach(edited::set);
    return Optional.of(
        revision.runHere(
            plan,
            (task, own) -> {
              tree.balance(task, own.levelBits());
              return tree.finish(edited, renewed);
            }));
  }

  static RevisedPartition between(
      int[] ofCellBefore,
      int[] ofPartBefore,
      int[] ofCell,
      int[] ofPart,
      int[] source,
      BitSet edited,
      boolean renewed) {
    BitSet reshaped = new BitSet();
    for (int cell = 0; cell < ofCell.length; cell++) {
      int before = cell < ofCellBefore.length ? ofCellBefore[cell] : Part.NONE;
      if (before != ofCell[cell]) {
        edited.set(cell);
        mark(reshaped, before, ofCell[cell]);
      }
    }
    for (int part = 0; part < ofPart.length; part++) {
      int before = part < ofPartBefore.length ? ofPartBefore[part] : Part.NONE;
      boolean wasVacant = before == Part.NONE && part < ofPartBefore.length - 1;
      boolean isVacant = ofPart[part] == Part.NONE && part < ofPart.length - 1;
      if (!(wasVacant && isVacant) && (before != ofPart[part] || source[part] != part)) {
        mark(reshaped, part, before, ofPart[part]);
      }
    }
    return new RevisedPartition(ofCell, ofPart, source, edited, reshaped, renewed);
  }

  public int cellCount() {
    return parentOfCell.length;
  }

  public int partCount() {
    return parentOfPart.length;
  }

  /** Takes a {@link Child}. */
  public int parentOf(int child) {
    return Child.isCell(child) ? parentOfCell[child] : parentOfPart[Child.part(child)];
  }

  private static void mark(BitSet marked, int... parts) {
    Arrays.stream(parts).filter(part -> part != Part.NONE).forEach(marked::set);
  }
}
