package cairn.pipeline.ingest.osm;

import cairn.io.Limits;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.osmfile.OsmFiles;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.ingest.ways.PlacedWays;
import cairn.pipeline.ingest.ways.SourceRoads;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.ingest.ways.WayCutter;
import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.model.DegreeLimit;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Reads OpenStreetMap extracts, which may overlap, and change files, as the roads of one mode of
 * travel.
 */
public final class Osm {
  private static final String CREDIT = "\u00a9 OpenStreetMap contributors, ODbL";
  private static final int NODES_PER_TASK = 1 << 21;
  private static final int WAYS_PER_TASK = 1 << 18;

  /** A part of the file that has this number. */
  private record Piece(int file, OsmSource source) implements Serializable {}

  /** What the driver needs to know of one source. */
  private record Outline(
      Owners.Span nodes,
      Owners.Span ways,
      List<long[]> meridian,
      List<Relations<Inheritance.Parent>> parents,
      long restrictions,
      long newest)
      implements Serializable {
    static Outline of(Iterator<Extract> extracts) {
      Outline all =
          new Outline(
              Owners.Span.EMPTY, Owners.Span.EMPTY, new ArrayList<>(), new ArrayList<>(), 0, 0);
      while (extracts.hasNext()) {
        Extract one = extracts.next();
        all.meridian.addAll(one.meridian());
        all.parents.add(new Relations<>(one.file(), one.parents(), Versions.NONE));
        all =
            new Outline(
                all.nodes.and(one.nodes().span()),
                all.ways.and(one.waySpan()),
                all.meridian,
                all.parents,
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

  /** Takes the files in the order in which the chronology numbers them. */
  public Network read(List<InputFile> files, Chronology chronology, Travelling travelling) {
    // Every later task carries what these functions hold, so a profile is broadcast.
    Shared<Rules> rules = Shared.of(spark, new Rules(travelling.profile()));
    Shared<Chronology> order = Shared.of(spark, chronology);
    List<Piece> pieces = new ArrayList<>();
    for (int file = 0; file < files.size(); file++) {
      for (OsmSource source : OsmFiles.sources(files.get(file), sizes.splitBytes())) {
        pieces.add(new Piece(file, source));
      }
    }
    String names =
        files.stream().map(file -> file.location().name()).collect(Collectors.joining(", "));
    JavaRDD<Extract> extracts =
        Rdds.keep(
            Rdds.ofShared(spark, pieces)
                .flatMap(
                    piece ->
                        ElementFilter.read(
                            piece.source,
                            new RankedFile(piece.file, order.value()),
                            rules.value())));
    List<Outline> outlines =
        Results.collect(extracts.mapPartitions(own -> List.of(Outline.of(own)).iterator()));
    Network network =
        roads(names, extracts, outlines, order, rules).toNetwork(travelling, sizes, diagnostics);
    DegreeLimit.overLimit(network.arcs(), network.blocks(), Limits.JUNCTION_DEGREE)
        .ifPresent(
            hub ->
                refuseHub(
                    pieces.stream().map(Piece::source).toList(), DegreeLimit.idOf(network, hub)));
    return network;
  }

  /** Settles which version of each element holds, and joins the ways to their nodes. */
  private SourceRoads roads(
      String names,
      JavaRDD<Extract> extracts,
      List<Outline> outlines,
      Shared<Chronology> order,
      Shared<Rules> rules) {
    Owners nodeOwners = Owners.of(outlines.stream().map(Outline::nodes).toList(), NODES_PER_TASK);
    Owners wayOwners = Owners.of(outlines.stream().map(Outline::ways).toList(), WAYS_PER_TASK);
    Shared<Inheritance> inheritance =
        Shared.of(
            spark,
            Inheritance.of(
                outlines.stream().flatMap(outline -> outline.parents.stream()).toList(),
                extracts,
                order.value()));
    JavaRDD<Extract> judged =
        extracts.flatMap(
            own ->
                List.of(
                        own,
                        ElementFilter.adopt(
                            own,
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
      diagnostics.drop("ways that are closed to the profile", own.closed());
    }
    Rdds.release(ways);
    Rdds.release(extracts);
    long newest = outlines.stream().mapToLong(Outline::newest).max().orElse(0);
    return new SourceRoads(
        names,
        placed,
        wayOwners,
        restrictions,
        WayCutter.twins(outlines.stream().flatMap(outline -> outline.meridian.stream()).toList()),
        inheritance.value().seconds(ferryMetres),
        newest > 0
            ? Map.of("credit", CREDIT, "data_date", Instant.ofEpochSecond(newest).toString())
            : Map.of("credit", CREDIT));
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
