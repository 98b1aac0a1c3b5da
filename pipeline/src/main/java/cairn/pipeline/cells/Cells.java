package cairn.pipeline.cells;

import cairn.map.graph.Vertex;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.partition.Partition;
import cairn.pipeline.partition.Previous;
import cairn.pipeline.partition.TileGraph;
import cairn.pipeline.partition.TilePlan;
import cairn.pipeline.partition.TileRoads;
import cairn.pipeline.partition.Tiling;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;

/**
 * The network, renumbered into cells.
 *
 * @param tiles the cells, a tile to a partition
 * @param partition the parts that they lie in
 * @param vertexOf for each vertex index, its new number; where turns count, that of one of its
 *     states
 * @param cellSize the most vertices in a cell
 * @param keptTiles how many tiles have the previous map's cells
 */
public record Cells(
    JavaRDD<Tile> tiles,
    Partition partition,
    DistributedArray vertexOf,
    int cellSize,
    int keptTiles)
    implements Serializable {
  private record Input(TileGraph graph, @Nullable TileRoads roads) implements Serializable {}

  private record Planned(Input input, NestedPartition plan, boolean kept) implements Serializable {
    static Planned fresh(Input input, TilePlan planner) {
      return new Planned(input, planner.fresh(input.graph, input.roads), false);
    }
  }

  public static Cells of(
      Network network, Tiling tiling, PartitionSizes sizes, @Nullable Previous previous) {
    Metadata metadata = network.metadata();
    TilePlan planner =
        new TilePlan(
            sizes.cellSizeFor(network.searchedVertices()),
            sizes.levelBits(),
            metadata.located(),
            metadata.weighting().hasTurns());
    JavaRDD<Planned> planned = Rdds.keep(plan(inputs(network, tiling), tiling, planner, previous));
    Partition partition =
        Partition.of(
            tiling,
            Results.collect(
                planned.map(
                    own ->
                        new NestedPartition(
                            new int[0], own.plan.parentOfLeaf(), own.plan.parentOfPart()))));
    Shared<Partition> shared = Shared.of(Rdds.context(planned), partition);
    int kept = previous == null ? 0 : (int) planned.filter(Planned::kept).count();
    Cells cells =
        network.roads() == null
            ? bare(network, planned, shared, planner, kept)
            : withRoads(network, planned, shared, planner, kept);
    Rdds.release(planned);
    Rdds.release(network.arcs());
    Rdds.release(tiling.tileOf().values());
    return cells;
  }

  /** Tells whether every cell has the number that it had in the previous map. */
  public boolean allKept() {
    return keptTiles == partition.tileCount();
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
      ids.put(cell.number(), LongArrayList.wrap(cell.border().ids()));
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

  private static JavaRDD<Input> inputs(Network network, Tiling tiling) {
    JavaRDD<TileGraph> graphs = TileGraph.gather(network, tiling);
    return network.roads() == null
        ? graphs.map(graph -> new Input(graph, null))
        : Rdds.zip(graphs, TileRoads.gather(network.roads(), tiling), Input::new);
  }

  private static JavaRDD<Planned> plan(
      JavaRDD<Input> inputs, Tiling tiling, TilePlan planner, @Nullable Previous previous) {
    if (previous == null) {
      return inputs.map(own -> Planned.fresh(own, planner));
    }
    Shared<Partition> before = Shared.of(Rdds.context(inputs), previous.partition());
    return Rdds.map(
        Rdds.pair(inputs, previous.cellOf().sendTo(tiling.tileOf(), tiling.count())),
        (tile, own) -> {
          int[] kept =
              Arrays.stream(own._2())
                  .map(cell -> cell - before.value().firstCell()[tile])
                  .toArray();
          Input input = own._1();
          return planner
              .repaired(input.graph, input.roads, kept, before.value().ofTile(tile))
              .map(plan -> new Planned(input, plan, true))
              .orElseGet(() -> Planned.fresh(input, planner));
        });
  }

  private static Cells bare(
      Network network,
      JavaRDD<Planned> planned,
      Shared<Partition> partition,
      TilePlan planner,
      int keptTiles) {
    Blocks blocks = network.blocks();
    JavaRDD<BareTile> drafts =
        Rdds.keep(planned.map(own -> BareTile.of(own.input.graph, own.plan)));
    DistributedArray vertexOf = numbered(blocks, drafts, partition);
    JavaRDD<int[]> ends = drafts.map(own -> own.graph().foreignEnds());
    JavaRDD<BareTile.Foreign> foreign =
        Rdds.zip(
            vertexOf.lookUp(ends),
            Rdds.pair(
                new DistributedArray(blocks, network.vertices().map(VertexBlock::latitude))
                    .lookUp(ends),
                new DistributedArray(blocks, network.vertices().map(VertexBlock::longitude))
                    .lookUp(ends)),
            (vertex, place) -> new BareTile.Foreign(vertex, place._1(), place._2()));
    JavaRDD<Tile> tiles =
        Rdds.compute(
            Rdds.map(
                Rdds.pair(drafts, foreign),
                (tile, own) ->
                    own._1()
                        .build(
                            partition.value().firstCell()[tile],
                            partition.value().parentOfCell(),
                            own._2())));
    Rdds.release(drafts);
    return new Cells(tiles, partition.value(), vertexOf, planner.cellSize(), keptTiles);
  }

  private static Cells withRoads(
      Network network,
      JavaRDD<Planned> planned,
      Shared<Partition> partition,
      TilePlan planner,
      int keptTiles) {
    Blocks blocks = network.blocks();
    Metadata metadata = network.metadata();
    int count = partition.value().tileCount();
    JavaRDD<RoadTile> drafts =
        Rdds.keep(
            planned.map(
                own ->
                    RoadTile.of(
                        own.input.graph,
                        Objects.requireNonNull(own.input.roads),
                        own.plan,
                        planner.turns())));
    DistributedArray vertexOf = numbered(blocks, drafts, partition);
    JavaRDD<int[]> cuts =
        Exchange.rows(
            Rdds.map(
                drafts, (tile, own) -> own.cutVertices(partition.value().firstCell()[tile], count)),
            count);
    JavaRDD<BitSet> enclosed =
        planner.turns() ? Zones.enclosed(drafts) : drafts.map(own -> new BitSet());
    JavaRDD<Tile> tiles =
        Rdds.compute(
            Rdds.map(
                Rdds.pair(drafts, Rdds.pair(cuts, enclosed)),
                (tile, own) ->
                    own._1()
                        .build(
                            partition.value().firstCell()[tile],
                            partition.value().parentOfCell(),
                            own._2()._1(),
                            own._2()._2(),
                            metadata)));
    Rdds.release(drafts);
    Rdds.release(Objects.requireNonNull(network.roads()));
    return new Cells(tiles, partition.value(), vertexOf, planner.cellSize(), keptTiles);
  }

  private static DistributedArray numbered(
      Blocks blocks, JavaRDD<? extends DraftTile> drafts, Shared<Partition> partition) {
    JavaRDD<Outbox> entries =
        Rdds.map(
            drafts,
            (tile, own) ->
                Outbox.ofEntries(
                    blocks,
                    own.graph().index(),
                    own.numbering(partition.value().firstCell()[tile])));
    return DistributedArray.of(blocks, entries).computed();
  }
}
