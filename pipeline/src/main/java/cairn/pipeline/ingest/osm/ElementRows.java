package cairn.pipeline.ingest.osm;

import cairn.map.road.RoadTraits;
import cairn.map.road.Signage;
import cairn.pipeline.ingest.profile.Access;
import cairn.pipeline.ingest.profile.NodeUse;
import cairn.pipeline.ingest.turns.OsmRestriction;
import cairn.pipeline.ingest.ways.WayList;
import cairn.pipeline.kept.RowLog;
import cairn.pipeline.model.Varints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The rows in which a night keeps what the profile makes of OpenStreetMap's elements. Each copy of
 * an element is a row under its id, whichever copy holds. Further rows lead from a node to each way
 * that has ever used it, and from a way to each relation that has ever named it. Every row starts
 * with its kind and the serial number of its file.
 */
final class ElementRows {
  /** What a row is. */
  enum Kind {
    NODE,
    WAY,
    CHILD,
    OTHER_WAY,
    RESTRICTION,
    PARENT,
    OTHER_RELATION,
    WAY_AT_NODE,
    RELATION_OF_WAY
  }

  private static final List<Kind> KINDS = List.of(Kind.values());
  private static final List<Access> ACCESSES = List.of(Access.values());
  private static final List<NodeUse.Facing> FACINGS = List.of(NodeUse.Facing.values());

  /** A row that has been read. Which method applies depends on its kind. */
  record Row(long id, Kind kind, int serial, byte[] bytes, int start) {
    static Row of(long id, byte[] bytes) {
      Varints in = new Varints(bytes, 0);
      int head = in.nextInt();
      return new Row(id, KINDS.get(head % KINDS.size()), head / KINDS.size(), bytes, in.position());
    }

    /** Returns the rank of another way or relation, or the id that the row leads to. */
    long number() {
      return in().next();
    }

    void node(NodeBatch.Sink sink) {
      Varints in = in();
      sink.add(
          id, in.nextInt(), in.nextInt(), in.nextInt(), in.hasMore() ? use(in) : NodeUse.PLAIN);
    }

    WayList way() {
      return WayList.read(id, in());
    }

    Inheritance.Child child() {
      Varints in = in();
      return new Inheritance.Child(id, in.nextInt(), in.deltas(), tags(in));
    }

    OsmRestriction restriction() {
      Varints in = in();
      return new OsmRestriction(
          id, in.nextInt(), in.next() == 1, ids(in), ids(in), ids(in), ids(in));
    }

    Inheritance.Parent parent() {
      Varints in = in();
      return new Inheritance.Parent(id, in.nextInt(), ids(in), tags(in), in.next() == 1);
    }

    private Varints in() {
      return new Varints(bytes, start);
    }
  }

  private final RowLog.Rows rows;
  private final int serial;
  private final Varints.Writer row = new Varints.Writer();

  private ElementRows(RowLog.Rows rows, int serial) {
    this.rows = rows;
    this.serial = serial;
  }

  static void add(Extract extract, int serial, RowLog.Rows rows) {
    ElementRows out = new ElementRows(rows, serial);
    extract.nodes().forEach(out::node);
    WayList ways = extract.ways().roads();
    for (int way = 0; way < ways.size(); way++) {
      ways.write(way, out.start(Kind.WAY));
      rows.add(ways.ids()[way], out.row);
      for (int node = ways.firstNode()[way]; node < ways.firstNode()[way + 1]; node++) {
        out.number(Kind.WAY_AT_NODE, ways.nodes()[node], ways.ids()[way]);
      }
    }
    extract.children().forEach(out::child);
    extract.restrictions().forEach(out::restriction);
    extract.parents().forEach(out::parent);
    extract.ways().others().forEach((id, rank) -> out.number(Kind.OTHER_WAY, id, rank));
    extract.otherRelations().forEach((id, rank) -> out.number(Kind.OTHER_RELATION, id, rank));
  }

  private void node(long id, int latitude, int longitude, int rank, NodeUse use) {
    start(Kind.NODE).put(latitude);
    row.put(longitude);
    row.put(rank);
    if (!use.equals(NodeUse.PLAIN)) {
      row.put(ACCESSES.indexOf(use.access()));
      row.putDouble(use.seconds());
      row.putDouble(use.minorSeconds());
      row.put(FACINGS.indexOf(use.facing()));
      new Signage(use.ahead(), use.back(), RoadTraits.NONE, RoadTraits.NONE).write(row::put);
      row.put(use.turningPlace() ? 1 : 0);
      row.put(use.exit());
    }
    rows.add(id, row);
  }

  private static NodeUse use(Varints in) {
    Access access = ACCESSES.get(in.nextInt());
    double seconds = in.nextDouble();
    double minorSeconds = in.nextDouble();
    NodeUse.Facing facing = FACINGS.get(in.nextInt());
    Signage traits = Signage.read(in::nextInt);
    return new NodeUse(
        access,
        seconds,
        minorSeconds,
        facing,
        traits.ahead(),
        traits.back(),
        in.next() == 1,
        in.text());
  }

  private void child(Inheritance.Child way) {
    start(Kind.CHILD).put(way.version());
    row.putDeltas(way.nodes(), 0, way.nodes().length);
    put(way.tags());
    rows.add(way.id(), row);
    Arrays.stream(way.nodes()).forEach(node -> number(Kind.WAY_AT_NODE, node, way.id()));
  }

  private void restriction(OsmRestriction rule) {
    start(Kind.RESTRICTION).put(rule.version());
    row.put(rule.only() ? 1 : 0);
    List.of(rule.from(), rule.viaNodes(), rule.viaWays(), rule.to()).forEach(this::put);
    rows.add(rule.id(), row);
    rule.ways().forEach(way -> number(Kind.RELATION_OF_WAY, way, rule.id()));
  }

  private void parent(Inheritance.Parent parent) {
    start(Kind.PARENT).put(parent.version());
    put(parent.ways());
    put(parent.tags());
    row.put(parent.open() ? 1 : 0);
    rows.add(parent.id(), row);
    parent.ways().forEach(way -> number(Kind.RELATION_OF_WAY, way, parent.id()));
  }

  private void number(Kind kind, long id, long number) {
    start(kind).put(number);
    rows.add(id, row);
  }

  @SuppressWarnings("EnumOrdinal") // Rows are read only by the code that wrote them.
  private Varints.Writer start(Kind kind) {
    row.put((long) serial * KINDS.size() + kind.ordinal());
    return row;
  }

  private void put(List<Long> ids) {
    row.putDeltas(ids.stream().mapToLong(id -> id).toArray(), 0, ids.size());
  }

  private void put(Map<String, String> tags) {
    row.put(tags.size());
    tags.forEach(
        (key, value) -> {
          row.put(key);
          row.put(value);
        });
  }

  private static List<Long> ids(Varints in) {
    return Arrays.stream(in.deltas()).boxed().toList();
  }

  private static Map<String, String> tags(Varints in) {
    Map<String, String> tags = new HashMap<>();
    for (int left = in.nextInt(); left > 0; left--) {
      tags.put(in.text(), in.text());
    }
    return tags;
  }
}
