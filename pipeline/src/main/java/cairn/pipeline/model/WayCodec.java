package cairn.pipeline.model;

import cairn.road.RoadClass;
import cairn.road.SizeLimits;
import cairn.road.Way;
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
        SizeLimits.of(in.nextInt(), in.nextInt(), in.nextInt(), in.nextInt()));
  }
}
