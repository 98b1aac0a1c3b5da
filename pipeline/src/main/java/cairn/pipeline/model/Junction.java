package cairn.pipeline.model;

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
  @Override
  public int compareTo(Junction other) {
    return id != other.id ? Long.compare(id, other.id) : Long.compareUnsigned(copy, other.copy);
  }
}
