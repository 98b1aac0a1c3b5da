package cairn.pipeline.cells;

import cairn.io.BadInputException;
import cairn.map.graph.MeasuredArcs;
import cairn.pipeline.model.Varints;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * What a cell or a part hands up to its parent.
 *
 * @param vertices its border, and any others that it has not contracted
 * @param arcs its shortcuts among those, and its cut arcs, out and in; no two with the same ends
 */
public record Core(int[] vertices, MeasuredArcs arcs) implements Serializable {
  public static final Core EMPTY = new Core(new int[0], new MeasuredArcs());

  /** Returns bytes that do not depend on the order of the arcs. */
  public byte[] toBytes() {
    Varints.Writer out = new Varints.Writer();
    out.put(vertices.length);
    Arrays.stream(vertices).forEach(out::put);
    long[] ends = new long[arcs.size()];
    long[] order = LongStream.range(0, ends.length).toArray();
    Arrays.setAll(ends, arc -> ((long) arcs.tail(arc) << 32) | arcs.head(arc));
    LongArrays.quickSort(ends, order);
    int lastTail = 0;
    for (long place : order) {
      int arc = (int) place;
      out.put(arcs.tail(arc) - lastTail);
      out.put(arcs.head(arc) - arcs.tail(arc));
      out.put(arcs.length(arc));
      out.put(arcs.centiseconds(arc));
      out.put(arcs.centimetres(arc));
      lastTail = arcs.tail(arc);
    }
    return out.toByteArray();
  }

  public static Core of(byte[] bytes) {
    Varints in = new Varints(bytes, 0);
    Core core = new Core(new int[in.nextInt()], new MeasuredArcs());
    Arrays.setAll(core.vertices, place -> in.nextInt());
    for (int tail = 0; in.hasMore(); ) {
      tail += in.nextInt();
      core.arcs.add(tail, tail + in.nextInt(), in.next(), in.nextInt(), in.nextInt());
    }
    return core;
  }

  /** Returns a shortcut's time or distance as it is stored. */
  public static int stored(long hundredths) {
    if (hundredths >= Integer.MAX_VALUE) {
      throw new BadInputException(
          "a way across one part of the map is over 21,474 km or 248 days long; check the costs and the coordinates");
    }
    return (int) hundredths;
  }
}
