package cairn.pipeline.landmarks;

import cairn.map.graph.Vertex;
import cairn.pipeline.overlay.TileOverlay;
import cairn.pipeline.partition.Partition;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Parcel;
import cairn.pipeline.spark.Rdds;
import java.io.Serializable;
import java.util.Arrays;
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
 * Grows all landmark trees at once as a Pregel computation whose vertices are whole tiles. A
 * superstep crosses a tile, so there are as many as the longest path has tiles, not arcs.
 */
final class PregelTrees {
  private static final int TILES_PER_PARTITION = 8;

  private static final class Accept
      extends AbstractFunction3<Object, Parcel<TileState>, long[], Parcel<TileState>>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public Parcel<TileState> apply(Object tile, Parcel<TileState> state, long[] offers) {
      return offers.length == 0 ? state : new Parcel<>(state.value().accept(offers));
    }
  }

  private static final class Offer
      extends AbstractFunction1<
          EdgeTriplet<Parcel<TileState>, Boolean>,
          scala.collection.Iterator<Tuple2<Object, long[]>>>
      implements Serializable {
    private static final long serialVersionUID = 1L;

    @Override
    public scala.collection.Iterator<Tuple2<Object, long[]>> apply(
        EdgeTriplet<Parcel<TileState>, Boolean> edge) {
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

  static JavaRDD<Distances> run(JavaRDD<TileOverlay> tiles, Roots roots, int[] firstCell) {
    int partitions =
        Math.max(
            Rdds.context(tiles).defaultParallelism(),
            tiles.getNumPartitions() / TILES_PER_PARTITION);
    JavaRDD<TileOverlay> parts = tiles.coalesce(partitions);
    JavaRDD<Tuple2<Object, Parcel<TileState>>> states =
        parts.map(
            part -> new Tuple2<>((long) part.number(), new Parcel<>(TileState.start(part, roots))));
    JavaRDD<Edge<Boolean>> edges = parts.flatMap(part -> neighbours(part, firstCell));
    ClassTag<Parcel<TileState>> state = ClassTag.apply(Parcel.class);
    ClassTag<Boolean> flag = ClassTag.apply(Boolean.class);
    ClassTag<long[]> rows = ClassTag.apply(long[].class);
    StorageLevel level = StorageLevel.MEMORY_AND_DISK();
    @SuppressWarnings("NullAway") // Every edge ends at a tile, so none needs the default.
    Graph<Parcel<TileState>, Boolean> graph =
        Graph.apply(states.rdd(), edges.rdd(), null, level, level, state, flag);
    Graph<Parcel<TileState>, Boolean> grown =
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

    JavaPairRDD<Integer, TileState> byTile =
        grown
            .vertices()
            .toJavaRDD()
            .mapToPair(tile -> new Tuple2<>(tile._2().value().part().number(), tile._2().value()));
    return Exchange.deliver(byTile, tiles.getNumPartitions())
        .map(own -> new Distances(List.of(own.get(0).distance())));
  }

  private static Iterator<Edge<Boolean>> neighbours(TileOverlay part, int[] firstCell) {
    return IntStream.concat(
            Arrays.stream(part.graph().out().head()), Arrays.stream(part.graph().in().head()))
        .map(head -> Partition.runOf(firstCell, Vertex.cell(head)))
        .filter(tile -> tile != part.number())
        .distinct()
        .mapToObj(tile -> new Edge<>(part.number(), tile, true))
        .iterator();
  }
}
