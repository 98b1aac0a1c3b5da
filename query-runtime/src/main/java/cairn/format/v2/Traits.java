package cairn.format.v2;

import cairn.format.pages.PageKind;
import cairn.graph.CellGraph;
import cairn.map.TraitIndex;
import cairn.road.RoadTraits;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The trait index of format 2. For one thread. */
final class Traits implements TraitIndex {
  /**
   * The latest graphs of one cell. The cache has charged for all, and any thread may replace one.
   */
  static final class Variants {
    private static final int MOST = 4;

    private final Object[] keys = new Object[MOST];
    private final CellGraph[] graphs = new CellGraph[MOST];
    private int added;

    synchronized @Nullable CellGraph find(Object key) {
      for (int i = 0; i < Math.min(added, MOST); i++) {
        if (key.equals(keys[i])) {
          return graphs[i];
        }
      }
      return null;
    }

    /** Returns by how many bytes this has grown. */
    synchronized int add(Object key, CellGraph graph) {
      int growth = added < MOST ? graph.bytes() : 0;
      keys[added % MOST] = key;
      graphs[added % MOST] = graph;
      added = added + 1 == 2 * MOST ? MOST : added + 1;
      return growth;
    }
  }

  private final ReaderV2 map;

  Traits(ReaderV2 map) {
    this.map = map;
  }

  @Override
  public RoadTraits across(int child) throws IOException {
    int entry = child >= 0 ? child : map.cellCount() + ~child;
    return map.traits(PageKind.PART_TRAITS, entry / TraitsPage.CAPACITY)
        .at(entry % TraitsPage.CAPACITY);
  }

  @Override
  public void arcsWithTraits(int cell, ArcSink sink) throws IOException {
    TraitsPage edges = map.traits(PageKind.EDGE_TRAITS, cell);
    RoadCell roads = map.roadCell(cell);
    for (int i = 0; i < edges.places().length; i++) {
      RoadTraits traits = edges.traits()[i];
      for (int d = 2 * edges.places()[i]; d <= 2 * edges.places()[i] + 1; d++) {
        roads.arcsAlong(
            d,
            (tail, head, turn, along) ->
                sink.accept(tail, head, roads.roads().weight()[along], traits));
      }
    }
  }

  @Override
  public CellGraph variant(int cell, Object key, Derivation derivation) throws IOException {
    Variants variants = map.variants(cell);
    CellGraph graph = variants.find(key);
    if (graph == null) {
      graph = derivation.derive();
      map.charge(cell, variants, variants.add(key, graph));
    }
    return graph;
  }
}
