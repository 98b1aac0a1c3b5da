package cairn.pipeline.model;

import java.io.Serializable;
import java.util.Arrays;

/**
 * The vertices of one block.
 *
 * @param ids what the input calls each, rising
 * @param latitude in ten-millionths of a degree; zero in a network without coordinates
 * @param longitude likewise
 */
public record VertexBlock(long[] ids, int[] latitude, int[] longitude) implements Serializable {
  /** Returns the vertices at the given places. */
  public VertexBlock select(int[] places) {
    return new VertexBlock(
        Arrays.stream(places).mapToLong(v -> ids[v]).toArray(),
        Arrays.stream(places).map(v -> latitude[v]).toArray(),
        Arrays.stream(places).map(v -> longitude[v]).toArray());
  }
}
