package cairn.pipeline.landmarks;

import cairn.graph.Vertex;
import cairn.pipeline.overlay.OverlayPart;
import cairn.pipeline.partition.Cells;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Parcel;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.graphx.Edge;
import org.apache.spark.graphx.EdgeDirection;
import org.apache.spark.graphx.EdgeTriplet;
import org.apache.spark.graphx.Graph;
import org.apache.spark.graphx.Pregel;
import org.apache.spark.storage.StorageLevel;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction1;
import scala.runtime.AbstractFunction2;
import scala.runtime.AbstractFunction3;

/**
 * Grows all landmark trees at once as a Pregel computation whose vertices are whole regions. A
 * superstep crosses a region, so there are as many as the longest path has regions, not arcs.
 */
final class PregelTrees {
  private static final int TILES_PER_PARTITION = 8;

  private static final class Accept
      extends AbstractFunction3<Object, Parcel<RegionState>, long[], Parcel<RegionState>>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public Parcel<RegionState> apply(Object region, Parcel<RegionState> state, long[] offers) {
      return offers.length == 0 ? state : new Parcel<>(state.value().accept(offers));
    }
  }

  private static final class Offer
      extends AbstractFunction1<
          EdgeTriplet<Parcel<RegionState>, Boolean>,
          scala.collection.Iterator<Tuple2<Object, long[]>>>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public scala.collection.Iterator<Tuple2<Object, long[]>> apply(
        EdgeTriplet<Parcel<RegionState>, Boolean> edge) {
      long[] offers = edge.srcAttr().value().offersTo(edge.dstAttr().value());
      return scala.collection.Iterator$.MODULE$
          .single(new Tuple2<Object, long[]>(edge.dstId(), offers))
          .take(Math.min(1, offers.length));
    }
  }

  private static final class Join extends AbstractFunction2<long[], long[], long[]>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public long[] apply(long[] some, long[] more) {
      return LongStream.concat(Arrays.stream(some), Arrays.stream(more)).toArray();
    }
  }

  private PregelTrees() {}

  static JavaRDD<Distances> run(JavaRDD<List<OverlayPart>> tiles, Roots roots, int regionBits) {
    int partitions =
        Math.max(
            Partitions.context(tiles).defaultParallelism(),
            tiles.getNumPartitions() / TILES_PER_PARTITION);
    JavaRDD<OverlayPart> parts = tiles.flatMap(List::iterator).coalesce(partitions);
    JavaRDD<Tuple2<Object, Parcel<RegionState>>> regions =
        parts.map(
            part ->
                new Tuple2<>((long) part.number(), new Parcel<>(RegionState.start(part, roots))));
    JavaRDD<Edge<Boolean>> edges = parts.flatMap(part -> neighbours(part, regionBits));
    ClassTag<Parcel<RegionState>> state = ClassTag.apply(Parcel.class);
    ClassTag<Boolean> flag = ClassTag.apply(Boolean.class);
    ClassTag<long[]> rows = ClassTag.apply(long[].class);
    StorageLevel level = StorageLevel.MEMORY_AND_DISK();
    @SuppressWarnings("NullAway") // Every edge ends at a region, so none needs the default.
    Graph<Parcel<RegionState>, Boolean> graph =
        Graph.apply(regions.rdd(), edges.rdd(), null, level, level, state, flag);
    Graph<Parcel<RegionState>, Boolean> grown =
        Pregel.apply(
            graph,
            new long[0],
            Integer.MAX_VALUE,
            EdgeDirection.Out(),
            new Accept(),
            new Offer(),
            new Join(),
            state,
            flag,
            rows);
    int[] firstRegion = Partitions.offsets(Results.collect(tiles.map(List::size)));
    JavaPairRDD<Integer, RegionState> byTile =
        grown
            .vertices()
            .toJavaRDD()
            .mapToPair(
                region ->
                    new Tuple2<>(
                        Cells.tileOf(firstRegion, region._2().value().part().number()),
                        region._2().value()));
    return Exchange.deliver(byTile, tiles.getNumPartitions()).map(PregelTrees::joined);
  }

  private static Iterator<Edge<Boolean>> neighbours(OverlayPart part, int regionBits) {
    return IntStream.concat(
            Arrays.stream(part.graph().out().head()), Arrays.stream(part.graph().in().head()))
        .map(head -> Vertex.cell(head) >>> regionBits)
        .filter(region -> region != part.number())
        .distinct()
        .mapToObj(region -> new Edge<>(part.number(), region, true))
        .iterator();
  }

  private static Distances joined(List<RegionState> regions) {
    List<RegionState> ordered =
        regions.stream().sorted(Comparator.comparingInt(region -> region.part().number())).toList();
    return new Distances(
        IntStream.range(0, ordered.get(0).distance().length)
            .mapToObj(
                tree ->
                    ordered.stream()
                        .flatMapToLong(region -> Arrays.stream(region.distance()[tree]))
                        .toArray())
            .toList());
  }
}
