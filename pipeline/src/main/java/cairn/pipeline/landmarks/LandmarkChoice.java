package cairn.pipeline.landmarks;

import cairn.map.LandmarkDistances;
import cairn.map.graph.Vertex;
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
  /**
   * A component of more nodes is worth spreading over the cluster; smaller ones take a task each.
   */
  private static final int LARGE_COMPONENT = 4096;

  /** An island is minor if it has less than one in so many of all nodes. */
  private static final long MINOR_SHARE = 10;

  private static final double MOST_DRIFT = 1.25;
  private static final double GAP_NOISE = 0.002;

  /** Keeps what landmarks it can, unless those of the largest island have drifted too far. */
  Roots choose(OverlayGraph overlay, Islands islands, Workers everywhere) {
    int[][] components = components(overlay, islands);
    if (components.length == 0) {
      return new Roots(new int[0][], 0, false);
    }
    int[][] names =
        Arrays.stream(components)
            .map(component -> pick(overlay.vertices(), component))
            .toArray(int[][]::new);
    Digraph main = overlay.graph().induced(components[0]);
    Workers onMain = everywhere.on(main);
    int[][] chosen = Arrays.stream(names).map(this::survivors).toArray(int[][]::new);
    boolean keep =
        chosen[0].length > 0
            && Gap.of(main, chosen[0], names[0], onMain) <= MOST_DRIFT * keptGap + GAP_NOISE;
    if (!keep) {
      Arrays.fill(chosen, new int[0]);
      chosen[0] = selection.choose(main, count, seed, onMain);
    }
    chooseForOthers(overlay, components, chosen, everywhere);
    int[][] vertices =
        IntStream.range(0, components.length)
            .mapToObj(i -> pick(names[i], chosen[i]))
            .toArray(int[][]::new);
    return new Roots(vertices, keep ? keptGap : Gap.of(main, chosen[0], names[0], onMain), keep);
  }

  private void chooseForOthers(
      OverlayGraph overlay, int[][] components, int[][] chosen, Workers everywhere) {
    // A small share of the network gets a small share of the effort.
    Selection quick = selection == Selection.BOUNDS ? Selection.AVOID : selection;
    IntPredicate minor = i -> MINOR_SHARE * components[i].length < overlay.graph().size();
    int[] small =
        IntStream.range(0, components.length)
            .filter(
                i ->
                    chosen[i].length == 0
                        && (minor.test(i) || components[i].length <= LARGE_COMPONENT))
            .toArray();
    int[][] smallComponents =
        Arrays.stream(small).mapToObj(i -> components[i]).toArray(int[][]::new);
    List<int[]> found =
        everywhere.run(
            small.length,
            (whole, i) -> {
              Digraph component = whole.induced(smallComponents[i]);
              Selection own = MINOR_SHARE * component.size() < whole.size() ? quick : selection;
              return own.choose(component, count, seed, Workers.inTurn(component));
            });
    for (int i = 0; i < small.length; i++) {
      chosen[small[i]] = found.get(i);
    }
    for (int i = 0; i < components.length; i++) {
      if (chosen[i].length == 0) {
        Digraph component = overlay.graph().induced(components[i]);
        chosen[i] = selection.choose(component, count, seed, everywhere.on(component));
      }
    }
  }

  /**
   * Returns, as places in a component, the kept set that mostly lies in it; or none. A landmark
   * that is no longer there gives way to the next vertex by number, which is close by.
   */
  private int[] survivors(int[] component) {
    for (int[] set : kept) {
      int[] places =
          Arrays.stream(set).map(vertex -> Arrays.binarySearch(component, vertex)).toArray();
      if (set.length == Math.min(count, component.length)
          && 2 * Arrays.stream(places).filter(place -> place >= 0).count() > set.length) {
        return Arrays.stream(places)
            .map(place -> place >= 0 ? place : Math.min(~place, component.length - 1))
            .toArray();
      }
    }
    return new int[0];
  }

  private static int[] pick(int[] values, int[] places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
  }

  /**
   * Returns the largest strongly connected component of each island. A landmark elsewhere, such as
   * in a one-way trap, would give bounds in one direction only.
   */
  private static int[][] components(OverlayGraph overlay, Islands islands) {
    int[][] components = new int[islands.count()][];
    double[] heaviest = new double[islands.count()];
    float[] weight = overlay.graph().weight();
    for (int[] component : StrongComponents.of(overlay.graph()).members()) {
      int island = islands.ofCell()[Vertex.cell(overlay.vertices()[component[0]])];
      double own = Arrays.stream(component).mapToDouble(v -> weight[v]).sum();
      if (island != LandmarkDistances.NO_ISLAND && own > heaviest[island - 1]) {
        components[island - 1] = component;
        heaviest[island - 1] = own;
      }
    }
    return components;
  }
}
