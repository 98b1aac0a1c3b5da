package cairn.pipeline.landmarks;

import cairn.graph.Vertex;
import cairn.map.LandmarkDistances;
import cairn.pipeline.components.Islands;
import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.StrongComponents;
import cairn.pipeline.landmarks.select.Gap;
import cairn.pipeline.landmarks.select.Selection;
import cairn.pipeline.landmarks.select.Workers;
import cairn.pipeline.overlay.OverlayGraph;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * How to choose landmarks.
 *
 * @param count how many for each island
 * @param selection by which method
 * @param seed for its random numbers
 * @param kept last night's landmarks, island by island, as vertices of the new map; or none
 * @param keptGap their {@link Gap} when they were chosen
 */
public record LandmarkChoice(
    int count, Selection selection, long seed, int[][] kept, double keptGap)
    implements Serializable {
  /** A core of more nodes is worth spreading over the cluster; smaller ones take a task each. */
  private static final int LARGE_CORE = 4096;

  /** An island is minor if it has less than one in so many of all nodes. */
  private static final long MINOR_SHARE = 10;

  private static final double MOST_DRIFT = 1.25;
  private static final double GAP_NOISE = 0.002;

  /** Keeps what landmarks it can, unless those of the largest island have drifted too far. */
  Roots choose(OverlayGraph overlay, Islands islands, Workers everywhere) {
    int[][] cores = cores(overlay, islands);
    if (cores.length == 0) {
      return new Roots(new int[0][], 0, false);
    }
    int[][] names =
        Arrays.stream(cores).map(core -> pick(overlay.vertices(), core)).toArray(int[][]::new);
    Digraph main = overlay.graph().induced(cores[0]);
    Workers onMain = everywhere.on(main);
    int[][] chosen = Arrays.stream(names).map(this::survivors).toArray(int[][]::new);
    boolean keep =
        chosen[0].length > 0
            && Gap.of(main, chosen[0], names[0], onMain) <= MOST_DRIFT * keptGap + GAP_NOISE;
    if (!keep) {
      Arrays.fill(chosen, new int[0]);
      chosen[0] = selection.choose(main, count, seed, onMain);
    }
    chooseForOthers(overlay, cores, chosen, everywhere);
    int[][] vertices =
        IntStream.range(0, cores.length)
            .mapToObj(i -> pick(names[i], chosen[i]))
            .toArray(int[][]::new);
    return new Roots(vertices, keep ? keptGap : Gap.of(main, chosen[0], names[0], onMain), keep);
  }

  private void chooseForOthers(
      OverlayGraph overlay, int[][] cores, int[][] chosen, Workers everywhere) {
    // A small share of the network gets a small share of the effort.
    Selection quick = selection == Selection.BOUNDS ? Selection.AVOID : selection;
    IntPredicate minor = i -> MINOR_SHARE * cores[i].length < overlay.graph().size();
    int[] small =
        IntStream.range(0, cores.length)
            .filter(i -> chosen[i].length == 0 && (minor.test(i) || cores[i].length <= LARGE_CORE))
            .toArray();
    int[][] smallCores = Arrays.stream(small).mapToObj(i -> cores[i]).toArray(int[][]::new);
    List<int[]> found =
        everywhere.run(
            small.length,
            (whole, i) -> {
              Digraph core = whole.induced(smallCores[i]);
              Selection own = MINOR_SHARE * core.size() < whole.size() ? quick : selection;
              return own.choose(core, count, seed, Workers.inTurn(core));
            });
    for (int i = 0; i < small.length; i++) {
      chosen[small[i]] = found.get(i);
    }
    for (int i = 0; i < cores.length; i++) {
      if (chosen[i].length == 0) {
        Digraph core = overlay.graph().induced(cores[i]);
        chosen[i] = selection.choose(core, count, seed, everywhere.on(core));
      }
    }
  }

  /**
   * Returns, as places in a core, the kept set that mostly lies in it; or none. A landmark that is
   * no longer there gives way to the next vertex by number, which is close by.
   */
  private int[] survivors(int[] core) {
    for (int[] set : kept) {
      int[] places = Arrays.stream(set).map(vertex -> Arrays.binarySearch(core, vertex)).toArray();
      if (set.length == Math.min(count, core.length)
          && 2 * Arrays.stream(places).filter(place -> place >= 0).count() > set.length) {
        return Arrays.stream(places)
            .map(place -> place >= 0 ? place : Math.min(~place, core.length - 1))
            .toArray();
      }
    }
    return new int[0];
  }

  private static int[] pick(int[] values, int[] places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
  }

  /**
   * Returns each island's core: its largest strongly connected part. A landmark elsewhere, such as
   * in a one-way trap, would give bounds in one direction only.
   */
  private static int[][] cores(OverlayGraph overlay, Islands islands) {
    int[][] cores = new int[islands.count()][];
    double[] coreWeight = new double[islands.count()];
    float[] weight = overlay.graph().weight();
    for (int[] component : StrongComponents.of(overlay.graph()).members()) {
      int island = islands.ofCell()[Vertex.cell(overlay.vertices()[component[0]])];
      double own = Arrays.stream(component).mapToDouble(v -> weight[v]).sum();
      if (island != LandmarkDistances.NO_ISLAND && own > coreWeight[island - 1]) {
        cores[island - 1] = component;
        coreWeight[island - 1] = own;
      }
    }
    return cores;
  }
}
