package cairn.pipeline.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * The vertices of one block.
 *
 * @param ids what the input calls each, rising
 * @param latitude in ten-millionths of a degree; zero in a network without coordinates
 * @param longitude likewise
 */
public record VertexBlock(long[] ids, int[] latitude, int[] longitude) implements Serializable {
  public static VertexBlock of(List<Junction> junctions) {
    return new VertexBlock(
        junctions.stream().mapToLong(Junction::id).toArray(),
        junctions.stream().mapToInt(Junction::latitude).toArray(),
        junctions.stream().mapToInt(Junction::longitude).toArray());
  }

  /** Returns the vertex at a place, as the plain copy of its junction. */
  public Junction junction(int place) {
    return new Junction(ids[place], 0, latitude[place], longitude[place]);
  }

  /** Returns the vertices at the given places. */
  public VertexBlock select(int[] places) {
    return new VertexBlock(
        Arrays.stream(places).mapToLong(v -> ids[v]).toArray(),
        Arrays.stream(places).map(v -> latitude[v]).toArray(),
        Arrays.stream(places).map(v -> longitude[v]).toArray());
  }
}
