package cairn.pipeline.emit;

import cairn.map.Child;
import cairn.map.Part;
import cairn.map.graph.MeasuredArcs;
import cairn.pipeline.cells.Core;
import cairn.pipeline.cells.Renumbering;
import cairn.pipeline.graph.Grouping;
import cairn.pipeline.kept.RevisionTask;
import cairn.pipeline.kept.Wear;
import cairn.pipeline.overlay.BaseGraph;
import cairn.pipeline.overlay.Cores;
import cairn.pipeline.partition.RevisedPartition;
import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A piece of the partition in which main arcs are sampled at once, as they are in a fresh build's
 * tile.
 *
 * @param leaves the children that trips are sampled among: cells; or above the other districts,
 *     their tops
 * @param parts all above those within the district, rising, so that the last is its top
 * @param lowest whether the leaves are cells
 */
record District(int[] leaves, int[] parts, boolean lowest) implements Serializable {
  private static final int MOST_CELLS = 4096;

  /** A district is sampled again once in so many ticks of {@link Wear}. */
  private static final int TICKS = 4;

  /** Returns the districts that are due at some ticks. */
  static List<District> due(RevisedPartition partition, Wear before, Wear now) {
    List<Integer> turns = now.dueSince(before, TICKS);
    List<District> all = turns.isEmpty() ? List.of() : of(partition);
    return IntStream.range(0, all.size())
        .filter(i -> turns.contains((i + TICKS - 1) % TICKS))
        .mapToObj(all::get)
        .toList();
  }

  /** Samples trips on tonight's roads, and returns the main arcs of each leaf and part. */
  Map<Integer, MainArcs> sample(RevisionTask task, Renumbering renumbering) throws IOException {
    Cores cores = new Cores(task);
    KeptMainArcs kept = new KeptMainArcs(task.before(), renumbering);
    NavigableMap<Integer, Core> ofLeaf = new TreeMap<>();
    MainArcs before = new MainArcs();
    for (int leaf : leaves) {
      Core core = cores.of(leaf);
      ofLeaf.put(leaf, core);
      before.addAll(Child.isCell(leaf) ? kept.ofCell(leaf, core.arcs()) : new MainArcs());
    }
    BaseGraph graph = new BaseGraph(ofLeaf);
    MainArcs main = before.among(graph.outer());
    main.addBusiest(graph, task.before().summary().weighting(), before);
    Map<Integer, MainArcs> chosen = new HashMap<>();
    ofLeaf.forEach((leaf, core) -> chosen.put(leaf, main.among(core.arcs())));
    for (int part : parts) {
      MeasuredArcs arcs = cores.of(Child.ofPart(part)).arcs();
      MainPaths.addMain(arcs, RevisedMainPaths.allPaths(task, part), main);
      chosen.put(Child.ofPart(part), main.among(arcs));
    }
    return chosen;
  }

  /**
   * Returns the children whose old main arcs a sample replaces. The rest keep theirs too, for trips
   * from other districts.
   */
  IntStream replaced() {
    return lowest
        ? IntStream.concat(
            Arrays.stream(leaves), Arrays.stream(parts, 0, parts.length - 1).map(Child::ofPart))
        : IntStream.empty();
  }

  private static List<District> of(RevisedPartition partition) {
    int[] parents = partition.parentOfPart();
    int root = parents.length - 1;
    int[] cells = new int[parents.length];
    Arrays.stream(partition.parentOfCell()).forEach(part -> cells[part]++);
    IntStream.range(0, root)
        .filter(part -> parents[part] != Part.NONE)
        .forEach(part -> cells[parents[part]] += cells[part]);
    int[] top = new int[parents.length];
    for (int part = root; part >= 0; part--) {
      top[part] =
          cells[part] > MOST_CELLS
              ? root
              : parents[part] == Part.NONE || cells[parents[part]] > MOST_CELLS
                  ? part
                  : top[parents[part]];
    }
    int[][] parts = new Grouping(top, top.length).members();
    int[][] leaves =
        new Grouping(
                Arrays.stream(partition.parentOfCell()).map(part -> top[part]).toArray(),
                top.length)
            .members();
    if (cells[root] > MOST_CELLS) {
      IntStream tops =
          IntStream.range(0, root).filter(part -> top[part] == part && parents[part] != Part.NONE);
      leaves[root] =
          IntStream.concat(Arrays.stream(leaves[root]), tops.map(Child::ofPart)).toArray();
    }
    return IntStream.rangeClosed(0, root)
        .filter(part -> leaves[part].length > 0)
        .mapToObj(part -> new District(leaves[part], parts[part], cells[part] <= MOST_CELLS))
        .toList();
  }
}
