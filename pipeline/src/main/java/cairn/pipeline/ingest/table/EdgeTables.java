package cairn.pipeline.ingest.table;

import cairn.format.Road;
import cairn.format.Summary;
import cairn.pipeline.blocks.Blocks;
import cairn.pipeline.blocks.Exchange;
import cairn.pipeline.blocks.Outbox;
import cairn.pipeline.blocks.Partitions;
import cairn.pipeline.blocks.Ranking;
import cairn.pipeline.blocks.Results;
import cairn.pipeline.blocks.Table;
import cairn.pipeline.files.BadInputException;
import cairn.pipeline.files.Limits;
import cairn.pipeline.network.Grain;
import cairn.pipeline.network.Hubs;
import cairn.pipeline.network.Legend;
import cairn.pipeline.network.Network;
import cairn.pipeline.network.Notes;
import cairn.pipeline.network.VertexBlock;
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
  private final Grain grain;
  private final Notes notes;
  private final Survey survey = new Survey();

  EdgeTables(JavaSparkContext spark, TableOptions options, Grain grain, Notes notes) {
    this.spark = spark;
    this.options = options;
    this.grain = grain;
    this.notes = notes;
  }

  Network read(List<Sheet> edgeSheets, List<Sheet> nodeSheets) {
    EdgeColumns columns = agreed(edgeSheets, heading -> EdgeColumns.choose(heading, options));
    NodeColumns nodeColumns =
        nodeSheets.isEmpty()
            ? null
            : agreed(nodeSheets, heading -> NodeColumns.choose(heading, options));
    JavaRDD<List<Edge>> edges = rows(edgeSheets, columns.all(), columns);
    Results.collect(edges.map(Survey::ofEdges)).forEach(survey::add);
    if (survey.rows() == 0) {
      throw edgeSheets.get(0).heading().fault("the table has no rows");
    }
    if (survey.count(Remark.OTHER_USES) == survey.rows()) {
      throw edgeSheets
          .get(0)
          .heading()
          .fault(
              "by 'allowed_uses', no link is open to this map; name its uses with --uses, or give --uses all");
    }
    JavaRDD<List<Node>> nodes =
        nodeColumns == null ? spark.emptyRDD() : rows(nodeSheets, nodeColumns.all(), nodeColumns);
    long edgeRows = survey.rows();
    Results.collect(nodes.map(Survey::ofNodes)).forEach(survey::add);
    if (nodeColumns != null && survey.rows() == edgeRows) {
      throw nodeSheets.get(0).heading().fault("the table has no rows");
    }

    JavaRDD<Bucket> buckets = Partitions.compute(Bucket.fill(edges, nodes, survey.rows()));
    Partitions.release(edges);
    Partitions.release(nodes);
    Network network =
        assemble(buckets, columns.costIsSeconds(), edgeSheets.get(0).heading().table());
    Partitions.release(buckets);

    columns.flow().doubt(edgeSheets.get(0).heading(), options, notes);
    columns.tell(notes, network.legend().located());
    if (nodeColumns != null) {
      notes.chose("nodes", String.join(" ", nodeColumns.all()));
    }
    survey.tell(notes, network.legend().located());
    return network;
  }

  private Network assemble(JavaRDD<Bucket> buckets, boolean timed, String table) {
    int decimals = survey.decimals();
    int unit = survey.unit();
    boolean asText = survey.saw(Remark.TEXT_ID);
    Ranking<Id> ranking = Ranking.of(buckets.map(bucket -> bucket.ids(asText)));
    Blocks blocks = grain.blocksOf(Network.checkSize(ranking.count()));
    JavaRDD<int[]> indexes = Partitions.keep(ranking.ranks());
    JavaRDD<List<Id>> ids = ranking.inBlocks(blocks);
    JavaRDD<long[]> numbers =
        Partitions.map(
            ids,
            (block, own) ->
                IntStream.range(0, own.size())
                    .mapToLong(i -> asText ? blocks.start(block) + i : own.get(i).number())
                    .toArray());
    JavaRDD<Outbox> places =
        Partitions.zip(buckets, indexes, (bucket, index) -> Places.send(bucket, index, blocks));
    JavaRDD<VertexBlock> placed =
        Partitions.keep(
            Partitions.zip(numbers, Exchange.rows(places, blocks.count()), Places::settle));

    JavaRDD<List<Road>> roads =
        survey.inDegrees()
            ? plausible(roads(buckets, indexes, blocks, placed, timed), table)
            : null;
    JavaRDD<VertexBlock> vertices =
        roads == null
            ? numbers.map(own -> new VertexBlock(own, new int[own.length], new int[own.length]))
            : placed;
    Network network =
        Network.gather(
            blocks,
            Partitions.compute(vertices),
            Partitions.zip(buckets, indexes, (bucket, index) -> bucket.arcs(index, unit)),
            roads,
            asText ? ids.map(own -> own.stream().map(Id::text).toList()) : null,
            new Legend(
                roads != null,
                decimals,
                roads != null && timed ? Summary.Trait.TIMED.bit : 0,
                Map.of()));
    Hubs.overLimit(network.arcs()).ifPresent(hub -> refuseHub(buckets, indexes, hub));
    if (roads == null) {
      Partitions.release(placed);
    }
    Partitions.release(indexes);
    ranking.release();
    return network;
  }

  private static void refuseHub(JavaRDD<Bucket> buckets, JavaRDD<int[]> indexes, int hub) {
    Bucket.Mention first =
        Results.collect(
                Partitions.zip(
                    buckets, indexes, (bucket, index) -> bucket.firstMention(index, hub)))
            .stream()
            .flatMap(List::stream)
            .min(Bucket.Mention.EARLIEST)
            .orElseThrow();
    throw first
        .origin()
        .fault(Limits.DEGREE.passedBy("the vertex " + BadInputException.quote(first.id())));
  }

  private JavaRDD<List<Road>> roads(
      JavaRDD<Bucket> buckets,
      JavaRDD<int[]> indexes,
      Blocks blocks,
      JavaRDD<VertexBlock> vertices,
      boolean timed) {
    int unit = survey.unit();
    return Partitions.keep(
        Partitions.zip(
            Partitions.pair(buckets, indexes),
            Partitions.pair(
                new Table(blocks, vertices.map(VertexBlock::latitude)).lookUp(indexes),
                new Table(blocks, vertices.map(VertexBlock::longitude)).lookUp(indexes)),
            (own, found) ->
                new Paving(found._1(), found._2(), unit, timed).roads(own._1().edges(), own._2())));
  }

  /** Returns the roads, or null if their lengths show that the coordinates are not degrees. */
  private @Nullable JavaRDD<List<Road>> plausible(JavaRDD<List<Road>> roads, String table) {
    double metres =
        roads
            .flatMap(List::iterator)
            .mapToDouble(road -> road.centimetres() / 100.0)
            .stats()
            .mean();
    if (metres <= LONGEST_MEAN_EDGE_METRES || options.degrees) {
      return roads;
    }
    notes.warn(
        "%s: in degrees, the mean edge would be %d km long, so the coordinates are taken for projected; the map has none, and routes by id alone. If they are degrees, give --degrees"
            .formatted(table, Math.round(metres / 1000)));
    Partitions.release(roads);
    return null;
  }

  /** Several tables must all be read in the same way. */
  private static <C> C agreed(List<Sheet> sheets, Function<Heading, C> choice) {
    C first = choice.apply(sheets.get(0).heading());
    for (Sheet sheet : sheets) {
      if (!choice.apply(sheet.heading()).equals(first)) {
        throw sheet
            .heading()
            .fault(
                "its columns are not those of "
                    + sheets.get(0).heading().table()
                    + "; "
                    + sheet.heading().listed());
      }
    }
    return first;
  }

  private static <T> JavaRDD<List<T>> rows(
      List<Sheet> sheets, List<String> columns, Sheet.Parser<T> parser) {
    return Partitions.keep(
        Partitions.batched(
            union(sheets.stream().map(sheet -> sheet.read(columns, parser)).toList()), BATCH_ROWS));
  }

  /** Joins by halves, so that a folder of a thousand files makes no lineage a thousand deep. */
  private static <T> JavaRDD<T> union(List<JavaRDD<T>> parts) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : union(parts.subList(0, half)).union(union(parts.subList(half, parts.size())));
  }
}
