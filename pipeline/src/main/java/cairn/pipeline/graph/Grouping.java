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
