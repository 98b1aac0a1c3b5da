package cairn.pipeline.landmarks;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Where the landmark trees start. Tree {@code 2 * i} runs from the i-th landmarks, and tree {@code
 * 2 * i + 1} to them. Islands are not connected, so one tree serves the i-th landmark of them all;
 * an island with fewer landmarks than the others repeats its own.
 *
 * @param landmarks each island's landmarks, as vertices
 */
public record Roots(int[][] landmarks) implements Serializable {
  /** Returns the most landmarks that any island has. */
  public int count() {
    return Arrays.stream(landmarks).mapToInt(own -> own.length).max().orElse(0);
  }

  int[] ofTree(int tree) {
    return Arrays.stream(landmarks).mapToInt(own -> own[tree / 2 % own.length]).toArray();
  }
}
