package cairn.pipeline.ingest.overture;

import cairn.format.patch.Digests;
import cairn.io.BadInputException;
import cairn.map.geo.Line;
import cairn.pipeline.ingest.profile.Rules;
import cairn.pipeline.ingest.profile.WayUse;
import cairn.pipeline.ingest.turns.OvertureRestriction;
import cairn.pipeline.ingest.turns.SourceRestriction;
import cairn.pipeline.ingest.ways.SourceWay;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * A segment, cut at its connectors and wherever its rules change.
 *
 * @param id a hash of its id
 * @param version its version
 * @param pieces in order
 * @param lines of each piece
 * @param bans its prohibited transitions
 * @param dropped a reason for each thing that was left out
 */
record OvertureSegment(
    long id,
    int version,
    List<SourceWay> pieces,
    List<Line> lines,
    List<SourceRestriction> bans,
    List<String> dropped)
    implements Serializable {
  /** A cut that falls so near a point of the line, or another cut, is made there. */
  private static final double SAME_METRES = 0.5;

  private static final double SAME_SHARE = 1e-3;

  /** Reads a row whose subtype is "road" or "water". */
  static OvertureSegment of(Struct row, Rules rules, RuleSubject traveller) {
    String name = row.text("id");
    long id = hash(name);
    MeasuredLine line = MeasuredLine.of(row);
    NavigableMap<Double, Long> cuts = cuts(row, line, name);
    OvertureSegment segment =
        new OvertureSegment(
            id,
            row.has("version") ? (int) row.number("version") : 0,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>());
    Set<String> dropped = new TreeSet<>();
    for (Map.Entry<Double, Long> start = cuts.firstEntry(), end = cuts.higherEntry(start.getKey());
        end != null;
        start = end, end = cuts.higherEntry(end.getKey())) {
      Line shape = line.between(start.getKey(), end.getKey());
      long[] nodes = new long[shape.size()];
      nodes[0] = start.getValue();
      nodes[nodes.length - 1] = end.getValue();
      WayUse use =
          rules.way(
              id,
              SegmentTags.of(
                  row, line.share(start.getKey()), line.share(end.getKey()), traveller, dropped));
      if (use != null && use.isSeen()) {
        segment.pieces.add(new SourceWay(id, 0, cuts.headMap(start.getKey()).size(), nodes, use));
        segment.lines.add(shape);
      }
    }
    segment.dropped.addAll(dropped);
    if (segment.pieces.stream().noneMatch(piece -> piece.use().isOpen())) {
      segment.dropped.add("segments that are closed to the profile");
    }
    row.structs("prohibited_transitions").forEach(rule -> segment.ban(rule, row, rules, traveller));
    return segment;
  }

  /**
   * Maps store ids as numbers. Two of a planet's connectors share one with a chance of one in a few
   * hundred.
   */
  static long hash(String id) {
    return ByteBuffer.wrap(Digests.sha256().digest(id.getBytes(StandardCharsets.UTF_8))).getLong()
        & Long.MAX_VALUE;
  }

  /** Returns the node at each cut, by metres along the line. */
  private static NavigableMap<Double, Long> cuts(Struct row, MeasuredLine line, String name) {
    NavigableMap<Double, Long> cuts = new TreeMap<>();
    for (Struct connector : row.structs("connectors")) {
      if (!(connector.number("at") >= 0 && connector.number("at") <= 1)
          || !connector.has("connector_id")) {
        throw row.fault(
            "in the segment "
                + BadInputException.quote(name)
                + ", 'connectors' needs a connector_id and an 'at' from 0 to 1 for each");
      }
      double at = line.pointNear(connector.number("at"), SAME_METRES);
      while (cuts.containsKey(at)) {
        at = Math.nextUp(at);
      }
      cuts.put(at, hash(connector.text("connector_id")));
    }
    Stream<Struct> ranged =
        Stream.concat(
            SegmentTags.RANGED.stream().flatMap(column -> row.structs(column).stream()),
            row.struct("names").structs("rules").stream());
    for (Number share :
        Stream.concat(
                Stream.of(0, 1),
                ranged.flatMap(rule -> rule.list("between", Number.class).stream()))
            .toList()) {
      double at = line.pointNear(Math.max(0, Math.min(1, share.doubleValue())), SAME_METRES);
      if (!Double.isNaN(at) && cuts.subMap(at - SAME_METRES, at + SAME_METRES).isEmpty()) {
        cuts.put(at, hash(name + "@" + at));
      }
    }
    return cuts;
  }

  private void ban(Struct rule, Struct row, Rules rules, RuleSubject traveller) {
    Scope scope = Scope.of(rule);
    List<Struct> sequence = rule.structs("sequence");
    if (scope.understood() && !(scope.fits(traveller) && heeds(rules, scope.key(traveller)))) {
      return;
    }
    if (scope.timed()) {
      dropped.add("turn restrictions that hold only at times");
    } else if (scope.namesUsers() || !scope.understood()) {
      dropped.add("turn restrictions that hold only for some");
    } else if (sequence.isEmpty() || !rule.has("final_heading")) {
      dropped.add("turn restrictions of no known kind");
    } else if (startsInRange(rule, row)) {
      bans.add(
          new OvertureRestriction(
              Stream.concat(
                      Stream.of(id), sequence.stream().map(step -> hash(step.text("segment_id"))))
                  .toList(),
              sequence.stream().map(step -> hash(step.text("connector_id"))).toList(),
              scope.heading().isEmpty() ? null : scope.heading().equals("backward"),
              rule.text("final_heading").equals("backward")));
    }
  }

  /** Walkers, for one, heed only the bans that name them. */
  private static boolean heeds(Rules rules, String mode) {
    String key = mode.equals(RuleSubject.ANY_MODE) ? "restriction" : "restriction:" + mode;
    return rules.turn(Map.of("type", "restriction", key, "no_entry")) != Rules.Turn.NONE;
  }

  /** A ban with a range holds if its first connector lies there, to within rounding. */
  private static boolean startsInRange(Struct rule, Struct row) {
    List<Number> range = rule.list("between", Number.class);
    String first = rule.structs("sequence").get(0).text("connector_id");
    return range.size() != 2
        || row.structs("connectors").stream()
            .filter(connector -> connector.text("connector_id").equals(first))
            .mapToDouble(connector -> connector.number("at"))
            .anyMatch(
                at ->
                    range.get(0).doubleValue() - SAME_SHARE <= at
                        && at <= range.get(1).doubleValue() + SAME_SHARE);
  }
}
