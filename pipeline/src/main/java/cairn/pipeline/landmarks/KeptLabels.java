package cairn.pipeline.landmarks;

import cairn.format.pages.LandmarkPage;
import cairn.format.pages.PageKind;
import cairn.format.v2.ReaderV2;
import cairn.map.LandmarkDistances;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Distance;
import cairn.map.graph.MeasuredArcs;
import cairn.map.graph.Vertex;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Renumbering;
import cairn.pipeline.components.RevisedIslands;
import cairn.pipeline.graph.LabelledCells;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.overlay.BaseGraph;
import cairn.pipeline.overlay.Cores;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Last night's labels of some landmarks on tonight's border vertices, with the arcs between those.
 */
final class KeptLabels {
  private final RevisionTask task;
  private final Renumbering renumbering;
  private final RevisedIslands islands;
  private final List<Integer> landmarks;
  private final Cores cores;
  private final Int2ObjectOpenHashMap<CellGraph> graphs = new Int2ObjectOpenHashMap<>();
  private final Int2ObjectOpenHashMap<long[][]> labels = new Int2ObjectOpenHashMap<>();

  KeptLabels(
      RevisionTask task, Renumbering renumbering, RevisedIslands islands, List<Integer> landmarks) {
    this.task = task;
    this.renumbering = renumbering;
    this.islands = islands;
    this.landmarks = landmarks;
    cores = new Cores(task);
  }

  /** Returns one tree: as in {@link Roots}, but counted among the chosen landmarks. */
  LabelledCells tree(int tree) {
    return new LabelledCells() {
      @Override
      public Adjacency arcs(int cell, boolean forward) throws IOException {
        return graph(cell).arcs(forward == (tree % 2 == 0));
      }

      @Override
      public long[] labels(int cell) throws IOException {
        return of(cell)[tree];
      }
    };
  }

  /** Returns a cell's labels in each tree. */
  long[][] of(int cell) throws IOException {
    long[][] own = labels.get(cell);
    if (own == null) {
      own = read(cell);
      labels.put(cell, own);
    }
    return own;
  }

  /** Returns the shortcuts and cut arcs of a cell, by weight. */
  CellGraph graph(int cell) throws IOException {
    CellGraph graph = graphs.get(cell);
    if (graph == null) {
      Core core = cores.of(cell);
      MeasuredArcs arcs = core.arcs();
      ArcList out = new ArcList(arcs.size());
      ArcList in = new ArcList(arcs.size());
      for (int arc = 0; arc < arcs.size(); arc++) {
        long weight = BaseGraph.weight(arcs, arc, task.before().summary().weighting());
        if (Vertex.cell(arcs.tail(arc)) == cell) {
          out.add(Vertex.local(arcs.tail(arc)), arcs.head(arc), weight);
        }
        if (Vertex.cell(arcs.head(arc)) == cell) {
          in.add(Vertex.local(arcs.head(arc)), arcs.tail(arc), weight);
        }
      }
      graph =
          new CellGraph(
              cell, out.byTail(core.vertices().length), in.byTail(core.vertices().length));
      graphs.put(cell, graph);
    }
    return graph;
  }

  /** A vertex that is new, or has come from another island, has no labels yet. */
  long[][] read(int cell) throws IOException {
    int island = islands.of(task, cell);
    int size =
        renumbering.isChanged(cell)
            ? cores.of(cell).vertices().length
            : LandmarkPage.borderCount(task.pageBefore(PageKind.LANDMARKS, cell));
    long[][] trees = new long[2 * landmarks.size()][size];
    Map<Integer, LandmarkPage> pages = new HashMap<>();
    for (int v = 0; v < size; v++) {
      int before = renumbering.before(Vertex.of(cell, v));
      LandmarkPage page = before == Vertex.NONE ? null : page(Vertex.cell(before), pages);
      for (int tree = 0; tree < trees.length; tree++) {
        trees[tree][v] =
            page == null || page.island() != island || island == LandmarkDistances.NO_ISLAND
                ? Distance.UNREACHABLE
                : page.distances()[landmarks.get(tree / 2)][2 * Vertex.local(before) + tree % 2];
      }
    }
    return trees;
  }

  private LandmarkPage page(int cell, Map<Integer, LandmarkPage> known) throws IOException {
    LandmarkPage page = known.get(cell);
    if (page == null) {
      ReaderV2 map = task.before();
      page =
          map.read(
              PageKind.LANDMARKS,
              cell,
              own -> LandmarkPage.read(own, map.summary().landmarkCount(), Vertex.MAX_CELL_SIZE));
      known.put(cell, page);
    }
    return page;
  }
}
