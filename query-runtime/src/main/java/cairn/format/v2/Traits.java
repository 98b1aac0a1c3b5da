package cairn.format.v2;

import cairn.format.pages.PageKind;
import cairn.map.Child;
import cairn.map.TraitIndex;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Vertex;
import cairn.map.road.RoadTraits;
import cairn.map.road.Signage;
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
    int entry = Child.index(child, map.cellCount());
    return map.traits(PageKind.PART_TRAITS, entry / TraitsPage.CAPACITY)
        .at(entry % TraitsPage.CAPACITY)
        .ahead();
  }

  @Override
  public RoadTraits at(int vertex) throws IOException {
    int direction = direction(vertex);
    return signage(Vertex.cell(vertex), direction).along(direction % 2 == 1);
  }

  @Override
  public RoadTraits passed(int tail, int head) throws IOException {
    if (tail == Vertex.NONE || Vertex.cell(tail) != Vertex.cell(head)) {
      return RoadTraits.NONE;
    }
    int direction = direction(head);
    return direction(tail) == (direction ^ 1)
        ? RoadTraits.NONE
        : signage(Vertex.cell(head), direction).before(direction % 2 == 1);
  }

  @Override
  public void arcsWithTraits(int cell, ArcSink sink) throws IOException {
    TraitsPage edges = map.traits(PageKind.EDGE_TRAITS, cell);
    RoadCell roads = map.roadCell(cell);
    CellGraph graph = roads.graph();
    for (int local = 0; local < graph.size() && edges.places().length > 0; local++) {
      int direction = roads.numbering().direction()[local];
      Signage signage = direction < 0 ? Signage.NONE : edges.at(direction / 2);
      if (signage.equals(Signage.NONE)) {
        continue;
      }
      RoadTraits traits = signage.along(direction % 2 == 1);
      int vertex = Vertex.of(cell, local);
      int weight = roads.roads().weight()[direction];
      boolean leaves = roads.roads().head(direction) == JunctionGraph.FOREIGN;
      for (int arc = graph.in().firstOut()[local]; arc < graph.in().firstOut()[local + 1]; arc++) {
        sink.accept(graph.in().head()[arc], vertex, leaves ? 0 : weight, traits);
      }
      if (leaves) {
        sink.accept(vertex, graph.out().head()[graph.out().firstOut()[local]], weight, traits);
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

  private int direction(int vertex) throws IOException {
    return map.roadCell(Vertex.cell(vertex)).numbering().direction()[Vertex.local(vertex)];
  }

  private Signage signage(int cell, int direction) throws IOException {
    return direction < 0 ? Signage.NONE : map.traits(PageKind.EDGE_TRAITS, cell).at(direction / 2);
  }
}
