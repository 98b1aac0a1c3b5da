package cairn.pipeline.ingest.table;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.map.Summary;
import cairn.map.Weighting;
import cairn.pipeline.model.DegreeLimit;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.EdgeBatch;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.VertexBlock;
import cairn.pipeline.spark.Blocks;
import cairn.pipeline.spark.DistributedArray;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Outbox;
import cairn.pipeline.spark.Ranking;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Turns tables of edges, and perhaps of vertices, into a network. A row at fault stops the build.
 */
final class EdgeTables {
  private static final int BATCH_ROWS = 1 << 14;

  /**
   * A plan in metres or on a unit grid may lie within 90 and 180; its edges then span whole
   * countries.
   */
  private static final double LONGEST_MEAN_EDGE_METRES = 50_000;

  private final JavaSparkContext spark;
  private final TableOptions options;
  private final PartitionSizes sizes;
  private final Diagnostics diagnostics;
  private final TableStatistics statistics = new TableStatistics();

  EdgeTables(
      JavaSparkContext spark, TableOptions options, PartitionSizes sizes, Diagnostics diagnostics) {
    this.spark = spark;
    this.options = options;
    this.sizes = sizes;
    this.diagnostics = diagnostics;
  }

  Network read(List<Sheet> edgeSheets, List<Sheet> nodeSheets) {
    EdgeColumns columns = agreed(edgeSheets, header -> EdgeColumns.choose(header, options));
    NodeColumns nodeColumns =
        nodeSheets.isEmpty()
            ? null
            : agreed(nodeSheets, header -> NodeColumns.choose(header, options));
    JavaRDD<List<EdgeRow>> edges = rows(edgeSheets, columns.all(), columns);
    Results.collect(edges.map(TableStatistics::ofEdges)).forEach(statistics::add);
    if (statistics.rows() == 0) {
      throw edgeSheets.get(0).header().fault("the table has no rows");
    }
    if (statistics.count(Remark.OTHER_USES) == statistics.rows()) {
      throw edgeSheets
          .get(0)
          .header()
          .fault(
              "by 'allowed_uses', no link is open to this map; name its uses with --uses, or give --uses all");
    }
    JavaRDD<List<NodeRow>> nodes =
        nodeColumns == null ? spark.emptyRDD() : rows(nodeSheets, nodeColumns.all(), nodeColumns);
    long edgeRows = statistics.rows();
    Results.collect(nodes.map(TableStatistics::ofNodes)).forEach(statistics::add);
    if (nodeColumns != null && statistics.rows() == edgeRows) {
      throw nodeSheets.get(0).header().fault("the table has no rows");
    }

    JavaRDD<Bucket> buckets = Rdds.compute(Bucket.fill(edges, nodes, statistics.rows()));
    Rdds.release(edges);
    Rdds.release(nodes);
    Network network =
        assemble(buckets, columns.costIsSeconds(), edgeSheets.get(0).header().table());
    Rdds.release(buckets);

    columns.directions().doubt(edgeSheets.get(0).header(), options, diagnostics);
    columns.tell(diagnostics, network.metadata().located());
    if (nodeColumns != null) {
      diagnostics.chose("nodes", String.join(" ", nodeColumns.all()));
    }
    statistics.tell(diagnostics, network.metadata().located());
    return network;
  }

  private Network assemble(JavaRDD<Bucket> buckets, boolean timed, String table) {
    int decimals = statistics.decimals();
    int unit = statistics.unit();
    boolean asText = statistics.saw(Remark.TEXT_ID);
    Ranking<Id> ranking = Ranking.of(buckets.map(bucket -> bucket.ids(asText)));
    Blocks blocks = sizes.blocksOf(Network.checkSize(ranking.count()));
    JavaRDD<int[]> indexes = Rdds.keep(ranking.ranks());
    JavaRDD<List<Id>> ids = ranking.inBlocks(blocks);
    JavaRDD<long[]> numbers =
        Rdds.map(
            ids,
            (block, own) ->
                IntStream.range(0, own.size())
                    .mapToLong(i -> asText ? blocks.start(block) + i : own.get(i).number())
                    .toArray());
    JavaRDD<Outbox> places =
        Rdds.zip(buckets, indexes, (bucket, index) -> Places.send(bucket, index, blocks));
    JavaRDD<VertexBlock> placed =
        Rdds.keep(Rdds.zip(numbers, Exchange.rows(places, blocks.count()), Places::settle));

    JavaRDD<EdgeBatch> roads =
        statistics.inDegrees()
            ? plausible(roads(buckets, indexes, blocks, placed, timed), table)
            : null;
    JavaRDD<VertexBlock> vertices =
        roads == null
            ? numbers.map(own -> new VertexBlock(own, new int[own.length], new int[own.length]))
            : placed;
    Network network =
        Network.gather(
            blocks,
            Rdds.compute(vertices),
            Rdds.zip(buckets, indexes, (bucket, index) -> bucket.arcs(index, unit)),
            roads,
            asText ? ids.map(own -> own.stream().map(Id::text).toList()) : null,
            new Metadata(
                roads != null,
                decimals,
                roads == null ? 0 : Weighting.OWN_COST.flags | (timed ? Summary.Flag.TIMED.bit : 0),
                null,
                Map.of()));
    DegreeLimit.overLimit(network.arcs(), network.blocks(), Limits.DEGREE)
        .ifPresent(hub -> refuseHub(buckets, indexes, hub));
    if (roads == null) {
      Rdds.release(placed);
    }
    Rdds.release(indexes);
    ranking.release();
    return network;
  }

  private static void refuseHub(JavaRDD<Bucket> buckets, JavaRDD<int[]> indexes, int hub) {
    Bucket.Mention first =
        Results.collect(
                Rdds.zip(buckets, indexes, (bucket, index) -> bucket.firstMention(index, hub)))
            .stream()
            .flatMap(List::stream)
            .min(Bucket.Mention.EARLIEST)
            .orElseThrow();
    throw first
        .origin()
        .fault(Limits.DEGREE.passedBy("the vertex " + BadInputException.quote(first.id())));
  }

  private JavaRDD<EdgeBatch> roads(
      JavaRDD<Bucket> buckets,
      JavaRDD<int[]> indexes,
      Blocks blocks,
      JavaRDD<VertexBlock> vertices,
      boolean timed) {
    int unit = statistics.unit();
    boolean asText = statistics.saw(Remark.TEXT_ID);
    return Rdds.keep(
        Rdds.zip(
            Rdds.pair(buckets, indexes),
            Rdds.pair(
                new DistributedArray(blocks, vertices.map(VertexBlock::latitude)).lookUp(indexes),
                new DistributedArray(blocks, vertices.map(VertexBlock::longitude)).lookUp(indexes)),
            (own, found) ->
                new RoadBuilder(found._1(), found._2(), unit, timed, asText)
                    .roads(own._1().edges(), own._2())));
  }

  /** Returns the roads, or null if their lengths show that the coordinates are not degrees. */
  private @Nullable JavaRDD<EdgeBatch> plausible(JavaRDD<EdgeBatch> roads, String table) {
    double metres =
        roads
            .flatMap(
                batch -> IntStream.range(0, batch.size()).mapToObj(batch::centimetres).iterator())
            .mapToDouble(centimetres -> centimetres / 100.0)
            .stats()
            .mean();
    if (metres <= LONGEST_MEAN_EDGE_METRES || options.degrees) {
      return roads;
    }
    diagnostics.warn(
        "%s: in degrees, the mean edge would be %d km long, so the coordinates are taken for projected; the map has none, and routes by id alone. If they are degrees, give --degrees"
            .formatted(table, Math.round(metres / 1000)));
    Rdds.release(roads);
    return null;
  }

  /** Several tables must all be read in the same way. */
  private static <C> C agreed(List<Sheet> sheets, Function<TableHeader, C> choice) {
    C first = choice.apply(sheets.get(0).header());
    for (Sheet sheet : sheets) {
      if (!choice.apply(sheet.header()).equals(first)) {
        throw sheet
            .header()
            .fault(
                "its columns are not those of "
                    + sheets.get(0).header().table()
                    + "; "
                    + sheet.header().listed());
      }
    }
    return first;
  }

  private <T> JavaRDD<List<T>> rows(
      List<Sheet> sheets, List<String> columns, Sheet.Parser<T> parser) {
    return Rdds.keep(
        Rdds.batched(
            union(
                sheets.stream()
                    .map(sheet -> sheet.read(columns, parser, sizes.splitBytes()))
                    .toList()),
            BATCH_ROWS));
  }

  /** Joins by halves, so that a folder of a thousand files makes no lineage a thousand deep. */
  private static <T> JavaRDD<T> union(List<JavaRDD<T>> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : union(parts.subList(0, half)).union(union(parts.subList(half, parts.size())));
  }
}
