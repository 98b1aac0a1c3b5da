package cairn.pipeline.partition;

import static org.assertj.core.api.Assertions.assertThat;

import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.model.Arcs;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.VertexBlock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TilePlanTest {
  private static final int SIDE = 30;
  private static final int SIZE = SIDE * SIDE;
  private static final int CELL_SIZE = 48;

  /** A negative head lies in another tile. */
  private record Road(int tail, int head, boolean twoWay) {}

  /** A lattice with gaps, one-way roads, junctions with no road, and roads that leave the tile. */
  private record Tile(List<Road> roads) {
    static Tile random(long seed) {
      Random random = new Random(seed);
      List<Road> roads = new ArrayList<>();
      for (int v = 0; v < SIZE; v++) {
        int east = v % SIDE == SIDE - 1 ? ~(SIZE + v) : v + 1;
        int north = v + SIDE >= SIZE ? ~(2 * SIZE + v) : v + SIDE;
        for (int head : new int[] {east, north}) {
          if (random.nextInt(4) > 0) {
            roads.add(new Road(v, head, random.nextInt(5) > 0));
          }
        }
      }
      return new Tile(roads);
    }

    List<int[]> arcs() {
      List<int[]> arcs = new ArrayList<>();
      for (Road road : roads) {
        arcs.add(new int[] {road.tail, road.head, 1});
        if (road.twoWay) {
          arcs.add(new int[] {road.head, road.tail, 1});
        }
      }
      return arcs;
    }

    TileGraph graph() {
      int[] index = IntStream.range(0, SIZE).toArray();
      return new TileGraph(
          index,
          new VertexBlock(
              IntStream.of(index).asLongStream().toArray(),
              IntStream.of(index).map(v -> v / SIDE * 10_000).toArray(),
              IntStream.of(index).map(v -> v % SIDE * 10_000).toArray()),
          new Arcs(arcs().stream().flatMapToInt(IntStream::of).toArray()));
    }

    /** Gives each open direction one state. */
    TileRoads edges() {
      int[] rows =
          roads.stream()
              .flatMapToInt(
                  road ->
                      IntStream.of(
                          road.tail,
                          Math.max(road.head, ~road.head),
                          1,
                          1,
                          1,
                          road.twoWay ? 1 : 0,
                          0,
                          1,
                          0))
              .toArray();
      return new TileRoads(new EdgeBatch(rows, new byte[0]), new int[roads.size()]);
    }

    /**
     * Counts each cell's vertices. Where turns count, it has one for each arc with an end in it,
     * and one for each junction that no arc enters.
     */
    int[] sizes(NestedPartition cut, boolean turns) {
      int[] sizes = new int[cut.parentOfLeaf().length];
      boolean[] entered = new boolean[SIZE];
      for (int[] arc : turns ? arcs() : List.<int[]>of()) {
        IntStream.of(arc[0], arc[1])
            .filter(end -> end >= 0)
            .map(end -> cut.leafOf()[end])
            .distinct()
            .forEach(cell -> sizes[cell]++);
        if (arc[1] >= 0) {
          entered[arc[1]] = true;
        }
      }
      IntStream.range(0, SIZE).filter(v -> !entered[v]).forEach(v -> sizes[cut.leafOf()[v]]++);
      return sizes;
    }

    long roadsCut(int[] cellOf) {
      return roads.stream().filter(r -> r.head >= 0 && cellOf[r.tail] != cellOf[r.head]).count();
    }
  }

  @ParameterizedTest
  @CsvSource({"false, false", "true, false", "false, true", "true, true"})
  void freshCellsFitNestAndCutFewerRoadsThanSquaresDo(boolean located, boolean turns) {
    for (int seed = 0; seed < 5; seed++) {
      Tile tile = Tile.random(seed);
      NestedPartition cut =
          new TilePlan(CELL_SIZE, 2, located, turns)
              .plan(new TileInput(tile.graph(), turns ? tile.edges() : null));

      int[] sizes = tile.sizes(cut, turns);
      assertThat(IntStream.of(sizes).max().orElseThrow()).isBetween(CELL_SIZE - 4, CELL_SIZE);
      int used = (int) IntStream.of(sizes).filter(size -> size > 0).count();
      assertThat(Arrays.copyOfRange(sizes, used, sizes.length))
          .as("spare cells")
          .hasSize(2 + used / 32)
          .containsOnly(0);
      assertThat(IntStream.of(sizes).sum()).isGreaterThan(used * CELL_SIZE / 2);
      int root = cut.parentOfPart().length - 1;
      assertThat(cut.parentOfPart()[root]).isEqualTo(-1);
      for (int part = 0; part < root; part++) {
        assertThat(cut.parentOfPart()[part]).isBetween(part + 1, root);
      }
      assertThat(IntStream.of(cut.parentOfLeaf())).allMatch(part -> part >= 0 && part <= root);
      assertThat(root).as("parts below the root").isGreaterThan(3);
      int side = (int) Math.ceil(Math.sqrt((double) SIZE / used));
      int[] squares =
          IntStream.range(0, SIZE).map(v -> v / SIDE / side * SIDE + v % SIDE / side).toArray();
      assertThat(tile.roadsCut(cut.leafOf())).isLessThan(tile.roadsCut(squares));
    }
  }
}
