package cairn.pipeline.model;

import cairn.pipeline.spark.Packing;
import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;

/**
 * A vertex before it has an index.
 *
 * @param id what the input calls it
 * @param copy tells apart the vertices that share an id; zero for the plain one
 * @param latitude where it is
 * @param longitude likewise
 */
public record Junction(long id, long copy, int latitude, int longitude)
    implements Comparable<Junction>, Serializable {
  public static final Packing<Junction> PACKING =
      new Packing<>(
          3,
          (key, rows) -> {
            rows.add(key.id);
            rows.add(key.copy);
            rows.add(((long) key.latitude << 32) | Integer.toUnsignedLong(key.longitude));
          },
          (rows, at) ->
              new Junction(rows[at], rows[at + 1], (int) (rows[at + 2] >> 32), (int) rows[at + 2]));

  /** Returns the copy in which an edge starts, or ends, if a barrier stands there. */
  public static long copyAt(long way, int indexInWay, int end) {
    return HashCommon.murmurHash3(~HashCommon.murmurHash3(way) - (2 * indexInWay + end));
  }

  @Override
  public int compareTo(Junction other) {
    return id != other.id ? Long.compare(id, other.id) : Long.compareUnsigned(copy, other.copy);
  }
}
