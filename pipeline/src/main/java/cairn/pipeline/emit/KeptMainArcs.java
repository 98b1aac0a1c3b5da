package cairn.pipeline.emit;

import cairn.format.pages.PageKind;
import cairn.format.v2.MainRoads;
import cairn.format.v2.PartPaths;
import cairn.format.v2.ReaderV2;
import cairn.format.v2.ShortcutPaths;
import cairn.map.Part;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Renumbering;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads last night's main arcs from their pages, and gives them in tonight's vertices. */
final class KeptMainArcs {
  private final ReaderV2 map;
  private final Renumbering renumbering;

  KeptMainArcs(ReaderV2 map, Renumbering renumbering) {
    this.map = map;
    this.renumbering = renumbering;
  }

  /** Returns the main paths of one of last night's parts, or of none, by their ends. */
  Map<Long, int[]> ofPart(int part) throws IOException {
    Map<Long, int[]> paths = new HashMap<>();
    if (part != Part.NONE) {
      PartPaths main = map.partPaths(PageKind.MAIN_PATHS, part);
      for (int[] ends : shortcuts(main.paths())) {
        int[] path =
            Arrays.stream(MainPaths.path(main, ends[0], ends[1])).map(renumbering::now).toArray();
        paths.put(MainArcs.pair(path[0], path[path.length - 1]), path);
      }
    }
    return paths;
  }

  /**
   * Takes the arcs of the cell's core. Without roads, a page shows a main cut arc only by listing
   * its head.
   */
  MainArcs ofCell(int cell, MeasuredArcs arcs) throws IOException {
    MainArcs main = new MainArcs();
    if (cell < map.cellCount()) {
      MainRoads before = map.mainRoads(cell);
      shortcuts(before.paths())
          .forEach(ends -> main.add(renumbering.now(ends[0]), renumbering.now(ends[1])));
      for (int at = 0; at < before.cutArcs().length; at += 3) {
        main.add(renumbering.now(before.cutArcs()[at]), renumbering.now(before.cutArcs()[at + 1]));
      }
      for (int arc = 0; arc < arcs.size() && !map.hasRoads(); arc++) {
        if (Vertex.cell(arcs.tail(arc)) != cell
            && before.paths().placeOf(renumbering.before(arcs.head(arc))) >= 0) {
          main.add(arcs.tail(arc), arcs.head(arc));
        }
      }
    }
    return main;
  }

  private static List<int[]> shortcuts(ShortcutPaths paths) {
    List<int[]> ends = new ArrayList<>();
    for (int from = 0; from < paths.vertices().length; from++) {
      for (int i = paths.firstShortcut()[from]; i < paths.firstShortcut()[from + 1]; i++) {
        ends.add(new int[] {paths.vertices()[from], paths.vertices()[paths.target()[i]]});
      }
    }
    return ends;
  }
}
