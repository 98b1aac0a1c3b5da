package cairn.format.pages;

import static cairn.format.file.MalformedPageException.check;
import static cairn.format.file.PageReader.below;

import cairn.format.file.Numbers;
import cairn.format.file.PageReader;
import cairn.format.file.PageWriter;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.CellGraph;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The arcs of one cell, in both directions. Opposite arcs share a {@link ArcPair}, so a two-way
 * road costs hardly more than a one-way road. The pairs inside the cell come first, then those that
 * leave it.
 */
public final class GraphPage {
  private static final int BOTH_EQUAL = 0;
  private static final int OUT_ONLY = 1;
  private static final int IN_ONLY = 2;
  private static final int BOTH_UNEQUAL = 3;

  private GraphPage() {}

  public static PageWriter write(PageWriter page, CellGraph graph) {
    writeArcs(page.column(graph.size()), graph);
    return page;
  }

  public static CellGraph read(PageReader page, int cell, int cellCount) {
    int size = below(page.column(1)[0], Vertex.MAX_CELL_SIZE + 1);
    return readArcs(page, cell, members(cell, size), cellCount);
  }

  private static int[] members(int cell, int size) {
    int[] members = new int[size];
    Arrays.setAll(members, local -> Vertex.of(cell, local));
    return members;
  }

  private static void writeArcs(PageWriter page, CellGraph graph) {
    int cell = graph.cell();
    List<ArcPair> inner = new ArrayList<>();
    List<ArcPair> outer = new ArrayList<>();
    Numbers spans = new Numbers();
    Numbers cells = new Numbers();
    Numbers places = new Numbers();
    for (ArcPair pair : ArcPair.of(graph)) {
      if (Vertex.cell(pair.other()) == cell) {
        inner.add(pair);
        spans.add(Vertex.local(pair.other()) - pair.owner());
      } else {
        outer.add(pair);
        cells.add(Numbers.zigzag(Vertex.cell(pair.other()) - cell));
        places.add(Vertex.local(pair.other()));
      }
    }
    page.column(ownerGaps(inner)).column(spans);
    page.column(ownerGaps(outer)).column(cells).column(places);
    inner.addAll(outer);
    writeLengths(page, inner);
  }

  private static Numbers ownerGaps(List<ArcPair> pairs) {
    Numbers gaps = new Numbers();
    int previous = 0;
    for (ArcPair pair : pairs) {
      gaps.add(pair.owner() - previous);
      previous = pair.owner();
    }
    return gaps;
  }

  private static void writeLengths(PageWriter page, List<ArcPair> pairs) {
    Numbers kinds = new Numbers();
    Numbers lengths = new Numbers();
    Numbers excesses = new Numbers();
    for (ArcPair pair : pairs) {
      lengths.add(pair.out() == ArcPair.ABSENT ? pair.in() : pair.out());
      if (pair.out() == pair.in()) {
        kinds.add(BOTH_EQUAL);
      } else if (pair.in() == ArcPair.ABSENT) {
        kinds.add(OUT_ONLY);
      } else if (pair.out() == ArcPair.ABSENT) {
        kinds.add(IN_ONLY);
      } else {
        kinds.add(BOTH_UNEQUAL);
        excesses.add(Numbers.zigzag(pair.in() - pair.out()));
      }
    }
    page.column(kinds).column(lengths).column(excesses);
  }

  /**
   * Reads the arcs of the given vertices, which are in rising order: a cell's, or in format 1 a
   * region's border.
   */
  public static CellGraph readArcs(PageReader page, int cell, int[] members, int cellCount) {
    int size = members.length;
    long[] innerGaps = page.column();
    long[] spans = page.column(innerGaps.length);
    long[] outerGaps = page.column();
    long[] cells = page.column(outerGaps.length);
    long[] places = page.column(outerGaps.length);
    int[] owner = new int[innerGaps.length + outerGaps.length];
    int[] other = new int[owner.length];
    int v = 0;
    for (int i = 0; i < innerGaps.length; i++) {
      v = below(v + innerGaps[i], size);
      owner[i] = v;
      other[i] = below(v + spans[i], size);
    }
    v = 0;
    for (int i = 0; i < outerGaps.length; i++) {
      v = below(v + outerGaps[i], size);
      int otherCell = below(cell + Numbers.unzigzag(cells[i]), cellCount);
      check(otherCell != Vertex.cell(members[v]), "an arc that leaves a cell leads into it");
      owner[innerGaps.length + i] = v;
      other[innerGaps.length + i] = Vertex.of(otherCell, below(places[i], Vertex.MAX_CELL_SIZE));
    }
    long[] kinds = page.column(owner.length);
    long[] out = page.column(owner.length);
    long[] in = splitLengths(kinds, out, page.column());
    Ends ends = new Ends(members, innerGaps.length, owner, other);
    Adjacency forward = ends.adjacency(out, in);
    boolean symmetric = Arrays.equals(out, in);
    return new CellGraph(cell, forward, symmetric ? forward : ends.adjacency(in, out));
  }

  /** Turns the stored lengths into those going out, and returns those coming in. */
  private static long[] splitLengths(long[] kinds, long[] out, long[] excesses) {
    long[] in = out.clone();
    int nextExcess = 0;
    for (int i = 0; i < kinds.length; i++) {
      if (kinds[i] == BOTH_UNEQUAL) {
        in[i] += Numbers.unzigzag(excesses[below(nextExcess++, excesses.length)]);
      }
      check((out[i] | in[i]) >= 0 && (out[i] | in[i]) < Distance.LIMIT, "a length is out of range");
      if (kinds[i] == OUT_ONLY) {
        in[i] = ArcPair.ABSENT;
      } else if (kinds[i] == IN_ONLY) {
        out[i] = ArcPair.ABSENT;
      }
    }
    return in;
  }

  /** The ends of pairs. The other end is a place for an inner pair, and a vertex for an outer. */
  private record Ends(int[] members, int innerCount, int[] owner, int[] other) {
    Adjacency adjacency(long[] away, long[] back) {
      ArcList arcs = new ArcList(owner.length + innerCount);
      for (int i = 0; i < owner.length; i++) {
        if (away[i] != ArcPair.ABSENT) {
          arcs.add(owner[i], i < innerCount ? members[other[i]] : other[i], away[i]);
        }
        if (i < innerCount && back[i] != ArcPair.ABSENT && other[i] != owner[i]) {
          arcs.add(other[i], members[owner[i]], back[i]);
        }
      }
      return arcs.byTail(members.length);
    }
  }
}
