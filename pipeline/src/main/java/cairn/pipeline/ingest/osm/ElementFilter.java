package cairn.pipeline.ingest.osm;

import cairn.map.geo.Globe;
import cairn.pipeline.ingest.osmfile.Elements;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.NodeUse;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.ingest.turns.OsmRestriction;
import cairn.pipeline.ingest.ways.PlacedWays;
import cairn.pipeline.ingest.ways.SourceWay;
import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.spark.Owners;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Member;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Keeps of each element of a stretch of a file what the profile makes of it. */
final class ElementFilter implements Elements {
  private static final int NODES_PER_BATCH = 1 << 19;
  private static final int WAYS_PER_BATCH = 1 << 17;

  private final Rules rules;
  private final NodeBatch.Builder nodes = new NodeBatch.Builder();
  private final List<long[]> meridian = new ArrayList<>();
  private final LongSummaryStatistics wayIds = new LongSummaryStatistics();
  private final WayList.Builder ways = new WayList.Builder();
  private final List<Inheritance.Child> children = new ArrayList<>();
  private final List<Inheritance.Parent> parents = new ArrayList<>();
  private final List<OsmRestriction> restrictions = new ArrayList<>();
  private final IntArrayList otherWays = new IntArrayList();
  private final IntArrayList otherRelations = new IntArrayList();
  private final Map<String, Long> dropped = new HashMap<>();
  private final RankedFile origin;
  private long newest;

  private ElementFilter(Rules rules, RankedFile origin) {
    this.rules = rules;
    this.origin = origin;
  }

  /** Reads a source a batch at a time. */
  static Iterator<Extract> read(OsmSource source, RankedFile origin, Rules rules)
      throws IOException {
    OsmSource.Cursor cursor = source.open();
    return new Iterator<>() {
      private boolean more = true;

      @Override
      public boolean hasNext() {
        return more;
      }

      @Override
      public Extract next() {
        ElementFilter filter = new ElementFilter(rules, origin);
        more = false;
        try {
          more = filter.fill(cursor);
        } finally {
          if (!more) {
            close(cursor);
          }
        }
        return filter.extract();
      }
    };
  }

  /** Judges the ways that had to wait for the relations. */
  static Extract adopt(
      List<Inheritance.Child> children, RankedFile origin, Inheritance inheritance, Rules rules) {
    ElementFilter filter = new ElementFilter(rules, origin);
    children.forEach(
        way ->
            filter.keep(
                way.id(),
                way.version(),
                way.nodes(),
                rules.way(way.id(), inheritance.tags(way, rules))));
    return filter.extract();
  }

  @Override
  public void node(long id, int version, long latitude, long longitude, Map<String, String> tags) {
    int most = Globe.HALF_TURN;
    if (latitude < -most / 2 || latitude > most / 2 || longitude < -most || longitude > most) {
      drop("nodes that are off the globe");
      return;
    }
    nodes.add(
        id, (int) latitude, (int) longitude, origin.rank("node", id, version), rules.node(tags));
    if (tags.containsKey("barrier")) {
      checkLimits(tags);
    }
    if (Math.abs(longitude) == most) {
      meridian.add(new long[] {id, latitude, longitude});
    }
  }

  @Override
  public void way(long id, int version, long[] nodeIds, Map<String, String> tags) {
    wayIds.accept(id);
    int rank = origin.rank("way", id, version);
    WayUse use = rules.way(id, tags);
    if (use != null && use.isOpen()) {
      checkLimits(tags);
    }
    if (use == null ? Inheritance.mayInherit(tags) : rules.isFerry(tags)) {
      children.add(new Inheritance.Child(id, rank, nodeIds, Map.copyOf(tags)));
    } else {
      keep(id, rank, nodeIds, use);
    }
  }

  @Override
  public void relation(long id, int version, List<Member> members, Map<String, String> tags) {
    int rank = origin.rank("relation", id, version);
    OsmRestriction restriction = restriction(id, rank, members, tags);
    if (restriction != null) {
      restrictions.add(restriction);
    } else if (rules.isFerry(tags) || rules.isSquare(tags)) {
      List<Long> own =
          Stream.of("", "forward", "backward", "route", "outer", "inner")
              .flatMap(role -> ids(members, "way", role).stream())
              .distinct()
              .toList();
      WayUse use = rules.way(id, tags);
      parents.add(
          new Inheritance.Parent(id, rank, own, Map.copyOf(tags), use != null && use.isOpen()));
    } else {
      addOther(otherRelations, id, rank);
    }
  }

  @Override
  public void deleted(String type, long id, int version) {
    int rank = origin.rankOfDeletion(type, id, version);
    if (type.equals("node")) {
      nodes.add(id, PlacedWays.NOWHERE, 0, rank, NodeUse.PLAIN);
    } else if (type.equals("way")) {
      wayIds.accept(id);
      Versions.add(otherWays, id, rank);
    } else {
      Versions.add(otherRelations, id, rank);
    }
  }

  @Override
  public void dated(Instant time) {
    newest = Math.max(newest, time.getEpochSecond());
  }

  /** An extract's first version of an element supersedes nothing, and most elements are at it. */
  private void addOther(IntArrayList rows, long id, int rank) {
    if (origin.isChange() || Versions.versionOf(rank) > 1) {
      Versions.add(rows, id, rank);
    }
  }

  /** Tells whether more follows. */
  private boolean fill(OsmSource.Cursor cursor) {
    boolean more = true;
    while (more && nodes.count() < NODES_PER_BATCH && wayIds.getCount() < WAYS_PER_BATCH) {
      more = cursor.advance(this);
    }
    return more;
  }

  private Extract extract() {
    return new Extract(
        origin.file(),
        nodes.build(origin.file()),
        meridian,
        Owners.Span.of(wayIds),
        new WayBatch(origin.file(), ways.build(), new Versions(otherWays.toIntArray())),
        children,
        parents,
        restrictions,
        new Versions(otherRelations.toIntArray()),
        newest,
        dropped);
  }

  private void keep(long id, int version, long[] nodeIds, @Nullable WayUse use) {
    if (use == null) {
      addOther(otherWays, id, version);
      return;
    }
    int count = 0;
    long[] distinct = new long[nodeIds.length];
    for (long node : nodeIds) {
      if (count == 0 || node != distinct[count - 1]) {
        distinct[count++] = node;
      }
    }
    if (count < 2) {
      drop("ways with fewer than two nodes");
      addOther(otherWays, id, version);
    } else {
      // A closed way is kept for now, so that it is counted once however many extracts have it.
      ways.add(
          new SourceWay(
              id,
              version,
              0,
              use.isSeen() ? LongArrays.trim(distinct, count) : LongArrays.EMPTY_ARRAY,
              use));
    }
  }

  private @Nullable OsmRestriction restriction(
      long id, int version, List<Member> members, Map<String, String> tags) {
    Rules.Turn turn = rules.turn(tags);
    if (turn == Rules.Turn.NONE) {
      return null;
    }
    OsmRestriction restriction =
        new OsmRestriction(
            id,
            version,
            turn == Rules.Turn.ONLY,
            ids(members, "way", "from"),
            ids(members, "node", "via"),
            ids(members, "way", "via"),
            ids(members, "way", "to"));
    if (turn == Rules.Turn.AT_TIMES) {
      drop("turn restrictions that hold only at times");
    } else if (turn == Rules.Turn.UNREADABLE) {
      drop("turn restrictions of no known kind");
    } else if (!restriction.isWellFormed()) {
      drop("turn restrictions without a from, one via and a to");
    } else if (turn != Rules.Turn.BANNED_MANY
        && restriction.from().size() + restriction.to().size() > 2) {
      drop("turn restrictions with several from or to ways");
    } else {
      return restriction;
    }
    return null;
  }

  private static List<Long> ids(List<Member> members, String type, String role) {
    return members.stream()
        .filter(member -> member.type().equals(type) && member.role().equals(role))
        .map(Member::id)
        .distinct()
        .toList();
  }

  private void checkLimits(Map<String, String> tags) {
    if (Rules.hasUnreadableLimit(tags)) {
      drop("limits on size that cannot be read");
    }
  }

  private void drop(String reason) {
    dropped.merge(reason, 1L, Long::sum);
  }

  private static void close(OsmSource.Cursor cursor) {
    try {
      cursor.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
