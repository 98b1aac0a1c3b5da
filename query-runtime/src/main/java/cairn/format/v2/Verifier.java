package cairn.format.v2;

import cairn.format.pages.PageKind;
import cairn.format.pages.PagedReader;
import cairn.map.Part;
import java.io.IOException;

/** Checks that the pages of a map agree. */
final class Verifier implements PagedReader.PageCheck {
  private final ReaderV2 map;
  private long vertices;
  private long arcs;

  Verifier(ReaderV2 map) {
    this.map = map;
  }

  @Override
  public void check(PageKind kind, int index) throws IOException {
    switch (kind) {
      case GRAPH -> checkCell(index);
      case CELL_PATHS -> follow(map.cellPaths(index).paths());
      case PARTS -> checkPart(index);
      case PART_PATHS -> follow(map.partPaths(index).paths());
      case PARTITION -> map.tiles();
      default -> {} // Decoded along with one of the above.
    }
  }

  void checkCounts() throws IOException {
    map.checkCounts(vertices, arcs);
  }

  private void checkCell(int cell) throws IOException {
    CellPage page = map.cell(cell);
    map.checkCell(page.graph());
    if (page.parent() != map.parentOf(cell)) {
      throw map.damaged(PageKind.GRAPH, cell, "the partition puts it elsewhere");
    }
    if (page.roads() == null) {
      vertices += page.graph().size();
      arcs += page.graph().out().arcCount();
      return;
    }
    vertices += page.roads().roads().junctionCount();
    arcs += page.roads().roads().exits().arcCount();
    if (map.cellPaths(cell).centimetres().length != map.mainRoads(cell).size()) {
      throw map.damaged(
          PageKind.CELL_PATHS, cell, "the cell's pages disagree about its main roads");
    }
  }

  private void checkPart(int number) throws IOException {
    Part part = map.part(number);
    for (int child : part.children()) {
      int core =
          child >= 0
              ? map.landmarks(child).borderCount()
              : map.part(~child).size() - map.part(~child).contracted();
      if (map.parentOf(child) != number || core != part.slotsOf(child)) {
        throw map.damaged(PageKind.PARTS, number, "a child does not fit it");
      }
    }
    if (part.parent() != map.parentOf(~number)) {
      throw map.damaged(PageKind.PARTS, number, "the partition puts it elsewhere");
    }
  }

  private static void follow(ShortcutPaths paths) {
    int[] arcs = new int[paths.vertices().length];
    for (int from = 0; from < arcs.length; from++) {
      for (int shortcut = paths.firstShortcut()[from];
          shortcut < paths.firstShortcut()[from + 1];
          shortcut++) {
        paths.follow(from, shortcut, arcs, 0);
      }
    }
  }
}
