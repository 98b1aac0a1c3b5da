package cairn.pipeline.graph;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A division of items into groups.
 *
 * @param groupOf each item's group
 * @param count how many groups there are
 */
public record Grouping(int[] groupOf, int count) implements Serializable {
  /** Puts each item in a group of its own, numbered by its place in the given order. */
  public static Grouping ranking(int[] order) {
    int[] rank = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      rank[order[place]] = place;
    }
    return new Grouping(rank, rank.length);
  }

  /** Groups the groups. */
  public Grouping then(Grouping next) {
    return new Grouping(
        Arrays.stream(groupOf).map(group -> next.groupOf[group]).toArray(), next.count);
  }

  /** Returns the items of each group, in order. */
  public int[][] members() {
    int[] sizes = new int[count];
    for (int group : groupOf) {
      sizes[group]++;
    }
    int[][] members = new int[count][];
    Arrays.setAll(members, group -> new int[sizes[group]]);
    for (int item = groupOf.length - 1; item >= 0; item--) {
      members[groupOf[item]][--sizes[groupOf[item]]] = item;
    }
    return members;
  }
}
