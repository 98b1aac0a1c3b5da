package cairn.format.v2;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import java.util.Arrays;

/**
 * The roads of one cell, as compactly as a search needs them: junctions, edges and turn tables. A
 * cut edge is in both its cells. The directions of edge {@code e} are {@code 2e}, along its line,
 * and {@code 2e + 1}. {@link RoadCell} expands this to a graph.
 *
 * @param junctionCount junctions are numbered as the edges first name them; those without edges
 *     last
 * @param tail for each direction, the junction that it leaves, or {@link #FOREIGN}
 * @param states for each direction: none if it is closed; otherwise one, and one more for each
 *     start of a turn restriction over several edges that ends with it
 * @param weight of each direction
 * @param centiseconds of each direction
 * @param centimetres of each edge
 * @param foreign for each direction of a cut edge, its first vertex in the other cell
 * @param turns for each state of each direction into a junction here, an entry for each open
 *     direction out of it; none if turns do not count
 */
public record JunctionGraph(
    int junctionCount,
    int[] tail,
    int[] states,
    int[] weight,
    int[] centiseconds,
    int[] centimetres,
    int[] foreign,
    Turns turns) {
  /** Stands for a junction of another cell. */
  public static final int FOREIGN = -1;

  /** The weight of a turn that is not allowed. */
  public static final int BANNED = -1;

  /**
   * Turn tables, end to end. A cell has few different turns, and each is stored once.
   *
   * @param kindOf each turn's place in the other arrays
   * @param weight of each kind, or {@link #BANNED}
   * @param centiseconds of each kind
   * @param state which state of the next direction each kind leads to
   */
  public record Turns(int[] kindOf, int[] weight, int[] centiseconds, int[] state) {
    public static final Turns NONE = new Turns(new int[0], new int[0], new int[0], new int[0]);
  }

  public int head(int direction) {
    return tail[direction ^ 1];
  }

  public boolean isCut(int direction) {
    return tail[direction] == FOREIGN || head(direction) == FOREIGN;
  }

  /** Tells whether this cell has an edge's shape: it does if the edge starts here. */
  public boolean owns(int edge) {
    return tail[2 * edge] != FOREIGN;
  }

  /** Returns the edges that this cell owns, in the order of its {@link Shapes}. */
  public int[] owned() {
    int[] owned = new int[centimetres.length];
    int count = 0;
    for (int edge = 0; edge < owned.length; edge++) {
      if (owns(edge)) {
        owned[count++] = edge;
      }
    }
    return Arrays.copyOf(owned, count);
  }

  /** Returns the directions that leave each junction, as arcs whose heads are the directions. */
  public Adjacency exits() {
    ArcList exits = new ArcList(tail.length);
    for (int direction = 0; direction < tail.length; direction++) {
      if (states[direction] > 0 && tail[direction] != FOREIGN) {
        exits.add(tail[direction], direction, 0);
      }
    }
    return exits.byTail(junctionCount);
  }

  int bytes() {
    return 300 + 22 * tail.length + 4 * turns.kindOf.length + 12 * turns.weight.length;
  }
}
