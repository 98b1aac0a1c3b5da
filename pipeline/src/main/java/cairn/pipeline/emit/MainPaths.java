package cairn.pipeline.emit;

import cairn.format.file.PageReader;
import cairn.format.v2.PartPaths;
import cairn.format.v2.ShortcutPaths;
import cairn.map.Child;
import cairn.map.Weighting;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Cell;
import cairn.pipeline.cells.Cells;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Tile;
import cairn.pipeline.graph.PathPacking;
import cairn.pipeline.overlay.BaseGraph;
import cairn.pipeline.overlay.ContractedPart;
import cairn.pipeline.overlay.ContractedParts;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * The pages of the main shortcuts. Trips between tiles pick some of each tile's, and trips within
 * it pick some of its cells'. A part's shortcut is a main one if all arcs on its path are.
 *
 * @param ofCells a page for each cell
 * @param ofParts a page for each part
 */
record MainPaths(JavaRDD<byte[][]> ofCells, JavaRDD<byte[][]> ofParts) {
  private record OfTile(byte[][] cells, byte[][] parts) implements Serializable {}

  static MainPaths of(Cells cells, ContractedParts contracted, Weighting weighting) {
    JavaSparkContext spark = Rdds.context(cells.tiles());
    MainArcs across = new MainArcs();
    JavaRDD<List<ContractedPart>> upper = contracted.above();
    List<byte[][]> above =
        upper == null
            ? List.of()
            : Collections.singletonList(aboveTiles(contracted.ofTiles(), upper, across, weighting));
    Shared<MainArcs> shared = Shared.of(spark, across);
    JavaRDD<OfTile> tiles =
        Rdds.keep(
            Rdds.zip(
                cells.tiles(),
                contracted.ofTiles(),
                (tile, parts) -> ofTile(tile, parts, shared.value(), weighting)));
    return new MainPaths(
        tiles.map(OfTile::cells),
        upper == null
            ? tiles.map(OfTile::parts)
            : tiles.map(OfTile::parts).union(Rdds.ofShared(spark, above)));
  }

  private static byte[][] aboveTiles(
      JavaRDD<List<ContractedPart>> ofTiles,
      JavaRDD<List<ContractedPart>> upper,
      MainArcs main,
      Weighting weighting) {
    NavigableMap<Integer, Core> cores = new TreeMap<>();
    for (Core core : Results.collect(ofTiles.map(parts -> parts.get(parts.size() - 1).core()))) {
      cores.put(Child.ofPart(cores.size()), core);
    }
    main.addBusiest(new BaseGraph(cores), weighting);
    List<byte[]> pages = new ArrayList<>();
    for (List<ContractedPart> parts : Results.inTurn(upper)) {
      parts.forEach(part -> pages.add(page(part, main)));
    }
    return pages.toArray(byte[][]::new);
  }

  private static OfTile ofTile(
      Tile tile, List<ContractedPart> parts, MainArcs across, Weighting weighting) {
    MainArcs main = new MainArcs();
    main.addBusiest(BaseGraph.of(tile), weighting);
    List<PartPaths> paths = parts.stream().map(MainPaths::paths).toList();
    ContractedPart root = parts.get(parts.size() - 1);
    MeasuredArcs arcs = root.core().arcs();
    for (int arc = 0; arc < arcs.size(); arc++) {
      int tail = arcs.tail(arc);
      int head = arcs.head(arc);
      if (across.contains(tail, head)) {
        main.add(tail, head);
        if (tile.holds(Vertex.cell(tail)) && tile.holds(Vertex.cell(head))) {
          addPath(main, part -> paths.get(part - parts.get(0).number()), root.number(), tail, head);
        }
      }
    }
    return new OfTile(
        tile.cells().stream().map(cell -> page(cell, main, weighting)).toArray(byte[][]::new),
        parts.stream().map(part -> page(part, main)).toArray(byte[][]::new));
  }

  /** Adds the arcs that a part's shortcut stands for, down to those of the cells. */
  private static void addPath(
      MainArcs main, IntFunction<PartPaths> parts, int number, int tail, int head) {
    PartPaths part = parts.apply(number);
    int[] path = path(part, tail, head);
    for (int i = 1; i < path.length; i++) {
      main.add(path[i - 1], path[i]);
      int child = part.childAt(path[i]);
      if (!Child.isCell(child) && child == part.childAt(path[i - 1])) {
        addPath(main, parts, Child.part(child), path[i - 1], path[i]);
      }
    }
  }

  private static byte[] page(Cell cell, MainArcs main, Weighting weighting) {
    return MainRoadsBuilder.of(
        new MainRoadsBuilder.Pages(cell.number(), cell.core(), cell.pages()), main, weighting);
  }

  /** Encodes a part's main shortcuts, and adds them for its parent. */
  private static byte[] page(ContractedPart part, MainArcs main) {
    PartPaths all = paths(part);
    return page(addMain(part.core().arcs(), all, main), all);
  }

  /** Adds those of a part's shortcuts whose paths are all main, and returns these paths. */
  static List<int[]> addMain(MeasuredArcs arcs, PartPaths all, MainArcs main) {
    List<int[]> kept = new ArrayList<>();
    for (int arc = 0; arc < arcs.size(); arc++) {
      // The far end of a cut arc is on none of the part's paths.
      if (all.paths().placeOf(arcs.tail(arc)) >= 0 && all.paths().placeOf(arcs.head(arc)) >= 0) {
        int[] path = path(all, arcs.tail(arc), arcs.head(arc));
        if (IntStream.range(1, path.length).allMatch(i -> main.contains(path[i - 1], path[i]))) {
          kept.add(path);
          main.add(arcs.tail(arc), arcs.head(arc));
        }
      }
    }
    return kept;
  }

  /** Encodes some of a part's paths. */
  static byte[] page(List<int[]> kept, PartPaths all) {
    ShortcutPaths paths = PathPacking.pack(kept, new int[0]);
    return new PartPaths(paths, Arrays.stream(paths.vertices()).map(all::childAt).toArray())
        .toPage();
  }

  private static PartPaths paths(ContractedPart part) {
    return PartPaths.read(PageReader.of(part.pathsPage()), part.number(), Vertex.MAX_CELLS);
  }

  static int[] path(PartPaths part, int tail, int head) {
    int[] path = part.path(tail, head);
    Arrays.setAll(path, i -> part.paths().vertices()[path[i]]);
    return path;
  }
}
