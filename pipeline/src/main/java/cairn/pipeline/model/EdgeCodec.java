package cairn.pipeline.model;

import cairn.geo.Line;
import cairn.road.RoadClass;
import cairn.road.SizeLimits;
import cairn.road.Way;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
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

  static int part(byte[] bytes, int start) {
    return ByteBuffer.wrap(bytes).getInt(start + Long.BYTES);
  }

  void write(RoadEdge edge, Varints.Writer out) {
    out.add(ByteBuffer.allocate(FIXED_BYTES).putLong(edge.way().id()).putInt(edge.part()).array());
    if (!edge.way().equals(lastWay)) {
      lastWay = edge.way();
      lastWayBytes = bytesOf(edge.way());
    }
    out.put(lastWayBytes.length);
    out.add(lastWayBytes);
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
  }

  RoadEdge read(byte[] bytes, int start, int[] weight, int centimetres) {
    in = new Varints(bytes, start + FIXED_BYTES);
    Way way = way(bytes, wayId(bytes, start));
    long endId = in.next();
    int points = number();
    Line line = new Line(new int[points], new int[points]);
    for (int i = 0; i < points; i++) {
      line.latitude()[i] = number() + (i == 0 ? 0 : line.latitude()[i - 1]);
      line.longitude()[i] = number() + (i == 0 ? 0 : line.longitude()[i - 1]);
    }
    int[] centiseconds = {number(), number()};
    RoadEdge.Rules rules =
        new RoadEdge.Rules(number(), number(), control(), control(), restrictions());
    return new RoadEdge(
        way, part(bytes, start), endId, line, centimetres, weight, centiseconds, rules);
  }

  private static byte[] bytesOf(Way way) {
    Varints.Writer out = new Varints.Writer();
    for (String text :
        List.of(
            way.name(),
            way.number(),
            way.destinationAhead(),
            way.destinationBack(),
            way.exit(),
            way.surface())) {
      byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
      out.put(utf8.length);
      out.add(utf8);
    }
    SizeLimits limits = way.limits();
    for (int value :
        new int[] {
          way.roadClass().code,
          way.flags(),
          limits.height(),
          limits.width(),
          limits.length(),
          limits.weight()
        }) {
      out.put(value);
    }
    return out.toByteArray();
  }

  private Way way(byte[] bytes, long id) {
    int length = number();
    int end = in.position() + length;
    Way way = lastWay;
    if (way == null
        || way.id() != id
        || !Arrays.equals(bytes, in.position(), end, lastWayBytes, 0, lastWayBytes.length)) {
      lastWayBytes = Arrays.copyOfRange(bytes, in.position(), end);
      way =
          new Way(
              id,
              in.text(),
              in.text(),
              in.text(),
              in.text(),
              in.text(),
              in.text(),
              RoadClass.of(number()),
              number(),
              SizeLimits.of(number(), number(), number(), number()));
      lastWay = way;
    }
    in.moveTo(end);
    return way;
  }

  private List<TurnRestriction> restrictions() {
    int count = number();
    List<TurnRestriction> all = count == 0 ? List.of() : new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int length = number();
      all.add(
          new TurnRestriction(
              length < 0, Stream.generate(in::next).limit(Math.abs(length)).toList()));
    }
    return all;
  }

  private RoadEdge.Control control() {
    int always = number();
    int minor = number();
    return (always | minor) == 0
        ? RoadEdge.Control.NONE
        : new RoadEdge.Control(always, minor >> 1, (minor & 1) != 0);
  }

  private int number() {
    return (int) in.next();
  }

  private static void put(Varints.Writer out, RoadEdge.Control control) {
    out.put(control.centiseconds());
    out.put(2L * control.minorCentiseconds() + (control.gate() ? 1 : 0));
  }
}
