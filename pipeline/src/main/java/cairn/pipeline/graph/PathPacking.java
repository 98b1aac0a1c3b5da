package cairn.pipeline.graph;

import cairn.format.file.Numbers;
import cairn.format.v2.ShortcutPaths;
import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Merges the paths of shortcuts into the small graph that {@link ShortcutPaths} stores. */
public final class PathPacking {
  private PathPacking() {}

  /**
   * Takes paths that visit no vertex twice, at most one between any two, and further vertices to
   * list.
   */
  public static ShortcutPaths pack(List<int[]> paths, int[] alsoListed) {
    int[] vertices =
        distinct(
            IntStream.concat(Arrays.stream(alsoListed), paths.stream().flatMapToInt(Arrays::stream))
                .asLongStream()
                .toArray());
    List<int[]> local = new ArrayList<>();
    Numbers steps = new Numbers();
    for (int[] path : paths) {
      int[] places = new int[path.length];
      for (int i = 0; i < path.length; i++) {
        places[i] = Arrays.binarySearch(vertices, path[i]);
        if (i > 0) {
          steps.add(((long) places[i - 1] << 32) | places[i]);
        }
      }
      local.add(places);
    }
    local.sort(
        Comparator.<int[]>comparingInt(path -> path[0])
            .thenComparingInt(path -> path[path.length - 1]));
    ArcList arcs = new ArcList(0);
    LongStream.of(sortedSet(steps.toArray()))
        .forEach(step -> arcs.add((int) (step >> 32), (int) step, 0));
    Adjacency graph = arcs.byTail(vertices.length);
    ArcList shortcuts = new ArcList(local.size());
    int[] firstChoice = new int[local.size() + 1];
    Numbers choices = new Numbers();
    for (int i = 0; i < local.size(); i++) {
      int[] path = local.get(i);
      shortcuts.add(path[0], path[path.length - 1], 0);
      ShortcutPaths.choose(graph, path, choices);
      firstChoice[i + 1] = choices.size();
    }
    Adjacency ends = shortcuts.byTail(vertices.length);
    return new ShortcutPaths(
        vertices,
        graph.firstOut(),
        graph.head(),
        ends.firstOut(),
        ends.head(),
        firstChoice,
        narrow(choices.toArray()));
  }

  private static int[] distinct(long[] values) {
    return narrow(sortedSet(values));
  }

  private static long[] sortedSet(long[] values) {
    Arrays.sort(values);
    int count = 0;
    for (long value : values) {
      if (count == 0 || values[count - 1] != value) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  private static int[] narrow(long[] values) {
    int[] narrow = new int[values.length];
    Arrays.setAll(narrow, i -> (int) values[i]);
    return narrow;
  }
}
