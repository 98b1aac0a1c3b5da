package cairn.pipeline.components;

import cairn.format.file.PageReader;
import cairn.format.pages.LandmarkPage;
import cairn.format.pages.PageKind;
import cairn.format.v2.CellPage;
import cairn.map.LandmarkDistances;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Renumbering;
import cairn.pipeline.kept.Revision;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * How the islands have changed. Cells that a road joins must be on one island, so the later of two
 * islands takes the earlier one's number. An island that parts keeps its number on both sides,
 * which does no harm: the number only proves that there is no route to another.
 *
 * @param moved the island of each cell that had another last night
 * @param founded the cells of each small component that has grown into an island
 * @param count how many numbers have been given out
 */
public record RevisedIslands(Map<Integer, Integer> moved, List<int[]> founded, int count)
    implements Serializable {
  /** Works from the changed cells outwards. */
  public static RevisedIslands of(
      Revision revision, Shared<Renumbering> renumbering, int cellSize) {
    return revision
        .run(
            Rdds.of(revision.spark(), List.of(cellSize)),
            (task, size) -> of(task, renumbering.value().changedCells(), size))
        .get(0);
  }

  private static RevisedIslands of(RevisionTask task, int[] changedCells, int cellSize)
      throws IOException {
    RevisedIslands islands =
        new RevisedIslands(
            new HashMap<>(), new ArrayList<>(), task.before().landmarks().islands().size());
    IntArrayList queue = new IntArrayList(changedCells);
    for (int next = 0; next < queue.size(); next++) {
      int cell = queue.getInt(next);
      for (int neighbour : neighbours(graph(task, cell))) {
        int here = islands.of(task, cell);
        int there = islands.of(task, neighbour);
        if (here != there) {
          boolean wins =
              there == LandmarkDistances.NO_ISLAND
                  || (here != LandmarkDistances.NO_ISLAND && here < there);
          islands.moved.put(wins ? neighbour : cell, wins ? here : there);
          queue.add(wins ? neighbour : cell);
        }
      }
    }
    IntSet seen = new IntOpenHashSet();
    for (int cell : changedCells) {
      if (islands.of(task, cell) == LandmarkDistances.NO_ISLAND && seen.add(cell)) {
        islands.foundIfLarge(task, cell, seen, cellSize);
      }
    }
    return new RevisedIslands(
        islands.moved, islands.founded, islands.count + islands.founded.size());
  }

  /** Returns a cell's island. */
  public int of(RevisionTask task, int cell) throws IOException {
    Integer now = moved.get(cell);
    byte[] page = task.pageBefore(PageKind.LANDMARKS, cell);
    return now != null
        ? now
        : LandmarkPage.borderCount(page) == 0
            ? LandmarkDistances.NO_ISLAND
            : LandmarkPage.island(page);
  }

  private void foundIfLarge(RevisionTask task, int first, IntSet seen, int cellSize)
      throws IOException {
    IntArrayList cells = IntArrayList.of(first);
    long vertices = 0;
    for (int next = 0; next < cells.size(); next++) {
      CellGraph graph = graph(task, cells.getInt(next));
      vertices += graph.size();
      Arrays.stream(neighbours(graph)).filter(seen::add).forEach(cells::add);
    }
    if (cells.size() > 1 && vertices >= (long) Islands.LEAST_CELLS * cellSize) {
      founded.add(cells.intStream().sorted().toArray());
      cells.intStream().forEach(cell -> moved.put(cell, count + founded.size()));
    }
  }

  private static CellGraph graph(RevisionTask task, int cell) throws IOException {
    return CellPage.read(
            PageReader.of(task.page(PageKind.GRAPH, cell)),
            cell,
            Vertex.MAX_CELLS,
            task.before().summary().weighting())
        .graph();
  }

  private static int[] neighbours(CellGraph graph) {
    return IntStream.concat(Arrays.stream(graph.out().head()), Arrays.stream(graph.in().head()))
        .map(Vertex::cell)
        .filter(cell -> cell != graph.cell())
        .distinct()
        .toArray();
  }
}
