package cairn.format.v2;

import cairn.format.file.MalformedPageException;
import cairn.map.graph.Vertex;
import java.util.Arrays;

/**
 * Which vertex of a cell stands for what. Where turns count, a vertex is a state of a direction: at
 * the head of the edge, or, for a direction that leaves the cell, at its tail. Otherwise a vertex
 * is a junction. Either way the border comes first.
 *
 * @param ofDirection each open direction's first vertex, where turns count
 * @param ofJunction a vertex at each junction
 * @param junction of each vertex
 * @param direction of each vertex, or -1
 * @param borderCount how many vertices have a cut arc
 */
public record CellNumbering(
    int[] ofDirection, int[] ofJunction, int[] junction, int[] direction, int borderCount) {
  public static CellNumbering of(JunctionGraph graph, boolean turns) {
    Builder vertices = new Builder(graph);
    for (int d = 0; d < graph.tail().length; d++) {
      if (graph.isCut(d)) {
        vertices.add(d, turns);
      }
    }
    int borderCount = vertices.count;
    for (int d = 0; d < graph.tail().length && turns; d++) {
      if (!graph.isCut(d)) {
        vertices.add(d, true);
      }
    }
    // Where turns count, these are junctions that no edge leads to. Their ids need a vertex.
    for (int j = 0; j < graph.junctionCount(); j++) {
      if (vertices.ofJunction[j] < 0) {
        vertices.append(j, -1);
      }
    }
    return new CellNumbering(
        vertices.ofDirection,
        vertices.ofJunction,
        Arrays.copyOf(vertices.junction, vertices.count),
        Arrays.copyOf(vertices.direction, vertices.count),
        borderCount);
  }

  public int size() {
    return junction.length;
  }

  /** Returns the first vertex on this side of a cut direction. */
  public int atCut(JunctionGraph graph, int d, boolean turns) {
    return turns ? ofDirection[d] : ofJunction[Math.max(graph.tail()[d], graph.head(d))];
  }

  private static final class Builder {
    final JunctionGraph graph;
    final int[] ofDirection;
    final int[] ofJunction;
    final int[] junction = new int[Vertex.MAX_CELL_SIZE];
    final int[] direction = new int[Vertex.MAX_CELL_SIZE];
    int count;

    Builder(JunctionGraph graph) {
      this.graph = graph;
      ofDirection = new int[graph.tail().length];
      ofJunction = new int[graph.junctionCount()];
      Arrays.fill(ofJunction, -1);
    }

    void add(int d, boolean turns) {
      int at = graph.head(d) == JunctionGraph.FOREIGN ? graph.tail()[d] : graph.head(d);
      ofDirection[d] = count;
      for (int state = 0; state < graph.states()[d] && (turns || ofJunction[at] < 0); state++) {
        append(at, turns ? d : -1);
      }
    }

    void append(int at, int d) {
      MalformedPageException.check(count < Vertex.MAX_CELL_SIZE, "a cell has too many vertices");
      ofJunction[at] = ofJunction[at] < 0 ? count : ofJunction[at];
      junction[count] = at;
      direction[count++] = d;
    }
  }
}
