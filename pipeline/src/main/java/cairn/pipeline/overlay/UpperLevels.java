package cairn.pipeline.overlay;

import cairn.format.v1.Region;
import cairn.graph.Adjacency;
import cairn.graph.ArcList;
import cairn.graph.CellGraph;
import cairn.pipeline.graph.Tree;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Thins regions for searches that only pass through them. Whoever crosses a group of regions needs
 * just the shortcuts on best paths from where arcs enter the group to where arcs leave it, and
 * those paths soon run together on the fast roads. A level is a subset of the one before, so
 * nothing new has to be unpacked.
 */
final class UpperLevels {
  private static final int MOST_LEVELS = 5;

  /** The largest group, which one task holds. */
  static final int GROUP_REGIONS = 1 << (Region.LEVEL_BITS * (MOST_LEVELS - 1));

  private final List<Region> group;
  private final int[] vertices;
  private final LongOpenHashSet usedPairs = new LongOpenHashSet();

  /**
   * For each node, its parent on the last path that was noted. Most trees repeat the one before.
   */
  private final int[] notedParent;

  private UpperLevels(List<Region> group) {
    this.group = group;
    vertices = group.stream().flatMapToInt(region -> Arrays.stream(region.vertices())).toArray();
    notedParent = new int[vertices.length];
    Arrays.fill(notedParent, -1);
  }

  /** Returns the number of levels. A group that is the whole map is never merely crossed. */
  static int count(int regionCount) {
    int count = 1;
    while (count < MOST_LEVELS && 1 << (Region.LEVEL_BITS * count) < regionCount) {
      count++;
    }
    return count;
  }

  /**
   * Takes the regions' level of up to {@link #GROUP_REGIONS} regions, and returns each level of
   * them.
   */
  static List<List<Region>> of(List<Region> regions, int count) {
    List<List<Region>> levels = new ArrayList<>(List.of(regions));
    for (int level = 1; level < count; level++) {
      int size = 1 << (Region.LEVEL_BITS * level);
      List<Region> thinned = new ArrayList<>();
      for (int first = 0; first < regions.size(); first += size) {
        thinned.addAll(
            new UpperLevels(
                    levels.get(level - 1).subList(first, Math.min(first + size, regions.size())))
                .thin());
      }
      levels.add(thinned);
    }
    return levels;
  }

  private List<Region> thin() {
    BitSet entries = new BitSet();
    BitSet exits = new BitSet();
    inner(false, entries);
    Adjacency arcs = inner(true, exits);
    entries.stream().forEach(entry -> markPaths(Tree.byLength(arcs, entry), exits));
    return group.stream().map(this::used).toList();
  }

  /** Returns the arcs within the group, and notes the nodes that have others. */
  private Adjacency inner(boolean forward, BitSet border) {
    ArcList inner = new ArcList(0);
    int node = 0;
    for (Region region : group) {
      Adjacency arcs = region.graph().arcs(forward);
      for (int v = 0; v < arcs.vertexCount(); v++, node++) {
        for (int arc = arcs.firstOut()[v]; arc < arcs.firstOut()[v + 1]; arc++) {
          int head = Arrays.binarySearch(vertices, arcs.head()[arc]);
          if (head >= 0) {
            inner.add(node, head, arcs.length()[arc]);
          } else {
            border.set(node);
            usedPairs.add(pair(vertices[node], arcs.head()[arc]));
          }
        }
      }
    }
    return inner.byTail(vertices.length);
  }

  private void markPaths(Tree tree, BitSet exits) {
    BitSet wanted = (BitSet) exits.clone();
    for (int place = tree.order().length - 1; place > 0; place--) {
      int node = tree.order()[place];
      if (wanted.get(node)) {
        int parent = tree.parent()[node];
        wanted.set(parent);
        if (notedParent[node] != parent) {
          notedParent[node] = parent;
          usedPairs.add(pair(vertices[node], vertices[parent]));
        }
      }
    }
  }

  private Region used(Region region) {
    int[] places =
        IntStream.range(0, region.vertices().length)
            .filter(
                place ->
                    usedArcs(region, place, true).length + usedArcs(region, place, false).length
                        > 0)
            .toArray();
    return new Region(
        Arrays.stream(places).map(place -> region.vertices()[place]).toArray(),
        new CellGraph(
            region.graph().cell(), used(region, places, true), used(region, places, false)));
  }

  private Adjacency used(Region region, int[] places, boolean forward) {
    Adjacency arcs = region.graph().arcs(forward);
    ArcList used = new ArcList(0);
    for (int i = 0; i < places.length; i++) {
      for (int arc : usedArcs(region, places[i], forward)) {
        used.add(i, arcs.head()[arc], arcs.length()[arc]);
      }
    }
    return used.byTail(places.length);
  }

  private int[] usedArcs(Region region, int place, boolean forward) {
    Adjacency arcs = region.graph().arcs(forward);
    return IntStream.range(arcs.firstOut()[place], arcs.firstOut()[place + 1])
        .filter(arc -> usedPairs.contains(pair(region.vertices()[place], arcs.head()[arc])))
        .toArray();
  }

  /** An arc stays with its opposite, since the format stores the two for little more than one. */
  private static long pair(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }
}
