package cairn.pipeline.model;

import cairn.map.geo.Line;
import cairn.map.road.ClosedRoad;
import cairn.map.road.RoadClass;
import cairn.map.road.Way;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of an edge in an {@link EdgeBatch}. It remembers the last way, which the next edge
 * mostly shares.
 */
public final class EdgeCodec {
  private static final int FIXED_BYTES = Long.BYTES + Integer.BYTES;

  private @Nullable Way lastWay;
  private byte[] lastWayBytes = {};
  private Varints in = new Varints(lastWayBytes, 0);

  static long wayId(byte[] bytes, int start) {
    return ByteBuffer.wrap(bytes).getLong(start);
  }

  static int indexInWay(byte[] bytes, int start) {
    return ByteBuffer.wrap(bytes).getInt(start + Long.BYTES);
  }

  void write(RoadEdge edge, Varints.Writer out) {
    out.add(
        ByteBuffer.allocate(FIXED_BYTES)
            .putLong(edge.way().id())
            .putInt(edge.indexInWay())
            .array());
    if (!edge.way().equals(lastWay)) {
      lastWay = edge.way();
      Varints.Writer own = new Varints.Writer();
      WayCodec.write(edge.way(), own);
      lastWayBytes = own.toByteArray();
    }
    out.put(lastWayBytes);
    out.put(edge.endId());
    Line line = edge.line();
    out.put(line.size());
    for (int i = 0; i < line.size(); i++) {
      out.put((long) line.latitude()[i] - (i == 0 ? 0 : line.latitude()[i - 1]));
      out.put((long) line.longitude()[i] - (i == 0 ? 0 : line.longitude()[i - 1]));
    }
    RoadEdge.Rules rules = edge.rules();
    out.put(edge.centiseconds()[0]);
    out.put(edge.centiseconds()[1]);
    out.put(rules.restricted());
    out.put(rules.boardingCentiseconds());
    put(out, rules.start());
    put(out, rules.end());
    out.put(rules.restrictions().size());
    for (TurnRestriction restriction : rules.restrictions()) {
      out.put(restriction.only() ? -restriction.arcs().size() : restriction.arcs().size());
      restriction.arcs().forEach(key -> out.put(key));
    }
    out.put(edge.closedRoads().size());
    for (ClosedRoad road : edge.closedRoads()) {
      out.put(road.point());
      out.put(road.bearing());
      out.put(road.roadClass().code);
      out.put(road.flags());
    }
  }

  RoadEdge read(byte[] bytes, int start, int[] weight, int centimetres) {
    in = new Varints(bytes, start + FIXED_BYTES);
    Way way = way(bytes, wayId(bytes, start));
    long endId = in.next();
    int points = in.nextInt();
    Line line = new Line(new int[points], new int[points]);
    for (int i = 0; i < points; i++) {
      line.latitude()[i] = in.nextInt() + (i == 0 ? 0 : line.latitude()[i - 1]);
      line.longitude()[i] = in.nextInt() + (i == 0 ? 0 : line.longitude()[i - 1]);
    }
    int[] centiseconds = {in.nextInt(), in.nextInt()};
    RoadEdge.Rules rules =
        new RoadEdge.Rules(in.nextInt(), in.nextInt(), control(), control(), restrictions());
    return new RoadEdge(
        way,
        indexInWay(bytes, start),
        endId,
        line,
        centimetres,
        weight,
        centiseconds,
        rules,
        closedRoads());
  }

  private List<ClosedRoad> closedRoads() {
    int count = in.nextInt();
    List<ClosedRoad> all = count == 0 ? List.of() : new ArrayList<>();
    for (int i = 0; i < count; i++) {
      all.add(new ClosedRoad(in.nextInt(), in.nextInt(), RoadClass.of(in.next()), in.nextInt()));
    }
    return all;
  }

  private Way way(byte[] bytes, long id) {
    int length = in.nextInt();
    int end = in.position() + length;
    Way way = lastWay;
    if (way == null
        || way.id() != id
        || !Arrays.equals(bytes, in.position(), end, lastWayBytes, 0, lastWayBytes.length)) {
      lastWayBytes = Arrays.copyOfRange(bytes, in.position(), end);
      way = WayCodec.read(id, in);
      lastWay = way;
    }
    in.moveTo(end);
    return way;
  }

  private List<TurnRestriction> restrictions() {
    int count = in.nextInt();
    List<TurnRestriction> all = count == 0 ? List.of() : new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int length = in.nextInt();
      all.add(
          new TurnRestriction(
              length < 0, Stream.generate(in::next).limit(Math.abs(length)).toList()));
    }
    return all;
  }

  private RoadEdge.Control control() {
    int always = in.nextInt();
    int minor = in.nextInt();
    return (always | minor) == 0
        ? RoadEdge.Control.NONE
        : new RoadEdge.Control(always, minor >> 2, (minor & 1) != 0, (minor & 2) != 0);
  }

  private static void put(Varints.Writer out, RoadEdge.Control control) {
    out.put(control.centiseconds());
    out.put(
        4L * control.minorCentiseconds()
            + (control.gate() ? 1 : 0)
            + (control.turningPlace() ? 2 : 0));
  }
}
