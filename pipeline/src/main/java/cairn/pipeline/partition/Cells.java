package cairn.pipeline.partition;

import cairn.format.file.PageReader;
import cairn.format.pages.IdPage;
import cairn.graph.Vertex;
import cairn.io.BadInputException;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The network, renumbered into cells.
 *
 * @param tiles the cells, a tile to a partition
 * @param firstCell the first cell of each tile, and then the number of cells
 * @param vertexOf the new number of each vertex index
 * @param cellSize the most vertices in a cell
 * @param regionBits a region is two to this power of consecutive cells, some of them empty
 */
public record Cells(
    JavaRDD<Tile> tiles, int[] firstCell, DistributedArray vertexOf, int cellSize, int regionBits)
    implements Serializable {
  public static Cells grow(
      Network network, Tiling tiling, PartitionSizes sizes, @Nullable Previous previous) {
    int cellSize = sizes.cellSizeFor(network.vertexCount());
    int regionBits = sizes.regionBitsFor(network.vertexCount());
    JavaRDD<TileGraph> graphs = TileGraph.gather(network, tiling);
    JavaRDD<TilePlan> plans;
    if (previous == null) {
      plans = graphs.map(tile -> TilePlan.grow(tile, cellSize, 1 << regionBits));
    } else {
      Blocks kept =
          new Blocks(previous.cellCount(), KeptTiling.cellsPerTile(sizes, network.vertexCount()));
      JavaRDD<int[]> before = previous.cellOf().sendTo(tiling.tileOf(), tiling.count());
      plans =
          Partitions.map(
              Partitions.pair(graphs, before),
              (tile, own) ->
                  TilePlan.regrow(
                      own._1(),
                      Arrays.stream(own._2()).map(cell -> cell - kept.start(tile)).toArray(),
                      kept.length(tile),
                      cellSize,
                      1 << regionBits));
    }
    plans = Partitions.keep(plans);
    int[] firstCell = Partitions.offsets(Results.collect(plans.map(plan -> plan.cells().length)));
    if (firstCell[tiling.count()] >= Vertex.MAX_CELLS) {
      throw new BadInputException(
          "the network needs over " + Vertex.MAX_CELLS + " cells; build it as several maps");
    }
    Blocks blocks = network.blocks();
    DistributedArray vertexOf =
        DistributedArray.of(
                blocks,
                Partitions.map(
                    plans,
                    (tile, plan) ->
                        Outbox.ofEntries(
                            blocks, plan.graph().index(), plan.numbering(firstCell[tile]))))
            .computed();
    JavaRDD<Tile> tiles =
        Partitions.map(
            Partitions.pair(plans, vertexOf.lookUp(plans.map(plan -> plan.graph().foreignEnds()))),
            (tile, known) -> known._1().build(firstCell[tile], known._2()));
    tiles = Partitions.compute(tiles);
    Partitions.release(plans);
    Partitions.release(network.arcs());
    Partitions.release(tiling.tileOf().values());
    return new Cells(tiles, firstCell, vertexOf, cellSize, regionBits);
  }

  /** Returns the new numbers of the previous map's landmarks; of one that is gone, the old. */
  public int[][] find(Previous.Mark[][] landmarks) {
    Set<Integer> wanted =
        Arrays.stream(landmarks)
            .flatMap(Arrays::stream)
            .map(mark -> Vertex.cell(mark.vertex()))
            .collect(Collectors.toSet());
    Map<Integer, LongArrayList> ids = new HashMap<>();
    for (Cell cell :
        Results.collect(
            tiles
                .flatMap(tile -> tile.cells().iterator())
                .filter(cell -> wanted.contains(cell.number())))) {
      ids.put(cell.number(), LongArrayList.wrap(IdPage.read(PageReader.of(cell.idPage()))));
    }
    ToIntFunction<Previous.Mark> renumber =
        mark -> {
          LongArrayList own = ids.getOrDefault(Vertex.cell(mark.vertex()), new LongArrayList());
          int local = Vertex.local(mark.vertex());
          boolean moved =
              own.contains(mark.id()) && (local >= own.size() || own.getLong(local) != mark.id());
          return moved
              ? Vertex.of(Vertex.cell(mark.vertex()), own.indexOf(mark.id()))
              : mark.vertex();
        };
    return Arrays.stream(landmarks)
        .map(own -> Arrays.stream(own).mapToInt(renumber).toArray())
        .toArray(int[][]::new);
  }

  public int count() {
    return firstCell[firstCell.length - 1];
  }

  public int tileCount() {
    return firstCell.length - 1;
  }

  /** Returns the tile of a cell, given {@link #firstCell}. */
  public static int tileOf(int[] firstCell, int cell) {
    int found = Arrays.binarySearch(firstCell, cell);
    return found >= 0 ? found : -found - 2;
  }
}
