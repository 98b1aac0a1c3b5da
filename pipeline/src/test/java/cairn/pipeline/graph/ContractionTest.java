package cairn.pipeline.graph;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ContractionTest {
  private record Arc(int tail, int head, long length) {}

  /** A contraction that has run. It measures a shortcut by the given arcs that it unpacks to. */
  private static final class Contracted {
    final List<Arc> given = new ArrayList<>();
    final Contraction contraction;
    final int[] order;
    final int size;

    Contracted(long[][] length, boolean[] kept, boolean symmetric, boolean all) {
      size = length.length;
      contraction = new Contraction(kept, symmetric);
      Lengths.forEachArc(length, (tail, head, own) -> given.add(new Arc(tail, head, own)));
      given.forEach(arc -> contraction.addArc(arc.tail, arc.head, arc.length));
      order = contraction.run(all);
    }

    Arc unpacked(int arc) {
      IntArrayList path = new IntArrayList();
      contraction.unpack(arc, path);
      int at = contraction.tail(arc);
      long length = 0;
      for (int step : path) {
        assertThat(given.get(step).tail).as("a shortcut's arcs join").isEqualTo(at);
        at = given.get(step).head;
        length += given.get(step).length;
      }
      assertThat(at).isEqualTo(contraction.head(arc));
      return new Arc(contraction.tail(arc), at, length);
    }

    int[] left() {
      return IntStream.range(0, size).filter(v -> !contraction.isContracted(v)).toArray();
    }

    long[][] core() {
      long[][] core = Lengths.empty(size);
      for (int v : left()) {
        for (int arc : contraction.arcsFrom(v)) {
          assertThat(contraction.isContracted(contraction.head(arc))).isFalse();
          core[v][contraction.head(arc)] = unpacked(arc).length;
        }
      }
      return core;
    }

    /** Returns the distances by paths that climb the order, cross the core, and descend. */
    long[][] upAndDown() {
      int[] rank = new int[size];
      Arrays.fill(rank, size);
      IntStream.range(0, order.length).forEach(place -> rank[order[place]] = place);
      List<Arc> arcs = new ArrayList<>(given);
      for (int shortcut : contraction.upwardShortcuts()) {
        Arc arc = unpacked(shortcut);
        assertThat(rank[contraction.via(shortcut)])
            .isLessThan(Math.min(rank[arc.tail], rank[arc.head]));
        arcs.add(arc);
      }
      long[][] up = core();
      long[][] down = Lengths.empty(size);
      for (Arc arc : arcs) {
        if (rank[arc.tail] != rank[arc.head]) {
          long[] row = (rank[arc.tail] < rank[arc.head] ? up : down)[arc.tail];
          row[arc.head] = Math.min(row[arc.head], arc.length);
        }
      }
      long[][] climb = Lengths.distances(up);
      long[][] descent = Lengths.distances(down);
      long[][] distance = Lengths.empty(size);
      for (int from = 0; from < size; from++) {
        for (int top = 0; top < size; top++) {
          for (int to = 0; to < size; to++) {
            distance[from][to] = Math.min(distance[from][to], climb[from][top] + descent[top][to]);
          }
        }
      }
      return distance;
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCoreAndTheHierarchyKeepEveryDistance(boolean symmetric) {
    int shortcuts = 0;
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      long[][] length = Lengths.random(2 + random.nextInt(35), symmetric, random);
      boolean[] kept = new boolean[length.length];
      for (int v = 0; v < kept.length; v++) {
        kept[v] = random.nextInt(6) < seed % 3;
      }
      boolean all = seed % 2 == 0;
      Contracted result = new Contracted(length, kept, symmetric, all);

      int[] left = result.left();
      int[] wanted = IntStream.range(0, kept.length).filter(v -> kept[v]).toArray();
      assertThat(IntStream.of(left).filter(v -> all || kept[v]).toArray())
          .as("what is left, seed %d", seed)
          .isEqualTo(wanted);
      assertThat(
              IntStream.concat(IntStream.of(left), IntStream.of(result.order)).sorted().toArray())
          .isEqualTo(IntStream.range(0, kept.length).toArray());
      long[][] distance = Lengths.distances(length);
      assertThat(among(left, Lengths.distances(result.core())))
          .as("the core, seed %d", seed)
          .isDeepEqualTo(among(left, distance));
      assertThat(result.upAndDown()).as("the hierarchy, seed %d", seed).isDeepEqualTo(distance);
      shortcuts += result.contraction.upwardShortcuts().length;
    }
    assertThat(shortcuts).isGreaterThan(1000);
  }

  @Test
  void aHubStaysUnlessAllMustGo() {
    long[][] star = Lengths.empty(12);
    boolean[] kept = new boolean[star.length];
    for (int v = 1; v < star.length; v++) {
      star[0][v] = v;
      star[v][0] = v;
      kept[v] = true;
    }
    assertThat(new Contracted(star, kept, true, false).order).isEmpty();
    assertThat(new Contracted(star, kept, true, true).order).containsExactly(0);
  }

  /** The hub has more pairs of arcs than are ever searched for witnesses. */
  @Test
  void aHugeHubWaitsForItsNeighboursAndNeedsNoShortcut() {
    long[][] star = Lengths.empty(600);
    for (int v = 1; v < star.length; v++) {
      star[0][v] = v;
      star[v][0] = 1;
    }
    Contracted result = new Contracted(star, new boolean[star.length], false, true);
    assertThat(result.order).hasSize(star.length);
    assertThat(result.contraction.upwardShortcuts()).isEmpty();
  }

  private static long[][] among(int[] vertices, long[][] distance) {
    return IntStream.of(vertices)
        .mapToObj(from -> IntStream.of(vertices).mapToLong(to -> distance[from][to]).toArray())
        .toArray(long[][]::new);
  }
}
