package cairn.pipeline.ingest.overture;

import cairn.io.BadInputException;
import cairn.io.Limits;
import cairn.map.geo.Line;
import cairn.pipeline.files.InputFile;
import cairn.pipeline.files.Location;
import cairn.pipeline.ingest.parquet.ParquetFile;
import cairn.pipeline.ingest.parquet.ParquetTable;
import cairn.pipeline.ingest.profile.Profile;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.ways.PlacedWays;
import cairn.pipeline.ingest.ways.SourceRoads;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.model.DegreeLimit;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Network;
import cairn.pipeline.model.PartitionSizes;
import cairn.pipeline.model.Source;
import cairn.pipeline.spark.Exchange;
import cairn.pipeline.spark.Fingerprint;
import cairn.pipeline.spark.Owners;
import cairn.pipeline.spark.Rdds;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * Overture's transportation theme as the source of a build. Segments name their connectors, so the
 * connectors' own rows are not needed.
 */
public final class OvertureSource implements Source {
  private static final String CREDIT =
      "\u00a9 OpenStreetMap contributors, Overture Maps Foundation, ODbL";
  private static final int SEGMENTS_PER_TASK = 1 << 16;
  private static final List<String> REQUIRED =
      List.of("id", "geometry", "subtype", "class", "connectors");
  private static final List<String> OPTIONAL =
      List.of("version", "sources", "names", "subclass", "prohibited_transitions");

  /** The rows of each input, given how many bytes a task should read. */
  private final Map<String, LongFunction<JavaRDD<Struct>>> tables;

  private final List<InputFile> files;
  private final Supplier<String> contentFingerprint;
  private final Travelling travelling;

  private OvertureSource(
      Map<String, LongFunction<JavaRDD<Struct>>> tables,
      List<InputFile> files,
      Supplier<String> contentFingerprint,
      Travelling travelling) {
    this.tables = tables;
    this.files = files;
    this.contentFingerprint = contentFingerprint;
    this.travelling = travelling;
  }

  /** Tells Overture's segments, of any edition, from an edge table. */
  public static boolean recognises(List<String> columns) {
    return columns.stream()
            .anyMatch(List.of("connectors", "connector_ids", "connectorIds")::contains)
        || columns.containsAll(List.of("id", "geometry", "bbox", "sources", "version"));
  }

  public static Source ofFiles(
      JavaSparkContext spark, List<Location> inputs, Travelling travelling) {
    Map<String, LongFunction<JavaRDD<Struct>>> tables = new LinkedHashMap<>();
    List<InputFile> files = new ArrayList<>();
    for (Location input : inputs) {
      List<InputFile> parts =
          input.isFolder() ? InputFile.allIn(input) : List.of(InputFile.at(input));
      if (!ParquetFile.isParquet(parts.get(0))) {
        throw input.fault(
            "not Parquet, as Overture's segments are; change files apply only to OpenStreetMap extracts");
      }
      files.addAll(parts);
      ParquetTable table = new ParquetTable(spark, input, parts);
      List<String> columns = wanted(input.name(), table.columns());
      tables.put(
          input.name(),
          splitBytes ->
              table.read(columns, (file, row, values) -> new Struct(file, "", values), splitBytes));
    }
    return new OvertureSource(tables, files, () -> Fingerprint.ofContent(spark, files), travelling);
  }

  public static Source ofDataset(Dataset<Row> segments, Travelling travelling) {
    String name = "the segments";
    Dataset<Row> rows =
        segments.selectExpr(wanted(name, List.of(segments.columns())).toArray(String[]::new));
    return new OvertureSource(
        Map.of(name, splitBytes -> rows.toJavaRDD().map(row -> Struct.of(name, row))),
        List.of(),
        () -> Fingerprint.ofRows(rows),
        travelling);
  }

  @Override
  public List<InputFile> files() {
    return files;
  }

  @Override
  public String fingerprint() {
    return Fingerprint.of(contentFingerprint.get(), travelling);
  }

  @Override
  public Network read(PartitionSizes sizes, Diagnostics diagnostics) {
    JavaRDD<List<OvertureSegment>> read =
        Rdds.keep(
            Rdds.batched(
                tables.values().stream()
                    .map(table -> segments(table.apply(sizes.splitBytes()), travelling.profile()))
                    .reduce(JavaRDD::union)
                    .orElseThrow(),
                SEGMENTS_PER_TASK));
    Owners owners =
        Owners.hashed(
            (int)
                (read.map(batch -> (long) batch.size()).fold(0L, Long::sum) / SEGMENTS_PER_TASK
                    + 1));
    JavaRDD<List<OvertureSegment>> segments =
        Rdds.keep(
            Exchange.items(read, owners.count(), segment -> owners.of(segment.id()))
                .map(OvertureSource::newest));
    diagnostics.dropAll(
        segments.map(
            own ->
                own.stream()
                    .flatMap(segment -> segment.dropped().stream())
                    .collect(Collectors.groupingBy(reason -> reason, Collectors.counting()))));
    Rdds.release(read);
    String name = String.join(", ", tables.keySet());
    SourceRoads roads =
        new SourceRoads(
            name,
            Rdds.keep(segments.map(OvertureSource::placed)),
            owners,
            segments.map(own -> own.stream().flatMap(segment -> segment.bans().stream()).toList()),
            Map.of(),
            Map.of(),
            Map.of("credit", CREDIT));
    Network network = roads.toNetwork(travelling, roads.circulation(), sizes, diagnostics);
    Rdds.release(segments);
    if (DegreeLimit.overLimit(network.arcs(), network.blocks(), Limits.JUNCTION_DEGREE)
        .isPresent()) {
      throw new BadInputException(name + ": " + Limits.JUNCTION_DEGREE.passedBy("a connector"));
    }
    return network;
  }

  /** Returns the columns to read, of those that an input has. */
  private static List<String> wanted(String name, List<String> columns) {
    String unknown =
        columns.contains("road")
            ? "its rules are in the column 'road'"
            : REQUIRED.stream()
                .filter(column -> !columns.contains(column))
                .map("there is no column '%s'"::formatted)
                .findFirst()
                .orElse("");
    if (!unknown.isEmpty()) {
      throw new BadInputException(
          name
              + ": "
              + unknown
              + "; Cairn reads Overture's segments, in editions since August 2024");
    }
    return Stream.of(REQUIRED, OPTIONAL, SegmentTags.RANGED)
        .flatMap(List::stream)
        .filter(columns::contains)
        .toList();
  }

  private static JavaRDD<OvertureSegment> segments(JavaRDD<Struct> rows, Profile profile) {
    Rules rules = new Rules(profile);
    RuleSubject traveller = RuleSubject.of(profile);
    return rows.filter(row -> row.has("subtype"))
        .map(
            row ->
                List.of("road", "water").contains(row.text("subtype"))
                    ? OvertureSegment.of(row, rules, traveller)
                    : new OvertureSegment(
                        OvertureSegment.hash(row.text("id")),
                        0,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of("segments that are neither road nor water")));
  }

  private static List<OvertureSegment> newest(List<OvertureSegment> segments) {
    Map<Long, OvertureSegment> byId = new TreeMap<>();
    segments.forEach(
        one ->
            byId.merge(
                one.id(),
                one,
                BinaryOperator.maxBy(Comparator.comparingInt(OvertureSegment::version))));
    return List.copyOf(byId.values());
  }

  private static PlacedWays placed(List<OvertureSegment> segments) {
    WayList.Builder ways = new WayList.Builder();
    segments.forEach(segment -> segment.pieces().forEach(ways::add));
    PlacedWays placed = PlacedWays.blank(ways.build());
    int way = 0;
    for (Line line : segments.stream().flatMap(segment -> segment.lines().stream()).toList()) {
      System.arraycopy(
          line.latitude(), 0, placed.latitude(), placed.ways().firstNode()[way], line.size());
      System.arraycopy(
          line.longitude(), 0, placed.longitude(), placed.ways().firstNode()[way], line.size());
      placed.meetings().set(placed.ways().firstNode()[way]);
      placed.meetings().set(placed.ways().firstNode()[++way] - 1);
    }
    return placed;
  }
}
