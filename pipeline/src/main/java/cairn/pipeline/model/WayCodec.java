package cairn.pipeline.model;

import cairn.map.road.RoadClass;
import cairn.map.road.Signage;
import cairn.map.road.Way;
import java.util.List;

/** The bytes of a way's attributes between stages, without its id. */
public final class WayCodec {
  private WayCodec() {}

  public static void write(Way way, Varints.Writer out) {
    for (String text :
        List.of(
            way.name(),
            way.number(),
            way.destinationAhead(),
            way.destinationBack(),
            way.exit(),
            way.surface())) {
      out.put(text);
    }
    out.put(way.roadClass().code);
    out.put(way.flags());
    boolean signed = !way.signage().equals(Signage.NONE);
    out.put(signed ? 1 : 0);
    if (signed) {
      way.signage().write(out::put);
    }
  }

  public static Way read(long id, Varints in) {
    return new Way(
        id,
        in.text(),
        in.text(),
        in.text(),
        in.text(),
        in.text(),
        in.text(),
        RoadClass.of(in.next()),
        in.nextInt(),
        in.next() == 0 ? Signage.NONE : Signage.read(in::nextInt));
  }
}
