package cairn.format.v2;

import cairn.format.pages.PageKind;
import cairn.format.pages.Verifier;
import cairn.map.Child;
import cairn.map.Part;
import java.io.IOException;

/** The checks of format 2's own pages. */
final class VerifierV2 extends Verifier {
  private final ReaderV2 map;

  VerifierV2(ReaderV2 map) {
    super(map);
    this.map = map;
  }

  @Override
  protected void check(PageKind kind, int index) throws IOException {
    switch (kind) {
      case GRAPH -> checkCell(index);
      case MAIN_ROADS -> follow(map.mainRoads(index).paths());
      case PARTS -> checkPart(index);
      case PART_PATHS, MAIN_PATHS -> follow(map.partPaths(kind, index).paths());
      case PARTITION -> map.tiles();
      case CLOSED_ROADS -> map.closedRoadsOf(index);
      case PART_TRAITS -> map.traits(kind, index);
      case EDGE_TRAITS -> new Traits(map).arcsWithTraits(index, (tail, head, weight, traits) -> {});
      default -> {} // Decoded along with one of the above.
    }
  }

  private void checkCell(int cell) throws IOException {
    CellPage page = map.cell(cell);
    checkGraph(page.graph());
    if (page.parent() != map.parentOf(cell)) {
      throw map.damaged(PageKind.GRAPH, cell, "the partition puts it elsewhere");
    }
    if (page.roads() == null) {
      count(page.graph().size(), page.graph().out().arcCount());
      return;
    }
    count(page.roads().roads().junctionCount(), page.roads().roads().exits().arcCount());
    if (page.roads().shapeCount() != map.shapes(cell).size()) {
      throw map.damaged(PageKind.EDGES, cell, "the cell's pages disagree about its edges");
    }
  }

  private void checkPart(int number) throws IOException {
    Part part = map.part(number);
    for (int child : part.children()) {
      int core =
          Child.isCell(child)
              ? map.landmarks().ofCell(child).borderCount()
              : map.part(Child.part(child)).size() - map.part(Child.part(child)).contracted();
      if (map.parentOf(child) != number || core != part.slotsOf(child)) {
        throw map.damaged(PageKind.PARTS, number, "a child does not fit it");
      }
    }
    if (part.parent() != map.parentOf(Child.ofPart(number))) {
      throw map.damaged(PageKind.PARTS, number, "the partition puts it elsewhere");
    }
  }

  private static void follow(ShortcutPaths paths) {
    for (int from = 0; from < paths.vertices().length; from++) {
      for (int shortcut = paths.firstShortcut()[from];
          shortcut < paths.firstShortcut()[from + 1];
          shortcut++) {
        paths.follow(from, shortcut);
      }
    }
  }
}
