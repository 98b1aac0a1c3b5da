package cairn.pipeline.ingest.osm;

import cairn.pipeline.files.InputFile;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.ways.LocalRoads;
import cairn.pipeline.ingest.ways.Travelling;
import cairn.pipeline.kept.FileStamp;
import cairn.pipeline.kept.OpenFiles;
import cairn.pipeline.kept.RowLog;
import cairn.pipeline.kept.Store;
import cairn.pipeline.model.Diagnostics;
import cairn.pipeline.model.Link;
import cairn.pipeline.model.NetworkChange;
import cairn.pipeline.spark.Rdds;
import cairn.pipeline.spark.Results;
import cairn.pipeline.spark.Shared;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Tuple2;

/**
 * Reads only the change files that are new since last night. Their elements join the kept ones.
 * Every way that they may bear on is then cut into edges twice, as of last night and as of tonight,
 * and the difference is the night's change.
 */
public final class OsmChanges {
  private static final int IDS_PER_SLICE = 1 << 8;
  private static final int SLICES_PER_TASK = 1 << 7;
  private static final int WAYS_PER_TASK = 1 << 13;

  /**
   * New files of over so many bytes, and over a tenth of all, are quicker to read with the rest.
   */
  private static final long MANY_BYTES = 4 << 20;

  /** The driver holds the change, so more is read with the rest in any case. */
  private static final long MOST_BYTES = 256 << 20;

  /**
   * The result.
   *
   * @param change of the network
   * @param kept what the next night needs
   * @param read the numbers of the files that were read
   */
  public record Update(NetworkChange change, KeptOsm kept, List<Integer> read) {}

  /** The ids that a stretch of a file names. */
  private record Named(long[] nodes, long[] ways, long[] relations) implements Serializable {
    static Named in(Extract extract) {
      LongArrayList nodes = new LongArrayList();
      LongArrayList ways = new LongArrayList();
      LongArrayList relations = new LongArrayList();
      extract.nodes().forEachVersion((id, rank) -> nodes.add(id));
      extract.ways().forEachVersion((id, rank) -> ways.add(id));
      extract.children().forEach(way -> ways.add(way.id()));
      extract.otherRelations().forEach((id, rank) -> relations.add(id));
      extract.restrictions().forEach(rule -> relations.add(rule.id()));
      extract.parents().forEach(parent -> relations.add(parent.id()));
      return new Named(nodes.toLongArray(), ways.toLongArray(), relations.toLongArray());
    }

    Stream<Named> slices() {
      int count = (nodes.length + ways.length + relations.length) / IDS_PER_SLICE + 1;
      return IntStream.range(0, count)
          .mapToObj(
              i ->
                  new Named(
                      slice(nodes, i, count), slice(ways, i, count), slice(relations, i, count)));
    }

    private static long[] slice(long[] ids, long number, int count) {
      return Arrays.copyOfRange(
          ids, (int) (number * ids.length / count), (int) ((number + 1) * ids.length / count));
    }
  }

  /** What some ways yield tonight, less what they did last night. */
  private record Difference(
      byte[] removed, byte[] added, Map<String, Long> dropped, Map<Long, Long> circulation)
      implements Serializable {}

  /** What every task needs. */
  private record Context(RowLog log, Edition before, Edition now, LocalRoads roads)
      implements Serializable {}

  private final JavaSparkContext spark;
  private final Store store;
  private final KeptOsm kept;

  public OsmChanges(JavaSparkContext spark, Store store, KeptOsm kept) {
    this.spark = spark;
    this.store = store;
    this.kept = kept;
  }

  /** Returns nothing if all files have to be read. */
  public Optional<Update> read(
      List<InputFile> files,
      Chronology chronology,
      Travelling travelling,
      long splitBytes,
      Diagnostics diagnostics) {
    KeptOsm.Sequel sequel = kept.sequel(spark, files, chronology).orElse(null);
    if (sequel == null) {
      return Optional.empty();
    }
    List<InputFile> unread = sequel.newFiles().stream().map(files::get).toList();
    if (bytes(unread) > Math.min(MOST_BYTES, Math.max(MANY_BYTES, bytes(files) / 10))) {
      return Optional.empty();
    }
    Shared<Rules> rules = Shared.of(spark, new Rules(travelling.profile()));
    Iterator<FileStamp> stamps = FileStamp.of(spark, unread).iterator();
    ParsedFiles parsed =
        ParsedFiles.of(
            spark, files, sequel.newFiles(), Shared.of(spark, chronology), rules, splitBytes);
    KeptOsm next =
        new KeptOsm(
            kept.rules(),
            parsed.addedTo(kept.log(), store, sequel.serials()),
            IntStream.range(0, files.size())
                .mapToObj(
                    file -> Objects.requireNonNullElseGet(sequel.stamps().get(file), stamps::next))
                .toList(),
            sequel.serials(),
            chronology,
            Stream.concat(kept.meridian().stream(), parsed.meridian().stream()).toList(),
            Math.max(kept.newest(), parsed.newest()),
            new HashMap<>(kept.circulation()),
            new TreeMap<>(kept.dropped()));
    Context context =
        new Context(
            next.log(),
            kept.edition(),
            next.edition(),
            new LocalRoads(travelling, kept.circulation()));
    List<Tuple2<Named, Map<String, Long>>> named =
        Results.collect(parsed.extracts().map(own -> new Tuple2<>(Named.in(own), own.dropped())));
    Rdds.release(parsed.extracts());
    named.forEach(own -> add(next.dropped(), own._2(), 1));
    List<Link> removed = new ArrayList<>();
    List<Link> added = new ArrayList<>();
    for (Difference own :
        differences(Shared.of(spark, context), rules, named.stream().map(Tuple2::_1).toList())) {
      removed.addAll(Link.decode(own.removed));
      added.addAll(Link.decode(own.added));
      add(next.dropped(), own.dropped, 1);
      add(next.circulation(), own.circulation, 1);
    }
    next.dropped().forEach(diagnostics::drop);
    return context
        .roads
        .metadata(
            kept.circulation(),
            next.circulation(),
            ParsedFiles.properties(next.newest()),
            diagnostics)
        .map(
            metadata ->
                new Update(new NetworkChange(removed, added, metadata), next, sequel.newFiles()));
  }

  private List<Difference> differences(
      Shared<Context> context, Shared<Rules> rules, List<Named> named) {
    Store files = store;
    Map<Long, Long> twins = context.value().now.twins();
    long[] twinned =
        twins.keySet().stream()
            .filter(
                node -> !Objects.equals(twins.get(node), context.value().before.twins().get(node)))
            .mapToLong(node -> node)
            .toArray();
    List<Named> elements =
        Stream.concat(named.stream(), Stream.of(new Named(twinned, new long[0], new long[0])))
            .flatMap(Named::slices)
            .toList();
    List<Long> ways =
        Results.collect(
                Rdds.spread(spark, elements, SLICES_PER_TASK)
                    .map(own -> affected(files, context.value().log, own)))
            .stream()
            .flatMapToLong(Arrays::stream)
            .sorted()
            .distinct()
            .boxed()
            .toList();
    return Results.collect(
        Rdds.spread(spark, ways, WAYS_PER_TASK)
            .map(own -> difference(files, context.value(), rules.value(), own)));
  }

  private static long[] affected(Store store, RowLog log, List<Named> named) throws IOException {
    try (OpenFiles open = new OpenFiles(store)) {
      return new KeptElements(log, open)
          .affectedBy(
              all(named.stream().map(Named::nodes)),
              all(named.stream().map(Named::ways)),
              all(named.stream().map(Named::relations)))
          .toLongArray();
    }
  }

  private static Difference difference(Store store, Context context, Rules rules, List<Long> ways)
      throws IOException {
    try (OpenFiles open = new OpenFiles(store)) {
      KeptElements elements = new KeptElements(context.log, open);
      Edition.Surroundings around = Edition.Surroundings.of(elements, new LongOpenHashSet(ways));
      LocalRoads.Made before = context.before.make(elements, around, rules, context.roads);
      LocalRoads.Made now = context.now.make(elements, around, rules, context.roads);
      add(now.dropped(), before.dropped(), -1);
      add(now.circulation(), before.circulation(), -1);
      return new Difference(
          Link.encode(Link.without(before.links(), now.links())),
          Link.encode(Link.without(now.links(), before.links())),
          now.dropped(),
          now.circulation());
    }
  }

  private static <K> void add(Map<K, Long> sums, Map<K, Long> more, int sign) {
    more.forEach((key, value) -> sums.merge(key, sign * value, Long::sum));
  }

  private static LongSet all(Stream<long[]> ids) {
    return LongOpenHashSet.toSet(ids.flatMapToLong(Arrays::stream));
  }

  private static long bytes(List<InputFile> files) {
    return files.stream().mapToLong(InputFile::bytes).sum();
  }
}
