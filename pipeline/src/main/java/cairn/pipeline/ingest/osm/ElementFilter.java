package cairn.pipeline.ingest.osm;

import cairn.geo.Globe;
import cairn.pipeline.ingest.osmfile.Elements;
import cairn.pipeline.ingest.osmfile.OsmSource;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.ingest.turns.Restriction;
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
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a source a batch at a time, and keeps of each element what the profile makes of it. */
final class ElementFilter implements Elements, Iterator<Extract> {
  private static final int NUMBERS_PER_BATCH = 1 << 21;
  private static final int WAYS_PER_BATCH = 1 << 15;

  private final Rules rules;
  private final OsmSource.Cursor cursor;
  private final IntArrayList nodes = new IntArrayList();
  private final List<Way> ways = new ArrayList<>();
  private final List<Restriction> restrictions = new ArrayList<>();
  private final IntArrayList otherWays = new IntArrayList();
  private final IntArrayList otherRelations = new IntArrayList();
  private final Map<String, Long> dropped = new HashMap<>();
  private long newest;
  private boolean more = true;

  ElementFilter(OsmSource source, Rules rules) throws IOException {
    this.rules = rules;
    cursor = source.open();
  }

  @Override
  public boolean hasNext() {
    return more;
  }

  @Override
  public Extract next() {
    boolean again = false;
    try {
      while (more
          && nodes.size() + otherWays.size() < NUMBERS_PER_BATCH
          && ways.size() < WAYS_PER_BATCH) {
        more = cursor.advance(this);
      }
      again = more;
    } finally {
      if (!again) {
        close();
      }
    }
    Extract extract =
        new Extract(
            nodes.toIntArray(),
            List.copyOf(ways),
            List.copyOf(restrictions),
            new Versions(otherWays.toIntArray()),
            new Versions(otherRelations.toIntArray()),
            newest,
            Map.copyOf(dropped));
    nodes.clear();
    ways.clear();
    restrictions.clear();
    otherWays.clear();
    otherRelations.clear();
    dropped.clear();
    return extract;
  }

  @Override
  public void node(long id, int version, long latitude, long longitude, Map<String, String> tags) {
    int most = Globe.HALF_TURN;
    if (latitude < -most / 2 || latitude > most / 2 || longitude < -most || longitude > most) {
      drop("nodes that are off the globe");
    } else {
      NodeJoin.addNode(nodes, id, (int) latitude, (int) longitude, version, rules.node(tags));
    }
  }

  @Override
  public void way(long id, int version, long[] nodeIds, Map<String, String> tags) {
    WayUse use = rules.way(tags);
    if (use == null) {
      Versions.add(otherWays, id, version);
      return;
    }
    long[] distinct =
        IntStream.range(0, nodeIds.length)
            .filter(i -> i == 0 || nodeIds[i] != nodeIds[i - 1])
            .mapToLong(i -> nodeIds[i])
            .toArray();
    if (distinct.length < 2) {
      drop("ways with fewer than two nodes");
      Versions.add(otherWays, id, version);
    } else {
      // A closed way is kept for now, since it may supersede an open one in an older extract.
      ways.add(new Way(id, version, use.isOpen() ? distinct : LongArrays.EMPTY_ARRAY, use));
    }
  }

  @Override
  public void relation(long id, int version, List<Member> members, Map<String, String> tags) {
    Restriction restriction = restriction(id, version, members, tags);
    if (restriction == null) {
      Versions.add(otherRelations, id, version);
    } else {
      restrictions.add(restriction);
    }
  }

  private @Nullable Restriction restriction(
      long id, int version, List<Member> members, Map<String, String> tags) {
    Rules.Turn turn = rules.turn(tags);
    if (turn == Rules.Turn.NONE) {
      if (tags.containsKey("restriction:conditional")) {
        drop("turn restrictions that hold only at times");
      }
      return null;
    }
    Restriction restriction =
        new Restriction(
            id,
            version,
            turn == Rules.Turn.ONLY,
            ids(members, "way", "from"),
            ids(members, "node", "via"),
            ids(members, "way", "via"),
            ids(members, "way", "to"));
    if (turn == Rules.Turn.UNREADABLE) {
      drop("turn restrictions of no known kind");
    } else if (!restriction.isWellFormed()) {
      drop("turn restrictions without a from, one via and a to");
    } else {
      return restriction;
    }
    return null;
  }

  @Override
  public void dated(Instant time) {
    newest = Math.max(newest, time.getEpochSecond());
  }

  private static List<Long> ids(List<Member> members, String type, String role) {
    return members.stream()
        .filter(member -> member.type().equals(type) && member.role().equals(role))
        .map(Member::id)
        .toList();
  }

  private void drop(String reason) {
    dropped.merge(reason, 1L, Long::sum);
  }

  private void close() {
    try {
      cursor.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
