package cairn.pipeline.spark;

import java.io.Serializable;

/**
 * Cuts the numbers from zero up to {@code total} into blocks of one size.
 *
 * @param total how many numbers there are
 * @param size how many are in each block but the last
 */
public record Blocks(int total, int size) implements Serializable {
  public int count() {
    return Math.max(1, (int) (((long) total + size - 1) / size));
  }

  public int of(int index) {
    return index / size;
  }

  /** Returns the place of a number within its block. */
  public int place(int index) {
    return index % size;
  }

  public int start(int block) {
    return block * size;
  }

  public int length(int block) {
    return Math.min(size, total - start(block));
  }
}
