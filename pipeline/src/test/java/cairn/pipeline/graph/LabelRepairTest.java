package cairn.pipeline.graph;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.map.graph.Adjacency;
import cairn.map.graph.ArcList;
import cairn.map.graph.Distance;
import cairn.map.graph.Vertex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LabelRepairTest {
  private static final int SIDE = 48;
  private static final int CELL = 16;
  private static final int CELLS = SIDE * SIDE / CELL;

  /** A two-way lattice, whose rows are cut into cells, with labels from its first corner. */
  private static final class Lattice implements LabelledCells {
    final List<long[]> arcs = new ArrayList<>();
    final long[][] labels = new long[CELLS][CELL];
    final Map<Integer, Adjacency> read = new HashMap<>();

    Lattice(Random random) {
      for (int v = 0; v < SIDE * SIDE; v++) {
        for (int w : new int[] {v % SIDE == SIDE - 1 ? SIDE * SIDE : v + 1, v + SIDE}) {
          if (w < SIDE * SIDE) {
            arcs.add(new long[] {v, w, 50 + random.nextInt(100)});
            arcs.add(new long[] {w, v, 50 + random.nextInt(100)});
          }
        }
      }
      long[] exact = distances();
      IntStream.range(0, exact.length).forEach(v -> labels[v / CELL][v % CELL] = exact[v]);
    }

    @Override
    public Adjacency arcs(int cell, boolean forward) {
      return read.computeIfAbsent(
          forward ? cell : ~cell,
          absent -> {
            ArcList list = new ArcList(0);
            for (long[] arc : arcs) {
              int here = (int) arc[forward ? 0 : 1];
              int there = (int) arc[forward ? 1 : 0];
              if (here / CELL == cell) {
                list.add(here % CELL, Vertex.of(there / CELL, there % CELL), arc[2]);
              }
            }
            return list.byTail(CELL);
          });
    }

    @Override
    public long[] labels(int cell) {
      return labels[cell];
    }

    long[] all() {
      return Stream.of(labels).flatMapToLong(Arrays::stream).toArray();
    }

    /** Bellman and Ford's. */
    long[] distances() {
      long[] distance = new long[SIDE * SIDE];
      Arrays.fill(distance, 1, distance.length, Distance.UNREACHABLE);
      for (boolean fell = true; fell; ) {
        fell = false;
        for (long[] arc : arcs) {
          fell |= distance[(int) arc[0]] + arc[2] < distance[(int) arc[1]];
          distance[(int) arc[1]] =
              Math.min(distance[(int) arc[1]], distance[(int) arc[0]] + arc[2]);
        }
      }
      return distance;
    }

    void checkFeasible() {
      long[] label = all();
      assertThat(arcs).allMatch(arc -> label[(int) arc[1]] <= label[(int) arc[0]] + arc[2]);
      assertThat(LongStream.of(label)).allMatch(own -> own >= 0 && own < Distance.LIMIT);
    }
  }

  @Test
  void savingsAndNewVerticesLeaveLabelsFeasibleAndMoveFarFewerThanExactOnes() throws IOException {
    long moved = 0;
    long movedIfExact = 0;
    for (int seed = 0; seed < 10; seed++) {
      Random random = new Random(seed);
      Lattice graph = new Lattice(random);
      long[] before = graph.all();
      BitSet suspects = new BitSet();
      for (int change = 0; change < 12; change++) {
        long[] arc = graph.arcs.get(random.nextInt(graph.arcs.size() / (change + 1)));
        arc[2] = random.nextInt((int) arc[2] + 1);
        suspects.set((int) arc[change % 2] / CELL);
      }
      graph.labels[40 + seed][3] = Distance.UNREACHABLE;
      suspects.set(40 + seed);

      BitSet cells = LabelRepair.run(graph, suspects);

      graph.checkFeasible();
      long[] after = graph.all();
      long[] exact = graph.distances();
      int[] differing =
          IntStream.range(0, after.length).filter(v -> after[v] != before[v]).toArray();
      assertThat(IntStream.of(differing)).allMatch(v -> cells.get(v / CELL));
      moved += differing.length;
      movedIfExact += IntStream.range(0, after.length).filter(v -> exact[v] != before[v]).count();
    }
    assertThat(moved).isPositive().isLessThan(movedIfExact / 4);
  }

  @Test
  void aRenewalLeavesTightLabelsAloneAndWinsBackMostOfADetour() throws IOException {
    Lattice graph = new Lattice(new Random(1));
    assertThat(LabelRenewal.run(graph, CELLS).isEmpty()).isTrue();
    graph.arcs.stream()
        .filter(arc -> arc[0] / SIDE == 20 && arc[1] / SIDE == 21)
        .forEach(arc -> arc[2] += 3000);
    graph.read.clear();
    long lost = LongStream.of(graph.distances()).sum() - LongStream.of(graph.all()).sum();

    BitSet cells = LabelRenewal.run(graph, CELLS);

    graph.checkFeasible();
    assertThat(LongStream.of(graph.distances()).sum() - LongStream.of(graph.all()).sum())
        .isBetween(0L, lost / 20);
    assertThat(cells.nextSetBit(0))
        .as("the first cell past the detour")
        .isEqualTo(21 * SIDE / CELL);
  }
}
