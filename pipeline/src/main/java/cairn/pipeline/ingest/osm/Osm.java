package cairn.pipeline.ingest.osm;

import cairn.io.Limits;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.osm.ParsedFiles.Outline;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.ingest.ways.PlacedWays;
import cairn.pipeline.ingest.ways.SourceRoads;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.ingest.ways.WayCutter;
import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.kept.FileStamp;
import cairn.pipeline.kept.RowLog;
import cairn.pipeline.kept.Store;
import cairn.pipeline.model.DegreeLimit;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.spark.Fingerprint;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;

/**
 * Reads OpenStreetMap extracts, which may overlap, and change files, as the roads of one mode of
 * travel.
 */
public final class Osm {
  private static final int NODES_PER_TASK = 1 << 21;
  private static final int WAYS_PER_TASK = 1 << 18;

  /** About what an element takes as {@link ElementRows}. */
  private static final int KEPT_NODE_BYTES = 20;

  private static final int KEPT_WAY_BYTES = 50;

  /**
   * The result of reading all files.
   *
   * @param network the roads
   * @param kept what the next night needs, if that was asked for
   */
  public record Reading(Network network, @Nullable KeptOsm kept) {}

  private final JavaSparkContext spark;
  private final PartitionSizes sizes;
  private final Diagnostics diagnostics;

  public Osm(JavaSparkContext spark, PartitionSizes sizes, Diagnostics diagnostics) {
    this.spark = spark;
    this.sizes = sizes;
    this.diagnostics = diagnostics;
  }

  /**
   * Takes the files in the order in which the chronology numbers them; and where to keep them, if
   * anywhere.
   */
  public Reading read(
      List<InputFile> files, Chronology chronology, Travelling travelling, @Nullable Store store) {
    // Every later task carries what these functions hold, so a profile is broadcast.
    Shared<Rules> rules = Shared.of(spark, new Rules(travelling.profile()));
    Shared<Chronology> order = Shared.of(spark, chronology);
    List<FileStamp> stamps = store == null ? List.of() : FileStamp.of(spark, files);
    int[] numbers = IntStream.range(0, files.size()).toArray();
    ParsedFiles parsed =
        ParsedFiles.of(
            spark,
            files,
            Arrays.stream(numbers).boxed().toList(),
            order,
            rules,
            sizes.splitBytes());
    long bytes =
        parsed.outlines().stream()
            .mapToLong(
                own -> KEPT_NODE_BYTES * own.nodes().count() + KEPT_WAY_BYTES * own.ways().count())
            .sum();
    RowLog log = store == null ? null : parsed.addedTo(RowLog.sizedFor(bytes), store, numbers);
    String names =
        files.stream().map(file -> file.location().name()).collect(Collectors.joining(", "));
    SourceRoads roads = roads(names, parsed, order, rules);
    Map<Long, Long> circulation = roads.circulation();
    Network network = roads.toNetwork(travelling, circulation, sizes, diagnostics);
    DegreeLimit.overLimit(network.arcs(), network.blocks(), Limits.JUNCTION_DEGREE)
        .ifPresent(hub -> refuseHub(parsed.sources(), DegreeLimit.idOf(network, hub)));
    return new Reading(
        network,
        log == null
            ? null
            : new KeptOsm(
                Fingerprint.of(travelling),
                log,
                stamps,
                numbers,
                chronology,
                parsed.meridian(),
                parsed.newest(),
                circulation,
                new TreeMap<>(diagnostics.dropped())));
  }

  /** Settles which version of each element holds, and joins the ways to their nodes. */
  private SourceRoads roads(
      String names, ParsedFiles parsed, Shared<Chronology> order, Shared<Rules> rules) {
    JavaRDD<Extract> extracts = parsed.extracts();
    List<Outline> outlines = parsed.outlines();
    Owners nodeOwners = Owners.of(outlines.stream().map(Outline::nodes).toList(), NODES_PER_TASK);
    Owners wayOwners = Owners.of(outlines.stream().map(Outline::ways).toList(), WAYS_PER_TASK);
    Shared<Inheritance> inheritance =
        Shared.of(
            spark,
            Inheritance.of(
                outlines.stream().flatMap(outline -> outline.parents().stream()).toList(),
                extracts,
                order.value()));
    JavaRDD<Extract> judged =
        extracts.flatMap(
            own ->
                List.of(
                        own,
                        ElementFilter.adopt(
                            own.children(),
                            new RankedFile(own.file(), order.value()),
                            inheritance.value(),
                            rules.value()))
                    .iterator());
    diagnostics.dropAll(judged.map(Extract::dropped));
    JavaRDD<List<SourceRestriction>> restrictions =
        Rdds.compute(
            Relations.restrictions(
                extracts, outlines.stream().mapToLong(Outline::restrictions).sum(), order));
    JavaRDD<WayList> ways =
        Rdds.keep(
            wayOwners
                .gather(judged.map(Extract::ways), WayBatch::partedAmong)
                .map(batches -> WayBatch.newest(batches, order.value())));
    JavaRDD<PlacedWays> placed =
        Rdds.keep(NodeJoin.join(extracts.map(Extract::nodes), nodeOwners, ways, order));
    Map<Long, Double> ferryMetres = new HashMap<>();
    for (PlacedWays.Tally own : Results.collect(placed.map(PlacedWays::tally))) {
      ferryMetres.putAll(own.ferryMetres());
      diagnostics.drop(PlacedWays.CLOSED, own.closed());
    }
    Rdds.release(ways);
    Rdds.release(extracts);

    return new SourceRoads(
        names,
        placed,
        wayOwners,
        restrictions,
        WayCutter.twins(parsed.meridian()),
        inheritance.value().seconds(ferryMetres),
        ParsedFiles.properties(parsed.newest()));
  }

  /** Reads the files again, so that the refusal says where the node stands. */
  private void refuseHub(List<OsmSource> sources, long hub) {
    Rdds.of(spark, sources)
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
}
