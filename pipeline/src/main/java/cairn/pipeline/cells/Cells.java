package cairn.pipeline.cells;

import cairn.map.graph.Vertex;
import cairn.pipeline.graph.NestedPartition;
import cairn.pipeline.kept.Shelf;
import cairn.pipeline.kept.Store;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.partition.CellLinks;
import cairn.pipeline.partition.Partition;
import cairn.pipeline.partition.TileInput;
import cairn.pipeline.partition.TilePlan;
import cairn.pipeline.partition.Tiling;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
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
 * @param links those of each cell, if they are kept for the next night
 */
public record Cells(
    JavaRDD<Tile> tiles, Partition partition, DistributedArray vertexOf, int cellSize, Shelf links)
    implements Serializable {
  private record Planned(TileInput input, NestedPartition plan) implements Serializable {}

  /** Takes where to keep the cells' links, if anywhere. */
  public static Cells of(
      Network network, Tiling tiling, PartitionSizes sizes, @Nullable Store store) {
    TilePlan planner = TilePlan.of(sizes, network.searchedVertices(), network.metadata());
    JavaRDD<Planned> planned =
        Rdds.keep(
            TileInput.gather(network, tiling.tileOf(), tiling.count())
                .map(own -> new Planned(own, planner.plan(own))));
    Partition partition =
        Partition.of(
            tiling,
            Results.collect(
                planned.map(
                    own ->
                        new NestedPartition(
                            new int[0], own.plan.parentOfLeaf(), own.plan.parentOfPart()))));
    Shared<Partition> shared = Shared.of(Rdds.context(planned), partition);
    Cells cells =
        network.roads() == null
            ? bare(network, planned, shared, planner)
            : withRoads(network, planned, shared, planner);
    Shelf links =
        store == null
            ? Shelf.EMPTY
            : new Shelf(
                Results.collect(
                    CellLinks.of(
                            network, planned.map(Planned::input), tiling.tileOf(), cells.cellOf())
                        .flatMap(own -> Shelf.write(store, own).iterator())));
    Rdds.release(planned);
    Rdds.release(network.arcs());
    Rdds.release(tiling.tileOf().values());
    return new Cells(cells.tiles, partition, cells.vertexOf, cells.cellSize, links);
  }

  /** Returns the cell of each vertex index. */
  public DistributedArray cellOf() {
    return new DistributedArray(
        vertexOf.blocks(),
        vertexOf.values().map(own -> Arrays.stream(own).map(Vertex::cell).toArray()));
  }

  private static Cells bare(
      Network network, JavaRDD<Planned> planned, Shared<Partition> partition, TilePlan planner) {
    Blocks blocks = network.blocks();
    JavaRDD<BareTile> drafts =
        Rdds.keep(planned.map(own -> BareTile.of(own.input.graph(), own.plan)));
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
    return new Cells(tiles, partition.value(), vertexOf, planner.cellSize(), Shelf.EMPTY);
  }

  private static Cells withRoads(
      Network network, JavaRDD<Planned> planned, Shared<Partition> partition, TilePlan planner) {
    Blocks blocks = network.blocks();
    Metadata metadata = network.metadata();
    int count = partition.value().tileCount();
    JavaRDD<RoadTile> drafts =
        Rdds.keep(
            planned.map(
                own ->
                    RoadTile.of(
                        own.input.graph(),
                        Objects.requireNonNull(own.input.roads()),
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
    return new Cells(tiles, partition.value(), vertexOf, planner.cellSize(), Shelf.EMPTY);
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
