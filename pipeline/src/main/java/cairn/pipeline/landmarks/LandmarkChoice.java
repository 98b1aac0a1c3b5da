package cairn.pipeline.landmarks;

import cairn.map.LandmarkDistances;
import cairn.map.graph.Vertex;
import cairn.pipeline.graph.Digraph;
import cairn.pipeline.graph.StrongComponents;
import cairn.pipeline.landmarks.select.Selection;
import cairn.pipeline.landmarks.select.Workers;
import cairn.pipeline.overlay.OverlayGraph;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * How to choose landmarks.
 *
 * @param count how many for each island
 * @param selection by which method
 * @param seed for its random numbers
 */
public record LandmarkChoice(int count, Selection selection, long seed) implements Serializable {
  /**
   * A component of more nodes is worth spreading over the cluster; smaller ones take a task each.
   */
  private static final int LARGE_COMPONENT = 4096;

  /** An island is minor if it has less than one in so many of all nodes. */
  private static final long MINOR_SHARE = 10;

  /** Takes the island of each cell, from one up to their count. */
  Roots choose(
      OverlayGraph overlay, IntUnaryOperator islandOfCell, int islands, Workers everywhere) {
    int[][] components = components(overlay, islandOfCell, islands);
    if (components.length == 0) {
      return new Roots(new int[0][]);
    }
    Digraph main = overlay.graph().induced(components[0]);
    int[][] chosen = new int[components.length][0];
    chosen[0] = selection.choose(main, count, seed, everywhere.on(main));
    chooseForOthers(overlay, components, chosen, everywhere);
    return new Roots(
        IntStream.range(0, components.length)
            .mapToObj(i -> pick(overlay.vertices(), pick(components[i], chosen[i])))
            .toArray(int[][]::new));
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

  private static int[] pick(int[] values, int[] places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
  }

  /**
   * Returns the largest strongly connected component of each island. A landmark elsewhere, such as
   * in a one-way trap, would give bounds in one direction only.
   */
  private static int[][] components(
      OverlayGraph overlay, IntUnaryOperator islandOfCell, int islands) {
    int[][] components = new int[islands][];
    double[] heaviest = new double[islands];
    float[] weight = overlay.graph().weight();
    for (int[] component : StrongComponents.of(overlay.graph()).members()) {
      int island = islandOfCell.applyAsInt(Vertex.cell(overlay.vertices()[component[0]]));
      double own = Arrays.stream(component).mapToDouble(v -> weight[v]).sum();
      if (island != LandmarkDistances.NO_ISLAND && own > heaviest[island - 1]) {
        components[island - 1] = component;
        heaviest[island - 1] = own;
      }
    }
    return components;
  }
}
