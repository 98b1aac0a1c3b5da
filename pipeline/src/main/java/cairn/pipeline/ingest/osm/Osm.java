package cairn.pipeline.ingest.osm;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.map.Summary;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.turns.ArcSource;
import cairn.pipeline.ingest.turns.Restriction;
import cairn.pipeline.ingest.turns.Splits;
import cairn.pipeline.ingest.turns.TurnAutomaton;
import cairn.pipeline.ingest.turns.WayArc;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Hubs;
import cairn.pipeline.model.Junction;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.RoadBatch;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import cairn.road.Edge;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Reads OpenStreetMap extracts, which may overlap, as the roads of one mode of travel. */
public final class Osm {
  private static final String CREDIT = "\u00a9 OpenStreetMap contributors, ODbL";
  private static final int NODES_PER_BUCKET = 1 << 20;

  /** The segments of one bucket of ways. */
  private record Bucket(List<WayEdge> segments, Map<String, Long> dropped)
      implements Serializable {}

  /** Answers the turn rules by scanning the segments where they lie. */
  private record Scan(JavaRDD<WayEdge> segments) implements ArcSource {
    @Override
    public List<WayArc> along(Set<Long> ways) {
      return moves(new LongOpenHashSet(ways), true);
    }

    @Override
    public List<WayArc> leaving(Set<Long> junctions) {
      return moves(new LongOpenHashSet(junctions), false);
    }

    private List<WayArc> moves(LongOpenHashSet wanted, boolean byWay) {
      return Results.collect(
          segments
              .flatMap(segment -> segment.directions().iterator())
              .map(WayEdge.Direction::move)
              .filter(move -> wanted.contains(byWay ? move.way() : move.tail())));
    }
  }

  private final JavaSparkContext spark;
  private final PartitionSizes sizes;
  private final Diagnostics diagnostics;

  public Osm(JavaSparkContext spark, PartitionSizes sizes, Diagnostics diagnostics) {
    this.spark = spark;
    this.sizes = sizes;
    this.diagnostics = diagnostics;
  }

  public Network read(List<InputFile> files, Profile profile, Metric metric) {
    Rules rules = new Rules(profile);
    List<OsmSource> sources =
        files.stream()
            .flatMap(file -> OsmFiles.sources(file, sizes.splitBytes()).stream())
            .toList();
    JavaRDD<Extract> extracts =
        Partitions.keep(
            Partitions.of(spark, sources).flatMap(source -> new ElementFilter(source, rules)));
    diagnostics.dropAll(extracts.map(Extract::dropped));
    Metadata metadata = metadata(profile, metric, extracts.map(Extract::newest).reduce(Math::max));
    List<Restriction> restrictions = restrictions(extracts);
    JavaRDD<Bucket> buckets = cut(extracts);
    JavaRDD<WayEdge> segments = buckets.flatMap(bucket -> bucket.segments().iterator());
    if (buckets.filter(bucket -> !bucket.segments().isEmpty()).count() == 0) {
      String names =
          files.stream().map(file -> file.location().name()).collect(Collectors.joining(", "));
      throw new BadInputException(
          names
              + ": no roads for the profile '"
              + profile.name()
              + "'; a map needs highway ways that are open to it, and their nodes");
    }
    Shared<Splits> splits =
        Shared.of(
            spark,
            TurnAutomaton.build(
                restrictions, new Scan(segments), reason -> diagnostics.drop(reason, 1)));
    Network network =
        RoadBatch.assemble(
            buckets.map(bucket -> roads(bucket, metric, splits.value())), sizes, metadata);
    Partitions.release(buckets);
    Hubs.overLimit(network.arcs()).ifPresent(hub -> refuseHub(sources, Hubs.idOf(network, hub)));
    return network;
  }

  /** Reads the files again, so that the refusal says where the node stands. */
  private void refuseHub(List<OsmSource> sources, long hub) {
    Partitions.of(spark, sources)
        .foreach(
            source -> {
              try (OsmSource.Cursor cursor = source.open()) {
                for (boolean more = true; more; ) {
                  more =
                      cursor.advance(new NodeRefusal(hub, Limits.DEGREE.passedBy("node " + hub)));
                }
              }
            });
  }

  /** Joins the ways to their nodes, and cuts them into segments. */
  private JavaRDD<Bucket> cut(JavaRDD<Extract> extracts) {
    long nodeCount =
        extracts.map(extract -> (long) extract.nodes().length).reduce(Long::sum)
            / NodeJoin.NODE_ROW;
    int count = (int) Math.max(spark.defaultParallelism(), nodeCount / NODES_PER_BUCKET + 1);
    JavaRDD<List<Way>> ways =
        Partitions.keep(
            Partitions.zip(
                Exchange.items(
                    extracts.map(Extract::ways), count, way -> NodeJoin.bucket(way.id(), count)),
                Exchange.rows(extracts.map(extract -> extract.otherWays().byBucket(count)), count),
                Osm::newest));
    JavaRDD<Bucket> buckets =
        Partitions.keep(
            Partitions.zip(ways, NodeJoin.join(extracts.map(Extract::nodes), ways), Osm::bucket));
    diagnostics.dropAll(buckets.map(Bucket::dropped));
    Partitions.release(extracts);
    Partitions.release(ways);
    return buckets;
  }

  private static List<Way> newest(List<Way> ways, int[] otherWays) {
    Map<Long, Way> byId = new TreeMap<>();
    ways.forEach(
        way ->
            byId.merge(
                way.id(),
                way,
                (old, other) -> Way.PRECEDENCE.compare(other, old) > 0 ? other : old));
    new Versions(otherWays).supersede(byId, Way::version);
    return List.copyOf(byId.values());
  }

  private static List<Restriction> restrictions(JavaRDD<Extract> extracts) {
    Map<Long, Restriction> byId = new TreeMap<>();
    for (Restriction one :
        Results.collect(extracts.flatMap(extract -> extract.restrictions().iterator()))) {
      byId.merge(one.id(), one, (old, other) -> other.version() > old.version() ? other : old);
    }
    if (!byId.isEmpty()) {
      Set<Long> ids = new LongOpenHashSet(byId.keySet());
      Results.collect(extracts.map(extract -> extract.otherRelations().among(ids)))
          .forEach(others -> others.supersede(byId, Restriction::version));
    }
    return List.copyOf(byId.values());
  }

  private static Bucket bucket(List<Way> ways, int[] nodeRows) {
    Long2ObjectOpenHashMap<Node> nodes = NodeJoin.nodes(nodeRows);
    Bucket bucket = new Bucket(new ArrayList<>(), new HashMap<>());
    for (Way way : ways) {
      WayCutter cutter = new WayCutter(way, nodes);
      for (WayEdge segment : cutter.segments()) {
        if (segment.isStorable()) {
          bucket.segments().add(segment);
        } else {
          bucket.dropped().merge("roads of over 20,000 km or 231 days", 1L, Long::sum);
        }
      }
      if (!way.use().isOpen()) {
        bucket.dropped().merge("ways that are closed to the profile", 1L, Long::sum);
      } else if (cutter.hasGaps()) {
        bucket.dropped().merge("ways cut where nodes are missing", 1L, Long::sum);
      }
    }
    return bucket;
  }

  private static RoadBatch roads(Bucket bucket, Metric metric, Splits splits) {
    Map<Junction, Integer> places = new LinkedHashMap<>();
    ToIntFunction<Junction> number =
        junction -> places.computeIfAbsent(junction, absent -> places.size());
    List<Edge> roads =
        bucket.segments().stream().map(segment -> segment.road(metric, splits, number)).toList();
    return new RoadBatch(List.copyOf(places.keySet()), roads);
  }

  private static Metadata metadata(Profile profile, Metric metric, long newest) {
    Map<String, String> properties = new HashMap<>();
    properties.put("credit", CREDIT);
    properties.put("profile", profile.name());
    properties.put("metric", metric.name().toLowerCase(Locale.ROOT));
    if (newest > 0) {
      properties.put("data_date", Instant.ofEpochSecond(newest).toString());
    }
    return new Metadata(
        true, Metric.DECIMALS, Summary.Trait.TIMED.bit | Summary.Trait.SPLIT.bit, properties);
  }
}
