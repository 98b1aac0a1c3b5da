package cairn.pipeline.ingest.osm;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.map.Summary;
import cairn.map.Weighting;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Metric;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Hubs;
import cairn.pipeline.model.Metadata;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.RoadBatch;
import cairn.pipeline.model.TurnCosts;
import cairn.pipeline.spark.Partitions;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import cairn.road.Way;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** Reads OpenStreetMap extracts, which may overlap, as the roads of one mode of travel. */
public final class Osm {
  private static final String CREDIT = "\u00a9 OpenStreetMap contributors, ODbL";
  private static final int NODES_PER_TASK = 1 << 21;
  private static final int WAYS_PER_TASK = 1 << 18;

  /** What the driver needs to know of one source. */
  private record Outline(
      Owners.Span nodes, Owners.Span ways, List<long[]> meridian, long restrictions, long newest)
      implements Serializable {
    static Outline of(Iterator<Extract> extracts) {
      Outline all = new Outline(Owners.Span.EMPTY, Owners.Span.EMPTY, new ArrayList<>(), 0, 0);
      while (extracts.hasNext()) {
        Extract one = extracts.next();
        all.meridian.addAll(one.meridian());
        all =
            new Outline(
                all.nodes.and(one.nodes().span()),
                all.ways.and(one.waySpan()),
                all.meridian,
                all.restrictions + one.restrictions().size(),
                Math.max(all.newest, one.newest()));
      }
      return all;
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

  public Network read(List<InputFile> files, Profile profile, Metric metric, boolean drivesOnLeft) {
    Rules rules = new Rules(profile);
    List<OsmSource> sources =
        files.stream()
            .flatMap(file -> OsmFiles.sources(file, sizes.splitBytes()).stream())
            .toList();
    JavaRDD<Extract> extracts =
        Partitions.keep(
            Partitions.of(spark, sources).flatMap(source -> ElementFilter.read(source, rules)));
    List<Outline> outlines =
        Results.collect(extracts.mapPartitions(own -> List.of(Outline.of(own)).iterator()));
    JavaRDD<EdgeMaker.Made> made = edges(extracts, outlines, rules, metric);
    if (made.filter(own -> own.roads().edges().size() > 0).count() == 0) {
      String names =
          files.stream().map(file -> file.location().name()).collect(Collectors.joining(", "));
      throw new BadInputException(
          names
              + ": no roads for the profile '"
              + profile.name()
              + "'; a map needs highway ways that are open to it, and their nodes");
    }
    long newest = outlines.stream().mapToLong(Outline::newest).max().orElse(0);
    Network network =
        RoadBatch.assemble(
            made.map(EdgeMaker.Made::roads),
            sizes,
            metadata(profile, metric, profile.turnCosts(metric, drivesOnLeft), newest));
    Partitions.release(made);
    Hubs.overLimit(network.arcs(), Limits.JUNCTION_DEGREE)
        .ifPresent(hub -> refuseHub(sources, Hubs.idOf(network, hub)));
    return network;
  }

  /** Joins the ways to their nodes and restrictions, and cuts them into edges. */
  private JavaRDD<EdgeMaker.Made> edges(
      JavaRDD<Extract> extracts, List<Outline> outlines, Rules rules, Metric metric) {
    Owners nodeOwners = Owners.of(outlines.stream().map(Outline::nodes).toList(), NODES_PER_TASK);
    Owners wayOwners = Owners.of(outlines.stream().map(Outline::ways).toList(), WAYS_PER_TASK);
    Map<Long, Long> twins =
        WayCutter.twins(outlines.stream().flatMap(outline -> outline.meridian.stream()).toList());
    Shared<Inheritance> inheritance = Shared.of(spark, Inheritance.of(extracts));
    JavaRDD<Extract> judged =
        extracts.flatMap(
            own ->
                List.of(own, ElementFilter.adopt(own.children(), inheritance.value(), rules))
                    .iterator());
    diagnostics.dropAll(judged.map(Extract::dropped));
    JavaRDD<List<OsmWay>> ways =
        Partitions.keep(
            wayOwners
                .gather(judged.map(Extract::ways), WayBatch::partedAmong)
                .map(WayBatch::newest));
    JavaRDD<PlacedWays> placed =
        Partitions.keep(NodeJoin.join(extracts.map(Extract::nodes), nodeOwners, ways));
    Map<Long, Double> ferryMetres = new HashMap<>();
    Results.collect(placed.map(Osm::ferryMetres)).forEach(ferryMetres::putAll);
    Partitions.release(ways);
    Restrictions restrictions =
        new Restrictions(
            extracts,
            outlines.stream().mapToLong(Outline::restrictions).sum(),
            placed,
            wayOwners,
            twins);
    diagnostics.dropAll(restrictions.dropped());
    Partitions.release(extracts);
    Shared<EdgeMaker.Context> context =
        Shared.of(
            spark, new EdgeMaker.Context(metric, twins, inheritance.value().seconds(ferryMetres)));
    JavaRDD<EdgeMaker.Made> made =
        Partitions.keep(
            Partitions.zip(
                placed,
                restrictions.byWay(),
                (own, ofWay) -> EdgeMaker.make(own, ofWay, context.value())));
    diagnostics.dropAll(made.map(EdgeMaker.Made::dropped));
    restrictions.release();
    Partitions.release(placed);
    return made;
  }

  private static Map<Long, Double> ferryMetres(PlacedWays placed) {
    Map<Long, Double> metres = new HashMap<>();
    for (int number = 0; number < placed.ways().size(); number++) {
      OsmWay way = placed.ways().get(number);
      if (way.use().way().is(Way.Flag.FERRY)) {
        metres.put(
            way.id(),
            new WayCutter(placed, number, Map.of())
                .stretches().stream().mapToDouble(WayCutter.Stretch::metres).sum());
      }
    }
    return metres;
  }

  /** Reads the files again, so that the refusal says where the node stands. */
  private void refuseHub(List<OsmSource> sources, long hub) {
    Partitions.of(spark, sources)
        .foreach(
            source -> {
              try (OsmSource.Cursor cursor = source.open()) {
                for (boolean more = true; more; ) {
                  more =
                      cursor.advance(
                          new NodeRefusal(hub, Limits.JUNCTION_DEGREE.passedBy("node " + hub)));
                }
              }
            });
  }

  private static Metadata metadata(Profile profile, Metric metric, TurnCosts turns, long newest) {
    Map<String, String> properties = new HashMap<>();
    properties.put("credit", CREDIT);
    properties.put("profile", profile.name());
    properties.put("metric", metric.name().toLowerCase(Locale.ROOT));
    properties.put("driving_side", turns.drivesOnLeft() ? "left" : "right");
    properties.put(Summary.ZONE_WEIGHT, Integer.toString(turns.zoneWeight()));
    if (newest > 0) {
      properties.put("data_date", Instant.ofEpochSecond(newest).toString());
    }
    Weighting weighting = metric == Metric.TIME ? Weighting.TIME : Weighting.DISTANCE;
    return new Metadata(
        true,
        Metric.DECIMALS,
        Summary.Trait.TIMED.bit | Summary.Trait.SPLIT.bit | weighting.traits,
        turns,
        properties);
  }
}
