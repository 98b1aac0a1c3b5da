package cairn.pipeline.cells;

import java.io.Serializable;
import java.util.List;

/**
 * The cells of one task.
 *
 * @param cells one or more, numbered consecutively
 */
public record Tile(List<Cell> cells) implements Serializable {
  public int firstCell() {
    return cells.get(0).number();
  }

  public boolean holds(int cell) {
    return cell >= firstCell() && cell < firstCell() + cells.size();
  }
}
